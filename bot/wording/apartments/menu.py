"""How menus and /help describe this feature's commands and their options."""

from bot.reading.listings import Part
from bot.wording.language import Phrase

ADD = Phrase("Add a place: paste its listing, or name; rent; rooms")
EDIT = Phrase("Change a place's rent, rooms, bills or other details")
REMOVE = Phrase("Take a place off the list")
APARTMENT = Phrase("Which one")
NAME_OR_LISTING = Phrase("Its name, or paste the whole listing here")
# Translators: people type the examples in these, so keep to words that the reader knows.
PARTS: dict[Part, Phrase] = {
    "name": Phrase("What you call it, such as Elm Street"),
    "rent": Phrase("Such as $2700, £620 a week or 900 each"),
    "rooms": Phrase("Names or a count: Master, Middle, Loft x2 (sleeps two)"),
    "link": Phrase("The listing. It is shown, never opened"),
    "bills": Phrase("For the whole place, such as 300, or “included”"),
    "deposit": Phrase("For the whole place. It is noted, never compared"),
    "free": Phrase("How many months are free of rent"),
    "lease": Phrase("How many months the lease runs, if not 12"),
    "extras": Phrase("What only one of you gets, such as Parking"),
}
