"""`fairflat backup`: copies the database, also while the bot runs."""

import argparse
import asyncio
from pathlib import Path

from bot.errors import SetupError
from bot.settings import Settings
from bot.wording.language import ENGLISH
from storage.copies import back_up
from storage.errors import StorageError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="where to put the copy")
    parser.add_argument("--force", action="store_true", help="replace FILE if it exists")


def run(arguments: argparse.Namespace) -> int:
    database, copy = Settings.load().database, arguments.file
    if copy.resolve() in {
        Path(f"{database.resolve()}{end}") for end in ("", "-wal", "-shm", ".lock")
    }:
        raise SetupError(f"{copy} is the database itself; name another file")
    if copy.is_dir():
        raise SetupError(f"{copy} is a folder; name a file in it")
    if copy.exists() and not arguments.force:
        raise SetupError(f"{copy} exists; name another file, or add --force")
    if not copy.parent.is_dir():
        raise SetupError(f"there is no folder {copy.parent}")
    try:
        found = asyncio.run(back_up(database, copy))
    except StorageError as error:
        raise SetupError(f"cannot copy {database} to {copy}: {error}") from None
    hunts = ENGLISH.plural("{count} hunt", "{count} hunts", found.hunts)
    print(f"Copied {hunts} to {copy}. It holds people's answers, so keep it private.")
    return 0
