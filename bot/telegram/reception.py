"""Takes one update to the engine: looks up what its event lacks, and acknowledges it."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import replace

from telegram import Bot, CallbackQuery, ChatMember, Message, Update
from telegram import Chat as TelegramChat
from telegram.error import TelegramError

from bot.conversation.router import asks_who_is_admin
from bot.events import BotAdded, BotRemoved, ChatMoved, Event, PersonEvent, PersonLeft
from bot.service import workers
from bot.service.engine import Engine, Handled
from bot.telegram.account import private_chat_link
from bot.telegram.errands import Errands
from bot.telegram.presses import Presses
from bot.telegram.sending import TelegramSender
from bot.telegram.updates import PLATFORM
from bot.text import shortened
from bot.wording.guide.guide import ANSWERED_IN_PRIVATE
from bot.wording.language import language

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
        self._recent: set[tuple[str, str]] = set()
        """By group, who has just left it, or "moved" if it is a new supergroup."""

    def foresee(self, event: Event | None) -> None:
        """Call it as soon as an update is fetched, as an earlier one may depend on it."""
        if isinstance(event, ChatMoved):
            self._remember(event.new_space, "moved")

    async def receive(self, update: Update, event: Event | None) -> None:
        """Returns once the event is stored, or its sender has been told that it is not."""
        query = update.callback_query
        if query:
            self._presses.expect_answer(query.id)
        try:
            event = event and await self._completed(update, event)
            handled = await self._store(event) if event else Handled()
            if query:
                self._acknowledge(query, handled)
            self._notice(update)
        except Exception:
            log.exception("Skipped a Telegram update that could not be handled")

    async def _store(self, event: Event) -> Handled:
        while (handled := await self._engine.handle(event)).must_be_repeated:  # noqa: ASYNC110
            await asyncio.sleep(workers.SECONDS_AFTER_FAILURE)
        return handled

    async def _completed(self, update: Update, event: Event) -> Event | None:
        kind = update.effective_chat.type if update.effective_chat else None
        if isinstance(event, BotAdded) and kind == TelegramChat.SUPERGROUP:
            # An upgrade looks like being added, and its own notice may come a moment later.
            if (event.chat.space, "moved") not in self._recent:
                await asyncio.sleep(SECONDS_TO_EXPECT_A_MOVE)
            return replace(event, greet=(event.chat.space, "moved") not in self._recent)
        if isinstance(event, PersonLeft):
            # An admin bot hears of it twice.
            return event if self._remember(event.space, event.person) else None
        if isinstance(event, PersonEvent) and event.sender.chat and asks_who_is_admin(event):
            is_admin = await self._is_admin(event.sender.chat.space, event.sender.account)
            return replace(event, sender=replace(event.sender, is_admin=is_admin))
        return event

    def _remember(self, space: str, what: str) -> bool:
        """Whether it is news."""
        if (space, what) in self._recent:
            return False
        self._recent.add((space, what))
        loop = asyncio.get_running_loop()
        loop.call_later(_SECONDS_TO_REMEMBER, self._recent.remove, (space, what))
        return True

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
