"""What reading a listing gives: its parts, and how sure each is."""

from decimal import Decimal
from typing import Literal, Self, get_args

from pydantic import ConfigDict, Field

from bot.hunt.money import Terms
from bot.reading.doubts import Unclear
from storage.records import Frozen, Period, Record, Room

Part = Literal["name", "rent", "rooms", "link", "bills", "deposit", "free", "lease", "extras"]
PARTS: tuple[Part, ...] = get_args(Part)
Frequency = Literal["week", "fortnight", "month", "year"]

_TIMES_A_YEAR: dict[Frequency, int] = {"week": 52, "fortnight": 26, "month": 12, "year": 1}
_FAR_FROM_OTHER_RENTS = 8


class Rooms(Frozen):
    """The bedrooms: `named` where someone listed them, else only their `count`."""

    count: int
    named: tuple[Room, ...] = ()
    maybe_living: tuple[str, ...] = ()
    """Those among `named` that sound like a living room or a kitchen."""
    maybe_extras: tuple[str, ...] = ()
    """Those among `named` that sound like parking or an office."""
    period: Period = "month"
    """The period of their asking prices."""

    @property
    def beds(self) -> int:
        return sum(room.beds for room in self.named) or self.count


class Cost(Frozen):
    """An amount as it was typed. A deposit has no `period`."""

    amount: Decimal
    currency: str | None = None
    period: Frequency | None = None
    per: Literal["person", "room"] | None = None

    @property
    def terms(self) -> Terms:
        """The currency and period that a hunt would take from this as its first rent."""
        return Terms(self.currency, "week" if self.period in ("week", "fortnight") else "month")

    def shares(self, rooms: Rooms | None) -> int:
        """How many times the amount is paid."""
        if rooms is None or self.per is None:
            return 1
        return rooms.beds if self.per == "person" else rooms.count

    def whole(self, terms: Terms, rooms: Rooms | None = None) -> Decimal:
        """For the whole apartment, in the hunt's period."""
        times_a_year = _TIMES_A_YEAR[self.period or terms.period]
        yearly = self.amount * self.shares(rooms) * times_a_year
        return terms.rounded(yearly / _TIMES_A_YEAR[terms.period])


class PricedExtra(Frozen):
    """Parking or the like, which the landlord charges for on top of the rent."""

    name: str
    cost: Cost


class Listing(Record):
    """The parts of an apartment that someone gave. None means that they did not say."""

    model_config = ConfigDict(arbitrary_types_allowed=True)

    name: str | None = None
    rent: Cost | None = None
    rooms: Rooms | None = None
    link: str | None = None
    bills: Cost | None = None
    """Zero if they are included."""
    deposit: Cost | None = None
    free_months: Decimal | None = None
    lease_months: int | None = None
    extras: tuple[str, ...] | None = None
    surcharges: tuple[Cost, ...] = ()
    """What its `extras` add to the rent."""
    optional_extras: tuple[PricedExtra, ...] = ()
    """Extras that the listing prices, but that nobody has asked for."""
    bills_are_extra: bool = False
    """Bills come on top, but no amount was given."""
    bedroom_choices: tuple[int, ...] = ()
    """What a count that is not of bedrooms alone, such as "3 Zimmer", may mean."""
    inferred: frozenset[Part] = frozenset()
    """The parts that were guessed, converted or chosen among several, and so need a card."""
    left_out: tuple[str, ...] = ()
    """Amounts, as typed with their labels, that are in none of the parts."""
    currency: str | None = None
    """The currency of its amounts, even if the rent could not be read."""
    period: Period | None = None
    """The period of its rent, even if that could not be read."""
    doubt: Unclear | None = Field(default=None, exclude=True)
    """Why a part that was typed could not be taken."""

    @property
    def given(self) -> frozenset[Part]:
        """The parts that are not missing. Those that are not `inferred` too are certain."""
        return frozenset(part for part in PARTS if getattr(self, _field_of(part)) is not None)

    def updated(self, newer: "Listing") -> Self:
        """These parts, with those that `newer` gives in their place."""
        given = newer.given
        merged = self.model_copy(
            update={_field_of(part): getattr(newer, _field_of(part)) for part in given}
        )
        if newer.bedroom_choices or newer.rooms:
            merged.rooms, merged.bedroom_choices = newer.rooms, newer.bedroom_choices
        merged.inferred = self.inferred.difference(given) | newer.inferred
        merged.bills_are_extra |= newer.bills_are_extra
        merged.left_out = newer.left_out if newer.rent else self.left_out + newer.left_out
        merged.optional_extras += newer.optional_extras
        merged.surcharges = newer.surcharges if "extras" in given else self.surcharges
        merged.currency, merged.period = (
            newer.currency or self.currency,
            newer.period or self.period,
        )
        merged.doubt = self.doubt or newer.doubt
        return merged


def _field_of(part: Part) -> str:
    return f"{part}_months" if part in ("free", "lease") else part


def is_far_from(rent: Decimal, typical: Decimal) -> bool:
    """Whether a rent looks like a slip of one digit beside a typical one."""
    return max(rent, typical) >= min(rent, typical) * _FAR_FROM_OTHER_RENTS
