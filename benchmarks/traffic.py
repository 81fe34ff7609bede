"""Groups that hunt on the Telegram simulator, and the real `fairflat` process that serves them."""

import asyncio
import os
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

from tests.simulators.process import BotProcess
from tests.simulators.telegram import BotApi, Person

Act = Callable[[], object]

# Discord's library is loaded too, as it counts towards the memory of a real process.
# `Engine.handle` returns once its event is committed, and the moment of that is noted.
_LAUNCHER = """
import sys, time, bot.cli, bot.discord.front
from bot.service.engine import Engine

handle, notes = Engine.handle, open("commits.txt", "w", buffering=1)

async def noting(engine, event):
    handled = await handle(engine, event)
    notes.write(f"{event.id.rpartition(':')[2]} {time.monotonic()}\\n")
    return handled

Engine.handle = noting
sys.exit(bot.cli.main())
"""
_PLACES = (
    "Elm Street; $2700; Master, Middle, Box room",
    "Oak Avenue; $2850; Front, Back, Attic",
)
_FIRST_ID = 7_000_000_000


class TimedApi(BotApi):  # type: ignore[misc]
    """Notes when each update is first handed to the bot."""

    def __init__(self) -> None:
        super().__init__()
        self.fetched_at: dict[int, float] = {}

    async def _poll(self, offset: int, seconds: float) -> Any:
        updates = await super()._poll(offset, seconds)
        for update in updates:
            self.fetched_at.setdefault(update["update_id"], time.monotonic())
        return updates


class Served(BotProcess):  # type: ignore[misc]
    """The bot of one checkout. Its CPU time and memory are read from Linux's /proc."""

    def __init__(self, api: BotApi, checkout: Path, database: Path) -> None:
        own = {"PYTHONPATH": str(checkout.resolve()), "FAIRFLAT_DATABASE": str(database)}
        super().__init__(api.env | own, _LAUNCHER)
        self._api = api

    def cpu_seconds(self) -> float:
        fields = self._about("stat").rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def peak_megabytes(self) -> float:
        return int(self._about("status").partition("VmHWM:")[2].split()[0]) * 1024 / 1e6

    def committed_at(self) -> dict[int, float]:
        """By update id, on `time.monotonic`, which Linux's processes share."""
        lines = self.database.with_name("commits.txt").read_text().splitlines()
        return {int(update): float(at) for update, at in map(str.split, lines)}

    def count(self, rows: str) -> int:
        with closing(sqlite3.connect(self.database)) as connection:
            return int(connection.execute(f"SELECT count(*) FROM {rows}").fetchone()[0])

    async def until_none(self, rows: str) -> None:
        await self._api.all_confirmed()
        while self.count(rows):  # noqa: ASYNC110
            await asyncio.sleep(0.1)

    def expect(self, rows: str, count: int) -> None:
        """A figure counts only if the bot did the work."""
        if self.count(rows) != count or "ERROR" in self.log:
            raise SystemExit(f"Expected {count} {rows}, found {self.count(rows)}.\n{self.log}")

    def _about(self, name: str) -> str:
        assert self._process
        return Path(f"/proc/{self._process.pid}/{name}").read_text()


class Group:
    """Three people who have started the bot, and hunt for one of two places."""

    def __init__(self, api: BotApi, number: int) -> None:
        self.chat = api.group(kind="supergroup", chat_id=-int(f"{stem_of(number)}0"))
        self.people = [
            Person(api, name, account=int(f"{stem_of(number)}{at}"))
            for at, name in enumerate(("Ana", "Ben", "Cy"), 1)
        ]
        api.world.chats |= {person.id: person.private for person in self.people}
        self._random = Random(number)

    def commands(self) -> Iterator[Act]:
        first, *others = self.people
        for place in _PLACES:
            yield partial(first.say, self.chat, f"/addapartment {place}")
        for person in others:
            yield partial(person.say, self.chat, "/join")

    def answers(self) -> Iterator[Act]:
        for person in self.people:
            amounts = (usual + 10 * self._random.randint(-9, 9) for usual in (1030, 930, 830))
            yield partial(person.whisper, " ".join(map(str, amounts)))

    def picture(self) -> Act:
        return partial(self.people[0].say, self.chat, "/script")


def stem_of(group: int) -> str:
    """The digits that the ids of a group and its people begin with."""
    return str(_FIRST_ID + group)
