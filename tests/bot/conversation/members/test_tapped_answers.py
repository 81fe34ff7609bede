import pytest

from bot.events import Command
from tests.stage import ELM, OAK, holds, in_group

COUPLE = ["Cy: /couple Dev", "Dev: [We share a room]", "Cy: [We share a room]"]
TWIN = "Twin Street; $2700; Master, Middle, Box room"


def tapping(name):
    return f"{name} (dm): [Any of these]", f"{name} (dm): [It's fine]"


async def begin(stage):
    """Ana types her answer. Ben and Cy tap theirs."""
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", "Cy: /join")
    await stage.say("Ana (dm): 1000 900 800", *tapping("Ben"), *tapping("Cy"))


async def answers(stage, name):
    member = (await stage.hunt()).member(f"terminal:{name}")
    return [member.answers[number] for number in sorted(member.answers)]


async def test_a_new_couple_moves_all_taps_and_is_shown_its_own(stage):
    await begin(stage)
    replies = await stage.say(*COUPLE)
    assert await answers(stage, "Ana") == [(1000, 900, 800)]
    assert await answers(stage, "Ben") == [(787, 787, 787)]
    assert await answers(stage, "Dev") == [(1125, 1125, 1125)]
    for name in ("Cy", "Dev"):
        told = " ".join(each.text for each in replies if each.place == f"dm {name}")
        assert holds(told, "Check the amounts … moved … Elm Street: Master $1,125, Middle $1,125")
    assert any("given by taps have moved" in text for text in in_group(replies))


@pytest.mark.parametrize(
    "change",
    [
        COUPLE,
        [*COUPLE, "Cy: /couple off", "Cy: [Yes, separate rooms]", "Dev: /leave"],
        [*COUPLE, "Dev: /leave", "Dev: [Yes, leave]"],
        [*COUPLE, "Dev (dm): /forget", "Dev (dm): [Yes, forget me]"],
        [*COUPLE, "Ana: /settings common 20%"],
        ["Ana: /couple Cy", "Cy: [We share a room]"],
        ["Ben: /join +2"],
        ["Ben: /join +2", "Ben: /join +0"],
        ["Cy: /leave", "Cy: [Yes, leave]", "Di: /join +1"],
        ["Cy: /leave", "Cy: [Yes, leave]", "Ana: /settings size 2"],
        ["Ana: /settings size 3", "Cy: /join +1"],
        ["Ben: /join +1", "Ben: /couple Cy", "Cy: [We share a room]"],
    ],
)
async def test_the_same_taps_give_the_same_amounts_before_and_after(stage, change):
    await begin(stage)
    await stage.say(*change, f"Ana: /addapartment {TWIN}", *tapping("Ben"))
    before, after = await answers(stage, "Ben")
    assert before == after


async def test_answers_that_stay_move_from_their_own_authors_share(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join +1", *tapping("Ben"))
    await stage.say("Ana: /couple Ben", "Ben: [We share a room]")
    await stage.say(f"Ana: /addapartment {TWIN}", *tapping("Ben"))
    before, after = await answers(stage, "Ana")
    assert before == after


async def test_an_edit_of_the_cost_moves_nothing_then_or_later(stage):
    await begin(stage)
    await stage.say("Ana: /editapartment Elm; rent 3000; bills 600")
    assert await answers(stage, "Ben") == [(900, 900, 900)]
    await stage.say("Cy: /join +1")
    assert await answers(stage, "Ben") == [(900 - 175,) * 3]


async def test_a_barred_room_stays_unvalued_and_typed_amounts_are_pointed_out(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    await stage.say("Ana (dm): [A room I can't take]", "Ana (dm): [Not Master]", *tapping("Ana"))
    replies = await stage.say("Ana (dm): 1000 950 900", "Ana: /join +1")
    assert await answers(stage, "Ana") == [(0, 1125, 1125), (1000, 950, 900)]
    assert any("that you typed have not changed" in each.text for each in replies)


async def test_a_size_that_moves_answers_leads_to_a_new_result(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", *tapping("Ana"), *tapping("Ben"))
    await stage.say("Ana: /solve")
    revision = (await stage.hunt()).revision
    assert "given by taps" in in_group(await stage.say("Ana: /settings size 2"))[0]
    hunt = await stage.hunt()
    assert hunt.revision > revision and hunt.result
    assert await answers(stage, "Ben") == [(1350, 1350, 1350)]


async def test_the_size_may_change_together_with_the_currency(stage):
    await stage.say(f"Ana: /addapartment {ELM}", *tapping("Ana"))
    sender = stage.chat.event_for("Ana: x").sender
    options = {"currency": "EUR", "size": "2"}
    await stage.engine.handle(Command(id="1st", sender=sender, name="settings", options=options))
    assert await answers(stage, "Ana") == [(1350, 1350, 1350)]
