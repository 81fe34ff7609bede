"""Hunts that the first release left with a button on the screen, one for each kind of button.

`python -m tests.release.scenes FOLDER`, run in a checkout of that release, wrote screens-0.1.sqlite
and screens-0.1.json. They never change. Each scene has a group and people of its own.
"""

import asyncio
import json
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from storage.copies import back_up
from tests.stage import APARTMENTS, VALUES, Stage

LISTED = ["Ana: /addapartment Elm; $1800; Front, Back", "Ana: /addapartment Oak; $1700; Up, Down"]
JOINED = [*LISTED, "Ben: /join"]
ANSWERED = [*JOINED, "Ana (dm): 1000 800", "Ben (dm): 900 900"]
HELD = [*JOINED, "Ana (dm): 9000 800"]
SOLVED = [
    *(f"Ana: /addapartment {each}" for each in APARTMENTS),
    "Ben: /join",
    "Cy: /join",
    *(f"{name} (dm): {text}" for name, texts in VALUES.items() for text in texts),
]
TRADING = [*SOLVED, "Ana: /trade"]
OFFERED = [*TRADING, "Ana: /trade Ben; 20; Elm; Oak"]
OFFERING = [*TRADING, "Ana: [Offer a trade]", "Ana: [Ben]"]
BUDGETED = [*JOINED, "Ana (dm): /budget 950"]
SETTINGS = [*JOINED, "Ana: /settings"]
EDITING = [*JOINED, "Ana: /editapartment Elm"]
LONG = [f"Ana: /addapartment Flat {a}{b * 40}; $1800; 2 rooms" for a in "abcdef" for b in "uvwxyz"]

# What was said, and last the press that is yet to come.
SCENES = {
    "join": [*LISTED, "Ben: [Join]"],
    "answer": [*JOINED, "Ben: [Answer]"],
    "add": [*JOINED, "Ana: [Add an apartment]"],
    "page": [*LONG, "Ana: /status", "Ana: [Next]"],
    "leave": [*JOINED, "Ben: [Leave]"],
    "leave for sure": [*ANSWERED, "Ben: /leave", "Ben: [Yes, leave]"],
    "cancel": [*ANSWERED, "Ben: /leave", "Ben: [Cancel]"],
    "whom to remove": [*JOINED, "Ana: /removeperson", "Ana: [Ben]"],
    "remove a person": [*ANSWERED, "Ana: /removeperson Ben", "Ana: [Yes, remove]"],
    "which to remove": [*JOINED, "Ana: /removeapartment", "Ana: [Oak]"],
    "remove a place": [*ANSWERED, "Ana: /removeapartment Elm", "Ana: [Yes, remove]"],
    "which to edit": [*JOINED, "Ana: /editapartment", "Ana: [Oak]"],
    "edit the rent": [*EDITING, "Ana: [Rent]"],
    "new rooms": [*ANSWERED, "Ana: /editapartment Elm; rooms A, B, C", "Ana: [Yes, change them]"],
    "start over": [*JOINED, "Ana: /newhunt", "Ana: [Yes, start over]"],
    "forget": [*ANSWERED, "Ben (dm): /forget", "Ben (dm): [Yes, forget me]"],
    "save": [*HELD, "Ana (dm): [Yes, save it]"],
    "retype": [*HELD, "Ana (dm): [No]"],
    "change an answer": [*SOLVED, "Ana (dm): /values", "Ana (dm): [Change Elm Street]"],
    "change the budget": [*SOLVED, "Ana (dm): /values", "Ana (dm): [Change my budget]"],
    "no budget": [*BUDGETED, "Ana (dm): /budget", "Ana (dm): [Clear my budget]"],
    "size": [*SETTINGS, "Ana: [Household size]"],
    "rule": [*SETTINGS, "Ana: [Rule]", "Ana: [maximin]"],
    "convert": [*JOINED, "Ana: /settings period weekly", "Ana: [Convert the figures]"],
    "keep the figures": [*JOINED, "Ana: /settings period weekly", "Ana: [Keep the figures]"],
    "solve": [*SOLVED[:5], "Ana: /settings auto off", *SOLVED[5:], "Ana: [Solve]"],
    "solve by a rule": [*SOLVED, "Ana: /solve fastest", "Ana: [maximin]"],
    "why": [*SOLVED, "Cy: [Why is this fair to me?]"],
    "script": [*SOLVED, "Cy: [Show the negotiation]"],
    "standing": [*TRADING, "Cy: [Where do I stand?]"],
    "offer": [*TRADING, "Ana: [Offer a trade]"],
    "offer's sides": [*OFFERING, "Ana: [Elm Street]", "Ana: [Oak Avenue]"],
    "hint": [*TRADING, "Ana: [Hint]"],
    "stop": [*TRADING, "Ana: [Stop trading]"],
    "accept": [*OFFERED, "Ben: [Accept]"],
    "decline": [*OFFERED, "Ben: [Decline]"],
    "undo": [*OFFERED, "Ben: [Accept]", "Ana: [Undo]"],
}  # fmt: skip


def in_scene(scene, line):
    number = list(SCENES).index(scene)
    name, private, said = re.fullmatch(r"(\w+)( \(dm\))?: (.*)", line).groups()
    return f"{name}#{number}{private or f' ({group_of(scene)})'}: {said}"


def group_of(scene):
    return f"group {list(SCENES).index(scene)}"


async def record(folder):
    actions = {}
    with TemporaryDirectory() as scratch:
        async with Stage(Path(scratch, "screens.db")) as stage:
            for scene, lines in SCENES.items():
                *said, press = (in_scene(scene, line) for line in lines)
                await stage.say(*said)
                actions[scene] = stage.chat.event_for(press).action
            await back_up(stage.path, folder / "screens-0.1.sqlite")
    recorded = json.dumps({"at": stage.now, "actions": actions}, indent=1)
    (folder / "screens-0.1.json").write_text(recorded + "\n", encoding="utf-8")


if __name__ == "__main__":
    asyncio.run(record(Path(sys.argv[1])))
