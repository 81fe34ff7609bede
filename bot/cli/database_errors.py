"""Runs a subcommand's coroutine, and reports a database fault as the operator's to mend."""

import asyncio
from collections.abc import Coroutine
from pathlib import Path
from typing import TypeVar

from bot.errors import SetupError
from storage.errors import StorageError

T = TypeVar("T")


def run_on(database: Path, main: Coroutine[object, object, T]) -> T:
    try:
        return asyncio.run(main)
    except StorageError as error:
        raise SetupError(f"cannot use the database {database}: {error}") from None
