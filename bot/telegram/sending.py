"""Delivering messages to Telegram, and what each of its errors means for them."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta

from telegram import Bot, LinkPreviewOptions, ReplyParameters
from telegram.constants import ParseMode
from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError

from bot.events import account_of
from bot.messages import Message
from bot.service.platform import ChatGone, ChatHasMoved, MessageGone, TryLater, Undeliverable
from bot.telegram import rendering
from bot.telegram.updates import PLATFORM
from bot.text import unmarked, width_in_utf16
from bot.wording.platforms.telegram import REPLY_TO_THIS
from storage.outbox import Parcel

_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)
_ALERT_LENGTH = 200
_GONE_CHAT = ("chat not found", "thread not found", "topic_deleted", "deactivated")
_GONE_MESSAGE = ("message to edit not found", "message can't be edited", "message_id_invalid")


class TelegramSender:
    name = PLATFORM
    # A group takes 20 messages a minute, edits included.
    board_delay = 4.0
    shows_pictures = True

    def __init__(self, bot: Bot) -> None:
        self._bot = bot

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str | None:
        if parcel.audience == "aside" and await self._shown_as_alert(parcel, message):
            return None
        chat, topic = _chat_id(parcel), int(parcel.channel) if parcel.channel else None
        with _delivery_errors(parcel):
            if picture:
                sent = await self._bot.send_photo(
                    chat, picture, message_thread_id=topic, disable_notification=True
                )
            elif message.file:
                contents = message.file.text.encode("utf-8-sig")
                sent = await self._bot.send_document(
                    chat, contents, filename=message.file.name, message_thread_id=topic
                )
            else:
                return await self._send_text(parcel, message, topic)
        return str(sent.message_id)

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        with _delivery_errors(parcel):
            try:
                await self._bot.edit_message_text(
                    self._html(parcel, message),
                    _chat_id(parcel),
                    int(message_id),
                    parse_mode=ParseMode.HTML,
                    link_preview_options=_NO_PREVIEW,
                    reply_markup=rendering.keyboard(message),
                )
            except BadRequest as error:
                if "not modified" not in error.message:
                    raise

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        with _delivery_errors(parcel):
            await self._bot.delete_message(_chat_id(parcel), int(message_id))

    async def _send_text(self, parcel: Parcel, message: Message, topic: int | None) -> str:
        wants_reply = parcel.audience == "aside" and message.awaits
        if wants_reply:
            message = message.model_copy(update={"footer": REPLY_TO_THIS})
        text, replying_to = self._html(parcel, message), None
        kind, handle, name = _origin(parcel)
        if parcel.audience == "aside" and kind == "message":
            replying_to = ReplyParameters(int(handle), allow_sending_without_reply=True)
        elif wants_reply:
            # The reply box opens only for someone who is replied to or mentioned.
            text = f"{rendering.mention(account_of(parcel.person or ''), name or 'You')}: {text}"
        sent = await self._bot.send_message(
            _chat_id(parcel),
            text,
            ParseMode.HTML,
            message_thread_id=topic,
            link_preview_options=_NO_PREVIEW,
            reply_parameters=replying_to,
            reply_markup=rendering.ask_for_reply() if wants_reply else rendering.keyboard(message),
        )
        return str(sent.message_id)

    async def _shown_as_alert(self, parcel: Parcel, message: Message) -> bool:
        """A short answer to a button need not trouble the group. Any press must be answered."""
        kind, query, _ = _origin(parcel)
        if kind != "press":
            return False
        text = unmarked(message.text)
        fits = message == Message(text=message.text) and width_in_utf16(text) <= _ALERT_LENGTH
        with suppress(TelegramError):
            await self._bot.answer_callback_query(query, text if fits else None, show_alert=fits)
            return fits
        return False

    def _html(self, parcel: Parcel, message: Message) -> str:
        return rendering.html(message, f"@{self._bot.username}" if parcel.space else "")


def _chat_id(parcel: Parcel) -> int:
    return int(parcel.space or account_of(parcel.person or ""))


def _origin(parcel: Parcel) -> tuple[str, str, str]:
    kind, handle, name, *_ = [*(parcel.origin or "").split(":", 2), "", ""]
    return kind, handle, name


def seconds_of(error: RetryAfter) -> float:
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


@contextmanager
def _delivery_errors(parcel: Parcel) -> Iterator[None]:
    try:
        yield
    except RetryAfter as error:
        raise TryLater("rate limit", seconds_of(error)) from None
    except ChatMigrated as error:
        raise ChatHasMoved(str(error.new_chat_id)) from None
    except (BadRequest, Forbidden) as error:
        # What follows a colon, but for the prefix, may quote the message.
        reason = error.message.lower().removeprefix("forbidden: ").partition(":")[0]
        if any(sign in reason for sign in _GONE_MESSAGE):
            raise MessageGone(reason) from None
        is_gone = isinstance(error, Forbidden) or any(sign in reason for sign in _GONE_CHAT)
        raise (ChatGone if is_gone and parcel.space else Undeliverable)(reason) from None
    except TelegramError as error:
        raise TryLater(type(error).__name__) from None
