"""Reads an edit: the apartment that it names, and the parts that it changes."""

import re
from collections.abc import Mapping
from decimal import Decimal
from itertools import islice

from bot.conversation.apartments.typed_parts import with_parts
from bot.conversation.pickers import parts_of
from bot.hunt import facts
from bot.hunt.limits import MAX_NAME_LENGTH
from bot.hunt.money import Terms
from bot.reading.doubts import Unclear
from bot.reading.listings import (
    Cost,
    Listing,
    Part,
    read_change,
    read_room_edit,
    read_unlabelled_edit,
    sounds_like_a_remark,
    split_edit,
)
from bot.reading.names import clean, match_name
from storage.records import Apartment, Hunt

_WORD = re.compile(r"[^\s;|]+")
_MOST_WORDS_IN_A_NAME = 12
_MOST_UNLABELLED = 4


def split_off_name(hunt: Hunt, text: str) -> tuple[str, str]:
    """The apartment's name and the edit. The name is the longest start that matches one."""
    names = [each.name for each in hunt.apartments]
    ends = [word.end() for word in islice(_WORD.finditer(text), _MOST_WORDS_IN_A_NAME)]
    for end in [len(text), *reversed(ends)]:
        if match_name(name := text[:end].strip(" ,:"), names) is not None:
            return name, text[end:].strip(" ;|,:\n")
    if len(names) == 1 and split_edit(text)[0] and not split_edit(text)[1]:
        return names[0], text
    return next(iter(parts_of(text)), ""), ""


def read_edit(
    hunt: Hunt, apartment: Apartment, text: str, fields: Mapping[Part, str]
) -> Listing | None:
    """What the text and the filled-in fields change. None if they name no part."""
    terms = facts.terms(hunt)
    labelled, unlabelled = split_edit(text)
    typed = {**labelled, **fields}
    try:
        if not fields and len(typed) < 2 and (one := read_room_edit(text, apartment.rooms, terms)):
            return one
        listing = _read_labelled(apartment, typed, terms)
        others = {
            each: read_unlabelled_edit(each, terms, apartment.rent)
            for each in unlabelled[:_MOST_UNLABELLED]
        }
    except Unclear as doubt:
        return Listing(doubt=doubt)
    if not typed and not any(others.values()):
        return None
    for other in filter(None, others.values()):
        listing = other.updated(listing)
    unread = [clean(each)[:MAX_NAME_LENGTH] for each in unlabelled if not others.get(each)]
    listing.left_out += tuple(unread)
    is_one_room_now = listing.rooms and listing.rooms.count == 1 < len(apartment.rooms)
    if unread or is_one_room_now or sounds_like_a_remark(text):
        listing.inferred |= listing.given
    return listing


def _read_labelled(apartment: Apartment, typed: Mapping[Part, str], terms: Terms) -> Listing:
    listing, parts = Listing(), {str(part): text for part, text in typed.items()}
    if rooms := read_room_edit(parts.get("rooms", ""), apartment.rooms, terms):
        listing = rooms
        del parts["rooms"]
    amounts: dict[Part, Decimal | None] = {
        "rent": apartment.rent,
        "bills": apartment.bills,
        "deposit": apartment.deposit,
    }
    for part, amount in amounts.items():
        if amount and (change := read_change(parts.get(part, ""), terms)):
            del parts[part]
            setattr(listing, part, Cost(amount=max(amount + change, Decimal(0))))
            if part != "rent":  # "bills +150" may also mean 150 on top of the rent.
                listing.inferred |= {part}
    listing = with_parts(listing, parts, terms, apartment.rent)
    if "rent" not in typed:  # The rooms' asking prices do not name the rent.
        listing.rent, listing.inferred = None, listing.inferred - {"rent"}
    return listing
