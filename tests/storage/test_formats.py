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
HOUSEHOLD = [
    "Hal (group 4): /addapartment Cedar; $2400; Loft, Garden",
    "Hal (group 4): /editapartment Cedar; bills 300; deposit 2400; 1 month free; extras Parking",
    "Hal (group 4): /addapartment Dogwood; $2500; Front, Back",
    "Hal (group 4): /couple Ivy",
    "Ivy (group 4): [We share a room]",
    "Jo (group 4): /join",
    "Jo (group 4): /ruleout Dogwood",
    "Hal (group 4): /keeproom Cedar; Loft",
    "Hal (group 4): /settings rounding 5",
    "Jo (dm): /settings language en",
    *(f"Hal (dm): {text}" for text in ("/values", "1500 1400", "100")),
    *(f"Jo (dm): {text}" for text in ("/values", "no 1000", "150")),
    *(f"{person} (group 4): [I agree]" for person in ("Hal", "Ivy", "Jo")),
]


async def write_sample(copy):
    """Hunts in every state that can wait, and one with every need of a household."""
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
            await stage.say(*HOUSEHOLD)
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
        assert holds(waiting, "Ash … 1,700 … Take Ash, 1,700 … Fay A 900")
        await stage.play("""
            Ana (dm): /values
                [dm Ana] Elm Street … $1,150 … Pine Court … $650 … $1,200
            Ben: /trade accept
                [group] Trade made
            Dee (dm): yes
                [dm Dee] Saved for Elm Street: Master $9,000
            Eve (group 2): 2000
                [group 2] rooms … Birch
        """)
        tables = in_group(await stage.say("Cy: /script", "Cy: [Show the tables]"))[1]
        assert holds(tables, "$50 more rent for Cy")
        if version > 1:
            assert_household_is_whole(await stage.hunt("group 4"))


def assert_household_is_whole(hunt):
    couple, single = hunt.members
    cedar, dogwood = hunt.apartments
    assert (hunt.is_settled, hunt.rounding, hunt.own_languages) == (True, 5, {"terminal:Jo": "en"})
    assert (couple.people, couple.heads) == (["terminal:Hal", "terminal:Ivy"], 2)
    assert (cedar.bills, cedar.deposit, cedar.free_months) == (300, 2400, 1)
    assert cedar.kept_rooms == {couple.number: 0} and dogwood.ruled_out_by == (single.number,)
    assert single.barred_rooms == {cedar.number: (0,)}
    assert single.extra_values == {cedar.number: {"Parking": 150}}
    assert hunt.result.extras["Parking"].price == 125 and len(hunt.announcement.agreed) == 3


if __name__ == "__main__":
    asyncio.run(write_sample(FORMATS / f"{len(steps())}.sqlite"))
