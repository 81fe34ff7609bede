import random
import re
from contextlib import suppress

import pytest

from bot.hunt import facts
from bot.terminal.chat import NotUnderstood

NAMES = ["Ana", "Ben", "Cy", "Dev"]
MOVES = [
    ["{who}: /join"],
    ["{who}: /join +{count}"],
    ["{who}: /couple {other}"],
    ["{who}: /couple {other}", "{other}: [We share a room]"],
    ["{who}: [We share a room]"],
    ["{who}: /couple off", "{who}: [Yes, separate rooms]"],
    ["{who}: /leave", "{who}: [Yes, leave]"],
    ["{who} (dm): /forget", "{who} (dm): [Yes, forget me]"],
    ["{who}: /ruleout {place}"],
    ["{who}: /bringback {place}"],
    ["{who}: /keeproom {place}; {room}"],
    ["{who}: [Big at Ash is one room]"],
    [f"{name} (dm): {text}" for name in NAMES for text in ("1000 900 800", "yes")],
    ["{who}: /solve"],
]


@pytest.mark.parametrize("seed", range(3))
async def test_any_order_of_changes_leaves_a_sound_household(stage, seed):
    """The `errors` fixture also fails it on any fault in a handler or in solving."""
    pick = random.Random(seed).choice
    await stage.say(
        "Ana: /addapartment Ash; $2700; Big x2, Mid, Low",
        "Ana: /addapartment Elm; $2700; Big, Mid, Low",
    )
    for _ in range(70):
        words = {
            "who": pick(NAMES),
            "other": pick(NAMES),
            "count": pick("001"),
            "place": pick(["Ash", "Elm"]),
            "room": pick(["Big", "Mid"]),
        }
        with suppress(NotUnderstood):
            await stage.say(*(line.format(**words) for line in pick(MOVES)))
        hunt = await stage.hunt()
        everyone = facts.individuals(hunt).values()
        assert len({each.number for each in everyone}) == len(facts.people(hunt))
        for each in hunt.apartments:
            assert {*each.ruled_out_by, *each.kept_rooms} <= facts.members(hunt).keys()
            for position, room in enumerate(each.rooms):
                keepers = facts.keepers(hunt, each, position)
                assert len(keepers) <= room.beds
                assert room.beds == 1 or all(one.heads == 1 for one in keepers)


@pytest.mark.parametrize("seed", range(3))
async def test_an_amount_reaches_only_its_author_and_their_present_partner(stage, seed):
    """Each answer starts with an amount of its own, which tells who gave it."""
    pick, authors = random.Random(seed).choice, {}
    checked, people = 0, [*NAMES, "Dev#2"]
    await stage.say("Ana: /addapartment Elm; $2700; Big, Mid, Low")
    for mark in range(101, 181):
        who, other = pick(people), pick(NAMES)
        typed = [f"{who} (dm): {text}" for text in (f"1{mark} 900 800", "yes", "/values")]
        moves = pick([*MOVES[:8], typed, typed, typed])
        authors[f"1,{mark}"] = f"terminal:{who}"
        for line in moves:
            heard = len(stage.said)
            with suppress(NotUnderstood):
                await stage.say(line.format(who=who, other=other, count=0))
            hunt = await stage.hunt()
            for said in stage.said[heard:]:
                reader = hunt.member(f"terminal:{said.place.removeprefix('dm ')}")
                shown = re.findall(r"Big \$(1,1\d\d), Mid \$900", said.text)
                assert all(reader and authors[each] in reader.people for each in shown), said
                checked += len(shown)
    assert checked
