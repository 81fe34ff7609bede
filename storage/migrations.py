"""Numbered SQL files that bring a database of any earlier version up to date."""

from functools import cache
from importlib import resources

import aiosqlite

from storage.errors import StorageError

# "FFlt": tells this program's files from any other SQLite database.
APPLICATION_ID = 0x46466C74


@cache
def steps() -> list[str]:
    """Step n leads from version n to version n + 1."""
    files = (resources.files("storage") / "schema").iterdir()
    ordered = sorted((file for file in files if file.name.endswith(".sql")), key=str)
    return [file.read_text(encoding="utf-8") for file in ordered]


async def version_of(connection: aiosqlite.Connection) -> int:
    """Refuses a file that this release must not touch."""
    ((version, application, tables),) = await connection.execute_fetchall(
        "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_master)"
        " FROM pragma_user_version, pragma_application_id"
    )
    if tables and application != APPLICATION_ID:
        raise StorageError("it belongs to another program; choose another file")
    if version > len(steps()):
        raise StorageError(
            f"a newer Fairflat wrote it (format {version}; this one reads up to {len(steps())})."
            " Upgrade Fairflat, or restore a backup"
        )
    return int(version)


async def migrate(connection: aiosqlite.Connection, version: int) -> None:
    """Each step is committed together with its version."""
    for reached, step in enumerate(steps()[version:], start=version + 1):
        await connection.executescript(
            f"BEGIN IMMEDIATE; {step}\n"
            f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {reached}; COMMIT;"
        )
