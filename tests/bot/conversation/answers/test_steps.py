"""Whatever happens between two taps, the question carries on from the step in view."""

import pytest

from tests.stage import ELM, OAK, holds

SECOND_STEP = "And now? … [Master $1,030] [Middle $835]"


@pytest.fixture
async def tapped(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", "Ana (dm): [Master $900]")
    return stage


async def redrawn(stage, line, place="dm Ana"):
    first = len(stage.said)
    await stage.say(line)
    (said,) = (each for each in stage.said[first:] if each.place == place)
    assert said.is_silent_edit
    return said.text


@pytest.mark.parametrize("text", ["banana", "who sees this?", "/values", "/budget 1100"])
async def test_an_interruption_loses_no_taps(tapped, text):
    assert holds((await tapped.say(f"Ana (dm): {text}"))[-1].text, SECOND_STEP)


async def test_labels_can_be_typed(tapped):
    await tapped.restart()
    await tapped.play(f"""
        Ana (dm): any of these
            [dm Ana] And the place itself
        Ana (dm): back
            [dm Ana] {SECOND_STEP}
        Ana (dm): now I don't care
            [dm Ana] And the place itself
        Ana (dm): yeah I like it
            [dm Ana] Saved for Elm Street: Master $1,075, Middle $880, Box room $880.
    """)


async def test_a_denied_label_is_not_pressed(tapped):
    await tapped.say("Ana (dm): [Any of these]", "Ana (dm): I don't love it")
    assert (await tapped.hunt()).members[0].answers == {}


async def test_a_room_called_back_is_a_room(stage):
    await stage.say(f"Ana: /addapartment {OAK}", "Ana (dm): [Front $950]")
    assert "a tap on Back" in (await stage.say("Ana (dm): back"))[0].text


async def test_undo_takes_back_a_tap_or_reopens_the_last_answer(tapped):
    await tapped.play("""
        Ana (dm): oops wrong button
            [dm Ana] [Master $900] [Middle $900]
        Ana (dm): 1000 900 800
            [dm Ana] Saved for Elm Street
        Ana (dm): can I change my answer?
            [dm Ana] You said: Master $1,000
    """)


async def test_a_room_typed_when_asked_which_they_cannot_take_is_barred(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): [A room I can't take]")
    assert "Left out for you: Box room" in (await stage.say("Ana (dm): the box"))[0].text


@pytest.mark.parametrize(("reply", "budget"), [("yes", 1100), ("no", None)])
async def test_a_pick_with_a_cap_takes_both(stage, reply, budget):
    await stage.say(f"Ana: /addapartment {ELM}")
    await stage.play(f"""
        Ana (dm): master please, but 1100 is my max
            [dm Ana] Is $1,100 a month your budget … a tap on Master … {SECOND_STEP} … [Make $1,100 my budget]
        Ana (dm): {reply}
            [dm Ana] {SECOND_STEP}
    """)
    assert (await stage.hunt()).members[0].budget == budget


async def test_any_room_with_a_cap_takes_both(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    (said,) = await stage.say("Ana (dm): any room is fine, max 950")
    assert holds(said.text, "Is $950 a month your budget … And the place itself")


async def test_new_names_are_drawn_into_the_step_in_view(tapped):
    text = await redrawn(tapped, "Ben: /editapartment Elm; rooms Big, Mid, Tiny")
    assert holds(text, "And now? … [Big $1,030] [Mid $835]")


async def test_a_new_rent_starts_the_taps_again_and_says_so(tapped):
    text = await redrawn(tapped, "Ben: /editapartment Elm; rent 3000")
    assert holds(text, "we start again … [Master $1,000]")


async def test_a_question_that_followed_a_receipt_is_redrawn(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}", "Ben: /join")
    await stage.say("Ana (dm): 1000 900 800")
    assert "Birch, $2,850" in await redrawn(stage, "Ben: /editapartment Oak; name Birch")


async def test_the_question_is_redrawn_when_a_guest_joins_their_room(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join")
    assert "for all of you together" in await redrawn(stage, "Ana: /join +1")


@pytest.mark.parametrize("joins", [[], ["Ben: /join"]])
async def test_both_partners_of_a_new_couple_have_the_question(stage, joins):
    await stage.say(f"Ana: /addapartment {ELM}", *joins, "Ana: /couple Ben")
    first = len(stage.said)
    await stage.say("Ben: [We share a room]")
    asked = {each.place for each in stage.said[first:] if "all of you together" in each.text}
    assert asked == {"dm Ana", "dm Ben"}


async def test_a_receipt_shares_its_message_with_the_next_question(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    (reply,) = await stage.say("Ana (dm): 1000 900 800")
    assert holds(reply.text, "Saved for Elm Street … Oak Avenue")
    assert "Oak Avenue, $2,500" in await redrawn(stage, "Ana: /editapartment Oak; rent 2500")


async def test_a_cap_beside_amounts_takes_a_yes_though_another_question_follows(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    await stage.say("Ana (dm): 1000 900 800, my max is 950", "Ana (dm): yes")
    assert (await stage.hunt()).members[0].budget == 950
