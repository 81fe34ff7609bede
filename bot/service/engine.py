"""What adapters talk to. Each event is one transaction: seen, applied, and its replies queued."""

import logging
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from bot.conversation import router
from bot.conversation.commands import Subject
from bot.conversation.turn import Turn
from bot.conversation.unit_of_work import Work
from bot.events import ChatMoved, Command, Event, PersonEvent, Press, Text
from bot.messages import Form
from bot.service.courier import Courier
from bot.service.eraser import Eraser
from bot.service.jobs import Jobs
from bot.service.platform import Platform
from bot.service.throttle import Throttle, Verdict
from bot.wording import refusals
from bot.wording.language import language
from storage import prompts, seen, upkeep
from storage.database import Database
from storage.errors import StorageError
from storage.records import Chat, Hunt
from storage.session import Session
from storage.transactions import Transaction

log = logging.getLogger(__name__)

Decision = Callable[[Transaction], Awaitable[Work]]


@dataclass(frozen=True)
class Handled:
    """What an adapter needs to acknowledge an event in its platform's way."""

    replies_here: bool = False
    replies_in_private: bool = False
    asks_in_private: bool = False
    spends_buttons: bool = False
    """The pressed message should lose its buttons, and no queued edit of it will see to that."""
    must_be_repeated: bool = False
    """It was not stored, and has no sender who could be asked to send it again."""
    language: str = "en"
    """That of the sender's private replies."""


class Engine:
    """Stores each event, and starts the deliveries and calculations that follow from it."""

    def __init__(self, database: Database, clock: Callable[[], float]) -> None:
        self.database = database
        self.clock = clock
        self._eraser = Eraser(database)
        self.courier = Courier(database, clock, self.handle, self._eraser.notice_settled)
        self.jobs = Jobs(database, self.on_hunt)
        self.storage_fault: str | None = None
        self._throttle = Throttle()

    @classmethod
    @asynccontextmanager
    async def open(cls, path: Path, clock: Callable[[], float] = time.time) -> AsyncIterator[Self]:
        """Open the database, and resume the calculations that were due."""
        async with Database.open(path) as database:
            engine = cls(database, clock)
            try:
                async with database.transaction() as transaction:
                    for hunt_id in await upkeep.hunts_with_jobs(transaction):
                        engine.jobs.hunts.wake(hunt_id)
                yield engine
            finally:
                await engine.jobs.close()
                await engine.courier.close()
                await engine._eraser.workers.close()

    async def attach(self, platform: Platform) -> None:
        """From now on, deliver this platform's messages."""
        await self.courier.attach(platform)

    async def handle(self, event: Event) -> Handled:
        """Never raises: when it returns, the event is stored, or else someone has been told."""
        try:
            try:
                work = await self._decide(event)
                if isinstance(event, ChatMoved):
                    await self.courier.wake_all(event.platform)
            except StorageError:
                raise
            except Exception:
                log.exception("A %s event could not be handled", type(event).__name__)
                work = await self._once(event, self._refusing(event, refusals.OUR_FAULT))
        except StorageError as error:
            log.error("An event was not stored: %s", error)
            self.storage_fault = str(error)
            if not isinstance(event, PersonEvent):
                return Handled(must_be_repeated=True)
            async with self.database.transaction() as transaction:
                work = await self._refusing(event, refusals.NOT_STORED)(transaction)
            for parcel in work.parcels:
                await self.courier.send_unqueued(parcel)
        return _summary(work)

    async def form_for(self, press: Press) -> Form | None:
        """The form that a button opens, if it opens one. Nothing is stored."""
        async with self.database.transaction() as transaction:
            return await router.form_for(transaction, press, self.clock())

    async def names_in(self, chat: Chat, subject: Subject) -> list[str]:
        """The names of a group's apartments or members, for suggestions."""
        async with self.database.transaction() as transaction:
            hunt = await Session(transaction).hunt_in(chat)
        if hunt is None:
            return []
        return [each.name for each in (hunt.apartments if subject == "apartment" else hunt.members)]

    async def chat_now(self, chat: Chat) -> Chat:
        """The chat under the id that it has today, which is another if it has moved."""
        async with self.database.transaction() as transaction:
            space = await upkeep.space_now(transaction, chat.platform, chat.space)
        return chat.model_copy(update={"space": space})

    async def unanswered(self, platform: str) -> list[tuple[str, float]]:
        """Each person with an open question, and when it reached them."""
        async with self.database.transaction() as transaction:
            return await prompts.unanswered(transaction, platform)

    async def on_hunt(self, hunt_id: str, act: Callable[[Work, Hunt], Awaitable[None]]) -> None:
        """Change a hunt for a reason other than an event."""
        async with self.database.transaction() as transaction:
            work = Work(Session(transaction), self.clock())
            if hunt := await work.session.hunt(hunt_id):
                await act(work, hunt)
            work.save()
        self._follow_up(work)

    async def finish(self) -> None:
        """Wait until nothing is left to do but wait."""
        workers = (self.jobs.hunts, self.courier.lanes, self._eraser.workers)
        while busy := next((each for each in workers if each.is_busy), None):
            await busy.finish()

    async def _decide(self, event: Event) -> Work | None:
        if isinstance(event, PersonEvent):
            verdict = self._throttle.judge(event.sender.person, self.clock())
            if verdict is Verdict.IGNORE:
                return None
            if verdict is Verdict.REFUSE:
                return await self._once(
                    event, self._refusing(event, refusals.too_fast(language(event.sender.language)))
                )
        if isinstance(event, Text) or (isinstance(event, Command) and event.sender.chat is None):
            await self.courier.prompt_recorded(event.sender.person)
        return await self._once(
            event, lambda transaction: router.handle(transaction, event, self.clock())
        )

    async def _once(self, event: Event, decide: Decision) -> Work | None:
        """None for a repeat."""
        with seen.dropping_repeats():
            async with self.database.transaction() as transaction:
                work = await decide(transaction)
                seen.add(transaction, event.id, self.clock())
                work.save()
            self.storage_fault = None
            self._follow_up(work)
            return work
        return None

    def _refusing(self, event: Event, reason: str) -> Decision:
        async def refuse(transaction: Transaction) -> Work:
            if not isinstance(event, PersonEvent):
                return Work(Session(transaction), self.clock())
            turn = router.new_turn(transaction, event, self.clock())
            turn.reply(reason)
            return turn

        return refuse

    def _follow_up(self, work: Work) -> None:
        for parcel in work.parcels:
            self.courier.notice(parcel)
        for hunt in work.session.hunts:
            if hunt.jobs:
                self.jobs.hunts.wake(hunt.id)
        if work.has_erased:
            self._eraser.notice_deletion(work.parcels)


def _summary(work: Work | None) -> Handled:
    if not isinstance(work, Turn):
        return Handled()
    audiences = {
        parcel.audience
        for parcel in work.parcels
        if parcel.person == work.person and parcel.edit == "no"
    }
    return Handled(
        replies_here="aside" in audiences,
        replies_in_private="private-reply" in audiences,
        asks_in_private=work.has_asked,
        spends_buttons=work.spends_buttons and not any(each.pressed for each in work.parcels),
        language=work.say_privately.code,
    )
