"""Apartments and their rooms."""

from decimal import Decimal

from storage.records.base import Frozen, Record


class Room(Frozen):
    """A bedroom."""

    name: str
    beds: int = 1
    square_metres: float | None = None
    asking_price: Decimal | None = None
    """What the landlord asks for it, in the hunt's currency and period."""


class Apartment(Record):
    """A place on a hunt's list."""

    number: int
    name: str
    rent: Decimal
    rooms: tuple[Room, ...]
    link: str | None = None
    edition: int
    """What questions refer to. It changes when an answer in the old terms would be misread."""
    bills: Decimal | None = None
    """For the whole place, each period. Zero if they are included, and None if nobody has said."""
    deposit: Decimal | None = None
    free_months: Decimal = Decimal(0)
    lease_months: int = 12
    extras: tuple[str, ...] = ()
    """What the rent includes for one member only, such as a parking space."""
    ruled_out_by: tuple[int, ...] = ()
    """Member numbers."""
    kept_rooms: dict[int, int] = {}
    """By member number, the position in `rooms` of a room that is theirs already."""

    @property
    def beds(self) -> int:
        return sum(room.beds for room in self.rooms)
