"""Results, trades, and the mathematics that is due."""

from decimal import Decimal
from typing import Literal

from pydantic import AliasChoices, Field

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


class Seat(Frozen):
    """One member's room and rent. The rent includes their extras, but not the bills."""

    room: str
    rent: Decimal


Seats = dict[int, Seat]
"""By member number."""


class Trade(Frozen):
    """`payer` pays `amount` more in one apartment and less in the other; `payee` the reverse."""

    payer: int
    payee: int
    amount: Decimal
    more_in: int
    less_in: int


class Job(Frozen):
    """Mathematics that is due."""

    kind: Literal["solve", "open-trading", "hint", "settle"]
    rule: str = ""
    is_requested: bool = False
    """Someone asked for this result, so it is posted even if it is the same as the last."""
    trade: Trade | None = None
    """What to offer once trading is open."""


class Extra(Frozen):
    """Who gets a parking space or the like, and what part of their rent is for it."""

    member: int
    price: Decimal


class Result(Frozen):
    """The apartment to take, with everyone's room and rent, and what explains them."""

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
    # Format 1 called trades "deals".
    trades: tuple[Trade, ...] = Field((), validation_alias=AliasChoices("trades", "deals"))
    step: Decimal | None = None
    """What the rents are rounded to. None is the currency's smallest unit."""
    other_costs: dict[int, Decimal] = {}
    """By member number, their part of the bills less their part of the discount."""
    extras: dict[str, Extra] = {}
    unseatable: tuple[int, ...] = ()
    """Apartments in which not everyone can be given a room."""
    kept_rooms_leave_envy: bool = False
    for_the_room: dict[int, Decimal] = {}
    """Each rent with this apartment priced alone. Empty if that would give a budget away."""
    causes: tuple[int, ...] = ()
    """The apartments that move the rents most from `for_the_room`."""
    budget_played_a_part: bool = False
    no_split_fits: bool = False
    """Not even `plain` keeps within the budgets."""
    priced_alone: dict[int, Seats] = {}
    """Under `plain`, each other apartment's own fairest split."""


class Offer(Frozen):
    """A trade that waits for the members in `awaiting`."""

    number: int
    trade: Trade = Field(validation_alias=AliasChoices("trade", "deal"))
    awaiting: tuple[int, ...]


class Negotiation(Frozen):
    """Trading by hand: where it started, and what has been accepted since."""

    start: dict[int, Seats]
    accepted: tuple[Offer, ...] = ()
    offer: Offer | None = None
    route: tuple[Trade, ...] = ()
    """The hints still to come."""
    step: Decimal | None = None
    """What the starting rents are rounded to. None is the currency's smallest unit."""
    budget_played_a_part: bool = False
    """A budget shaped the starting rents."""


class Payments(Frozen):
    """What a result asks of everyone, and so what they agree to."""

    apartment: int
    rooms: dict[int, str]
    amounts: dict[int, Decimal]
    """By member number, all that they pay each period."""
    basis: str
    """The currency, the period and who gets each extra."""


class Announcement(Frozen):
    """The result that the group was last shown. It outlives that result."""

    number: int
    """In its buttons. It changes when the payments do."""
    agreed: tuple[str, ...] = ()
    """The people who have agreed to it."""
    lapsed: tuple[int, ...] = ()
    """The members who had agreed when it was outdated, and so must be asked again."""
    shown: Payments | None = None
    posted: Payments | None = None
    """As they were before any edit, so that small changes cannot add up unnoticed."""
    slots: tuple[str, ...] = ()
    """The group's messages that show it, and are not yet marked as outdated."""
    changes: tuple[Change, ...] = ()
    """What led to it."""
    has_pinged: bool = False
    """Those who have yet to agree were asked to."""
    plain: Result | None = None
    """The result under `plain`, if that fits the budgets and the one shown does not."""
    asked: tuple[int, ...] = ()
    """The members over their budgets who have a question about offering `plain`."""
    consented: tuple[int, ...] = ()
    """Those of them who said yes."""
