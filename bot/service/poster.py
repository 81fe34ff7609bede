"""Puts one parcel on its platform, as a new message or an edit, and records that."""

import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress

from bot.messages import Message
from bot.pictures import Painter
from bot.service.platform import (
    DeliveryError,
    MessageGone,
    NotYet,
    Platform,
    TryLater,
    Undeliverable,
)
from bot.service.workers import SECONDS_AFTER_FAILURE
from bot.wording.board.board import BOARD_IS_BELOW, board
from bot.wording.language import language
from storage import outbox, slots
from storage.batching import Pooled
from storage.database import Database
from storage.errors import StorageError
from storage.outbox import Parcel, Receipt
from storage.session import snapshot

log = logging.getLogger(__name__)

# For a picture, which the words can do without, and for a fault that looks like our own.
FEW_ATTEMPTS = 3
# A message shows up a little before the platform's answer to us does.
_ANSWER_LAG = 1.0
_WAIT_FOR_PROMPT = 2.0


class Poster:
    """Makes single attempts. The courier decides when, and what follows a failure."""

    def __init__(
        self,
        database: Database,
        clock: Callable[[], float],
        painter: Painter,
        on_settled: Callable[[Parcel], None],
    ) -> None:
        self._database = database
        self._clock = clock
        self._on_settled = on_settled
        self._write_receipt = Pooled(database, outbox.settle)
        self._prompts_under_way: dict[str, asyncio.Event] = {}
        self._painter = painter

    async def post(self, platform: Platform, parcel: Parcel) -> None:
        """Raises a `DeliveryError` if the parcel still waits."""
        if parcel.board_of:
            await self._post_board(platform, parcel, parcel.board_of)
            return
        message = Message.model_validate_json(parcel.message or "")
        if message.chart is None:
            await self._post_message(platform, parcel, message, None)
            return
        picture = await self._painter.draw(message.chart) if platform.shows_pictures else None
        # Drawing takes a while, and /forget may have withdrawn the parcel since.
        if picture is None or not await self._still_waits(parcel):
            await self.settle(Receipt(parcel))
            return
        try:
            await self._post_message(platform, parcel, message, picture)
        except TryLater as error:
            if parcel.attempts + 1 >= FEW_ATTEMPTS and not isinstance(error, NotYet):
                raise Undeliverable("the picture would not upload") from None
            raise

    async def prompt_recorded(self, person: str) -> None:
        """Wait briefly if a question is on its way: a quick reply can overtake our note of it."""
        if recorded := self._prompts_under_way.get(person):
            with suppress(TimeoutError):
                await asyncio.wait_for(recorded.wait(), _WAIT_FOR_PROMPT)
            recorded.set()  # One slow send makes us wait once, and not for every message.

    async def settle(self, receipt: Receipt) -> None:
        """Returns once it is written, or a full disk would repeat the message forever."""
        while True:
            try:
                await self._write_receipt(receipt)
            except StorageError as error:
                log.error("Could not note a message as sent: %s", error)
                await asyncio.sleep(SECONDS_AFTER_FAILURE)
            else:
                self._on_settled(receipt.parcel)
                return

    async def _still_waits(self, parcel: Parcel) -> bool:
        async with self._database.transaction() as transaction:
            return parcel in (await outbox.first_two(transaction, [parcel.lane]))[parcel.lane]

    async def _post_message(
        self, platform: Platform, parcel: Parcel, message: Message, picture: bytes | None
    ) -> None:
        recorded, started = asyncio.Event(), self._clock()
        if message.awaits and parcel.person:
            self._prompts_under_way[parcel.person] = recorded
        try:
            message_id = await self._edit_or_send(platform, parcel, message, picture)
            shown_at = max(started, self._clock() - _ANSWER_LAG)
            await self.settle(Receipt(parcel, message_id, message.awaits, shown_at))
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
                if not message.awaits and await slots.is_superseded(transaction, parcel):
                    return None
                old = await outbox.message_in_slot(transaction, parcel)
        if old:
            with suppress(MessageGone):
                await platform.edit(parcel, old, message)
                return old
        return None if parcel.edit == "only" else await platform.send(parcel, message, picture)

    async def _post_board(self, platform: Platform, parcel: Parcel, hunt_id: str) -> None:
        async with self._database.transaction() as transaction:
            hunt = await snapshot(transaction, hunt_id)
        if hunt is None:  # It was deleted just now.
            await self.settle(Receipt(parcel))
            return
        say, old = language(hunt.language), hunt.board_message
        message = board(hunt).model_copy(update={"language": say.code})
        if old and parcel.in_place:
            with suppress(MessageGone):
                await platform.edit(parcel, old, message)
                await self.settle(Receipt(parcel))
                return
        await self.settle(Receipt(parcel, await platform.send(parcel, message, None)))
        if old and not parcel.in_place:
            try:
                await platform.delete(parcel, old)
            except DeliveryError:
                # Telegram lets a bot delete its messages for two days only.
                note = Message(text=say(BOARD_IS_BELOW), language=say.code)
                with suppress(DeliveryError):
                    await platform.edit(parcel, old, note)
