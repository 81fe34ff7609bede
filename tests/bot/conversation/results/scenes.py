"""Hunts that the tests of results start from, and ways to read what they show."""

import re
from dataclasses import replace
from decimal import Decimal
from secrets import token_hex

from bot.conversation import changes
from bot.events import Press

TRIO = ["Ida", "Joe", "Kit"]
MILL = {"Ida": "1100 1000 900", "Joe": "1200 1000 800", "Kit": "1060 1000 940"}


async def mill(stage):
    """One place, in which nobody would swap. Returns the replies to the last answer."""
    await stage.say("Ida: /addapartment Mill; $3000; Bay, Side, Loft", "Joe: /join", "Kit: /join")
    return await answer(stage, MILL)


async def mill_and_villa(stage):
    """Only Ida loves the villa."""
    await mill(stage)
    await stage.say("Ida: /addapartment Villa; $5400; East, West, Top")
    return await answer(
        stage, {"Ida": "2800 2700 2600", "Joe": "1300 1250 1200", "Kit": "1350 1250 1200"}
    )


async def answer(stage, values):
    return [await stage.say(f"{name} (dm): {text}") for name, text in values.items()][-1]


async def revise(stage, name, place, text):
    await stage.say(f"{name} (dm): /values", f"{name} (dm): [Change {place}]")
    return await stage.say(f"{name} (dm): {text}")


async def alter(stage, change):
    """Change the stored hunt directly. Returns all that the bot then says."""

    async def altering(work, hunt):
        change(hunt)
        changes.record(work, hunt, None)

    first = len(stage.said)
    await stage.engine.on_hunt((await stage.hunt()).id, altering)
    await stage.chat.settle()
    return stage.said[first:]


async def press(stage, speaker, action):
    """Any action at all, as a forged or a long-gone button would send it."""
    first = len(stage.said)
    sender = replace(stage.chat.event_for(f"{speaker}: x").sender, pressed=None)
    await stage.engine.handle(Press(id=token_hex(4), sender=sender, action=action))
    await stage.chat.settle()
    return [each for each in stage.said[first:] if not each.is_board]


async def all_agree(stage, people=TRIO):
    return await stage.say(*(f"{name}: [I agree]" for name in people))


def shown(stage):
    """The newest result in the group, whether it was posted or edited."""
    results = [each.text for each in stage.said if each.place == "group"]
    return [text for text in results if text.startswith("Take ")][-1]


def amounts(text):
    found = re.findall(r"(-?)\$([\d,]+(?:\.\d\d)?)", text)
    return [Decimal(sign + digits.replace(",", "")) for sign, digits in found]


def line_of(text, name):
    return next(line for line in text.splitlines() if line.startswith(f"{name} "))


def pays(text, people=TRIO):
    return [amounts(line_of(text, name))[0] for name in people]


def private(replies, name):
    return [each.text for each in replies if each.place == f"dm {name}"]
