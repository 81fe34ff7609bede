"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

RULE_OUT = Phrase("Rule out a place that you would never take")
KEEP_ROOM = Phrase("Keep a room that is yours already")
APARTMENT = Phrase("Which place")
ROOM = Phrase("Which room, or none to give it up")
