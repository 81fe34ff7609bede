"""The one connection, and its transactions."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Iterable, Iterator, Mapping, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
from pathlib import Path
from typing import Self

import aiosqlite
from filelock import FileLock, Timeout

from storage.errors import StorageError
from storage.migrations import migrate, version_of

OWNER_ONLY = 0o600
BUSY_SECONDS = 5.0

# synchronous: "Saved" holds through a power cut. secure_delete: erased rows leave no trace.
_PRAGMAS = """
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = FULL;
    PRAGMA foreign_keys = ON;
    PRAGMA secure_delete = ON;
"""

Parameters = Sequence[object] | Mapping[str, object]


@contextmanager
def storage_errors() -> Iterator[None]:
    """Faults of the disk or the file become `StorageError`. A broken constraint stays a bug."""
    try:
        yield
    except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
        raise
    except sqlite3.Error as error:
        raise StorageError(str(error)) from error
    except OSError as error:
        raise StorageError(error.strerror) from error


class Transaction:
    """It begins with its first write. Reads need none: `Database` lets in one task at a time."""

    def __init__(self, connection: aiosqlite.Connection) -> None:
        self._connection = connection
        self.has_begun = False

    async def read(self, sql: str, parameters: Parameters = ()) -> list[sqlite3.Row]:
        with storage_errors():
            return list(await self._connection.execute_fetchall(sql, parameters))

    async def write(self, sql: str, parameters: Parameters = ()) -> int:
        return await self.write_each(sql, [parameters])

    async def write_each(self, sql: str, rows: Iterable[Parameters]) -> int:
        """Returns how many rows changed."""
        self.has_begun = True
        with storage_errors():
            return (await self._connection.executemany(sql, rows)).rowcount


class Database:
    def __init__(self, connection: aiosqlite.Connection) -> None:
        self._connection = connection
        self._turn = asyncio.Lock()

    @classmethod
    @asynccontextmanager
    async def open(cls, path: Path) -> AsyncIterator[Self]:
        """Create or upgrade the file, and keep other processes of this program off it."""
        async with AsyncExitStack() as stack:
            with storage_errors():
                stack.enter_context(_claimed(path))
                connection = await stack.enter_async_context(
                    aiosqlite.connect(path, isolation_level="IMMEDIATE", timeout=BUSY_SECONDS)
                )
                connection.row_factory = sqlite3.Row
                version = await version_of(connection)
                _make_private(path)
                await connection.executescript(_PRAGMAS)
                await migrate(connection, version)
            yield cls(connection)

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[Transaction]:
        async with self._turn:
            transaction = Transaction(self._connection)
            try:
                yield transaction
                if transaction.has_begun:
                    with storage_errors():
                        await self._connection.commit()
            except BaseException:
                # Shielded, so that even a second cancellation leaves nothing half done.
                with storage_errors():
                    await asyncio.shield(self._connection.rollback())
                raise

    async def scrub(self) -> None:
        """Empty the write-ahead log, which still holds the pages of erased rows."""
        async with self.transaction() as transaction:
            await transaction.read("PRAGMA wal_checkpoint(TRUNCATE)")


@contextmanager
def _claimed(path: Path) -> Iterator[None]:
    if path.is_dir():
        raise StorageError("it is a folder; name a file in it")
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    try:
        held = FileLock(f"{path.resolve()}.lock", blocking=False, mode=OWNER_ONLY).acquire()
    except Timeout:
        raise StorageError("another Fairflat process is using it; stop that one first") from None
    with held:
        if not path.exists():
            path.touch(mode=OWNER_ONLY)
        yield


def _make_private(path: Path) -> None:
    for file in (path, Path(f"{path}-wal"), Path(f"{path}-shm")):
        if file.exists() and file.stat().st_mode & 0o077:
            file.chmod(OWNER_ONLY)
