"""Small requests that pile up while the database is busy, served by one transaction."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Generic, TypeVar

from storage.database import Database
from storage.transactions import Transaction, shared_task

Request = TypeVar("Request")
Answer = TypeVar("Answer")


class Pooled(Generic[Request, Answer]):
    """Calls `serve` once for all the requests that arrived while it waited for its turn."""

    def __init__(
        self, database: Database, serve: Callable[[Transaction, list[Request]], Awaitable[Answer]]
    ) -> None:
        self._database = database
        self._serve = serve
        self._requests: list[Request] = []
        self._next: asyncio.Task[Answer] | None = None

    async def __call__(self, request: Request) -> Answer:
        """Returns the answer to the whole pool."""
        self._requests.append(request)
        self._next = self._next or shared_task(self._serve_all())
        return await asyncio.shield(self._next)

    async def _serve_all(self) -> Answer:
        async with self._database.transaction() as transaction:
            requests, self._requests, self._next = self._requests, [], None
            return await self._serve(transaction, requests)
