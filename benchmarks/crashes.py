"""Kills the real process at random moments while groups hunt, and then looks for any damage.

    python -m benchmarks.crashes [--kills 100] [--seed 0]

The platform is the tests' Telegram simulator, on loopback. Exits with 1 on any damage.
"""

import argparse
import asyncio
import re
import sys
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from itertools import count
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.tables import print_table
from bot.hunt import facts
from bot.wording.refusals import STALE_BUTTON
from bot.wording.words import money
from storage.database import Database
from storage.records import Chat, Hunt
from storage.session import Session
from tests.simulators.process import BotProcess
from tests.simulators.telegram import BotApi, Person

APARTMENTS = ("Elm", "Oak", "Pine")
GROUPS_AT_ONCE = 4
LONGEST_LIFE = 1.5
LONGEST_THOUGHT = 0.3
KILLS_WHILE_STARTING = 0.1

_QUESTION = re.compile(r"^(\w+), \$2,700 a month.*Reply with 3 amounts", re.DOTALL | re.MULTILINE)


class Group:
    """Three friends, who answer whatever is newest on their screens."""

    def __init__(self, api: Any, random: Random) -> None:
        self.api, self.random, self.chat = api, random, api.group()
        self.people = [Person(api, name) for name in ("Ana", "Ben", "Cy")]
        self.values = {
            (person.name, place): tuple(random.sample(range(800, 1000), 3))
            for person in self.people
            for place in APARTMENTS
        }

    async def hunt(self) -> None:
        for person in self.people:
            person.whisper("/start")
        for place in APARTMENTS:
            self.people[0].say(self.chat, f"/addapartment {place}; $2700; A, B, C")
        for person in self.people[1:]:
            person.say(self.chat, "/join")
        try:
            await asyncio.gather(*map(self._answer, self.people))
            await self.api.until(lambda: self.chat.having("Take "))
        except TimeoutError as error:
            for person in self.people:
                screen = [" ".join(each.text.split())[:90] for each in person.private.messages]
                error.add_note("\n  ".join([f"The hunt is stuck. {person.name} sees:", *screen]))
            raise

    def echo(self, name: str, place: str) -> str:
        return "A ${}, B ${}, C ${}".format(*self.values[name, place])

    async def _answer(self, person: Any) -> None:
        def unread() -> Any:
            messages = reversed(person.private.messages)
            newest = next((each for each in messages if each.text != STALE_BUTTON), None)
            return newest if newest is not read else None

        read = None
        while not person.private.having("Why this is fair"):
            await self.api.until(unread)
            await asyncio.sleep(self.random.uniform(0, LONGEST_THOUGHT))
            read = newest = unread()
            if asked := _QUESTION.search(newest.text):
                person.whisper(" ".join(map(str, self.values[person.name, asked[1]])))
            elif "Yes, save it" in newest.buttons:
                is_right = any(
                    place in newest.text and self.echo(person.name, place) in newest.text
                    for place in APARTMENTS
                )
                person.press(person.private, "Yes, save it" if is_right else "No")

    def damage(self, hunt: Hunt, undisturbed: Hunt) -> Iterator[str]:
        names = {number: each.name for number, each in facts.apartments(hunt).items()}
        for person, member in zip(self.people, hunt.members, strict=True):
            stored = {names[number]: amounts for number, amounts in member.answers.items()}
            for place in APARTMENTS:
                if stored.get(place) != tuple(map(Decimal, self.values[person.name, place])):
                    yield "an answer is lost or misplaced"
                saved = person.private.having(f"Saved for {place}")
                if not saved or any(self.echo(person.name, place) not in it.text for it in saved):
                    yield "a Saved message is missing or wrong"
        if hunt.revision != undisturbed.revision or self.chat.having("already"):
            yield "an event was applied twice"
        seats = hunt.result.seats.values() if hunt.result else []
        rows = [f"{seat.room} · {money(hunt, seat.rent)}" for seat in seats]
        if not rows or any(row not in it.text for it in self.chat.having("Take ") for row in rows):
            yield "the result is not the stored one"

    def tally(self) -> Counter[str]:
        chats = [self.chat, *(person.private for person in self.people)]
        texts = [(chat.id, each.text) for chat in chats for each in chat.messages if each.text]
        return Counter(
            {
                "Hunts": 1,
                "Answers": len(self.values),
                "Messages": len(texts),
                "Messages repeated": len(texts) - len(set(texts)),
                "Answers that the bot queried": sum("Not saved yet" in text for _, text in texts),
            }
        )


async def torment(database: Path, kills: int, seed: int) -> tuple[Counter[str], list[str]]:
    """Returns what happened, and the damage."""
    random, seeds = Random(seed), count(seed + 1)
    async with BotApi() as api, BotProcess(api.env | {"FAIRFLAT_DATABASE": str(database)}) as bot:
        groups = [Group(api, Random(next(seeds)))]
        await groups[0].hunt()
        killing = asyncio.create_task(_kill(api, bot, kills, random))

        async def keep_hunting() -> None:
            while not killing.done():
                groups.append(group := Group(api, Random(next(seeds))))
                await group.hunt()

        await asyncio.gather(killing, *(keep_hunting() for _ in range(GROUPS_AT_ONCE)))
        await api.all_confirmed()
        damage = [] if await bot.stop() == 0 else ["SIGTERM did not exit with 0"]
        damage += [line for line in bot.log.splitlines() if " ERROR " in line]

    async with Database.open(database) as opened, opened.transaction() as transaction:
        chats = (Chat(platform="telegram", space=str(group.chat.id)) for group in groups)
        hunts = [await Session(transaction).hunt_in(chat) for chat in chats]
    for group, hunt in zip(groups, hunts, strict=True):
        damage += group.damage(hunt, hunts[0]) if hunt and hunts[0] else ["a hunt is lost"]
    return sum((group.tally() for group in groups[1:]), Counter(Kills=kills)), damage


async def _kill(api: Any, bot: Any, kills: int, random: Random) -> None:
    for _ in range(kills):
        api.calls.clear()
        if random.random() > KILLS_WHILE_STARTING:
            await api.until(lambda: ("getUpdates", None) in api.calls)
        await asyncio.sleep(random.uniform(0, LONGEST_LIFE))
        await bot.kill()
        await bot.start()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        database = Path(folder, "crashes.db")
        tally, damage = asyncio.run(torment(database, arguments.kills, arguments.seed))
    print_table([*tally, "Faults"], [[f"{each:,}" for each in (*tally.values(), len(damage))]])
    print(*damage, sep="\n")
    return int(bool(damage))


if __name__ == "__main__":
    sys.exit(main())
