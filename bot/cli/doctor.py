"""`fairflat doctor`: checks the database and the tokens, and prints the invite links."""

import argparse
import asyncio
import logging
import os
import shutil
from collections.abc import Awaitable, Iterator
from pathlib import Path

from bot.cli import logs
from bot.discord import front as discord_front
from bot.errors import SetupError
from bot.settings import Settings
from bot.telegram import account as telegram_account
from bot.wording.language import ENGLISH
from storage.copies import survey
from storage.errors import StorageError

_SECONDS_FOR_A_CHECK = 30
_LEAST_FREE_BYTES = 50_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "It changes nothing, and is safe while the bot runs. Exit status 1 means a problem."
    )


def run(arguments: argparse.Namespace) -> int:
    settings = Settings.load()
    logs.configure(settings.secrets, logging.WARNING)
    return 0 if asyncio.run(_is_well(settings)) else 1


async def _is_well(settings: Settings) -> bool:
    is_well = True
    for subject, check in _checks(settings):
        try:
            print(f"ok       {subject}: {await asyncio.wait_for(check, _SECONDS_FOR_A_CHECK)}")
        except (SetupError, TimeoutError) as error:
            print(f"PROBLEM  {subject}: {str(error) or 'it does not answer'}")
            is_well = False
    if settings.secrets:
        for warning in settings.misspellings:
            print(f"note     {warning}")
    else:
        print(f"PROBLEM  {settings.no_token_advice}")
    return is_well and bool(settings.secrets)


def _checks(settings: Settings) -> Iterator[tuple[str, Awaitable[str]]]:
    yield f"Database {settings.database}", _examine_database(settings.database)
    if settings.discord_token:
        yield "Discord", discord_front.examine(settings.discord_token.get_secret_value())
    if settings.telegram_token:
        token = settings.telegram_token.get_secret_value()
        yield "Telegram", telegram_account.examine(token, str(settings.telegram_api_url))


async def _examine_database(path: Path) -> str:
    try:
        if not _exists_with_room_to_write(path):
            return "it will be created on the first run"
        found = await survey(path)
    except (StorageError, OSError) as error:
        raise SetupError(str(error)) from None
    hunts = ENGLISH.plural("{count} hunt", "{count} hunts", found.hunts)
    unsent = ENGLISH.plural("{count} message", "{count} messages", found.unsent)
    return f"format {found.version}, {hunts}, {unsent} waiting"


def _exists_with_room_to_write(path: Path) -> bool:
    folder = next(parent for parent in path.parents if parent.exists())
    for each in (folder, path):
        if each.exists() and not os.access(each, os.R_OK | os.W_OK):
            raise SetupError(f"this user may not write to {each}")
    if shutil.disk_usage(folder).free < _LEAST_FREE_BYTES:
        raise SetupError("its disk is nearly full")
    if os.name == "posix" and path.is_file() and path.stat().st_mode & 0o077:
        raise SetupError(f"other users may read it; run `chmod 600 {path}`")
    return path.exists()
