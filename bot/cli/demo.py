"""`fairflat demo`."""

import argparse
import logging
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.cli import logs
from bot.cli.chat import add_picture_folder, picture_folder
from bot.cli.database_errors import run_on
from bot.service.engine import Engine
from bot.terminal.chat import TerminalChat
from bot.terminal.demo import LINES
from bot.terminal.screen import framed


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_picture_folder(parser)


def run(arguments: argparse.Namespace) -> int:
    logs.configure([], logging.WARNING)
    with TemporaryDirectory() as scratch:
        database = Path(scratch, "demo.db")
        run_on(database, _play(database, picture_folder(arguments)))
    print("\nNow try it yourself, with `fairflat chat` or, in a clone, `make chat`.")
    return 0


async def _play(database: Path, pictures: Path | None) -> None:
    async with Engine.open(database) as engine:
        chat = TerminalChat(engine, print, pictures)
        await chat.start()
        for line in LINES:
            speaker, _, text = line.partition(": ")
            print("\n" + framed(f"{speaker}:", text.replace("\\n", "\n")))
            await chat.say(line)
