"""The commands, buttons and forms of this feature."""

from bot.conversation.board import reminders, status
from bot.conversation.declarations import CommandSpec, Routes
from bot.wording.board import menu

ROUTES = Routes(
    commands=(
        CommandSpec("status", menu.STATUS, status.status, needs_no_name=True),
        CommandSpec("remind", menu.REMIND, reminders.remind),
    ),
    buttons={"page": status.turn_page},
)
