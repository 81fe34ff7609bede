from decimal import Decimal

import pytest

from tests.stage import ELM, holds, in_group


async def test_settings_by_buttons_and_by_typing(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join")
    await stage.play("""
        Ana: /settings
            [group] Household size by the beds Currency USD
        Ana: [Household size]
            [group] How many of you
        Ana: 1
            [group] from 2, as that many have joined, to 16
        Ana: two
            [group] Household size: 2
        Cy: /join
            [group] The household is full
        Ben: [Rule]
            [group] maximin: If whoever is worst off
        Ben: [robust]
            [group] Rule: robust
        Ben: /settings script on
            [group] Script with each result: on
        Ben: /settings colour blue
            [group] no setting “colour”
        Ben: /settings currency €
            [group] Currency: EUR
        Ana (dm): 1500 1200 700
            [dm Ana] €1,500
        Ben (dm): 1400 1300 700
            [dm Ben] Saved
            [group] Take Elm Street, €2,700 … Rule: robust
            [group] How to agree
            [dm Ana] Why
            [dm Ben] Why
    """)


async def test_another_period_either_converts_or_keeps_the_figures(stage):
    await stage.say("Ana: /addapartment Elm; $2600; 2", "Ana (dm): 1300 1300", "Ben: /join")
    await stage.play("""
        Ana: /settings period weekly
            [group] Should that become $600 a week, or did you mean $2,600 a week
        Ana: [Convert the figures]
            [group] Period: weekly
            [dm Ben] Elm, $600 a week
        Ana (dm): /values
            [dm Ana] Room 1 $300
        Ana: /settings period monthly
            [group] [Keep the figures]
        Ana: [Keep the figures]
            [group] Period: monthly
    """)
    assert holds(await stage.board(), "$600 a month")


async def test_changes_pile_up_for_the_next_result_while_solving_by_itself_is_off(stage):
    await stage.example_from_the_paper()
    replies = await stage.say(
        "Ana: /settings auto off",
        "Ben (dm): [Change Elm]",
        "Ben (dm): 120 120",
        "Ben (dm): /why",
        "Ben (dm): [Change Elm]",
        "Ben (dm): 100 100",
    )
    assert not any("Take" in each.text or "Why this" in each.text for each in replies)
    assert "Ben changed their answers" in in_group(await stage.say("Ana: /settings auto on"))[1]


@pytest.mark.parametrize(
    ("typed", "field", "value"),
    [
        ("rounding 5", "rounding", 5),
        ("rounding $10", "rounding", 10),
        ("rounding cents", "rounding", None),
        ("rounding 0.01", "rounding", None),
        ("common 40%", "common_share", Decimal("0.4")),
        ("common share 0,25", "common_share", Decimal("0.25")),
        ("common 0", "common_share", 0),
        ("household size 3", "size", 3),
    ],
)
async def test_a_typed_setting_is_stored(stage, typed, field, value):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /settings {typed}")
    assert getattr(await stage.hunt(), field) == value


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("rounding 500", "up to $90"),
        ("rounding 2.5", "a whole amount"),
        ("common 140%", "from 0% to 100%"),
        ("common 1", "a percentage"),
        ("language Klingon", "do not speak “Klingon”"),
    ],
)
async def test_a_bad_setting_names_its_cause_and_offers_taps(stage, typed, reason):
    await stage.say(f"Ana: /addapartment {ELM}")
    before = await stage.hunt()
    (reply,) = await stage.say(f"Ana: /settings {typed}")
    assert holds(reply.text, f"{reason} … [")
    assert await stage.hunt() == before


@pytest.mark.parametrize(
    ("rent", "steps"),
    [("$2700", "[cents] [1] [5] [10]"), ("¥240000", "[1] [5] [10] [100] [500] [1,000]")],
)
async def test_rounding_offers_the_steps_that_suit_the_rents(stage, rent, steps):
    await stage.say(f"Ana: /addapartment Elm; {rent}; Big, Middle, Small")
    (question,) = await stage.say("Ana: /settings rounding")
    assert question.text.splitlines()[-1] == steps


@pytest.mark.parametrize(
    ("typed", "reply"),
    [
        ("weekly", "Should that become"),
        ("EUR", "Currency: EUR"),
        ("german", "Deutsch"),
        ("plain", "Rule: plain"),
        ("common space 30%", "Common share: 30%"),
        ("common 40 percent", "Common share: 40%"),
        ("common 40 dollars", "I need a percentage"),
        ("all", "I have no setting"),
        ("max", "I have no setting"),
    ],
)
async def test_a_setting_in_ones_own_words(stage, typed, reply):
    await stage.say(f"Ana: /addapartment {ELM}")
    assert reply in in_group(await stage.say(f"Ana: /settings {typed}"))[0]


@pytest.mark.parametrize("line", ["Ana: /start", "Ana: /settings"])
async def test_a_new_group_reaches_its_language_by_taps(stage, line):
    await stage.say(line, "Ana: [Language]")
    assert await stage.hunt() is None
    await stage.say("Ana: [Deutsch]")
    assert (await stage.hunt()).language == "de"
