"""A result or a negotiation from format 1, which has no announcement, carries on."""

import shutil
from pathlib import Path

import pytest

from tests.release import scenes
from tests.stage import Stage, holds

PEOPLE = ["Ana", "Ben", "Cy"]


@pytest.fixture
async def old(tmp_path):
    shutil.copy(Path(scenes.__file__).with_name("screens-0.1.sqlite"), tmp_path / "old.db")
    async with Stage(tmp_path / "old.db") as stage:
        yield stage


async def say(stage, scene, *lines):
    replies = await stage.say(*(scenes.in_scene(scene, line) for line in lines))
    return " ".join(each.text for each in replies)


async def test_an_old_result_can_be_explained_and_agreed_to(old):
    assert holds(await say(old, "why", "Cy (dm): /why"), "Master in Elm Street, for $1,100")
    assert "Paying more, to get Elm Street: Cy $50" in await say(old, "why", "Cy: /script")
    assert "[I agree]" in await say(old, "why", "Cy: /solve")
    await say(old, "why", *(f"{name}: [I agree]" for name in PEOPLE))
    assert (await old.hunt(scenes.group_of("why"))).is_settled


async def test_an_old_result_gives_way_to_a_new_one(old):
    assert "Take Elm Street, $2,400" in await say(old, "why", "Ana: /editapartment Elm; rent 2400")


async def test_an_old_negotiation_ends_in_a_result(old):
    await say(old, "accept", "Ben: /trade accept")
    for _ in range(4):
        if (hunt := await old.hunt(scenes.group_of("accept"))).negotiation:
            await say(old, "accept", "Ana: /trade hint", *(f"{name}: [Accept]" for name in PEOPLE))
    assert hunt.result.rule == "traded" and hunt.announcement
