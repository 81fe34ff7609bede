"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

SOLVE = Phrase("Post the result now")
RULE = Phrase("How to choose among the fair splits")
SCRIPT = Phrase("Show the negotiation behind the result")
WHY = Phrase("Why the result is fair to me")
REOPEN = Phrase("Reopen a hunt that everyone has agreed to")
