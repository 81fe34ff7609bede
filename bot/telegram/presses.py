"""Answering button presses. A button spins until its press is answered, which works only once."""

import asyncio

from telegram import Bot
from telegram.error import TelegramError

from bot.telegram.errands import Errands

SECONDS_TO_SPIN = 5.0


class Presses:
    """The presses that still wait for an answer."""

    def __init__(self, bot: Bot, errands: Errands) -> None:
        self._bot = bot
        self._errands = errands
        self._waiting: dict[str, asyncio.TimerHandle] = {}

    def expect_answer(self, query: str) -> None:
        """If nothing answers this press soon, it gets an empty answer."""
        if query not in self._waiting:
            loop = asyncio.get_running_loop()
            self._waiting[query] = loop.call_later(SECONDS_TO_SPIN, self.answer, query)

    def answer(self, query: str, text: str | None = None, *, url: str | None = None) -> None:
        """Stop the spinning, with a passing note or by opening a link."""
        if self._claim(query):
            self._errands.start(self._bot.answer_callback_query(query, text, url=url))

    async def alert(self, query: str, text: str) -> bool:
        """Show text to the presser alone. False if it is too late for that."""
        try:
            return self._claim(query) and await self._bot.answer_callback_query(query, text, True)
        except TelegramError:
            return False

    def close(self) -> None:
        for query in list(self._waiting):
            self._claim(query)

    def _claim(self, query: str) -> bool:
        if timer := self._waiting.pop(query, None):
            timer.cancel()
        return timer is not None
