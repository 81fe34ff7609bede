"""The commands, buttons and forms of this feature."""

from bot.conversation.declarations import CommandSpec, Option, Routes
from bot.conversation.settings import settings
from bot.wording.language import codes, name_of
from bot.wording.results.menu import RULE
from bot.wording.rules import RULE_HELP
from bot.wording.settings import menu

_OPTIONS = (
    Option("size", menu.SIZE),
    Option("currency", menu.CURRENCY),
    Option("period", menu.PERIOD, choices=menu.PERIODS),
    Option("rule", RULE, choices=RULE_HELP),
    Option("script", menu.SCRIPT, choices=menu.SCRIPT_CHOICES),
    Option("auto", menu.AUTO, choices=menu.AUTO_CHOICES),
    Option("rounding", menu.ROUNDING),
    Option("common", menu.COMMON),
    Option("language", menu.LANGUAGE, choices={code: name_of(code) for code in codes()}),
)

ROUTES = Routes(
    commands=(
        CommandSpec("settings", menu.SETTINGS, settings.settings, _OPTIONS, place="anywhere"),
    ),
    aliases={"language": settings.language},
    replies={"settings": settings.settings},
    forms={"settings": settings.form},
)
