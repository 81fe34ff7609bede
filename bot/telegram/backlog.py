"""The updates that are fetched but not yet confirmed, and the order in which they run."""

import asyncio
from collections.abc import Awaitable, Callable, Collection


class Backlog:
    """Runs updates at the same time, but in order among those that share a chat or a person.

    Telegram takes an offset as confirming every update before it, so `offset` stops at the first
    one that is not stored yet, and later ones come again until it is.
    """

    def __init__(self) -> None:
        self.offset: int | None = None
        self._tasks: dict[int, asyncio.Task[None]] = {}
        """By update id, in the order of arrival."""
        self._last: dict[str, asyncio.Task[None]] = {}
        """By chat or person, the newest of its tasks."""

    def __contains__(self, update_id: int) -> bool:
        return update_id in self._tasks

    def add(
        self, update_id: int, parties: Collection[str], store: Callable[[], Awaitable[None]]
    ) -> None:
        """Run `store` once the earlier updates of these chats and people are stored."""
        earlier = [self._last[party] for party in parties if party in self._last]

        async def in_turn() -> None:
            for each in earlier:
                await each
            await store()

        self._tasks[update_id] = task = asyncio.create_task(in_turn())
        self._last |= dict.fromkeys(parties, task)

    async def finish(self, patience: float | None = None) -> None:
        """Wait until all are stored, or for `patience` seconds."""
        if running := [task for task in self._tasks.values() if not task.done()]:
            await asyncio.wait(running, timeout=patience)

    def advance(self) -> None:
        """Move the offset past what is stored."""
        for update_id, task in list(self._tasks.items()):
            if not task.done():
                break
            task.result()
            del self._tasks[update_id]
            self.offset = update_id + 1
        self._last = {party: task for party, task in self._last.items() if not task.done()}

    async def abandon(self) -> None:
        """Stop what is running. Telegram will send it again."""
        tasks, self._tasks, self._last = list(self._tasks.values()), {}, {}
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
