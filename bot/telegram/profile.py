"""What Telegram shows about the bot: its command menus and descriptions, in every language."""

import asyncio
import logging

from telegram import Bot, BotCommandScopeAllGroupChats, BotCommandScopeAllPrivateChats
from telegram.error import TelegramError

from bot.conversation.commands import COMMANDS
from bot.text import shortened
from bot.wording.language import ENGLISH, Language, codes, language
from bot.wording.platforms.telegram import DESCRIPTION, SHORT_DESCRIPTION

log = logging.getLogger(__name__)


async def publish(bot: Bot) -> None:
    """Takes four requests a language, so run it beside the polling. A failure is only logged."""
    for code in codes():
        # Reading a catalogue takes long enough to delay replies.
        say = await asyncio.to_thread(language, code)
        try:
            await _publish_in(bot, say)
        except TelegramError as error:
            kind = type(error).__name__
            log.warning("Could not set Telegram's menus and descriptions in %s (%s)", code, kind)


async def _publish_in(bot: Bot, say: Language) -> None:
    # English has no code, so that it also serves the languages that we lack.
    code = None if say is ENGLISH else say.code
    for scope, elsewhere in (
        (BotCommandScopeAllGroupChats(), "private"),
        (BotCommandScopeAllPrivateChats(), "group"),
    ):
        commands = (each for each in COMMANDS.values() if each.place != elsewhere)
        await bot.set_my_commands(
            [(each.name, say(each.summary)) for each in commands], scope, code
        )
    await bot.set_my_description(shortened(say(DESCRIPTION), 512), code)
    await bot.set_my_short_description(shortened(say(SHORT_DESCRIPTION), 120), code)
