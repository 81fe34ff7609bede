"""The bot's own account: signing in, its links, and the check that `fairflat doctor` makes."""

import warnings
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from telegram import Bot
from telegram.error import InvalidToken, TelegramError
from telegram.warnings import PTBUserWarning

from bot.conversation.answers.values import CAME_BY_BUTTON
from bot.errors import SetupError
from bot.telegram.transport import Transport

# The invite link adds the bot, which greets the group, and also sends /start with this word.
CAME_BY_INVITE = "hunt"
REJECTED = (
    "Telegram rejected FAIRFLAT_TELEGRAM_TOKEN. Send /token to @BotFather, and copy all of it, "
    "with the digits before the colon."
)

# Updates are fetched raw, so that one which cannot be parsed does not sink the rest.
warnings.filterwarnings("ignore", "Please use 'Bot.getUpdates'", PTBUserWarning)
# `seconds_of` takes both the old type and the new.
warnings.filterwarnings("ignore", ".*attribute `retry_after` will be of type", PTBUserWarning)


@asynccontextmanager
async def signed_in(token: str, api_url: str) -> AsyncIterator[Bot]:
    """A connected bot. Raises `SetupError` if Telegram rejects the token, now or later."""
    transport = Transport(api_url)
    address = f"{api_url.rstrip('/')}/bot"
    bot = Bot(token, base_url=address, request=transport, get_updates_request=transport)
    try:
        await bot.initialize()
        yield bot
    except InvalidToken:
        raise SetupError(REJECTED) from None
    finally:
        await bot.shutdown()


def invite_link(bot: Bot) -> str:
    """Lets someone pick a group to add the bot to."""
    return f"{bot.link}?startgroup={CAME_BY_INVITE}"


def private_chat_link(bot: Bot) -> str:
    """Opens the private chat at one's next question. It grants nothing, so it may be forwarded."""
    return f"{bot.link}?start={CAME_BY_BUTTON}"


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
            return f"signed in as @{bot.username}. Invite it: {invite_link(bot)}"
    except TelegramError as error:
        raise SetupError(f"Telegram cannot be reached ({type(error).__name__}).") from None
