"""`fairflat health`: says whether the running bot is well."""

import argparse

from bot.service.heartbeat import heartbeat_file, read_troubles
from bot.settings import Settings


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "It reads the heartbeat beside the database, and contacts nobody."


def run(arguments: argparse.Namespace) -> int:
    troubles = read_troubles(heartbeat_file(Settings.load().database))
    print("\n".join(troubles) or "ok")
    return 1 if troubles else 0
