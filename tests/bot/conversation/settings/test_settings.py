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
            [group] maximin: If the worst-off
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
            [dm Ana] Room 1: $300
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
