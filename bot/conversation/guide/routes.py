"""The commands, buttons and forms of this feature."""

from collections.abc import Mapping
from functools import partial

from bot.conversation import drafts
from bot.conversation.declarations import CommandSpec, Routes
from bot.conversation.guide import guide
from bot.messages import INVITE
from bot.wording.guide import menu


def routes(commands: Mapping[str, CommandSpec]) -> Routes:
    """`commands` is read each time that someone asks for help, so it may be filled later."""
    show_help = partial(guide.show_help, commands)
    return Routes(
        commands=(
            CommandSpec("cancel", menu.CANCEL, drafts.cancel, place="anywhere"),
            CommandSpec(
                "privacy", menu.PRIVACY, guide.privacy, place="anywhere", needs_no_name=True
            ),
            CommandSpec("help", menu.HELP, show_help, place="anywhere", needs_no_name=True),
        ),
        buttons={"cancel": drafts.decline, INVITE: guide.how_to_invite},
    )
