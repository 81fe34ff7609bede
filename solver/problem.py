"""The question: who is moving, where to, and what each room is worth to each of them."""

from collections import Counter
from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

MAX_PEOPLE = 16
MAX_APARTMENTS = 50
MAX_BEDS = 20
MAX_HEADS = 20
MAX_EXTRAS = 10
MAX_MINOR_UNITS = 10**12

RuleName = Literal["least-envy", "maximin", "equitable", "robust", "universal", "lottery", "plain"]
Name = Annotated[str, StringConstraints(min_length=1, max_length=200)]
Price = Annotated[Decimal, Field(ge=0)]


class Apartment(BaseModel):
    """One apartment on the list.

    `values` has one amount per room for each person: in a shared room for one bed, and None for a
    room that they cannot take. `bills` come on top of the rent, and `extras` are part of it: each
    has what it is worth, by person. `fixed` names the rooms that people keep.
    """

    model_config = ConfigDict(extra="forbid", frozen=True, hide_input_in_errors=True)

    name: Name
    rent: Price
    rooms: list[Name] = Field(min_length=1, max_length=MAX_BEDS)
    beds: dict[Name, Annotated[int, Field(ge=1, le=MAX_BEDS)]] = {}
    values: dict[Name, list[Decimal | None]]
    bills: Decimal = Decimal(0)
    extras: dict[Name, dict[Name, Price]] = Field(default={}, max_length=MAX_EXTRAS)
    fixed: dict[Name, Name] = {}

    @property
    def room_of_bed(self) -> list[int]:
        if not self.beds:
            return list(range(len(self.rooms)))
        return [at for at, room in enumerate(self.rooms) for _ in range(self.beds.get(room, 1))]

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        _require_distinct(self.rooms, "rooms")
        _require_known(self.beds, self.rooms, "beds", "rooms")
        if len(self.room_of_bed) > MAX_BEDS:
            raise ValueError(f"beds: the limit is {MAX_BEDS} in one apartment")
        for person, row in self.values.items():
            if len(row) != len(self.rooms):
                raise ValueError(
                    f"values: {person!r} has {len(row)} amounts for {len(self.rooms)} rooms"
                )
        _require_known(self.fixed.values(), self.rooms, "fixed", "rooms")
        for room, keepers in Counter(self.fixed.values()).items():
            if keepers > (beds := self.beds.get(room, 1)):
                raise ValueError(f"fixed: {keepers} people keep {room!r}, which sleeps {beds}")
        for person, room in self.fixed.items():
            if person in self.values and self.values[person][self.rooms.index(room)] is None:
                raise ValueError(f"fixed: {person!r} keeps {room!r}, but gives it the value null")
        return self


class Problem(BaseModel):
    """The people, the apartments on their list, and the rule to choose by.

    Rents are multiples of `step`, or of one minor unit. A couple is one of `people` with two
    `heads`, and `common_share` of each rent is paid per head. Without a `seed`, a lottery's draw
    is seeded by the problem's own figures.
    """

    model_config = ConfigDict(extra="forbid", frozen=True, hide_input_in_errors=True)

    people: list[Name] = Field(min_length=1, max_length=MAX_PEOPLE)
    apartments: list[Apartment] = Field(min_length=1, max_length=MAX_APARTMENTS)
    budgets: dict[Name, Price] = {}
    rule: RuleName = "least-envy"
    decimals: int = Field(default=2, ge=0, le=6)
    normalise: bool = True
    seed: int | None = None
    step: Annotated[Decimal, Field(gt=0)] | None = None
    heads: dict[Name, Annotated[int, Field(ge=1, le=MAX_HEADS)]] = {}
    common_share: Decimal = Field(default=Decimal("0.5"), ge=0, le=1)

    @property
    def is_household(self) -> bool:
        """Whether it has couples, bills, extras, kept rooms or rooms that someone cannot take."""
        return bool(self.heads) or any(
            each.bills
            or each.extras
            or each.fixed
            or any(value is None for row in each.values.values() for value in row)
            for each in self.apartments
        )

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        _require_distinct(self.people, "people")
        _require_distinct((apartment.name for apartment in self.apartments), "apartments")
        _require_known(self.budgets, self.people, "budgets", "people")
        _require_known(self.heads, self.people, "heads", "people")
        self._require_money([self.step], "step")
        for person, budget in self.budgets.items():
            self._require_money([budget], f"budgets.{person}")
        for at, apartment in enumerate(self.apartments):
            key = f"apartments[{at}]"
            self._require_money([apartment.rent], f"{key}.rent")
            _require_known(apartment.values, self.people, f"{key}.values", "people")
            for person in self.people:
                if person not in apartment.values:
                    raise ValueError(f"{key}.values: {person!r} is missing")
                self._require_money(apartment.values[person], f"{key}.values.{person}")
            self._require_household(apartment, key)
        return self

    def _require_household(self, apartment: Apartment, key: str) -> None:
        self._require_money([apartment.bills], f"{key}.bills")
        for extra, bids in apartment.extras.items():
            _require_known(bids, self.people, f"{key}.extras.{extra}", "people")
            self._require_money(bids.values(), f"{key}.extras.{extra}")
        _require_known(apartment.fixed, self.people, f"{key}.fixed", "people")
        for person, room in apartment.fixed.items():
            if self.heads.get(person, 1) > 1 and apartment.beds.get(room, 1) > 1:
                raise ValueError(
                    f"{key}.fixed: {person!r} has several heads, so cannot take one bed of the "
                    f"shared room {room!r}; if the whole room is theirs, leave it out of 'beds'"
                )

    def _require_money(self, amounts: Iterable[Decimal | None], key: str) -> None:
        unit = Decimal(1).scaleb(-self.decimals)
        largest = MAX_MINOR_UNITS * unit
        for amount in filter(None, amounts):
            if amount.copy_abs() > largest:
                raise ValueError(f"{key}: the limit for an amount is {largest:,.0f}")
            if amount != amount.quantize(unit):
                raise ValueError(f"{key}: finer than {unit}; round it, or raise 'decimals'")


def _require_distinct(names: Iterable[str], key: str) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise ValueError(f"{key}: {name!r} appears {count} times")


def _require_known(names: Iterable[str], known: Collection[str], key: str, kind: str) -> None:
    for name in names:
        if name not in known:
            raise ValueError(f"{key}: {name!r} is not one of the {kind}")
