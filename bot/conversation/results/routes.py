"""The commands and buttons of this feature."""

from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.results import agreement, explanations, plain_offer, solve
from bot.wording.results import menu
from bot.wording.rules import RULE_HELP

ROUTES = Routes(
    commands=(
        CommandSpec(
            "solve", menu.SOLVE, solve.solve, (Option("rule", menu.RULE, choices=RULE_HELP),)
        ),
        CommandSpec("script", menu.SCRIPT, explanations.script, needs_no_name=True),
        CommandSpec("why", menu.WHY, explanations.why, place="private"),
        CommandSpec("reopen", menu.REOPEN, agreement.reopen),
    ),
    buttons={"agree": agreement.agree, "consent": plain_offer.consent, "plain": plain_offer.take},
)
