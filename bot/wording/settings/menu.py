"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

SETTINGS = Phrase("Language, household size, rounding and more")
SIZE = Phrase("How many of you are moving in, or auto")
CURRENCY = Phrase("A code or sign, such as EUR")
PERIOD = Phrase("What the amounts are for")
SCRIPT = Phrase("Post the negotiation with each result")
AUTO = Phrase("Solve as soon as all answers are in")
ROUNDING = Phrase("Round rents to cents, 1, 5, 10 or more")
COMMON = Phrase("The part of the rent that is for common space, such as 50%")
LANGUAGE = Phrase("The group's language or, in private, your own")

PERIODS = {"monthly": Phrase("Amounts are for a month"), "weekly": Phrase("Amounts are for a week")}
SCRIPT_CHOICES = {"on": Phrase("With each result"), "off": Phrase("Only when someone asks")}
AUTO_CHOICES = {"on": Phrase("Once all have answered"), "off": Phrase("Only when someone asks")}
