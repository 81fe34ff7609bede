"""Posts, edits, pins and deletes the bot's messages on Telegram."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from telegram import (
    Bot,
    ForceReply,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    LinkPreviewOptions,
    ReplyParameters,
)
from telegram.constants import ParseMode
from telegram.error import BadRequest

from bot.events import account_of
from bot.messages import Message
from bot.service.platform import MessageGone, Undeliverable
from bot.telegram import rendering
from bot.telegram.account import invite_link, private_chat_link
from bot.telegram.errands import Errands
from bot.telegram.failures import NotStarted, delivery_errors
from bot.telegram.keyboards import keyboard
from bot.telegram.origins import Origin
from bot.telegram.pacing import Pacer
from bot.telegram.presses import Presses
from bot.telegram.updates import PLATFORM
from bot.text import unmarked, width_in_utf16
from bot.wording.language import language
from bot.wording.platforms import telegram as says
from storage.outbox import Parcel

_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)
_ALERT_LENGTH = 200


class TelegramSender:
    """The `Platform` through which the courier reaches Telegram."""

    name = PLATFORM
    # A group takes 20 messages a minute, edits included.
    board_delay = 4.0
    shows_pictures = True

    def __init__(self, bot: Bot, pacer: Pacer, presses: Presses, errands: Errands) -> None:
        self._bot = bot
        self._pacer = pacer
        self._presses = presses
        self._errands = errands

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str | None:
        origin, chat = Origin.read(parcel.origin), _chat_id(parcel)
        if parcel.audience == "aside" and await self._shown_as_alert(origin, message):
            return None
        try:
            async with self._posting(chat):
                sent = await self._send(parcel, message, picture)
        except NotStarted:
            is_about_group_text = origin.kind == "message" and origin.detail
            if is_about_group_text and parcel.audience == "private-reply" and not message.awaits:
                await self._point_to_private_chat(origin, message.language)
            raise
        if message.wants_pin:
            # Refused, unseen, unless the bot is an admin who may pin.
            self._errands.start(self._bot.pin_chat_message(chat, sent, disable_notification=True))
        return str(sent)

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        if _wants_reply(parcel, message) or message.file:
            raise MessageGone("only a new message can have a reply box or a file")
        async with self._posting(_chat_id(parcel)):
            try:
                await self._bot.edit_message_text(
                    self._html(parcel, message),
                    _chat_id(parcel),
                    int(message_id),
                    parse_mode=ParseMode.HTML,
                    link_preview_options=_NO_PREVIEW,
                    reply_markup=keyboard(message.buttons, invite_link(self._bot)),
                )
            except BadRequest as error:
                if "not modified" not in error.message:
                    raise

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        chat = _chat_id(parcel)
        try:
            with delivery_errors(in_group=chat < 0):
                await self._bot.delete_message(chat, int(message_id))
        except Undeliverable:
            self._errands.start(self._bot.unpin_chat_message(chat, int(message_id)))
            raise

    async def remove_buttons(self, chat: int, message_id: int) -> None:
        async with self._posting(chat):
            await self._bot.edit_message_reply_markup(chat, message_id)

    @asynccontextmanager
    async def _posting(self, chat: int) -> AsyncIterator[None]:
        async with self._pacer.post(chat):
            with delivery_errors(in_group=chat < 0):
                yield

    async def _send(self, parcel: Parcel, message: Message, picture: bytes | None) -> int:
        chat, topic = _chat_id(parcel), int(parcel.channel) if parcel.channel else None
        if picture:
            sent = await self._bot.send_photo(
                chat, picture, message_thread_id=topic, disable_notification=True
            )
        elif message.file:
            sent = await self._bot.send_document(
                chat,
                message.file.text.encode("utf-8-sig"),
                filename=message.file.name,
                message_thread_id=topic,
                disable_notification=True,
            )
        else:
            return await self._send_text(parcel, message, topic)
        return sent.message_id

    async def _send_text(self, parcel: Parcel, message: Message, topic: int | None) -> int:
        markup: ForceReply | InlineKeyboardMarkup | None
        if wants_reply := _wants_reply(parcel, message):
            how = language(message.language)(says.REPLY_TO_THIS)
            message = message.model_copy(update={"footer": f"{message.footer}\n{how}".strip()})
            markup = ForceReply(selective=True)
        else:
            markup = keyboard(message.buttons, invite_link(self._bot))
        text, origin, replying_to = self._html(parcel, message), Origin.read(parcel.origin), None
        if parcel.audience == "aside" and origin.kind == "message":
            replying_to = _reply_to(origin)
        elif wants_reply:
            # The reply box opens only for someone who is replied to or mentioned.
            who = rendering.mention(account_of(parcel.person or ""), origin.detail or "👋")
            text = f"{who}: {text}"
        sent = await self._bot.send_message(
            _chat_id(parcel),
            text,
            ParseMode.HTML,
            message_thread_id=topic,
            link_preview_options=_NO_PREVIEW,
            reply_parameters=replying_to,
            reply_markup=markup,
            disable_notification=message.is_quiet or None,
        )
        return sent.message_id

    async def _shown_as_alert(self, origin: Origin, message: Message) -> bool:
        """A short answer to a button need not trouble the group."""
        if origin.kind != "press":
            return False
        text = unmarked(message.text)
        others = (message.title, message.rows, message.footer, message.buttons, message.mentions)
        is_bare = not (any(others) or message.awaits or message.file or message.chart)
        if is_bare and width_in_utf16(text) <= _ALERT_LENGTH:
            return await self._presses.alert(origin.handle, text)
        self._presses.answer(origin.handle)
        return False

    async def _point_to_private_chat(self, origin: Origin, code: str) -> None:
        """Text in a group got a private answer that cannot arrive, so say something there."""
        say, (chat, _, topic) = language(code), origin.detail.partition("/")
        button = InlineKeyboardButton(say(says.OPEN_PRIVATE_CHAT), private_chat_link(self._bot))
        async with self._posting(int(chat)):
            await self._bot.send_message(
                int(chat),
                rendering.html(Message(text=say(says.CANNOT_WRITE_TO_YOU))),
                ParseMode.HTML,
                message_thread_id=int(topic) if topic else None,
                link_preview_options=_NO_PREVIEW,
                reply_parameters=_reply_to(origin),
                reply_markup=InlineKeyboardMarkup([[button]]),
            )

    def _html(self, parcel: Parcel, message: Message) -> str:
        return rendering.html(message, f"@{self._bot.username}" if parcel.space else "")


def _chat_id(parcel: Parcel) -> int:
    return int(parcel.space or account_of(parcel.person or ""))


def _wants_reply(parcel: Parcel, message: Message) -> bool:
    """In a group, only a reply to one of our messages is sure to reach us."""
    return parcel.audience == "aside" and message.awaits is not None


def _reply_to(origin: Origin) -> ReplyParameters:
    return ReplyParameters(int(origin.handle), allow_sending_without_reply=True)
