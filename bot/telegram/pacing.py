"""Keeps posts and edits within Telegram's rate limits."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from bot.service.platform import NotYet

POSTS_A_SECOND = 30
POSTS_A_MINUTE_IN_A_GROUP = 20
MINUTE = 60.0


class Pacer:
    """Counts in sliding windows. A refilling bucket would let twice the limit through at first."""

    def __init__(self) -> None:
        self._this_second = asyncio.Semaphore(POSTS_A_SECOND)
        self._this_minute: dict[int, list[asyncio.TimerHandle | None]] = {}
        """By group, the timer that ends each post's minute, or None while it is on its way."""

    @asynccontextmanager
    async def post(self, chat_id: int) -> AsyncIterator[None]:
        """Wrap each post or edit in this. Raises `NotYet` if a group has had its share."""
        loop, is_group = asyncio.get_running_loop(), chat_id < 0
        if is_group:
            posts = self._this_minute.setdefault(chat_id, [])
            if len(posts) >= POSTS_A_MINUTE_IN_A_GROUP:
                ends = (timer.when() - loop.time() for timer in posts if timer)
                raise NotYet(min(ends, default=MINUTE))
            posts.append(None)
        try:
            await self._this_second.acquire()
            loop.call_later(1, self._this_second.release)
            yield
        finally:
            # From the answer, since Telegram may have counted the post as late as that.
            if is_group:
                posts[posts.index(None)] = loop.call_later(MINUTE, self._forget_oldest, chat_id)

    def _forget_oldest(self, chat_id: int) -> None:
        posts = self._this_minute[chat_id]
        posts.pop(0)
        if not posts:
            del self._this_minute[chat_id]
