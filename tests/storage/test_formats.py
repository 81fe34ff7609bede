"""A database of each format opens, whole, in this release.

formats/N.sqlite was written by `write_sample` when format N was the newest, and never changes.
After adding a migration, run `python -m tests.storage.test_formats` to add the next one.
"""

import asyncio
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from storage.copies import back_up
from storage.migrations import steps
from tests.stage import ELM, Stage, holds, in_group

FORMATS = Path(__file__).parent / "formats"


async def write_sample(copy):
    """Every table gets a row."""
    with TemporaryDirectory() as folder:
        async with Stage(Path(folder, "sample.db")) as stage:
            await stage.three_friends()
            await stage.say(
                "Ana (dm): /budget 1200", "Ana: /trade", "Ana: /trade Ben; 20; Elm; Oak"
            )
            await stage.say(f"Dee (group 2): /addapartment {ELM}", "Dee (dm): 9000 900 800")
            await stage.say("Eve (group 2): /addapartment Birch")
            await stage.say(
                "Fay (group 3): /addapartment Ash; 1800; A, B",
                "Gus (group 3): /join",
                "Fay (dm): 1000 800",
                "Gus (dm): 900 900",
            )
            await stage.engine.jobs.close()
            await stage.engine.courier.close()
            await stage.say("Fay (group 3): /editapartment Ash; 1700")
            await back_up(stage.path, copy)


@pytest.mark.parametrize("version", range(1, len(steps()) + 1))
async def test_a_database_of_each_format_opens_whole(version, tmp_path):
    shutil.copy(FORMATS / f"{version}.sqlite", tmp_path / "old.db")
    stage = Stage(tmp_path / "old.db")
    stage.now += 100
    async with stage:
        waiting = " ".join(each.text for each in stage.said if each.place == "group 3")
        assert holds(waiting, "Ash now costs 1,700 … Take Ash, 1,700 … Fay A 900")
        await stage.play("""
            Ana (dm): /values
                [dm Ana] Elm Street … $1,150 … Pine Court … $650 … $1,200
            Ben: /trade accept
                [group] Agreed
            Dee (dm): yes
                [dm Dee] Saved for Elm Street: Master $9,000
            Eve (group 2): 2000
                [group 2] rooms … Birch
        """)
        assert holds(in_group(await stage.say("Cy: /script"))[0], "Cy pays $50 more")


if __name__ == "__main__":
    asyncio.run(write_sample(FORMATS / f"{len(steps())}.sqlite"))
