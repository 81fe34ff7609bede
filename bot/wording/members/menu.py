"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

JOIN = Phrase("Join the hunt")
LEAVE = Phrase("Leave the hunt")
REMOVE = Phrase("Remove someone from the hunt")
PERSON = Phrase("Who")
NEW_HUNT = Phrase("Delete this hunt and start over")
FORGET = Phrase("Delete everything stored about me")
GUESTS = Phrase("How many share your room and are not in this chat")
COUPLE = Phrase("Share a room, and your answers, with someone")
