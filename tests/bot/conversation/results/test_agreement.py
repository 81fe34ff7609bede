import pytest

from tests.bot.conversation.results.scenes import (
    TRIO,
    all_agree,
    alter,
    amounts,
    answer,
    line_of,
    mill,
    pays,
    press,
    private,
    revise,
    shown,
)
from tests.stage import holds, in_group


async def test_the_last_to_agree_settles_the_hunt(stage):
    await mill(stage)
    rents = pays(shown(stage))
    await stage.play("""
        Ida: [I agree]
            [group] Joe, Kit Ida has agreed … [I agree]
        Ida: [I agree]
            [group] You have agreed
        Joe (dm): [I agree]
            [dm Joe] Still to agree: Kit
    """)
    assert holds(shown(stage), "Agreed: Ida and Joe. Still to agree: Kit.")
    await stage.restart()
    (summary,) = in_group(await stage.say("Kit: [I agree]"))
    assert holds(summary, "Take Mill … settled … [Reopen the hunt]") and pays(summary) == rents
    assert ("group", "That is everyone. The summary is below.", True, True) in stage.said
    assert sum("Everyone has agreed" in each.text for each in stage.said) == 1
    assert in_group(await stage.say("Joe: /solve")) == [summary]


@pytest.mark.parametrize(
    "line",
    [
        "Joe: /solve maximin",
        "Joe: /trade",
        "Joe: /addapartment Shed; $900; 3 rooms",
        "Joe: /editapartment Mill; rent 3100",
        "Joe: /settings rounding 10",
        "Joe (dm): /budget 1000",
    ],
)
async def test_nothing_changes_a_settled_hunt(stage, line):
    await mill(stage)
    await all_agree(stage)
    before = await stage.hunt()
    (reply,) = await stage.say(line)
    assert "[Reopen the hunt]" in reply.text
    after = await stage.hunt()
    assert after.is_settled and (after.result, after.members) == (before.result, before.members)


@pytest.mark.parametrize("line", ["Kit: /reopen", "Kit: [Reopen the hunt]"])
async def test_reopening_asks_everyone_again(stage, line):
    await mill(stage)
    old_button = stage.button("I agree").action
    await all_agree(stage)
    assert "for members" in in_group(await stage.say("Stranger: /reopen"))[0]
    first = len(stage.said)
    news, result = in_group(await stage.say(line))
    assert "Kit reopened" in news and "[I agree]" in result
    assert any(each.is_edit and each.text.startswith("Outdated") for each in stage.said[first:])
    await press(stage, "Ida", old_button)
    hunt = await stage.hunt()
    assert not hunt.is_settled and hunt.announcement.agreed == ()
    assert "not settled" in in_group(await stage.say("Kit: /reopen"))[0]
    await all_agree(stage)
    assert (await stage.hunt()).is_settled


async def test_a_hunt_can_be_reopened_in_private(stage):
    await mill(stage)
    await all_agree(stage)
    replies = await stage.say("Joe (dm): /budget 1000", "Joe (dm): [Reopen the hunt]")
    assert "reopened" in private(replies, "Joe")[-1] and not (await stage.hunt()).is_settled


async def test_leaving_ends_the_agreement_and_outdates_the_summary(stage):
    await mill(stage)
    await all_agree(stage)
    first = len(stage.said)
    await stage.say("Kit: /leave", "Kit: [Yes, leave]")
    assert not (await stage.hunt()).is_settled
    assert sum(each.text.startswith("Outdated") for each in stage.said[first:]) == 2


async def test_even_a_small_change_asks_again_and_voids_the_old_button(stage):
    await mill(stage)
    old_button = stage.button("I agree").action
    await all_agree(stage, ["Ida", "Joe"])
    (line,) = in_group(await revise(stage, "Kit", "Mill", "1060 1000 949"))
    assert holds(line, "Ida, Joe … agree again")
    (refusal,) = await press(stage, "Kit", old_button)
    assert "no longer holds" in refusal.text
    await stage.say("Kit: [I agree]")
    assert (await stage.hunt()).announcement.agreed == ("terminal:Kit",)


async def test_forged_presses_do_nothing(stage):
    await mill(stage)
    real, hunt = stage.button("I agree").action, await stage.hunt()
    number = hunt.announcement.number
    for speaker, action in [
        ("Stranger", real),
        ("Stranger (dm)", real),
        ("Ida", f"agree:{hunt.id}"),
        ("Ida", f"agree::{number}"),
        ("Ida", f"agree:{hunt.id}:{number + 1}"),
        ("Ida", f"agree:0123456789ab:{number}"),
        ("Ida", f"plain:{hunt.id}:{number}"),
        ("Ida (dm)", f"consent:{hunt.id}:{number}:yes"),
    ]:
        assert len(await press(stage, speaker, action)) == 1
    assert (await stage.hunt()).announcement == hunt.announcement


async def test_nobody_can_agree_while_a_new_place_is_being_answered(stage):
    await mill(stage)
    await stage.say("Joe: /addapartment Shed; $3000; A, B, C")
    await all_agree(stage)
    assert (await stage.hunt()).announcement.agreed == ()
    await answer(stage, dict.fromkeys(TRIO, "800 800 800"))
    await all_agree(stage)
    assert (await stage.hunt()).is_settled


async def test_both_partners_of_a_couple_must_agree(stage):
    await stage.say("Ida: /addapartment Mill; $3000; Bay, Side", "Joe: /join")
    await stage.say("Joe: /couple Kit", "Kit: [We share a room]")
    replies = await answer(stage, {"Ida": "1300 1200", "Kit": "2000 1600"})
    assert all("You get Bay" in private(replies, name)[-1] for name in ("Joe", "Kit"))
    await all_agree(stage, ["Ida", "Joe"])
    assert holds(shown(stage), "Still to agree: Kit") and not (await stage.hunt()).is_settled
    await stage.say("Kit: [I agree]")
    assert (await stage.hunt()).is_settled


async def test_the_deposit_is_shared_like_the_rent(stage):
    await mill(stage)
    await alter(
        stage, lambda hunt: setattr(hunt.apartments[0], "deposit", 2 * hunt.apartments[0].rent)
    )
    summary = in_group(await all_agree(stage))[-1]
    shares = "; ".join(
        f"{name} ${2 * rent:,}" for name, rent in zip(TRIO, pays(summary), strict=True)
    )
    assert holds(summary, f"deposit of $6,000 … {shares}")


async def test_the_summary_says_what_to_transfer_in_a_month_that_is_not_free(stage):
    await mill(stage)
    rents = pays(shown(stage))
    await stage.say("Ida: /editapartment Mill; 1 month free")
    summary = in_group(await all_agree(stage))[-1]
    assert sum(pays(summary)) == 2750
    assert amounts(line_of(summary, "Those amounts")) == rents


async def test_the_summary_of_a_weekly_rent_has_the_monthly_shares(stage):
    await stage.say("Ida: /addapartment Mill; $600 a week; Bay, Side", "Joe: /join")
    await answer(stage, {"Ida": "360 240", "Joe": "360 240"})
    summary = in_group(await all_agree(stage, ["Ida", "Joe"]))[-1]
    assert sorted(amounts(line_of(summary, "By the calendar"))) == [1040, 1560]
