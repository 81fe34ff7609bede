"""How menus and /help describe this feature's commands and their options."""

from bot.wording.language import Phrase

ADD = Phrase("Add a place: name; rent; rooms")
EDIT = Phrase("Change a place's rent, name, rooms or link")
REMOVE = Phrase("Take a place off the list")
APARTMENT = Phrase("Which one")
NAME = Phrase("What you call it, such as Elm Street")
RENT = Phrase("For the whole place, such as $2700 or £620pw")
ROOMS = Phrase("Names or a count: Master, Middle, Loft x2 (sleeps two)")
LINK = Phrase("The listing. It is shown, never opened")
