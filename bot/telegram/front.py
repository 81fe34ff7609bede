"""Polling that loses nothing: an update is confirmed to Telegram only after it is stored."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import replace
from typing import Any

from telegram import Bot, CallbackQuery, ChatMember, Message, Update
from telegram.error import Conflict, EndPointNotFound, InvalidToken, RetryAfter, TelegramError

from bot.conversation.answers.values import CAME_BY_BUTTON
from bot.conversation.router import asks_who_is_admin
from bot.events import Event, PersonEvent
from bot.service import workers
from bot.service.engine import Engine, Handled
from bot.telegram.account import set_menus, signed_in
from bot.telegram.sending import TelegramSender, seconds_of
from bot.telegram.updates import KINDS, PLATFORM, event_of
from bot.wording.guide.guide import ANSWERED_IN_PRIVATE

log = logging.getLogger(__name__)

_POLL_SECONDS = 25
_LONGEST_PAUSE = 60
_SECONDS_TO_ASK_FOR_ADMINS = 3
_SECONDS_THAT_UPDATES_KEEP = 86_400
_FULL_BATCH = 100
_NOT_CONNECTED = "not connected"
_CONFLICT = (
    "another program polls with this token, or a webhook is set (409); stop it, or see "
    "`fairflat doctor`"
)


class TelegramFront:
    name = PLATFORM

    def __init__(self, engine: Engine, token: str, api_url: str) -> None:
        self._engine = engine
        self._credentials = token, api_url
        self._offset: int | None = None
        self._deaf_since: float | None = engine.clock()
        self._in_hand = asyncio.Lock()
        self._acknowledgements: set[asyncio.Task[None]] = set()
        self.trouble: str | None = _NOT_CONNECTED

    async def serve(self) -> None:
        # Two clients, so that polling and admin checks never wait behind a throttled group.
        async with (
            signed_in(*self._credentials) as bot,
            signed_in(*self._credentials, is_paced=True) as paced,
        ):
            try:
                await set_menus(bot)
            except TelegramError as error:
                log.warning("Could not set Telegram's command menus (%s)", type(error).__name__)
            await self._engine.attach(TelegramSender(paced))
            log.info("Signed in to Telegram as @%s", bot.username)
            try:
                while True:
                    await self._take(bot, await self._poll(bot))
            finally:
                self.trouble = _NOT_CONNECTED

    async def stop_listening(self) -> None:
        await self._in_hand.acquire()
        await asyncio.gather(*self._acknowledgements)

    async def _poll(self, bot: Bot) -> list[dict[str, Any]]:
        pause = 1.0
        while True:
            # After a gap, fetch what waits without lingering: only that may be old.
            seconds = _POLL_SECONDS if self._deaf_since is None else 0
            asking = {"offset": self._offset, "timeout": seconds, "allowed_updates": KINDS}
            began = self._engine.clock()
            try:
                updates = await bot.do_api_request("getUpdates", asking, read_timeout=seconds + 10)
            except TelegramError as error:
                if isinstance(error, EndPointNotFound):
                    await _require_valid_token(bot)
                self._deaf_since = self._deaf_since or began
                self.trouble = (
                    _CONFLICT
                    if isinstance(error, Conflict)
                    else f"polling fails ({type(error).__name__})"
                )
                pause = max(pause, seconds_of(error) if isinstance(error, RetryAfter) else 0)
                log.warning("Telegram: %s; next try in %.0f s", self.trouble, pause)
                await asyncio.sleep(pause)
                pause = min(2 * pause, _LONGEST_PAUSE)
            else:
                self.trouble = None
                return list(updates)

    async def _take(self, bot: Bot, updates: list[dict[str, Any]]) -> None:
        received = self._engine.clock()
        for raw in updates:
            while not await self._is_dealt_with(bot, raw, received):  # noqa: ASYNC110
                await asyncio.sleep(workers.SECONDS_AFTER_FAILURE)
            self._offset = raw["update_id"] + 1
        if not updates:
            # All is confirmed, and after a quiet week the next id may be lower than the last.
            self._offset = None
        if len(updates) < _FULL_BATCH:
            self._deaf_since = None

    async def _is_dealt_with(self, bot: Bot, raw: dict[str, Any], received: float) -> bool:
        async with self._in_hand:
            try:
                handled = await self._handle(bot, Update.de_json(raw, bot), received)
            except Exception:
                log.exception("Skipped a Telegram update that could not be read")
                return True
            return not handled.must_be_repeated

    async def _handle(self, bot: Bot, update: Update, received: float) -> Handled:
        event = event_of(update, bot.bot, self._earliest(update, received))
        handled = (
            await self._engine.handle(await _with_admin_rights(bot, event)) if event else Handled()
        )
        if update.callback_query:
            task = asyncio.create_task(_acknowledge(bot, update.callback_query, handled))
            self._acknowledgements.add(task)
            task.add_done_callback(self._acknowledgements.discard)
        return handled

    def _earliest(self, update: Update, received: float) -> float:
        """Telegram's clock is consulted only after a gap, as ours may differ from it."""
        if self._deaf_since is None or update.message is None:
            return received
        stamped = update.message.date.timestamp() + 1
        is_credible = stamped > received - _SECONDS_THAT_UPDATES_KEEP
        return min(self._deaf_since, stamped) if is_credible else self._deaf_since


async def _require_valid_token(bot: Bot) -> None:
    """For a raw request, the library reports a revoked token as an unknown method."""
    try:
        await bot.get_me()
    except InvalidToken:
        raise
    except TelegramError:
        return


async def _with_admin_rights(bot: Bot, event: Event) -> Event:
    if not (isinstance(event, PersonEvent) and event.sender.chat and asks_who_is_admin(event)):
        return event
    with suppress(TelegramError, TimeoutError):
        async with asyncio.timeout(_SECONDS_TO_ASK_FOR_ADMINS):
            member = await bot.get_chat_member(
                int(event.sender.chat.space), int(event.sender.account)
            )
        is_admin = member.status in (ChatMember.OWNER, ChatMember.ADMINISTRATOR)
        return replace(event, sender=replace(event.sender, is_admin=is_admin))
    return event


async def _acknowledge(bot: Bot, query: CallbackQuery, handled: Handled) -> None:
    """An aside answers its press when it is delivered. A press may be too old to answer."""
    in_group = query.message is not None and query.message.chat.id != query.from_user.id
    with suppress(TelegramError):
        if in_group and handled.asks_in_private:
            await query.answer(url=f"{bot.link}?start={CAME_BY_BUTTON}")
        elif not handled.replies_here:
            await query.answer(
                ANSWERED_IN_PRIVATE if in_group and handled.replies_in_private else None
            )
    if handled.spends_buttons and isinstance(query.message, Message):
        with suppress(TelegramError):
            await query.edit_message_reply_markup(None)
