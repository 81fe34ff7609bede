"""The bot's own account: signing in, its menus, and its invite link."""

import warnings
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from telegram import Bot, BotCommandScopeAllGroupChats, BotCommandScopeAllPrivateChats
from telegram.error import InvalidToken, TelegramError
from telegram.ext import AIORateLimiter, ExtBot
from telegram.request import HTTPXRequest
from telegram.warnings import PTBUserWarning

from bot.conversation.commands import COMMANDS
from bot.errors import SetupError
from bot.telegram.updates import CAME_BY_INVITE

SECONDS_TO_ANSWER = 15
REJECTED = (
    "Telegram rejected FAIRFLAT_TELEGRAM_TOKEN. Send /token to @BotFather, and copy all of it, "
    "with the digits before the colon."
)

# Updates are fetched raw, so that one which cannot be parsed does not sink the rest.
warnings.filterwarnings("ignore", "Please use 'Bot.getUpdates'", PTBUserWarning)
# `seconds_of` takes both the old type and the new.
warnings.filterwarnings("ignore", ".*attribute `retry_after` will be of type", PTBUserWarning)


@asynccontextmanager
async def signed_in(token: str, api_url: str, *, is_paced: bool = False) -> AsyncIterator[Bot]:
    """A paced bot keeps to Telegram's rate limits by waiting."""
    bot = ExtBot(
        token,
        base_url=f"{api_url.rstrip('/')}/bot",
        request=HTTPXRequest(
            read_timeout=SECONDS_TO_ANSWER,
            write_timeout=SECONDS_TO_ANSWER,
            pool_timeout=SECONDS_TO_ANSWER,
        ),
        rate_limiter=AIORateLimiter() if is_paced else None,
    )
    try:
        await bot.initialize()
        yield bot
    except InvalidToken:
        raise SetupError(REJECTED) from None
    finally:
        await bot.shutdown()


async def set_menus(bot: Bot) -> None:
    for scope, elsewhere in (
        (BotCommandScopeAllGroupChats(), "private"),
        (BotCommandScopeAllPrivateChats(), "group"),
    ):
        menu = [(each.name, each.summary) for each in COMMANDS.values() if each.place != elsewhere]
        await bot.set_my_commands(menu, scope)


async def examine(token: str, api_url: str) -> str:
    """A line for `fairflat doctor`. Raises `SetupError` if the bot could not work."""
    try:
        async with signed_in(token, api_url) as bot:
            if (await bot.get_webhook_info()).url:
                raise SetupError(
                    "Telegram sends this bot's updates to a webhook, so Fairflat gets none. "
                    "Stop the program that set it, and call deleteWebhook."
                )
            if bot.bot.can_join_groups is False:
                raise SetupError(
                    "The Telegram bot may not join groups. Send /setjoingroups to @BotFather."
                )
            return (
                f"signed in as @{bot.username}. Invite it: {bot.link}?startgroup={CAME_BY_INVITE}"
            )
    except TelegramError as error:
        raise SetupError(f"Telegram cannot be reached ({type(error).__name__}).") from None
