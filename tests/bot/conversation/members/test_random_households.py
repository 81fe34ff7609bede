import random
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
