"""Checking and backing up a database, while the bot may be using it."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import NamedTuple

import aiosqlite

from storage.database import OWNER_ONLY
from storage.errors import StorageError, storage_errors
from storage.migrations import version_of


class Survey(NamedTuple):
    """A database's format, and how many hunts and unsent messages it holds."""

    version: int
    hunts: int
    unsent: int


async def survey(path: Path) -> Survey:
    """Check a database and count what it holds. Raises `StorageError` if it is damaged."""
    async with _reading(path) as connection:
        version = await version_of(connection)
        if not version:
            return Survey(0, 0, 0)
        verdict, *_ = await connection.execute_fetchall("PRAGMA quick_check")
        if verdict[0] != "ok":
            raise StorageError("it is damaged; restore a backup")
        ((hunts, unsent),) = await connection.execute_fetchall(
            "SELECT (SELECT count(*) FROM hunts), (SELECT count(*) FROM outbox)"
        )
        return Survey(version, hunts, unsent)


async def back_up(path: Path, copy: Path) -> Survey:
    """Copy a database to one file, which takes its name only when it is whole and checked."""
    partial = copy.with_name(f"{copy.name}.partial")
    try:
        async with _reading(path) as connection:
            await version_of(connection)
            _create_empty(partial)
            await connection.execute("VACUUM INTO ?", [str(partial)])
        found = await survey(partial)
        with storage_errors():
            partial.replace(copy)
        return found
    finally:
        partial.unlink(missing_ok=True)


def _create_empty(path: Path) -> None:
    path.unlink(missing_ok=True)
    path.touch(mode=OWNER_ONLY)


@asynccontextmanager
async def _reading(path: Path) -> AsyncIterator[aiosqlite.Connection]:
    with storage_errors():
        async with aiosqlite.connect(f"{_uri(path)}?mode=ro", uri=True) as connection:
            yield connection


def _uri(path: Path) -> str:
    if not path.is_file():
        raise StorageError("there is no such file")
    return path.resolve().as_uri()
