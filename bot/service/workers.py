"""Background tasks: at most one for each key, and none while there is nothing to do."""

import asyncio
import logging
from collections.abc import Awaitable, Callable

from storage.errors import StorageError

log = logging.getLogger(__name__)

SECONDS_AFTER_FAILURE = 5.0


class Workers:
    """Runs `step(key)` for each woken key, until it returns False for "nothing more to do"."""

    def __init__(self, step: Callable[[str], Awaitable[bool]]) -> None:
        self._step = step
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self._timers: dict[str, asyncio.TimerHandle] = {}
        self._woken: set[str] = set()
        self._is_closed = False

    @property
    def is_busy(self) -> bool:
        return bool(self._tasks)

    def wake(self, key: str) -> None:
        """Run the key's step now, or once more if it is running."""
        if self._is_closed:
            return
        self._woken.add(key)
        if key not in self._tasks:
            self._tasks[key] = asyncio.create_task(self._run(key))

    def wake_in(self, key: str, seconds: float) -> None:
        """Wake a key later. Of two timers for one key, the earlier is kept."""
        loop = asyncio.get_running_loop()
        if timer := self._timers.get(key):
            if timer.when() <= loop.time() + seconds:
                return
            timer.cancel()
        self._timers[key] = loop.call_later(seconds, self._ring, key)

    async def finish(self) -> None:
        """Wait for the tasks, but not for the timers."""
        while self._tasks:
            await asyncio.wait(list(self._tasks.values()))

    async def close(self) -> None:
        self._is_closed = True
        pending = list(self._tasks.values())
        for timer in self._timers.values():
            timer.cancel()
        for task in pending:
            task.cancel()
        await asyncio.gather(*pending, return_exceptions=True)

    def _ring(self, key: str) -> None:
        del self._timers[key]
        self.wake(key)

    async def _run(self, key: str) -> None:
        try:
            while key in self._woken:
                self._woken.remove(key)
                if await self._step(key):
                    self._woken.add(key)
        except StorageError as error:
            log.error("Background work waits for the database: %s", error)
            self.wake_in(key, SECONDS_AFTER_FAILURE)
        except Exception:
            log.exception("Background work failed, and will be tried again")
            self.wake_in(key, SECONDS_AFTER_FAILURE)
        finally:
            del self._tasks[key]
