"""Takes one update to the engine: looks up what its event lacks, and acknowledges it."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import replace

from telegram import Bot, CallbackQuery, ChatMember, Message, Update
from telegram import Chat as TelegramChat
from telegram.error import TelegramError

from bot.conversation.router import asks_who_is_admin
from bot.events import (
    BotAdded,
    BotRemoved,
    ChatMoved,
    Command,
    Event,
    PersonEvent,
    PersonLeft,
    Press,
)
from bot.service import workers
from bot.service.engine import Engine, Handled
from bot.telegram.account import private_chat_link
from bot.telegram.edits import Edits
from bot.telegram.errands import Errands
from bot.telegram.presses import Presses
from bot.telegram.sending import TelegramSender
from bot.telegram.updates import PLATFORM
from bot.text import shortened
from bot.wording.guide.guide import ANSWERED_IN_PRIVATE
from bot.wording.language import language
from storage.errors import StorageError

log = logging.getLogger(__name__)

SECONDS_TO_ASK_FOR_ADMINS = 3.0
SECONDS_TO_EXPECT_A_MOVE = 1.0
_SECONDS_TO_REMEMBER = 60.0


def parties_of(event: Event | None) -> list[str]:
    """The groups and the person among whose other events this one must keep its place."""
    match event:
        case PersonEvent(sender=sender):
            return [sender.person, sender.chat.space] if sender.chat else [sender.person]
        case PersonLeft():
            return [event.person, event.space]
        case ChatMoved():
            return [event.old_space, event.new_space]
        case BotAdded():
            return [event.chat.space]
        case BotRemoved():
            return [event.space]
    return []


class Reception:
    """What happens to each update between the poll and the engine, and after it."""

    def __init__(
        self, engine: Engine, bot: Bot, sender: TelegramSender, presses: Presses, errands: Errands
    ) -> None:
        self._engine = engine
        self._bot = bot
        self._sender = sender
        self._presses = presses
        self._errands = errands
        self._edits = Edits()
        self._just_upgraded: set[str] = set()

    def foresee(self, event: Event | None) -> None:
        """Note an upgrade as soon as it is fetched, so that "bot added" before it is no news."""
        if isinstance(event, ChatMoved):
            self._just_upgraded.add(event.new_space)
            loop = asyncio.get_running_loop()
            loop.call_later(_SECONDS_TO_REMEMBER, self._just_upgraded.discard, event.new_space)

    async def receive(self, update: Update, event: Event | None) -> None:
        """Returns once the event is stored, or its sender has been told that it is not."""
        if update.message and isinstance(event, Command):
            self._edits.note(update.message)
        if event and update.edited_message and not self._edits.is_real(update.edited_message):
            return
        query = update.callback_query
        if query:
            self._presses.expect_answer(query.id)
        try:
            handled = (
                await self._store(await self._completed(update, event)) if event else Handled()
            )
            if query:
                self._acknowledge(query, handled)
            self._notice(update)
        except Exception:
            log.exception("Skipped a Telegram update that could not be handled")

    async def _store(self, event: Event) -> Handled:
        while (handled := await self._engine.handle(event)).must_be_repeated:  # noqa: ASYNC110
            await asyncio.sleep(workers.SECONDS_AFTER_FAILURE)
        return handled

    async def _completed(self, update: Update, event: Event) -> Event:
        kind = update.effective_chat.type if update.effective_chat else None
        if isinstance(event, BotAdded) and kind == TelegramChat.SUPERGROUP:
            # An upgrade looks like being added, and its own notice may come a moment later.
            if event.chat.space not in self._just_upgraded:
                await asyncio.sleep(SECONDS_TO_EXPECT_A_MOVE)
            return replace(event, greet=event.chat.space not in self._just_upgraded)
        if isinstance(event, Press) and kind == TelegramChat.GROUP:
            event = await self._in_todays_chat(event)
        if isinstance(event, PersonEvent) and event.sender.chat and asks_who_is_admin(event):
            is_admin = await self._is_admin(event.sender.chat.space, event.sender.account)
            return replace(event, sender=replace(event.sender, is_admin=is_admin))
        return event

    async def _in_todays_chat(self, press: Press) -> Press:
        """Messages from before an upgrade stay on screen, under the group's old id."""
        with suppress(StorageError):  # Handling the press then says that it was not stored.
            old = press.sender.chat
            if old and (chat := await self._engine.chat_now(old)) != old:
                return replace(press, sender=replace(press.sender, chat=chat, pressed=None))
        return press

    async def _is_admin(self, space: str, account: str) -> bool:
        with suppress(TelegramError):
            member = await self._bot.get_chat_member(
                int(space), int(account), read_timeout=SECONDS_TO_ASK_FOR_ADMINS
            )
            return member.status in (ChatMember.OWNER, ChatMember.ADMINISTRATOR)
        return False

    def _acknowledge(self, query: CallbackQuery, handled: Handled) -> None:
        """A reply in the group answers its press when it is delivered, perhaps as an alert."""
        in_group = query.message is not None and query.message.chat.id != query.from_user.id
        if in_group and handled.asks_in_private:
            self._presses.answer(query.id, url=private_chat_link(self._bot))
        elif in_group and handled.replies_in_private and not handled.replies_here:
            note = language(handled.language)(ANSWERED_IN_PRIVATE)
            self._presses.answer(query.id, shortened(note, 200))
        elif not handled.replies_here:
            self._presses.answer(query.id)
        if handled.spends_buttons and isinstance(spent := query.message, Message):
            self._errands.start(self._sender.remove_buttons(spent.chat_id, spent.message_id))

    def _notice(self, update: Update) -> None:
        """Act on Telegram's own notices."""
        message = update.message
        if message and message.pinned_message and message.from_user == self._bot.bot:
            self._errands.start(self._bot.delete_message(message.chat_id, message.message_id))
        is_reopened = message and (
            message.forum_topic_reopened or message.general_forum_topic_unhidden
        )
        if update.effective_chat and (is_reopened or update.my_chat_member):
            self._engine.courier.retry_blocked(PLATFORM, str(update.effective_chat.id))
