import random

import pytest

from bot.events import Command, Press
from tests.stage import holds, in_group


async def test_the_papers_example_is_settled_by_one_trade(stage):
    await stage.example_from_the_paper()
    await stage.play("""
        Ana: /trade
            [group] Elm: Ana $150 … Ben $150 … 1 of you prefers Elm. 1 of you prefers Oak.
        Ben: [Where do I stand?]
            [dm Ben] you do best in Oak … +$50 • Elm … -$50
        Ana: /trade Ben; 20; Elm; Oak
            [group] Ben An offer from Ana: If you take Elm: $20 more rent for Ana, $20 less for Ben. If you take Oak: $20 more rent for Ben … Ben, do you accept?
        Ana: [Accept]
            [group] waiting for Ben
        Ben: [Accept]
            [group] Trade made … Elm: Ana … $170 … 1 of you prefers Elm
        Ben: [Accept]
            [group] no longer open
        Ben: [Undo]
            [group] Ben undid the last trade … $150
        Ben: [Offer a trade]
            [group] In which place would you pay more?
        Ben: [Oak]
            [group] How much more would you pay in Oak?
        Ben: 5000
            [group] more than the whole rent
        Ben: $50
            [group] If you take Oak: $50 more rent for Ben
    """)
    await stage.restart()
    await stage.play("""
        Ana: [Accept]
            [group] no more trades are needed
            [group] Take Elm … Ana … $200 … Ben … $100 … traded your way to … tied with Oak
        Ana (dm): /why
            [dm Ana] $50 more, to win over whoever was keener on Oak
        Ana: [Hint]
            [group] Nobody is trading
    """)


async def test_a_replaced_offer_is_stale_and_a_change_ends_the_trading(stage):
    await stage.example_from_the_paper()
    await stage.say("Ana: /trade", "Ana: /trade Ben 10 Elm Oak")
    stale = stage.button("Accept").action
    await stage.say("Ana: /trade Ben 20 Elm Oak")
    sender = stage.chat.event_for("Ben: hi").sender
    await stage.engine.handle(Press(id="1", sender=sender, action=stale))
    await stage.chat.settle()
    assert not (await stage.hunt()).negotiation.accepted
    await stage.play("""
        Ben: [Decline]
            [group] Ben said no
        Ben: /addapartment Pine; 300; 2
            [group] Added
            [group] the trading is off
            [dm Ana] Pine
            [dm Ben] Pine
    """)


@pytest.mark.parametrize("seed", range(6))
async def test_following_the_hints_always_ends_in_a_result(stage, seed):
    chance, people = random.Random(seed), ["Ana", "Ben", "Cy", "Dee"]
    await stage.say(
        *(f"Ana: /addapartment P{at}; 4000; 4" for at in range(4)), "Ana: /settings auto off"
    )
    for person in people:
        await stage.say(f"{person}: /join")
        for _ in range(4):
            liking = chance.randrange(700, 1300)
            await stage.say(
                f"{person} (dm): " + " ".join(str(liking + chance.randrange(99)) for _ in range(4))
            )
    await stage.say("Ana: /trade", "Ana: /trade Ben; 33.33; P1; P2", "Ben: [Accept]")
    hints = 0
    while (await stage.hunt()).negotiation:
        hints += 1
        assert hints <= 9
        assert holds(in_group(await stage.say("Cy: /trade hint"))[0], "Hint")
        await stage.say(*(f"{person}: [Accept]" for person in people))
    assert hints
    assert (await stage.hunt()).result.rule == "traded"


async def test_rents_that_nobody_accepted_never_override_a_budget(stage):
    await stage.say(
        "Ana: /addapartment Elm; $2000; A, B", "Ana: /addapartment Oak; 2000; A, B", "Ben: /join"
    )
    await stage.say("Ana: /settings auto off", "Ben (dm): /budget 950")
    await stage.say(
        *(f"{name} (dm): {text}" for name in ("Ana", "Ben") for text in ("1300 1300", "800 800"))
    )
    await stage.play("""
        Ana: /trade
            [group] same place already
        Ana: [Hint]
            [group] Hint
        Ana: [Decline]
            [group] Ana said no
            [group] over someone's budget … /solve works it out
    """)
    assert (await stage.hunt()).result is None


async def test_an_offer_opens_the_trading(stage):
    await stage.example_from_the_paper()
    await stage.play("""
        Ana: /trade Ben; 30; Elm; Oak
            [group] You start from these trial rents, at which nobody would swap rooms
            [group] $30 more rent for Ana … Ben, do you accept?
        Ben: [Accept]
            [group] Elm: Ana … $180
    """)


async def test_someone_whom_the_platform_picked_is_found_by_account(stage):
    await stage.example_from_the_paper()
    sender = stage.chat.event_for("Ana: hi").sender
    options = {"person": "A nickname", "amount": "30", "more_in": "Elm", "less_in": "Oak"}
    for account, reply in [("Zed", "not in this hunt"), ("Ana", "yourself"), ("Ben", "accept?")]:
        people = {"person": f"terminal:{account}"}
        await stage.engine.handle(
            Command(id=account, sender=sender, name="trade", options=options, people=people)
        )
        await stage.chat.settle()
        assert reply in [each.text for each in stage.said if not each.is_board][-1]


async def test_a_couple_is_pinged_together_and_either_answers(stage):
    await stage.say(
        "Ana: /addapartment Elm; $300; A, B", "Ana: /addapartment Oak; $300; A, B", "Ben: /join"
    )
    await stage.say("Ben: /couple Dev", "Dev: [We share a room]")
    await stage.say("Ana (dm): 200 200", "Ana (dm): 100 100")
    await stage.say("Dev (dm): 150 150", "Dev (dm): 250 250")
    await stage.play("""
        Ben: /trade Dev; 10; Elm; Oak
            [group] shares your room
        Ana: /trade Dev; 10; Elm; Oak
            [group] Negotiate it yourselves
            [group] Ben, Dev An offer from Ana … $10 less for Ben & Dev
        Dev: [Accept]
            [group] Trade made
    """)


async def test_half_an_offer_gets_an_example(stage):
    await stage.example_from_the_paper()
    assert "four parts" in in_group(await stage.say("Ana: /trade", "Ana: /trade Ben 50"))[-1]


async def test_a_second_hint_pings_nobody_and_keeps_an_acceptance(stage):
    await stage.example_from_the_paper()
    await stage.say("Ana: /trade", "Ana: [Hint]", "Ana: [Accept]")
    (again,) = in_group(await stage.say("Ana: /trade hint"))
    assert again.startswith("This trade is still waiting") and "Ben, do you accept?" in again
    await stage.say("Ben: [Accept]")
    assert (await stage.hunt()).result.rule == "traded"


async def agreed_from_the_start(stage):
    """Both prefer Elm at any fair rents, and the rule still trades, to even out their gains."""
    await stage.say(
        "Ana: /addapartment Elm; $2000; A, B", "Ana: /addapartment Oak; 2000; A, B", "Ben: /join"
    )
    await stage.say("Ana: /settings rule maximin", "Ana (dm): 1300 1300", "Ana (dm): 800 800")
    await stage.say("Ben (dm): 1100 1100", "Ben (dm): 1000 1000")
    result = (await stage.hunt()).result
    assert result.trades
    assert "same place already" in in_group(await stage.say("Ana: /trade"))[0]
    assert (await stage.hunt()).result == result
    return result


async def test_the_hints_lead_back_to_the_result_though_all_agree_sooner(stage):
    result = await agreed_from_the_start(stage)
    await stage.say("Ana: [Hint]", "Ana: [Accept]", "Ben: [Accept]")
    hunt = await stage.hunt()
    assert hunt.negotiation is None and hunt.result.seats == result.seats


async def test_trading_without_a_trade_leaves_the_result_alone(stage):
    result = await agreed_from_the_start(stage)
    replies = await stage.say("Ana: [Hint]", "Ana: [Decline]")
    assert holds(in_group(replies)[-1], "You made no trade. The last result stands.")
    hunt = await stage.hunt()
    assert hunt.negotiation is None and hunt.result == result
