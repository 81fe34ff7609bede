"""A whole apartment in one message. What can be read is kept, so that only the rest is asked."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from bot.hunt.limits import MAX_MESSAGE_LENGTH
from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.fields import fields_of
from bot.reading.listings.links import read_link, without_links
from bot.reading.listings.rents import Rent, read_rent
from bot.reading.listings.rooms import read_rooms
from bot.reading.names import read_name, tidy
from storage.records import Room

_Part = TypeVar("_Part")


@dataclass(frozen=True)
class Listing:
    name: str | None
    rent: Rent | None
    rooms: list[Room] | None
    link: str | None
    doubt: Unclear | None
    """Why the first part that was typed but is None here could not be taken."""


def read_apartment(text: str, terms: Terms | None, near: Decimal | None = None) -> Listing:
    if len(text) > MAX_MESSAGE_LENGTH:
        return Listing(None, None, None, None, Unclear(Cause.MESSAGE_TOO_LONG))
    text, links = without_links(tidy(text))
    fields = fields_of(text, terms.currency if terms else None, near)
    doubts = [] if fields.rent_is_certain else [Unclear(Cause.SEVERAL_READINGS)]

    def taken(typed: str, read: Callable[[str], _Part]) -> _Part | None:
        try:
            return read(typed) if typed.strip() else None
        except Unclear as doubt:
            doubts.append(doubt)
            return None

    return Listing(
        taken(fields.name, read_name),
        taken(fields.rent if fields.rent_is_certain else "", lambda t: read_rent(t, terms, near)),
        taken(fields.rooms, read_rooms),
        taken(links[0] if links else "", read_link),
        doubts[0] if doubts else None,
    )
