"""Requests to Telegram that nothing waits for, and whose failure does no harm."""

import asyncio
import logging
from collections.abc import Coroutine
from typing import Any

from telegram.error import TelegramError

from bot.service.platform import DeliveryError

log = logging.getLogger(__name__)


class Errands:
    """Runs such requests in the background."""

    def __init__(self) -> None:
        self._tasks: set[asyncio.Task[object]] = set()

    def start(self, request: Coroutine[Any, Any, object]) -> None:
        task = asyncio.create_task(request)
        self._tasks.add(task)
        task.add_done_callback(self._end)

    async def finish(self) -> None:
        while self._tasks:
            await asyncio.wait(self._tasks)

    async def cancel(self) -> None:
        for task in self._tasks:
            task.cancel()
        await self.finish()

    def _end(self, task: asyncio.Task[object]) -> None:
        self._tasks.remove(task)
        error = None if task.cancelled() else task.exception()
        if error and not isinstance(error, TelegramError | DeliveryError):
            log.error("A request to Telegram failed", exc_info=error)
