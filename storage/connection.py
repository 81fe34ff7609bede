"""aiosqlite's connection, with several statements in one trip to its thread.

A trip costs more than most of the statements do.
"""

import sqlite3
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

import aiosqlite

BUSY_SECONDS = 5.0

Parameters = Sequence[object] | Mapping[str, object]
Write = tuple[str, list[Parameters]]
"""A statement, and the rows that it is run for."""


class Connection(aiosqlite.Connection):
    """The one connection to the database file. Transactions are begun explicitly."""

    def __init__(self, path: Path) -> None:
        connect = partial(
            sqlite3.connect,
            path,
            isolation_level=None,
            timeout=BUSY_SECONDS,
            check_same_thread=False,
        )
        super().__init__(connect, iter_chunk_size=64)
        self._savepoint: str | None = None

    def look_up(self, sql: str, parameters: Parameters) -> list[sqlite3.Row]:
        """Read on the caller's thread, while the connection's own has nothing to do."""
        return self._conn.execute(sql, parameters).fetchall()

    async def write(self, writes: Sequence[Write], savepoint: str | None) -> None:
        """Run statements, after setting the savepoint if one is named. Nothing is committed."""

        def on_thread() -> None:
            if not self._conn.in_transaction:
                self._conn.execute("BEGIN IMMEDIATE")
                self._savepoint = None
            if savepoint:
                # Each one that is left open makes every later write dearer.
                if earlier := self._savepoint:
                    self._savepoint = None
                    self._conn.execute(f"RELEASE {earlier}")
                self._conn.execute(f"SAVEPOINT {savepoint}")
                self._savepoint = savepoint
            for sql, rows in writes:
                self._conn.executemany(sql, rows)

        await self._execute(on_thread)  # type: ignore[no-untyped-call]

    async def empty_log(self) -> bool:
        """Move the write-ahead log into the file. False, at once, if a reader is in the way."""

        def on_thread() -> bool:
            self._conn.execute("PRAGMA busy_timeout = 0")
            try:
                return not self._conn.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]
            finally:
                self._conn.execute(f"PRAGMA busy_timeout = {BUSY_SECONDS * 1000:.0f}")

        return bool(await self._execute(on_thread))  # type: ignore[no-untyped-call]
