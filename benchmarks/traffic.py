"""Groups that play whole hunts through the real engine, with a platform that costs nothing."""

import asyncio
import time
from collections.abc import Iterator, Sequence
from random import Random

from benchmarks.hunts import as_arrays, plausible_hunt
from bot.conversation.unit_of_work import new_token
from bot.events import PersonEvent
from bot.service.engine import Engine
from bot.telegram.sending import TelegramSender
from bot.terminal.chat import TerminalChat
from storage.records import Chat, Hunt
from storage.session import Session

_NAMES = ("Ana", "Ben", "Cy")
_PATIENCE = 30


class Traffic:
    def __init__(self, engine: Engine, hunts: int) -> None:
        self.engine = engine
        self.chat = TerminalChat(engine, self._hear)
        self.chat.screen.board_delay = TelegramSender.board_delay
        self.latencies: list[float] = []
        """From an event's arrival until its reply is handed to the platform."""
        self._awaited: dict[str, tuple[str, asyncio.Event]] = {}
        self._idle = Random(0).sample(range(hunts), hunts)
        self._hunts = [as_arrays(plausible_hunt(3, 3, seed)) for seed in range(100)]

    async def play(self, groups_at_once: int, stop: asyncio.Event) -> None:
        """Each group starts over and hunts to a result, sending an event once it has a reply."""

        async def one_after_another() -> None:
            while not stop.is_set():
                group = self._idle.pop(0)
                await self._expect(f"Ana#{group} (group {group}): /newhunt", "Start over")
                await self._expect(f"Ana#{group} (group {group}): [Yes, start over]", "")
                await self.hunt(group)
                self._idle.append(group)

        await asyncio.gather(*(one_after_another() for _ in range(groups_at_once)))

    async def hunt(self, group: int) -> None:
        for line, reply in self._script(group):
            await self._expect(line, reply)

    async def store_copies(self, original: int, copies: Sequence[int]) -> None:
        async with self.engine.database.transaction() as transaction:
            session = Session(transaction)
            hunt = await session.hunt_in(chat_of(original))
            assert hunt
            for group in copies:
                text = hunt.model_dump_json().replace(f"#{original}", f"#{group}")
                copy = Hunt.model_validate_json(text)
                copy.id, copy.chat = new_token(), chat_of(group)
                session.add(copy)
            session.save()

    def _script(self, group: int) -> Iterator[tuple[str, str]]:
        values, rents = self._hunts[group % len(self._hunts)]
        for place, rent in enumerate(rents):
            yield f"Ana#{group} (group {group}): /addapartment P{place}; ${rent:.0f}; 3", "Added"
        for name in _NAMES[1:]:
            yield f"{name}#{group} (group {group}): /join", "has joined"
        yield f"Ben#{group} (group {group}): /status", "The hunt"
        for table in values:
            for name, row in zip(_NAMES, table, strict=True):
                amounts = " ".join(f"{value:.0f}" for value in row)
                yield f"{name}#{group} (dm): {amounts}", "Saved"
        yield f"Cy#{group} (group {group}): /solve", "Take"

    async def _expect(self, line: str, words: str) -> None:
        event = self.chat.event_for(line)
        assert isinstance(event, PersonEvent)
        place = event.sender.chat.space if event.sender.chat else f"dm {event.sender.account}"
        self._awaited[place] = (words, heard := asyncio.Event())
        began = time.perf_counter()
        await self.engine.handle(event)
        async with asyncio.timeout(_PATIENCE):
            await heard.wait()
        self.latencies.append(time.perf_counter() - began)
        del self._awaited[place]

    def _hear(self, printed: str) -> None:
        awaited = self._awaited.get(printed[1 : printed.index("]")])
        if awaited and awaited[0] in printed:
            awaited[1].set()


def chat_of(group: int) -> Chat:
    return Chat(platform="terminal", space=f"group {group}")
