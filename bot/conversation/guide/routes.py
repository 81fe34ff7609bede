"""The commands, buttons and forms of this feature."""

from collections.abc import Mapping

from bot.conversation import drafts
from bot.conversation.declarations import CommandSpec, Routes
from bot.conversation.turn import Turn
from bot.messages import INVITE
from bot.wording.guide import guide as says
from bot.wording.guide import menu


def routes(commands: Mapping[str, CommandSpec]) -> Routes:
    """`commands` is read each time that someone asks for help, so it may be filled later."""

    async def show_help(turn: Turn) -> None:
        in_group, in_private = (
            [
                (each.name, each.summary)
                for each in commands.values()
                if (each.place == "private") == is_private
            ]
            for is_private in (False, True)
        )
        turn.reply(says.help_text(turn.say, in_group, in_private))

    return Routes(
        commands=(
            CommandSpec("cancel", menu.CANCEL, drafts.cancel, place="anywhere"),
            CommandSpec("privacy", menu.PRIVACY, _privacy, place="anywhere", needs_no_name=True),
            CommandSpec("help", menu.HELP, show_help, place="anywhere", needs_no_name=True),
        ),
        buttons={INVITE: _how_to_invite},
    )


async def _how_to_invite(turn: Turn) -> None:
    """For a platform that has no link for it."""
    turn.reply(says.HOW_TO_INVITE)


async def _privacy(turn: Turn) -> None:
    turn.reply(says.privacy(turn.say))
