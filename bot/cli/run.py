"""`fairflat run`."""

import argparse
from collections.abc import Callable
from functools import partial

from bot.cli import logs
from bot.cli.opening import run_on
from bot.errors import SetupError
from bot.service import runner
from bot.service.engine import Engine
from bot.service.front import Front
from bot.settings import NO_TOKEN, Settings


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Settings come from the environment or .env; see docs/operations.md."


def run(arguments: argparse.Namespace) -> int:
    settings = Settings.load()
    if not settings.secrets:
        raise SetupError(NO_TOKEN)
    logs.configure(settings.secrets)
    run_on(settings.database, runner.run(settings, _fronts(settings)))
    return 0


def _fronts(settings: Settings) -> list[Callable[[Engine], Front]]:
    """A platform's library is loaded only if it is used."""
    makers: list[Callable[[Engine], Front]] = []
    if settings.discord_token:
        from bot.discord.front import DiscordFront

        makers.append(partial(DiscordFront, token=settings.discord_token.get_secret_value()))
    if settings.telegram_token:
        from bot.telegram.front import TelegramFront

        token, api_url = settings.telegram_token.get_secret_value(), str(settings.telegram_api_url)
        makers.append(partial(TelegramFront, token=token, api_url=api_url))
    return makers
