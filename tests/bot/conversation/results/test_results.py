import pytest

from bot.messages import MAX_COST, cost
from bot.wording.rules import RULE_HELP
from solver.rules import RULES
from tests.stage import answer_everything, holds, in_group


def test_every_rule_of_the_solver_is_offered():
    assert list(RULE_HELP) == list(RULES)


@pytest.mark.parametrize("rule", ["maximin", "equitable", "robust"])
async def test_a_rule_named_in_solve_holds_once(stage, rule):
    await stage.example_from_the_paper()
    (result,) = in_group(await stage.say(f"Ben: /solve {rule}"))
    assert holds(result, f"Ana … $200 … Ben … $100 … Rule: {rule} … tied with Oak")
    assert (await stage.hunt()).rule == "least-envy"


async def test_envy_is_admitted_to_the_group_but_pinned_on_nobody(stage):
    replies = await stage.example_from_the_paper()
    assert holds(
        in_group(replies)[-1],
        "keener on Oak … Rule it out … nobody would swap rooms. With it, someone would",
    )
    await stage.play("""
        Ana (dm): /why
            [dm Ana] $50 more, to win over whoever was keener on Oak … Back at $100 would suit you better, by $100 … about as good
        Ben: [Why is this fair to me?]
            [dm Ben] no other room would suit you better
        Ben: /why
            [dm Ben] Why this is fair
            [group] in our private chat
    """)


async def test_without_a_universal_split_the_default_is_offered(stage):
    await stage.example_from_the_paper()
    await stage.play("""
        Ana: /solve universal
            [group] no universal split
        Ana: [Solve with least-envy]
            [group] Take Elm
    """)


async def test_a_lotterys_draw_stands(stage):
    await stage.example_from_the_paper()
    draws = set()
    for _ in range(4):
        (result,) = in_group(await stage.say("Ana: /solve lottery"))
        assert holds(result, "odds: Elm 50% and Oak 50%")
        draws.add(result.splitlines()[0])
        await stage.say("Ana: /solve maximin")
        await stage.restart()
    assert len(draws) == 1


async def test_a_negative_rent_and_paying_more_than_one_said_are_explained(stage):
    await stage.say("Ana: /addapartment Odd; $1000; Palace, Cupboard", "Ben: /join")
    await stage.say("Ana (dm): 1400 0", "Ana (dm): yes", "Ben (dm): 1200 0", "Ben (dm): yes")
    await stage.play("""
        Ana: /solve
            [group] Ben Cupboard -$150 … paid by the others to: Ben
        Ben (dm): /why
            [dm Ben] the others pay you $150 a month
        Ana: /editapartment Odd; rent 2000
            [group] Changed Odd
            [group] Ana Palace $1,650
            [dm Ana] You get Palace
            [dm Ben] You get Cupboard
        Ben (dm): [Show the arithmetic]
            [dm Ben] You pay $350 more than you said … set a /budget
    """)


async def test_the_largest_hunt_is_paged_or_attached_and_never_floods(stage, monkeypatch):
    sent, send = [], stage.chat.screen.send

    async def recording(parcel, message, picture):
        sent.append(message)
        return await send(parcel, message, picture)

    monkeypatch.setattr(stage.chat.screen, "send", recording)
    people = [f"Person {at:02} {'*' * 45}" for at in range(16)]
    await stage.say(
        *(f"{people[0]}: /addapartment Place {at:02} {'_' * 45}; 16000; 16" for at in range(50))
    )
    await stage.say(*(f"{person}: /join" for person in people[1:]))
    assert (
        "limit is 50" in in_group(await stage.say(f"{people[0]}: /addapartment More; 16000; 16"))[0]
    )

    await stage.engine.on_hunt((await stage.hunt()).id, answer_everything)
    replies = await stage.say(
        *(f"{people[0]}: {text}" for text in ("/solve", "/script", "[Show the tables]"))
    )
    assert len(in_group(replies)) <= 6
    assert all(f"Place {at:02}" in in_group(replies)[-1] for at in range(50))
    await stage.say(f"{people[0]}: /trade", f"{people[0]}: [I agree]")

    start = len(stage.said)
    await stage.say(f"{people[0]} (dm): [Show the arithmetic]")
    while "[Next]" in stage.said[-1].text:
        await stage.say(f"{people[0]} (dm): [Next]")
    shown = "".join(each.text for each in stage.said[start:])
    assert all(f"Place {at:02}" in shown for at in range(50))
    assert all(cost(each.as_text()) <= MAX_COST and len(each.buttons) < 25 for each in sent)
    assert all(len(button.action.encode()) <= 64 for each in sent for button in each.buttons)
