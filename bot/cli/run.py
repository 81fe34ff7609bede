"""`fairflat run`: serves each platform whose token is set."""

import argparse
import logging
from collections.abc import Callable
from functools import partial

from bot.cli import logs
from bot.cli.database_errors import run_on
from bot.errors import SetupError
from bot.service import runner
from bot.service.engine import Engine
from bot.service.front import Front
from bot.settings import Settings

log = logging.getLogger(__name__)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Settings come from the environment or .env; see docs/operations.md."


def run(arguments: argparse.Namespace) -> int:
    settings = Settings.load()
    if not settings.secrets:
        raise SetupError(settings.no_token_advice)
    logs.configure(settings.secrets)
    for warning in settings.misspellings:
        log.warning("%s", warning)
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
