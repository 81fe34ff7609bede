"""Transactions, one at a time. Those that queue up together share one wait for the disk.

Each is a savepoint in a batch. None returns before all that it wrote, or saw, is committed.
"""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Coroutine, Iterable
from contextlib import asynccontextmanager
from typing import TypeVar

from storage.connection import Connection, Parameters, Write
from storage.errors import StorageError, storage_errors

T = TypeVar("T")


def shared_task(work: Coroutine[None, None, T]) -> asyncio.Task[T]:
    """A task for several to await. Its failure is not logged if they have all gone."""
    task = asyncio.create_task(work)
    task.add_done_callback(lambda done: done.cancelled() or done.exception())
    return task


async def _despite_cancellation(work: Coroutine[None, None, None]) -> None:
    """Finish `work` even if cancelled: a late undo could roll back the next transaction."""
    task, cancellation = shared_task(work), None
    while not task.done():
        try:
            await asyncio.wait([task])
        except asyncio.CancelledError as error:
            cancellation = error
    if cancellation:
        raise cancellation
    task.result()


class Batches:
    """Hands out transactions in turn, and commits those that queued up together at once."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self._turn = asyncio.Lock()
        self._commit: asyncio.Task[None] | None = None
        """The open batch's commit. It queues behind the transactions that were already waiting."""
        self._size = 0

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator["Transaction"]:
        """Commits on leaving, or undoes its own writes after an exception."""
        async with self._turn:
            transaction = Transaction(self)
            try:
                yield transaction
                await transaction.flush()
            except BaseException:
                await _despite_cancellation(self._undo(transaction.savepoint))
                raise
            commit = self._commit if transaction.is_used else None
        if commit:
            await asyncio.shield(commit)

    @asynccontextmanager
    async def between_batches(self) -> AsyncIterator[Connection]:
        """The bare connection, once all that is queued has been committed."""
        while True:
            async with self._turn:
                if (commit := self._commit) is None:
                    with storage_errors():
                        yield self.connection
                    return
            await asyncio.wait([commit])

    def next_savepoint(self) -> str:
        if self._commit is None:
            self._commit, self._size = shared_task(self._commit_in_turn()), 0
        self._size += 1
        return f"step{self._size}"

    async def _commit_in_turn(self) -> None:
        async with self._turn:
            if self._commit is not asyncio.current_task():
                raise StorageError("a write beside this one failed")
            self._commit = None
            with storage_errors():
                try:
                    await self.connection.commit()
                except BaseException:
                    await self.connection.rollback()
                    raise

    async def _undo(self, savepoint: str | None) -> None:
        with storage_errors():
            try:
                if savepoint:
                    await self.connection.execute(f"ROLLBACK TO {savepoint}")
            except sqlite3.Error:
                await self.connection.rollback()
            finally:
                # On some faults, such as a full disk, SQLite drops the whole batch.
                if not self.connection.in_transaction:
                    self._commit = None


class Transaction:
    """Reads and writes that succeed or fail as one. Writes are held until the next read."""

    def __init__(self, batches: Batches) -> None:
        self._batches = batches
        self._writes: list[Write] = []
        self.savepoint: str | None = None
        self.is_used = False

    async def read(self, sql: str, parameters: Parameters = ()) -> list[sqlite3.Row]:
        self.is_used = True
        await self.flush()
        with storage_errors():
            return list(await self._batches.connection.execute_fetchall(sql, parameters))

    async def look_up(self, sql: str, parameters: Parameters) -> list[sqlite3.Row]:
        """As `read`, but on the event loop: only for a few rows that an index finds."""
        self.is_used = True
        await self.flush()
        with storage_errors():
            return self._batches.connection.look_up(sql, parameters)

    def write(self, sql: str, parameters: Parameters = ()) -> None:
        self.write_each(sql, [parameters])

    def write_each(self, sql: str, rows: Iterable[Parameters]) -> None:
        self.is_used = True
        self._writes.append((sql, list(rows)))

    async def flush(self) -> None:
        if self._writes:
            writes, self._writes = self._writes, []
            new_savepoint = None if self.savepoint else self._batches.next_savepoint()
            self.savepoint = self.savepoint or new_savepoint
            with storage_errors():
                await self._batches.connection.write(writes, new_savepoint)
