"""The `fairflat` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import io
import sys
from collections.abc import Sequence
from importlib import import_module, metadata

from bot.errors import SetupError

SUBCOMMANDS = {
    "demo": "play a short hunt in the terminal; needs no account",
    "chat": "talk to the bot in the terminal, as several people",
    "solve": "solve the problems in JSON files",
    "run": "serve Discord and Telegram",
    "doctor": "check the tokens and the database, and print invite links",
    "backup": "copy the database, also while the bot runs",
    "health": "exit with 0 if the running bot is well",
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line, and return its exit status."""
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    parser = argparse.ArgumentParser(
        prog="fairflat", description="Pick an apartment together, and split its rent fairly."
    )
    parser.add_argument("--version", action="version", version=metadata.version("fairflat"))
    parser.set_defaults(run=None)
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, summary in SUBCOMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary, description=summary)
        # Only the chosen command is imported: the platforms' libraries take a second to load.
        if words[:1] == [name]:
            module = import_module(f"bot.cli.{name}")
            module.add_arguments(subparser)
            subparser.set_defaults(run=module.run)
    arguments = parser.parse_args(words)
    if arguments.run is None:
        parser.print_help()
        return 0
    try:
        return int(arguments.run(arguments))
    except SetupError as error:
        print(f"fairflat: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
