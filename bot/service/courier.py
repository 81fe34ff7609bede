"""Sends what is queued: in order within a lane, and with no lane waiting for another."""

import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress

from bot.events import BotRemoved, ChatMoved, Event, PostRefused, PrivateChatClosed
from bot.messages import Message
from bot.pictures import Painter
from bot.service.platform import (
    ChatGone,
    ChatHasMoved,
    DeliveryError,
    NotYet,
    Platform,
    PostBlocked,
    PrivateChatIsClosed,
    TryLater,
    Undeliverable,
)
from bot.service.poster import FEW_ATTEMPTS, Poster
from bot.service.workers import Workers
from storage import outbox
from storage.batching import Pooled
from storage.database import Database
from storage.errors import StorageError
from storage.outbox import Parcel, Receipt, lane_of
from storage.records import Chat

log = logging.getLogger(__name__)

LONGEST_PAUSE = 300.0
SECONDS_TO_KEEP_TRYING = 3 * 86_400


class Courier:
    """Works through the outbox, retries after faults, and reports those that people can mend."""

    def __init__(
        self,
        database: Database,
        clock: Callable[[], float],
        report: Callable[[Event], Awaitable[object]],
        on_settled: Callable[[Parcel], None],
    ) -> None:
        self._database = database
        self._clock = clock
        self._report = report
        self._platforms: dict[str, Platform] = {}
        self._first_two = Pooled(database, outbox.first_two)
        self._painter = Painter()
        self._poster = Poster(database, clock, self._painter, on_settled)
        self._blocked: dict[str, Chat] = {}
        """By lane, the chats that refused their last message."""
        self._worth_a_try: set[str] = set()
        self.prompt_recorded = self._poster.prompt_recorded
        self.lanes = Workers(self._step)
        self.last_success: dict[str, float] = {}

    async def attach(self, platform: Platform) -> None:
        self._platforms[platform.name] = platform
        await self.wake_all(platform.name)

    async def wake_all(self, platform: str) -> None:
        async with self._database.transaction() as transaction:
            waiting = await outbox.waiting_lanes(transaction, platform)
        for lane in waiting:
            self.lanes.wake(lane)

    async def close(self) -> None:
        await self.lanes.close()
        self._painter.close()

    def notice(self, parcel: Parcel) -> None:
        """A parcel has been stored."""
        platform = self._platforms.get(parcel.platform)
        if parcel.lane in self._blocked:
            self._worth_a_try.add(parcel.lane)
        if platform and parcel.in_place and platform.board_delay:
            self.lanes.wake_in(parcel.lane, platform.board_delay)
        elif platform:
            self.lanes.wake(parcel.lane)

    def retry_blocked(self, platform: str, space: str) -> None:
        """Something has changed in a group, so try at once what it refused."""
        for lane, chat in self._blocked.items():
            if (chat.platform, chat.space) == (platform, space):
                self._worth_a_try.add(lane)
                self.lanes.wake(lane)

    async def send_unqueued(self, parcel: Parcel) -> None:
        """For saying that the database is out of reach. One attempt."""
        message = Message.model_validate_json(parcel.message or "")
        with suppress(DeliveryError):
            await self._platforms[parcel.platform].send(parcel, message, None)

    async def _step(self, lane: str) -> bool:
        parcels = (await self._first_two(lane))[lane]
        is_urged = lane in self._worth_a_try
        self._worth_a_try.discard(lane)
        if not parcels:
            return False
        parcel, platform = parcels[0], self._platforms[parcels[0].platform]
        wait = parcel.not_before + platform.board_delay * parcel.in_place - self._clock()
        if wait > 0 and (parcel.attempts or parcel.in_place) and not is_urged:
            self.lanes.wake_in(lane, wait)
            return False
        try:
            is_done = await self._attempt(platform, parcel)
        except NotYet as pause:
            self.lanes.wake_in(lane, pause.seconds)
            return False
        return len(parcels) > 1 or not is_done

    async def _attempt(self, platform: Platform, parcel: Parcel) -> bool:
        """Returns whether the parcel is done with."""
        try:
            await self._poster.post(platform, parcel)
        except (NotYet, StorageError):
            raise
        except DeliveryError as error:
            return await self._recover(parcel, error)
        except Exception:
            log.exception("Could not send to %s", parcel.platform)
            is_hopeless = parcel.attempts + 1 >= FEW_ATTEMPTS
            return await self._recover(
                parcel, (Undeliverable if is_hopeless else TryLater)("a fault")
            )
        self.last_success[platform.name] = self._clock()
        self._blocked.pop(parcel.lane, None)
        return True

    async def _recover(self, parcel: Parcel, error: DeliveryError) -> bool:
        now = self._clock()
        is_kept = isinstance(error, TryLater) and self._is_worth_keeping(parcel, error)
        if isinstance(error, TryLater) and is_kept:
            pause = max(error.seconds, min(2.0 ** min(parcel.attempts, 10), LONGEST_PAUSE))
            log.warning(
                "Sending on %s failed (%s); next try in %.0f s", parcel.platform, error, pause
            )
            async with self._database.transaction() as transaction:
                outbox.postpone(transaction, parcel, now + pause)
        if news := self._news(parcel, error):
            await self._report(news)
        if not is_kept:
            log.info("Gave up on a %s message on %s: %s", parcel.audience, parcel.platform, error)
            await self._poster.settle(Receipt(parcel))
        return not is_kept

    def _is_worth_keeping(self, parcel: Parcel, error: TryLater) -> bool:
        if isinstance(error, PostBlocked) and parcel.audience != "group":
            return False  # A reply to one person would be stale by the time the group is open.
        return self._clock() - parcel.queued_at < SECONDS_TO_KEEP_TRYING

    def _news(self, parcel: Parcel, error: DeliveryError) -> Event | None:
        """What the conversation should hear of a failure."""
        event_id, platform = f"{type(error).__name__}:{parcel.token}", parcel.platform
        if parcel.space is None:
            if isinstance(error, PrivateChatIsClosed) and parcel.person and _awaits_reply(parcel):
                return PrivateChatClosed(id=event_id, person=parcel.person)
            return None
        chat = Chat(platform=platform, space=parcel.space, channel=parcel.channel or "")
        match error:
            case ChatGone():
                return BotRemoved(
                    id=event_id, platform=platform, space=chat.space, channel=parcel.channel
                )
            # Not at once: events from before the move may still be waiting, and then its notice.
            case ChatHasMoved() if parcel.attempts >= FEW_ATTEMPTS:
                return ChatMoved(
                    id=event_id, platform=platform, old_space=chat.space, new_space=error.new_space
                )
            case PostBlocked() if lane_of(chat) not in self._blocked:
                self._blocked[lane_of(chat)] = chat
                return PostRefused(id=event_id, chat=chat, cause=error.cause)
        return None


def _awaits_reply(parcel: Parcel) -> bool:
    return Message.model_validate_json(parcel.message or "{}").awaits is not None
