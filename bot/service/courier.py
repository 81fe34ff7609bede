"""Sends what is queued: in order within a lane, and with no lane waiting for another."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress

from bot.events import BotRemoved, ChatMoved, Event
from bot.messages import Message
from bot.pictures import Painter
from bot.service.platform import (
    ChatGone,
    ChatHasMoved,
    DeliveryError,
    MessageGone,
    Platform,
    TryLater,
    Undeliverable,
)
from bot.service.workers import SECONDS_AFTER_FAILURE, Workers
from bot.wording.board.board import BOARD_IS_BELOW, board
from storage import outbox
from storage.batching import Pooled
from storage.database import Database
from storage.errors import StorageError
from storage.outbox import Parcel, Receipt
from storage.records import Hunt
from storage.session import snapshot

log = logging.getLogger(__name__)

LONGEST_PAUSE = 300.0
SECONDS_TO_KEEP_TRYING = 3 * 86_400
# For a picture, which the words can do without, and for a fault that looks like our own.
FEW_ATTEMPTS = 3
# A message shows up a little before the platform's answer to us does.
_ANSWER_LAG = 1.0
_WAIT_FOR_PROMPT = 2.0


class Courier:
    def __init__(
        self,
        database: Database,
        clock: Callable[[], float],
        report: Callable[[Event], Awaitable[object]],
    ) -> None:
        self._database = database
        self._clock = clock
        self._report = report
        self._platforms: dict[str, Platform] = {}
        self._first_two = Pooled(database, outbox.first_two)
        self._write_receipt = Pooled(database, outbox.settle)
        self._prompts_under_way: dict[str, asyncio.Event] = {}
        self._painter = Painter()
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
        platform = self._platforms.get(parcel.platform)
        if platform and parcel.in_place and platform.board_delay:
            self.lanes.wake_in(parcel.lane, platform.board_delay)
        elif platform:
            self.lanes.wake(parcel.lane)

    async def prompt_recorded(self, person: str) -> None:
        """A quick reply can overtake our own note that its question went out."""
        if recorded := self._prompts_under_way.get(person):
            with suppress(TimeoutError):
                await asyncio.wait_for(recorded.wait(), _WAIT_FOR_PROMPT)
            recorded.set()  # One slow send makes us wait once, and not for every message.

    async def send_unqueued(self, parcel: Parcel) -> None:
        """For saying that the database is out of reach. One attempt."""
        message = Message.model_validate_json(parcel.message or "")
        with suppress(DeliveryError):
            await self._platforms[parcel.platform].send(parcel, message, None)

    async def _step(self, lane: str) -> bool:
        parcels = (await self._first_two(lane))[lane]
        if not parcels:
            return False
        parcel, platform = parcels[0], self._platforms[parcels[0].platform]
        wait = parcel.not_before + platform.board_delay * parcel.in_place - self._clock()
        if wait > 0 and (parcel.attempts or parcel.in_place):
            self.lanes.wake_in(lane, wait)
            return False
        hunt = None
        if parcel.board_of:
            async with self._database.transaction() as transaction:
                hunt = await snapshot(transaction, parcel.board_of)
            if hunt is None:
                return True  # It was deleted just now, and its boards with it.
        is_done = await self._attempt(platform, parcel, hunt)
        return len(parcels) > 1 or not is_done

    async def _attempt(self, platform: Platform, parcel: Parcel, hunt: Hunt | None) -> bool:
        try:
            await (
                self._post_board(platform, parcel, hunt) if hunt else self._post(platform, parcel)
            )
        except DeliveryError as error:
            return await self._recover(parcel, error)
        except StorageError:
            raise
        except Exception:
            log.exception("Could not send to %s", parcel.platform)
            is_hopeless = parcel.attempts + 1 >= FEW_ATTEMPTS
            return await self._recover(
                parcel, (Undeliverable if is_hopeless else TryLater)("a fault")
            )
        self.last_success[platform.name] = self._clock()
        return True

    async def _post(self, platform: Platform, parcel: Parcel) -> None:
        message = Message.model_validate_json(parcel.message or "")
        picture = None
        if message.chart:
            picture = await self._painter.draw(message.chart) if platform.shows_pictures else None
            # Drawing takes a while, and /forget may have withdrawn the parcel since.
            if picture is None or parcel not in (await self._first_two(parcel.lane))[parcel.lane]:
                await self._settle(Receipt(parcel))
                return
        recorded, started = asyncio.Event(), self._clock()
        if message.awaits and parcel.person:
            self._prompts_under_way[parcel.person] = recorded
        try:
            message_id = await self._edit_or_send(platform, parcel, message, picture)
            shown_at = max(started, self._clock() - _ANSWER_LAG)
            await self._settle(Receipt(parcel, message_id, message.awaits, shown_at))
        except TryLater:
            if picture and parcel.attempts + 1 >= FEW_ATTEMPTS:
                raise Undeliverable("the picture would not upload") from None
            raise
        finally:
            recorded.set()
            if self._prompts_under_way.get(parcel.person or "") is recorded:
                del self._prompts_under_way[parcel.person or ""]

    async def _edit_or_send(
        self, platform: Platform, parcel: Parcel, message: Message, picture: bytes | None
    ) -> str | None:
        old = parcel.pressed
        if parcel.slot and parcel.edit != "no":
            async with self._database.transaction() as transaction:
                old = await outbox.message_in_slot(transaction, parcel)
        if old:
            with suppress(MessageGone):
                await platform.edit(parcel, old, message)
                return old
        return None if parcel.edit == "only" else await platform.send(parcel, message, picture)

    async def _post_board(self, platform: Platform, parcel: Parcel, hunt: Hunt) -> None:
        message, old = board(hunt), hunt.board_message
        if old and parcel.in_place:
            with suppress(MessageGone):
                await platform.edit(parcel, old, message)
                await self._settle(Receipt(parcel))
                return
        await self._settle(Receipt(parcel, await platform.send(parcel, message, None)))
        if old and not parcel.in_place:
            try:
                await platform.delete(parcel, old)
            except DeliveryError:
                # Telegram lets a bot delete its messages for two days only.
                with suppress(DeliveryError):
                    await platform.edit(parcel, old, Message(text=BOARD_IS_BELOW))

    async def _recover(self, parcel: Parcel, error: DeliveryError) -> bool:
        """Returns whether the parcel is done with."""
        now, space = self._clock(), parcel.space or ""
        if isinstance(error, TryLater) and now - parcel.queued_at < SECONDS_TO_KEEP_TRYING:
            pause = max(error.seconds, min(2.0 ** min(parcel.attempts, 10), LONGEST_PAUSE))
            log.warning(
                "Sending on %s failed (%s); next try in %.0f s", parcel.platform, error, pause
            )
            async with self._database.transaction() as transaction:
                outbox.postpone(transaction, parcel, now + pause)
            # Not at once: events from before the move may still be waiting, and then its notice.
            if isinstance(error, ChatHasMoved) and parcel.attempts >= FEW_ATTEMPTS:
                await self._report(
                    ChatMoved(
                        id=parcel.token,
                        platform=parcel.platform,
                        old_space=space,
                        new_space=error.new_space,
                    )
                )
            return False
        log.info("Gave up on a %s message on %s: %s", parcel.audience, parcel.platform, error)
        if isinstance(error, ChatGone) and parcel.space:
            await self._report(
                BotRemoved(
                    id=parcel.token, platform=parcel.platform, space=space, channel=parcel.channel
                )
            )
        await self._settle(Receipt(parcel))
        return True

    async def _settle(self, receipt: Receipt) -> None:
        """The lane waits until it is written, or a full disk would repeat its message forever."""
        while True:
            try:
                return await self._write_receipt(receipt)
            except StorageError as error:
                log.error("Could not note a message as sent: %s", error)
                await asyncio.sleep(SECONDS_AFTER_FAILURE)
