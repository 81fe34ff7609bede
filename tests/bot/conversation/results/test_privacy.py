"""Nothing that explains a result shows anyone else a value or a budget."""

import random
from decimal import Decimal

import pytest

from tests.bot.conversation.results.scenes import (
    TRIO,
    all_agree,
    alter,
    amounts,
    mill_and_villa,
    press,
    shown,
)


@pytest.mark.parametrize("seed", range(12))
async def test_no_value_or_budget_reaches_another_person(stage, seed):
    """Each secret ends in its owner's cents, and rents are whole."""
    chance, secrets = random.Random(seed), {name: set() for name in TRIO}

    def secret(member, low, high):
        amount = chance.randrange(low, high) + Decimal(11 + 22 * TRIO.index(member.name)) / 100
        secrets[member.name].add(amount)
        return amount

    def answer_afresh(hunt):
        hunt.rule = chance.choice(["least-envy", "least-envy", "maximin", "lottery", "plain"])
        hunt.apartments[0].bills = Decimal(chance.choice([0, 300]))
        hunt.apartments[0].kept_rooms = chance.choice([{}, {hunt.members[0].number: 0}])
        for member in hunt.members:
            member.budget = secret(member, 800, 1400) if chance.random() < 0.4 else None
            for place in hunt.apartments:
                liking = int(place.rent / 3) + chance.randrange(-400, 400)
                member.answers[place.number] = tuple(
                    secret(member, liking, liking + 200) for _ in place.rooms
                )

    await mill_and_villa(stage)
    first = len(stage.said)
    await alter(stage, answer_afresh)
    hunt = await stage.hunt()
    if hunt.result.budget_played_a_part:
        assert "for the room" not in shown(stage)
    await stage.say("Ida: /script", "Ida: /trade", "Ida: /trade hint")
    await press(stage, "Ida", f"script:{hunt.id}:tables")
    for name in TRIO:
        await stage.say(f"{name}: [Why is this fair to me?]", f"{name} (dm): [Show the arithmetic]")
        await stage.say(f"{name}: /why")
    await all_agree(stage)
    assert (await stage.hunt()).is_settled

    seen_by_owner = set()
    for said in stage.said[first:]:
        for name, own in secrets.items():
            if own & set(amounts(said.text)):
                assert said.place == f"dm {name}", said
                seen_by_owner.add(name)
    assert seen_by_owner == set(TRIO)
