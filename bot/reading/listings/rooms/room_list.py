"""A run of entries that someone listed as the rooms."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entries import Entry
from bot.reading.listings.rooms.entry_kinds import Kind
from bot.reading.listings.tags import ROOM_NOUNS

_BEDROOMS = (Kind.ROOM, Kind.UNKNOWN, Kind.OUTLOOK)
_IN_A_LIST = (*_BEDROOMS, Kind.LIVING_SPACE, Kind.EXTRA)


@dataclass(frozen=True)
class RoomList:
    """Entries that someone listed as the rooms."""

    entries: Sequence[Entry]
    is_certain: bool
    is_headed: bool = False

    @property
    def span(self) -> range:
        return range(self.entries[0].span.start, self.entries[-1].span.stop)

    @property
    def count(self) -> int:
        return sum(entry.copies for entry in self.entries)

    @property
    def bedrooms(self) -> int:
        return sum(each.copies for each in self.entries if each.kind in _BEDROOMS)

    @property
    def has_room_words(self) -> bool:
        return any(entry.kind is Kind.ROOM for entry in self.entries)


def leading_rooms(entries: list[Entry]) -> list[Entry]:
    """The entries up to the first that is no room."""
    end = next((at for at, each in enumerate(entries) if each.kind not in _IN_A_LIST), len(entries))
    return entries[:end]


def is_a_count(sheet: Sheet, entry: Entry) -> bool:
    """As "3 double bedrooms" is."""
    return entry.copies > 1 and not entry.asking and sheet.has(entry.span[-1], *ROOM_NOUNS)
