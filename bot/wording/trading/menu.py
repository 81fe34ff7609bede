"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

TRADE = Phrase("Negotiate it yourselves")
PERSON = Phrase("Who to trade with")
AMOUNT = Phrase("How much")
MORE_IN = Phrase("Where you would pay that much more")
LESS_IN = Phrase("Where you would pay that much less")
