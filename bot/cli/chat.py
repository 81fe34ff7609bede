"""`fairflat chat`: the bot in the terminal, with one person typing for everyone."""

import argparse
import asyncio
import io
import logging
import sys
from collections.abc import AsyncIterator
from functools import partial
from pathlib import Path
from threading import Thread

from bot.cli import logs
from bot.cli.database_errors import run_on
from bot.errors import SetupError
from bot.service.engine import Engine
from bot.settings import Settings
from bot.terminal.chat import HOW_TO, NotUnderstood, TerminalChat


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_picture_folder(parser)
    parser.formatter_class, parser.epilog = argparse.RawDescriptionHelpFormatter, HOW_TO


def run(arguments: argparse.Namespace) -> int:
    settings = Settings.load()
    logs.configure(settings.secrets, logging.WARNING)
    run_on(settings.database, _chat(settings.database, picture_folder(arguments)))
    return 0


def add_picture_folder(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--pictures", type=Path, metavar="FOLDER", help="save the bot's pictures there"
    )


def picture_folder(arguments: argparse.Namespace) -> Path | None:
    folder: Path | None = arguments.pictures
    try:
        if folder:
            folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SetupError(f"cannot save pictures in {folder}: {error.strerror}") from None
    return folder


async def _chat(database: Path, pictures: Path | None) -> None:
    async with Engine.open(database) as engine:
        if sys.stdin.isatty():
            print(f"{HOW_TO}\nHunts are kept in {database}. Ctrl-D ends the chat.\n")
        chat = TerminalChat(engine, partial(print, flush=True), pictures)
        await chat.start()
        async for line in _typed_lines():
            try:
                await chat.say(line)
            except NotUnderstood as error:
                print(error, file=sys.stderr, flush=True)


async def _typed_lines() -> AsyncIterator[str]:
    """Read on a daemon thread, so that Ctrl-C need not wait for one more line."""
    loop, lines = asyncio.get_running_loop(), asyncio.Queue[str]()
    # Unbuffered, as the interpreter cannot exit while a thread holds a buffer's lock.
    source = io.FileIO(sys.stdin.fileno(), closefd=False)

    def read() -> None:
        for line in source:
            loop.call_soon_threadsafe(lines.put_nowait, line.decode("utf-8-sig", "replace") or "\n")
        loop.call_soon_threadsafe(lines.put_nowait, "")

    Thread(target=read, daemon=True).start()
    while line := await lines.get():
        yield line.rstrip("\r\n")
