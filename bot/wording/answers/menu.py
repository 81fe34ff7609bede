"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

START = Phrase("Go to my next question")
VALUES = Phrase("Answer, or see and change my answers")
BUDGET = Phrase("Set the most I can pay")
AMOUNT = Phrase("The most you can pay, or none. Only you see it")
