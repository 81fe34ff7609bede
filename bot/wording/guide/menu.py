"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

CANCEL = Phrase("Drop a half-finished command")
PRIVACY = Phrase("What stays private, and what I store")
HELP = Phrase("How it works, and all commands")
