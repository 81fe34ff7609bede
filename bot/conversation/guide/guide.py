"""/help, /privacy, and how to add the bot to a group."""

from collections.abc import Mapping

from bot.conversation.declarations import CommandSpec
from bot.conversation.turn import Turn
from bot.wording.guide import guide as says


async def show_help(commands: Mapping[str, CommandSpec], turn: Turn) -> None:
    in_group = {name: each.summary for name, each in commands.items() if each.place != "private"}
    in_private = {name: each.summary for name, each in commands.items() if each.place == "private"}
    turn.reply(says.help_text(turn.say, in_group, in_private))


async def privacy(turn: Turn) -> None:
    turn.reply(says.privacy(turn.say))


async def how_to_invite(turn: Turn) -> None:
    """For a platform that has no link for it."""
    turn.reply(says.HOW_TO_INVITE)
