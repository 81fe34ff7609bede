import re

import pytest

from tests.stage import ELM, OAK, holds


@pytest.fixture
async def asked(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join", "Cy: /join")
    return stage


async def ana(stage):
    return (await stage.hunt()).members[0]


@pytest.mark.parametrize(
    ("text", "reply"),
    [
        ("no clue how to do this", "No numbers needed … [Master $900]"),
        ("is the middle one noisy?", "Ask in the group … [Master $900]"),
        ("who sees this?", "The group never sees your answer"),
        ("I get paid 3100", "I don't weigh income … [Set a budget]"),
        ("I'm paying 700 now", "I don't weigh what you pay now"),
        ("1 3 2", "look like ranks … [Master $900]"),
        ("I'm not moving there", "group will see that it was you … [Rule out Elm Street]"),
        ("1 1 1", "[Rule out Elm Street]"),
        ("[Not for me]", "group will see that it was you … [Rule out Elm Street] … [Back]"),
        ("200 150 150", "[Yes, save it] [No] [Rule out Elm Street]"),
        ("Ben and I are sharing", "/couple … [Share a room]"),
        ("the box room is already mine", "/keeproom … [Keep Box room]"),
        ("880", "[$880 for every room] [Make $880 my budget]"),
        ("it's all too expensive", "What is the most you can pay"),
        ("2 bed flat on Mill Road £1400 pcm", "looks like a listing … /addapartment"),
        ("what about https://example.org/flats/2210", "looks like a listing"),
        ("I'll answer tomorrow", "No rush"),
        ("I can't do stairs", "Which room can't you take"),
        ("banana", "which room would you take?"),
    ],
)
async def test_each_meaning_has_its_own_next_step_and_saves_nothing(asked, text, reply):
    (said,) = await asked.say(f"Ana (dm): {text}")
    assert said.place == "dm Ana" and holds(said.text, reply), said.text
    member = await ana(asked)
    assert (member.answers, member.budget) == ({}, None)


async def test_the_example_in_a_question_can_be_typed_back(stage):
    for rooms in ("A", "A, B", "Master, Middle, Box", ", ".join(f"Room {n}" for n in range(1, 9))):
        replies = await stage.say(f"Ana (group {len(rooms)}): /addapartment Elm; $4000; {rooms}")
        example = re.search("Like this: (.*)", "\n".join(each.text for each in replies))[1]
        assert "Saved for Elm" in (await stage.say(f"Ana (dm): {example}"))[0].text


async def test_a_difference_is_shown_first(asked):
    await asked.play("""
        Ana (dm): master is worth maybe 150 more
            [dm Ana] Not saved yet … Master $1,000, Middle $850, Box room $850
        Ana (dm): yep
            [dm Ana] Saved for Elm Street: Master $1,000
    """)


async def test_a_cap_becomes_the_budget_and_the_question_goes_on(asked):
    await asked.play("""
        Ana (dm): can't do more than 920
            [dm Ana] Is $920 a month your budget … /solve plain
        Ana (dm): ok
            [dm Ana] Your budget … is $920 a month … which room would you take?
        Ana (dm): 950 900 850, but I'm away all summer and my limit is 930
            [dm Ana] Saved for Elm Street: Master $950 … time away … [Make $930 my budget]
    """)
    assert (await ana(asked)).budget == 920


async def test_an_offered_cap_lapses_with_the_period(asked):
    await asked.say("Ana (dm): 920 tops", "Ana: /settings period week")
    await asked.say(
        next(f"Ana: [{each}]" for each in re.findall(r"\[(.+?)\]", asked.said[-1].text))
    )
    await asked.say("Ana (dm): [Make $920 my budget]")
    assert (await ana(asked)).budget is None


@pytest.mark.parametrize("between", ["Ana (dm): 1000 900", "Ana: /settings currency EUR"])
@pytest.mark.parametrize("yes", ["yes", "[Yes, save it]"])
async def test_a_held_answer_ends_with_the_next_attempt_or_new_terms(asked, between, yes):
    await asked.say("Ana (dm): 9000 900 800", between, f"Ana (dm): {yes}")
    assert not (await ana(asked)).answers


async def test_what_is_said_after_answering_is_about_the_last_place(asked):
    await asked.say("Ana (dm): 1000 900 800")
    await asked.play("""
        Ana (dm): thanks
            [dm Ana] no question open
        Ana (dm): hmm make the box 700
            [dm Ana] Not saved yet … Master $1,000, Middle $900, Box room $700
        Ana (dm): on second thoughts I wouldn't live there
            [dm Ana] [Rule out Elm Street]
    """)


async def test_another_place_is_found_by_its_name_or_its_rooms(asked):
    await asked.say(f"Ana: /addapartment {OAK}", "Ana (dm): 1000 900 800")
    await asked.play("""
        Ana (dm): 1100 900 800 for elm
            [dm Ana] Is this right for Elm Street? … [No, for Oak Avenue]
        Ana (dm): master 1050
            [dm Ana] Is this right for Elm Street? Master $1,050, Middle $900
        Ana (dm): much nicer than Elm, 1100 1000 900
            [dm Ana] Not saved yet
        Ana (dm): [No, for Oak Avenue]
            [dm Ana] Saved for Oak Avenue: Front $1,100
    """)


async def test_amounts_from_someone_in_no_hunt(stage):
    await stage.play("""
        Zed (dm): 1000 900 800
            [dm Zed] not in a hunt yet … Tap Join
    """)


async def test_the_warning_comes_before_the_first_answer_only(stage):
    first = await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    (second,) = await stage.say("Ana (dm): 1000 900 800")
    assert any("who was keener" in each.text for each in first)
    assert "Oak Avenue" in second.text and "keener" not in second.text


async def test_thousands_that_are_left_off_are_offered(stage):
    await stage.say("Ana: /addapartment Palm; ₹60000; A, B, C")
    for text in ("24 20 16", "24k 20 16"):
        (reply,) = await stage.say(f"Ana (dm): {text}")
        assert holds(reply.text, "Not saved yet … A ₹24,000, B ₹20,000, C ₹16,000")


async def test_an_open_question_is_redrawn_when_its_place_changes(asked):
    first = len(asked.said)
    await asked.say("Ana: /editapartment Elm; rent 3000")
    (edit,) = [each for each in asked.said[first:] if each.place == "dm Ben"]
    assert edit.is_edit and "[Master $1,000]" in edit.text


async def test_agreeing_in_words_leads_to_the_button(stage):
    await stage.three_friends()
    (reply,) = await stage.say("Ana (dm): fine by me, I agree")
    assert "[I agree]" in reply.text


async def test_amounts_of_another_member_are_not_saved_unasked(asked):
    assert "Not saved yet" in (await asked.say("Ana (dm): ben put 1000 900 800"))[0].text


async def test_a_question_about_bills_is_answered(asked):
    assert "the rent alone" in (await asked.say("Ana (dm): is that with bills?"))[0].text
    await asked.say("Ana: /editapartment Elm; bills 300")
    assert "bills are in that cost" in (await asked.say("Ana (dm): bills included?"))[0].text


async def test_the_answer_before_can_be_corrected_or_repeated(asked):
    await asked.say("Ana: /addapartment Ash; $2700; Master, Middle, Box room")
    await asked.play("""
        Ana (dm): 1000 900 800 for elm, 950 900 850 for ash
            [dm Ana] Not saved. Send one place at a time
        Ana (dm): 1000 900 800
            [dm Ana] Saved for Elm Street … Ash
        Ana (dm): oops, box 750
            [dm Ana] Is this right for Elm Street? Master $1,000, Middle $900, Box room $750
        Ana (dm): yes
            [dm Ana] Saved for Elm Street … Ash
        Ana (dm): same as the last one
            [dm Ana] Is this right for Ash? Master $1,000, Middle $900, Box room $750
    """)


async def test_a_spelt_amount_answers_the_question_about_an_extra(stage):
    await stage.say(f"Ana: /addapartment {ELM}; extras Parking", "Ana (dm): 1000 900 800")
    assert "Parking $50" in (await stage.say("Ana (dm): fifty"))[0].text


async def test_a_settled_hunt_holds_no_answer_for_a_yes(stage):
    await stage.three_friends()
    await stage.say("Ana: [I agree]", "Ben: [I agree]", "Cy: [I agree]")
    (said,) = await stage.say("Ana (dm): 1000 1000 700")
    assert "settled" in said.text and "[Yes, save it]" not in said.text


async def test_values_says_when_every_place_is_ruled_out(asked):
    await asked.say(
        "Ana (dm): 1000 900 800", "Ben (dm): [Not for me]", "Ben (dm): [Rule out Elm Street]"
    )
    assert "Every place is ruled out" in (await asked.say("Ana (dm): /values"))[0].text
