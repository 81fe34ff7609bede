"""Results, trades, and the mathematics that is due."""

from decimal import Decimal
from typing import Literal

from storage.records.base import Frozen


class Change(Frozen):
    """Something that happened since the last result."""

    kind: Literal[
        "added",
        "removed",
        "edited",
        "ruled-out",
        "brought-back",
        "joined",
        "left",
        "household",
        "answers",
        "budget",
        "settings",
    ]
    subject: str = ""
    """The name of the apartment or member."""
    person: str | None = None


class Job(Frozen):
    """Mathematics that is due."""

    kind: Literal["solve", "open-trading", "hint", "settle"]
    rule: str = ""


class Seat(Frozen):
    room: str
    rent: Decimal


Seats = dict[int, Seat]
"""By member number."""


class Deal(Frozen):
    """`payer` pays `amount` more in one apartment and less in the other; `payee` the reverse."""

    payer: int
    payee: int
    amount: Decimal
    more_in: int
    less_in: int


class Result(Frozen):
    rule: str
    apartment: int
    seats: Seats
    has_envy: bool
    over_budget: bool
    tied_with: tuple[int, ...]
    runners_up: tuple[int, ...]
    unaffordable: tuple[int, ...]
    odds: dict[int, float]
    start: dict[int, Seats]
    """The script's opening rents, by apartment number. Empty if the rule has no script."""
    deals: tuple[Deal, ...]


class Offer(Frozen):
    number: int
    deal: Deal
    awaiting: tuple[int, ...]


class Negotiation(Frozen):
    start: dict[int, Seats]
    accepted: tuple[Offer, ...] = ()
    offer: Offer | None = None
    route: tuple[Deal, ...] = ()
    """The hints still to come."""


class Announcement(Frozen):
    """The result that the group was last shown. It outlives that result."""

    number: int
    agreed: tuple[str, ...] = ()
    """The people who have agreed to it."""
