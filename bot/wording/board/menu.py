"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

STATUS = Phrase("Show the board and the next step")
REMIND = Phrase("Nudge those who have not answered or agreed")
