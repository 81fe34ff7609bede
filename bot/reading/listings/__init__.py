"""Reads an apartment from a typed line, a pasted listing or an edit.

The text is cut into `pieces`, tagged by the tables in `bot/reading/languages/listings/`. Finders
then claim what they recognise, in the order of `read_apartment`: a typed name, a list of `rooms`,
counts and `money`. A name is guessed from what is left (`names`), and the rest is remarks.
Nothing here writes a sentence: the result is a `Listing`, and a refusal is an `Unclear`.
"""

from bot.reading.listings.apartments import read_apartment
from bot.reading.listings.edits import (
    read_change,
    read_unlabelled_edit,
    sounds_like_a_remark,
    split_edit,
)
from bot.reading.listings.links import link_key
from bot.reading.listings.listing import PARTS, Cost, Listing, Part, Rooms, is_far_from
from bot.reading.listings.parts import read_part, read_rent, read_rooms, rooms_as_typed
from bot.reading.listings.room_edits import read_room_edit

__all__ = [
    "PARTS",
    "Cost",
    "Listing",
    "Part",
    "Rooms",
    "is_far_from",
    "link_key",
    "read_apartment",
    "read_change",
    "read_part",
    "read_rent",
    "read_room_edit",
    "read_rooms",
    "read_unlabelled_edit",
    "rooms_as_typed",
    "sounds_like_a_remark",
    "split_edit",
]
