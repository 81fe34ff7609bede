"""Every feature and its commands. Discord's options, Telegram's menus and /help come from here."""

from bot.conversation.answers import routes as answers
from bot.conversation.apartments import routes as apartments
from bot.conversation.board import routes as board
from bot.conversation.declarations import CommandSpec, Option, Routes, Subject
from bot.conversation.delivery import routes as delivery
from bot.conversation.guide import routes as guide
from bot.conversation.members import routes as members
from bot.conversation.options import routes as options
from bot.conversation.results import routes as results
from bot.conversation.settings import routes as settings
from bot.conversation.trading import routes as trading

__all__ = ["COMMANDS", "FEATURES", "CommandSpec", "Option", "Subject"]

COMMANDS: dict[str, CommandSpec] = {}
FEATURES: tuple[Routes, ...] = (
    apartments.ROUTES,
    members.ROUTES,
    board.ROUTES,
    options.ROUTES,
    results.ROUTES,
    trading.ROUTES,
    settings.ROUTES,
    answers.ROUTES,
    delivery.ROUTES,
    guide.routes(COMMANDS),
)

# Menus open with what a hunt needs first. The rest follow by feature.
_FIRST = ("addapartment", "join", "status", "solve", "start", "values", "budget", "why")
_SPECS = {spec.name: spec for feature in FEATURES for spec in feature.commands}
COMMANDS |= {name: _SPECS[name] for name in _FIRST} | _SPECS
