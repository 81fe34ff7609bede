from decimal import Decimal

import pytest

from bot.conversation.members.invitations import SECONDS_TO_ACCEPT
from bot.events import Command
from bot.hunt import facts
from tests.stage import ELM, OAK, holds, in_group

THREE = (f"Ana: /addapartment {ELM}", "Ben: /join", "Cy: /join")
WITH_DEV = (*THREE, "Cy: /couple Dev", "Dev: [We share a room]")


async def rooms(stage):
    """Who is in each room: names, and how many heads."""
    members = (await stage.hunt()).members
    return {" ".join(one.name for one in each.individuals): each.heads for each in members}


def told(replies, name):
    return " ".join(each.text for each in replies if each.place == f"dm {name}")


async def test_nothing_is_shared_until_the_other_consents(stage):
    await stage.say(*THREE, "Cy (dm): 1011 900 800")
    (offer,) = in_group(await stage.say("Cy: /couple Dev"))
    assert holds(offer, "Cy wants to share a room with “Dev”. … both see them")
    assert "your own offer" in in_group(await stage.say("Cy: [We share a room]"))[0]
    assert "1,011" not in told(await stage.say("Dev (dm): /values"), "Dev")

    replies = await stage.say("Dev: [We share a room]", "Dev (dm): /values")
    assert await rooms(stage) == {"Ana": 1, "Ben": 1, "Cy Dev": 2}
    assert holds(told(replies, "Dev"), "answers that Cy gave … 1,011")
    assert "1,011" not in " ".join(in_group(replies))


async def test_an_offer_to_a_member_is_for_that_account_only(stage):
    await stage.say(*THREE, "Cy: /couple ben", "Ben#2: [We share a room]")
    assert await rooms(stage) == {"Ana": 1, "Ben": 1, "Cy": 1}


@pytest.mark.parametrize("taker", ["Dev#2", "Dev Patel", "Not Dev", "Ben"])
@pytest.mark.parametrize("move", ["[We share a room]", "/couple Cy"])
async def test_a_name_alone_never_opens_the_askers_answers(stage, taker, move):
    await stage.say(*THREE, "Cy (dm): 1011 900 800", "Cy: /couple Dev")
    replies = await stage.say(f"{taker}: {move}", f"{taker}: [We share a room]")
    replies += await stage.say(f"{taker} (dm): /values")
    assert holds(in_group(replies)[0], "Cy … Do you share a room with")
    assert await rooms(stage) == {"Ana": 1, "Ben": 1, "Cy": 1}
    assert not [each for each in replies if "1,011" in each.text]


async def test_the_asker_chooses_between_namesakes_by_their_accounts(stage):
    await stage.say(*THREE, "Cy: /couple Dev")
    taps = [stage.chat.event_for(f"Dev#{at}: [We share a room]") for at in (2, 3)]
    for tap in taps:
        await stage.engine.handle(tap)
        await stage.chat.settle()
    assert holds(stage.said[-1].text, "Cy, Dev … someone else with that name … Tap their name")
    await stage.say("Cy: [We share a room]")
    assert (await stage.hunt()).members[2].people == ["terminal:Cy", "terminal:Dev#3"]
    assert "Dev#2" not in stage.dump()


@pytest.mark.parametrize(
    "asking", [["Cy: /couple @dv99"], ["Cy: /couple", "Cy: [Someone else in this group]"]]
)
async def test_someone_who_is_not_named_taps_and_the_asker_confirms(stage, asking):
    await stage.say(*THREE, *asking, "Dev: [We share a room]")
    assert "Cy Dev" not in await rooms(stage)
    await stage.say("Cy: [We share a room]")
    assert "Cy Dev" in await rooms(stage)


@pytest.mark.parametrize(
    ("members", "buttons"),
    [(["Eve", "Dev Patel"], "[Dev Patel] [Eve]"), (["Dev", "Dev#2"], "[Dev] [Dev (2)]")],
)
async def test_a_name_that_may_mean_another_member_is_asked_about(stage, members, buttons):
    await stage.say("Cy: /join", *(f"{each}: /join" for each in members))
    assert buttons in in_group(await stage.say("Cy: /couple Dev"))[0]
    assert not (await stage.hunt()).members[0].invitations


async def test_the_asker_hears_of_a_refusal(stage):
    replies = await stage.say(*THREE, "Cy: /couple Ben", "Ben: [We do not]")
    assert in_group(replies)[-1] == "The offer from Cy is off, and nothing was shared."


async def test_the_button_that_removes_a_guest_is_its_owners(stage):
    await stage.say(*THREE, "Ben: /join +2", "Cy: /join +1", "Ben: [Remove the +1]")
    assert await rooms(stage) == {"Ana": 1, "Ben": 3, "Cy": 2}
    await stage.say("Cy: [Remove the +1]")
    assert await rooms(stage) == {"Ana": 1, "Ben": 3, "Cy": 1}


@pytest.mark.parametrize(
    "ending", ["Cy: [We do not]", "Dev: [We do not]", "Cy: /leave", "Cy: /couple Eve", "a week"]
)
async def test_an_offer_that_has_ended_cannot_be_accepted(stage, ending):
    await stage.say(*THREE, "Cy: /couple Dev")
    accepting = stage.chat.event_for("Dev: [We share a room]")
    if ending == "a week":
        stage.now += SECONDS_TO_ACCEPT
    else:
        await stage.say(ending)
    await stage.engine.handle(accepting)
    assert "terminal:Dev" not in facts.people(await stage.hunt())


async def test_two_members_keep_the_fuller_answers_and_add_their_budgets(stage):
    await stage.say(*THREE, f"Ana: /addapartment {OAK}", "Ben (dm): 1022 900 800")
    await stage.say("Cy (dm): 1011 900 800", "Cy (dm): 1033 900 800")
    await stage.say("Ben (dm): /budget 700", "Cy (dm): /budget 950", "Cy: /ruleout Oak")
    replies = await stage.say("Ben: /couple Cy", "Cy: [We share a room]")
    hunt = await stage.hunt()
    couple = hunt.members[1]
    assert [each[0] for each in couple.answers.values()] == [1011, 1033]
    assert couple.budget == Decimal(1650) and "1,650" in told(replies, "Ben")
    assert hunt.apartments[1].ruled_out_by == (couple.number,)


async def test_asking_each_other_is_consent(stage):
    await stage.say(*THREE, "Ben: /couple Cy", "Cy: /couple Ben")
    assert await rooms(stage) == {"Ana": 1, "Ben Cy": 2}


async def test_a_full_household_offers_a_room_to_share(stage):
    await stage.say(*THREE, "Ana: /settings size 3")
    assert "full" in in_group(await stage.say("Dev: /join"))[0]
    replies = await stage.say("Dev: [Share a room]", "Dev: [Cy]", "Cy: [We share a room]")
    assert await rooms(stage) == {"Ana": 1, "Ben": 1, "Cy Dev": 2}
    assert "size is now 4" in in_group(replies)[-1]
    assert "Elm Street" in told(replies, "Dev")


async def test_a_third_cannot_reach_a_couples_answers(stage):
    await stage.say(*THREE, "Eve: /couple Cy")
    earlier = stage.chat.event_for("Cy: [We share a room]")
    await stage.say("Cy: /couple Dev", "Dev: [We share a room]")
    await stage.engine.handle(earlier)
    assert "share a room already" in in_group(await stage.say("Eve: /couple Dev"))[-1]
    assert "terminal:Eve" not in facts.people(await stage.hunt())


@pytest.mark.parametrize(
    ("lines", "heads"),
    [
        (["Cy: /join +1"], 2),
        (["Cy: /join me plus 2"], 3),
        (["Cy: /join", "Cy: /join + 2"], 3),
        (["Cy: /join +1", "Cy: /join"], 2),
        (["Cy: /join +1", "Cy: /join +0"], 1),
        (["Cy: /couple +1"], 2),
        (["Cy: /join plus one"], 2),
        (["Cy: /join +1", "Cy: /couple off"], 1),
        (["Cy: /join 2", "Cy: [+1]"], 2),
        (["Cy: /join", "Cy (group 2): /join", "Cy (dm): /join +2", "Cy (dm): [your group]"], 3),
        (["Cy: /join", "Cy: /couple", "Cy: [Someone outside the chat]"], 2),
        (["Cy: /join", "Cy (dm): /join +1"], 2),
        (["Cy: /join +14"], 15),
        (["Cy: /join +15"], None),
        (["Cy: /join +1.5"], None),
        (["Cy: /join 2"], None),
    ],
)
async def test_people_outside_the_chat_are_counted_or_refused(stage, lines, heads):
    await stage.say(f"Ana: /addapartment {ELM}")
    assert in_group(await stage.say(*lines))
    assert (await rooms(stage)).get("Cy") == heads


async def test_a_platforms_options_do_the_same(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    sender = stage.chat.event_for("Cy: /join").sender
    for command in (
        Command(id="1", sender=sender, name="join", options={"guests": "1"}),
        Command(
            id="2",
            sender=sender,
            name="couple",
            options={"person": "D"},
            people={"person": "terminal:Dev"},
        ),
    ):
        await stage.engine.handle(command)
    await stage.chat.settle()
    await stage.say("D: [We share a room]", "Dev: [We share a room]")
    assert await rooms(stage) == {"Ana": 1, "Cy Dev": 3}


ENDINGS = {
    "parting": (["Dev: /couple off", "Cy: [Yes, separate rooms]"], ["Cy", "Dev"]),
    "the partner leaves": (["Dev: /leave", "Dev: [Yes, leave]"], ["Cy"]),
    "the first leaves": (["Cy: /leave", "Cy: [Yes, leave]"], ["Dev"]),
    "removal": (["Ana: /removeperson Dev", "Ana: [Yes, remove]", "Ana: [Yes, remove]"], ["Cy"]),
    "forgetting": (["Cy (dm): /forget", "Cy (dm): [Yes, forget me]"], ["Dev"]),
}


@pytest.mark.parametrize("ending", ENDINGS)
async def test_shared_answers_end_with_the_couple(stage, ending):
    (first, *rest), staying = ENDINGS[ending]
    await stage.say(*WITH_DEV, "Dev (dm): 1011 900 800", "Cy (dm): /budget 1777")
    await stage.say("Cy (dm): /values", "Cy (dm): [Change Elm Street]", "Cy (dm): 43210 900 800")
    assert all(trace in stage.dump() for trace in ("1011", "1777", "43210"))
    await stage.say(first)
    await stage.engine.courier.lanes.close()
    await stage.say("Cy (dm): /values", "Dev (dm): /values", *rest)
    heard = len(stage.said)
    await stage.restart()
    await stage.say("Cy (dm): yes", "Cy (dm): /values", "Dev (dm): /values")

    assert list(await rooms(stage)) == ["Ana", "Ben", *staying]
    afterwards = " ".join(each.text for each in stage.said[heard:]) + stage.dump()
    for trace in ("1,011", '"1011', "1,777", "'1777", "43,210", '"43210'):
        assert trace not in afterwards


async def test_whoever_is_left_is_asked_afresh_and_keeps_the_public_choices(stage):
    await stage.say(*WITH_DEV, f"Ana: /addapartment {OAK}", "Cy: /ruleout Oak")
    await stage.say("Cy: /keeproom Elm; Middle", "Cy (dm): 1000 900 800", "Cy: /leave")
    assert "someone else's" in in_group(await stage.say("Dev: [Yes, leave]"))[0]
    assert "Elm Street" in told(await stage.say("Cy: [Yes, leave]"), "Dev")
    assert holds(await stage.board(), "Middle is kept for Dev … ruled out by Dev")


async def test_both_partners_organise_and_are_reminded(stage):
    await stage.say(*THREE, "Ana: /couple Dev", "Dev: [We share a room]", "Dev: /removeperson Cy")
    assert in_group(await stage.say("Ben: /remind"))[0].startswith("Ana, Dev, Ben\n")


async def test_forget_erases_an_offer_from_someone_who_never_joined(stage):
    await stage.say(*THREE, "Zoltan: /couple Cy")
    assert "Zoltan" in stage.dump()
    await stage.say("Zoltan (dm): /forget", "Zoltan (dm): [Yes, forget me]")
    assert "Zoltan" not in stage.dump()


async def test_a_room_that_sleeps_two_is_asked_about(stage):
    await stage.say("Ana: /addapartment Ash; $2400; Master x2, Box", "Ben: /join", "Cy: /join")
    await stage.say("Cy (dm): 700 900")
    replies = await stage.say("Ana: /couple Ben", "Ben: [We share a room]")
    assert "meant for a couple?" in in_group(replies)[-1]
    replies = await stage.say("Ben: [Master at Ash is one room]")
    hunt = await stage.hunt()
    assert [room.beds for room in hunt.apartments[0].rooms] == [1, 1]
    assert not hunt.members[1].answers and "Ash" in told(replies, "Cy")
    assert "out of date" in in_group(await stage.say("Ben: [Master at Ash is one room]"))[0]


async def test_a_place_of_shared_rooms_has_no_room_for_a_couple(stage):
    await stage.say("Ana: /addapartment Ash; $2400; Front x2, Back x2", "Ben: /join +1")
    assert not facts.in_play(await stage.hunt())
    assert holds(
        await stage.board(), "no room of their own for a couple … [Back at Ash is one room]"
    )


async def test_someone_who_is_alone_again_is_asked_about_shared_rooms(stage):
    await stage.say("Ana: /addapartment Ash; $2400; Loft x2, Box, Den", "Ben: /join +1")
    await stage.say("Ben (dm): 0 900 800")
    assert (await stage.hunt()).members[1].answers
    assert "Loft" in told(await stage.say("Ben: /join +0"), "Ben")


async def test_a_couple_gets_one_whole_room_and_pays_for_two(stage):
    await stage.say("Ana: /addapartment Ash; $2400; Front, Back", "Ben: /join +1")
    await stage.say("Ana (dm): 1200 1200", "Ben (dm): 1200 1200")
    assert [each.rent for each in (await stage.hunt()).result.seats.values()] == [1000, 1400]


async def test_a_room_that_either_cannot_take_stays_barred(stage):
    await stage.say(*THREE, "Ben (dm): 1000 900 800", "Cy (dm): no 900 800")
    await stage.say("Ben: /couple Cy", "Cy: [We share a room]")
    assert "Master (can't take it)" in told(await stage.say("Ben (dm): /values"), "Ben")


async def test_a_couple_with_no_room_that_both_can_take_is_asked_again(stage):
    await stage.say(*THREE, "Ben (dm): 1000 no no", "Cy (dm): no 900 800")
    assert all(each.answers for each in (await stage.hunt()).members[1:])
    await stage.say("Ben: /couple Cy", "Cy: [We share a room]")
    couple = (await stage.hunt()).members[1]
    assert not couple.answers and not couple.barred_rooms


async def test_amounts_given_for_one_are_offered_for_checking(stage):
    await stage.say(*THREE, "Cy (dm): 1000 900 800", "Cy (dm): /budget 950")
    assert holds(
        told(await stage.say("Cy: /join +1"), "Cy"),
        "now for 2 people together … $950 … [Check my answers] [Set a budget]",
    )
    assert "Master $1,000" in told(await stage.say("Cy: [Check my answers]"), "Cy")


@pytest.mark.parametrize("ending", ["the partner leaves", "the first leaves", "forgetting"])
async def test_whoever_is_left_hears_in_private_that_the_budget_is_gone(stage, ending):
    lines, (staying,) = ENDINGS[ending]
    await stage.say(*WITH_DEV, "Dev (dm): 1000 900 800", "Cy (dm): /budget 1777")
    assert holds(told(await stage.say(*lines), staying), "no longer share … [Set a budget] … Elm")


@pytest.mark.parametrize(
    "lines",
    [
        ["Cy: /join +2", "Cy: /join +0"],
        ["Cy: /couple Dev", "Dev: [We share a room]", "Dev: /leave"],
        ["Cy: /join +1", "Cy: /leave"],
    ],
)
async def test_the_size_falls_again_when_a_shared_room_empties(stage, lines):
    replies = await stage.say(*THREE, "Ana: /settings size 3", *lines)
    assert (await stage.hunt()).size == 3 and "size is now 3" in in_group(replies)[-1]


async def test_the_size_stays_while_a_bed_is_free(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana: /settings size 3", "Ben: /join +1")
    await stage.say("Ben: /join +0")
    assert (await stage.hunt()).size == 3


async def test_one_too_many_for_the_beds_is_offered_a_room_to_share(stage):
    await stage.say(*THREE, "Ana: /settings size 4")
    (joined,) = in_group(await stage.say("Dev: /join"))
    assert holds(joined, "Too small for everyone: Elm Street … [Share a room]")
    assert "Answer" not in joined and holds(await stage.board(), "/couple … [Share a room]")
    await stage.say("Dev: [Share a room]", "Dev: [Cy]", "Cy: [We share a room]")
    assert facts.in_play(await stage.hunt())


async def test_one_can_leave_from_the_private_chat(stage):
    await stage.say(*THREE, "Cy (group 2): /join", "Cy (dm): /leave", "Cy (dm): [your group]")
    replies = await stage.say("Cy (dm): [Yes, leave]")
    assert in_group(replies) == ["Cy has left the hunt."] and "have left" in told(replies, "Cy")
    assert (await stage.hunt("group 2")).members


async def test_someone_who_could_take_only_a_shared_bed_is_asked_again_with_a_guest(stage):
    await stage.say("Ana: /addapartment Ash; $2400; Loft x2, Box, Den", "Ana (dm): 700 no no")
    assert (await stage.hunt()).members[0].answers
    assert "Ash" in told(await stage.say("Ana: /join +1"), "Ana")
    assert not (await stage.hunt()).members[0].answers
