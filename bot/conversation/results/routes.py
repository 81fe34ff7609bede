"""The commands, buttons and forms of this feature."""

from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.results import solve
from bot.wording.results import menu
from bot.wording.rules import RULE_HELP

ROUTES = Routes(
    commands=(
        CommandSpec(
            "solve", menu.SOLVE, solve.solve, (Option("rule", menu.RULE, choices=RULE_HELP),)
        ),
        CommandSpec("script", menu.SCRIPT, solve.script, needs_no_name=True),
        CommandSpec("why", menu.WHY, solve.why, place="private"),
    ),
)
