import pytest

from tests.stage import ELM, OAK, holds, in_group

TWO_PLACES = (f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}", "Ben: /join")


async def kept(stage):
    hunt = await stage.hunt()
    return {
        (each.name, member.name, each.rooms[each.kept_rooms[member.number]].name)
        for each in hunt.apartments
        for member in hunt.members
        if member.number in each.kept_rooms
    }


@pytest.mark.parametrize(
    "lines",
    [
        ["Ben: /keeproom Elm; box"],
        ["Ben: /keeproom elm street, box room"],
        ["Ben: /keeproom Box room"],
        ["Ben: /keeproom", "Ben: [Elm Street]", "Ben: [Box room]"],
        ["Ben: /keeproom Elm; cellar", "Ben: [Box room]"],
        ["Ben: /keeproom Elm; Master", "Ben: /keeproom Elm; Box"],
        ["Ben (dm): /keeproom Elm; Box", "Ben (dm): [Keep Box room]"],
    ],
)
async def test_each_way_to_keep_a_room(stage, lines):
    await stage.say(*TWO_PLACES, *lines)
    assert await kept(stage) == {("Elm Street", "Ben", "Box room")}
    assert "Box room is kept for Ben" in await stage.board()


@pytest.mark.parametrize(
    "line", ["Ben: [Give up Master]", "Ben: /keeproom Elm; none", "Ben: /leave"]
)
async def test_each_way_to_give_it_up(stage, line):
    await stage.say(*TWO_PLACES, "Ben: /keeproom Elm; Master", "Ana: [Give up Master]")
    assert await kept(stage)
    await stage.say(line)
    assert not (await stage.hunt()).apartments[0].kept_rooms


async def test_a_room_has_as_many_keepers_as_beds(stage):
    await stage.say("Ana: /addapartment Ash; $2400; Loft x2, Box", "Ben: /join", "Cy: /join")
    replies = await stage.say(*(f"{name}: /keeproom Loft" for name in ("Ana", "Ben", "Cy")))
    assert holds(in_group(replies)[-1], "kept for Ana and Ben … give it up first")
    assert len(await kept(stage)) == 2


async def test_a_couple_needs_a_whole_room(stage):
    await stage.say("Ana: /addapartment Ash; $2400; Loft x2, Box")
    await stage.say("Ben: /join", "Ben: /keeproom Loft")
    assert "Loft at Ash is no longer kept" in in_group(await stage.say("Ben: /join +1"))[0]
    assert "whole room" in in_group(await stage.say("Ben: /keeproom Loft"))[0]
    assert "no room of their own" in in_group(await stage.say("Ana: /keeproom Box"))[0]
    assert not await kept(stage)


async def test_the_group_is_not_told_of_a_room_that_someone_cannot_take(stage):
    async def bar_the_master(_, hunt):
        hunt.members[1].barred_rooms[hunt.apartments[0].number] = (0,)

    await stage.say(*TWO_PLACES)
    await stage.engine.on_hunt((await stage.hunt()).id, bar_the_master)
    replies = await stage.say("Ben: /keeproom Elm; Master")
    assert [each.place for each in replies if "cannot take" in each.text] == ["dm Ben"]
    assert "Master" not in " ".join(in_group(replies))
    assert not await kept(stage)


async def test_anothers_button_does_not_give_up_ones_own_room(stage):
    await stage.say(*TWO_PLACES, "Ana: /keeproom Elm; Master", "Ben: /keeproom Elm; Middle")
    assert "someone else's" in in_group(await stage.say("Ben: [Give up Master]"))[0]
    assert len(await kept(stage)) == 2


async def test_keeping_another_room_says_that_the_first_is_free(stage):
    replies = await stage.say(*TWO_PLACES, "Ben: /keeproom Master", "Ben: /keeproom Middle")
    assert "Master at Elm Street is no longer kept" in in_group(replies)[-1]


async def test_none_alone_gives_up_the_only_room_kept(stage):
    await stage.say(*TWO_PLACES, "Ben: /keeproom Attic", "Ben: /keeproom none")
    assert not await kept(stage)


async def test_a_place_that_is_ruled_out_is_not_offered(stage):
    await stage.say(*TWO_PLACES, "Ana: /ruleout Elm")
    assert "Which room at Oak Avenue" in in_group(await stage.say("Ben: /keeproom"))[0]
