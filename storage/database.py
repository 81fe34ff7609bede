"""Opening the file: its one connection, its lock and its permissions."""

import sqlite3
import time
from collections.abc import AsyncIterator, Iterator
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
from pathlib import Path
from typing import Self

from filelock import FileLock, Timeout

from storage.connection import Connection
from storage.errors import StorageError, storage_errors
from storage.migrations import migrate, version_of
from storage.transactions import Batches

OWNER_ONLY = 0o600

# synchronous: "Saved" holds through a power cut. secure_delete: deleted rows are overwritten.
# temp_store: a rebuild puts no copy of the data on another, perhaps unencrypted, disk.
_PRAGMAS = """
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = FULL;
    PRAGMA foreign_keys = ON;
    PRAGMA secure_delete = ON;
    PRAGMA temp_store = MEMORY;
"""


class Database:
    """The open database. All reading and writing goes through `transaction()`."""

    def __init__(self, connection: Connection) -> None:
        self._batches = Batches(connection)
        self.transaction = self._batches.transaction

    @classmethod
    @asynccontextmanager
    async def open(cls, path: Path) -> AsyncIterator[Self]:
        """Create or upgrade the file, and keep other processes of this program off it."""
        async with AsyncExitStack() as stack:
            with storage_errors():
                stack.enter_context(_claimed(path))
                connection = Connection(path)
                await stack.enter_async_context(connection)
                connection.row_factory = sqlite3.Row
                version = await version_of(connection)
                _make_private(path)
                await connection.executescript(_PRAGMAS)
                await migrate(connection, version)
            database = cls(connection)
            stack.push_async_callback(database._close)
            yield database

    async def scrub(self) -> bool:
        """Empty the write-ahead log, which still holds the pages of erased rows.

        False if a reader, such as a backup, is in the way. Waiting would hold up every event.
        """
        async with self._batches.between_batches() as connection:
            return await connection.empty_log()

    async def rebuild(self) -> float:
        """Write every page afresh, and return the seconds for which that held up transactions.

        When SQLite moves a row between pages, it can leave a copy that deleting the row misses.
        """
        async with self._batches.between_batches() as connection:
            began = time.monotonic()
            await connection.execute("VACUUM")
            return time.monotonic() - began

    async def _close(self) -> None:
        async with self._batches.between_batches() as connection:
            await connection.close()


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
