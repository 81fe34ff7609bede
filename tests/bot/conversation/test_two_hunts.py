"""No group learns anything of another's hunt, though they share members."""

import pytest

from tests.wanderer import Wanderer

# Each hunt has its own currency, so that the sign marks every amount of it.
SECRETS = {
    "group north": ("Nils", "Fjord", "Tundra", "Igloo", "Sauna", "Cabin", "₫", "north"),
    "group south": ("Paloma", "Lagoon", "Dune", "Hammock", "Patio", "Tiki", "₩", "south"),
}
SHARED = ["Ana", "Ben"]


@pytest.mark.parametrize("seed", range(6))
async def test_nothing_of_one_hunt_reaches_the_other_group(stage, seed):
    wanderer, groups = Wanderer(stage, seed), list(SECRETS)
    for group, (own, first, second, *rooms, sign, _) in SECRETS.items():
        await stage.say(
            f"{own} ({group}): /addapartment {first}; {sign}2700; {', '.join(rooms)}",
            f"{own} ({group}): /addapartment {second}; {sign}2400; {', '.join(rooms)}",
            *(f"{person} ({group}): /join" for person in SHARED),
        )
    anywhere = [*groups, "group empty"]
    for step in range(120):
        if step in (30, 60, 90):
            await wanderer.answer_all(groups[step % 4 // 2])
        act = wanderer.random.choice([wanderer.press_any, wanderer.command_any])
        await act(SHARED, anywhere)

    for group, secrets in SECRETS.items():
        at_home = "".join(str(message) for place, message in wanderer.shown if place == group)
        assert all(secret in at_home for secret in secrets[:-1])
        for place, message in wanderer.shown:
            if place != group and not place.startswith("dm "):
                assert [secret for secret in secrets if secret in str(message)] == [], message


@pytest.mark.parametrize("command", ["why", "values", "budget"])
async def test_a_private_command_in_a_group_without_a_hunt_names_no_other(stage, command):
    await stage.say("Ana: /addapartment Fjord; €1800; Igloo, Sauna", "Nils: /join")
    replies = await stage.say(f"Ana (group work): /{command}")
    (in_public,) = [reply.text for reply in replies if reply.place == "group work"]
    assert "private chat" in in_public and "Nils" not in in_public
