"""Polls Telegram for updates, and confirms each only after it is stored."""

import asyncio
import logging
from contextlib import AsyncExitStack
from functools import partial
from typing import Any

from telegram import Bot, Update
from telegram.error import Conflict, EndPointNotFound, InvalidToken, RetryAfter, TelegramError

from bot.service.engine import Engine
from bot.telegram import profile
from bot.telegram.account import signed_in
from bot.telegram.backlog import Backlog
from bot.telegram.errands import Errands
from bot.telegram.failures import seconds_of
from bot.telegram.pacing import Pacer
from bot.telegram.presses import Presses
from bot.telegram.reception import Reception, parties_of
from bot.telegram.sending import TelegramSender
from bot.telegram.updates import KINDS, PLATFORM, event_of

log = logging.getLogger(__name__)

_POLL_SECONDS = 25
# While an update is unconfirmed, a poll returns at once, so this is also the pause between polls.
_SECONDS_TO_WAIT_FOR_SLOW_UPDATES = 0.1
_LONGEST_PAUSE = 60
_SECONDS_THAT_UPDATES_KEEP = 86_400
_FULL_BATCH = 100
_NOT_CONNECTED = "not connected"
_CONFLICT = (
    "another program polls with this token, or a webhook is set (409); stop it, or see "
    "`fairflat doctor`"
)


class TelegramFront:
    """The `Front` that connects to Telegram and feeds the engine."""

    name = PLATFORM

    def __init__(self, engine: Engine, token: str, api_url: str) -> None:
        self._engine = engine
        self._credentials = token, api_url
        self._backlog = Backlog()
        self._pacer = Pacer()
        self._deaf_since: float | None = engine.clock()
        self._is_listening = True
        self.errands = Errands()
        self.trouble: str | None = _NOT_CONNECTED

    async def serve(self) -> None:
        async with signed_in(*self._credentials) as bot, AsyncExitStack() as cleanup:
            presses = Presses(bot, self.errands)
            sender = TelegramSender(bot, self._pacer, presses, self.errands)
            reception = Reception(self._engine, bot, sender, presses, self.errands)
            cleanup.callback(setattr, self, "trouble", _NOT_CONNECTED)
            cleanup.push_async_callback(self.errands.cancel)
            cleanup.callback(presses.close)
            cleanup.push_async_callback(self._backlog.abandon)
            self.errands.start(profile.publish(bot))
            await self._engine.attach(sender)
            log.info("Signed in to Telegram as @%s", bot.username)
            while True:
                updates = await self._poll(bot)
                if not self._is_listening:
                    await asyncio.Future()  # Stay connected for sending, until cancelled.
                self._take(bot, reception, updates)
                await self._backlog.finish(_SECONDS_TO_WAIT_FOR_SLOW_UPDATES)
                self._backlog.advance()

    async def stop_listening(self) -> None:
        self._is_listening = False
        await self._backlog.finish()
        await self.errands.finish()

    async def _poll(self, bot: Bot) -> list[dict[str, Any]]:
        pause = 1.0
        while True:
            # After a gap, fetch what waits without lingering: only that may be old.
            seconds = _POLL_SECONDS if self._deaf_since is None else 0
            asking = {"offset": self._backlog.offset, "timeout": seconds, "allowed_updates": KINDS}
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

    def _take(self, bot: Bot, reception: Reception, updates: list[dict[str, Any]]) -> None:
        received = self._engine.clock()
        for raw in updates:
            if raw["update_id"] in self._backlog:
                continue
            try:
                update = Update.de_json(raw, bot)
                event = event_of(update, bot.bot, self._earliest(update, received))
            except Exception:
                log.exception("Skipped a Telegram update that could not be read")
                update, event = Update(raw["update_id"]), None
            reception.foresee(event)
            store = partial(reception.receive, update, event)
            self._backlog.add(update.update_id, parties_of(event), store)
        if not updates:
            # All is confirmed, and after a quiet week the next id may be lower than the last.
            self._backlog.offset = None
        if len(updates) < _FULL_BATCH:
            self._deaf_since = None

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
