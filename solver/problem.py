"""The question: who is moving, where to, and what each room is worth to each of them."""

from collections import Counter
from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

MAX_PEOPLE = 16
MAX_APARTMENTS = 50
MAX_BEDS = 20
MAX_MINOR_UNITS = 10**12

RuleName = Literal["least-envy", "maximin", "equitable", "robust", "universal", "lottery"]
Name = Annotated[str, StringConstraints(min_length=1, max_length=200)]
Price = Annotated[Decimal, Field(ge=0)]


class Apartment(BaseModel):
    """`values` has one amount per room for each person; in a shared room, for one bed."""

    model_config = ConfigDict(extra="forbid", frozen=True, hide_input_in_errors=True)

    name: Name
    rent: Price
    rooms: list[Name] = Field(min_length=1, max_length=MAX_BEDS)
    beds: dict[Name, Annotated[int, Field(ge=1, le=MAX_BEDS)]] = {}
    values: dict[Name, list[Decimal]]

    @property
    def room_of_bed(self) -> list[int]:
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
        return self


class Problem(BaseModel):
    """A hunt. Without a `seed`, a lottery's draw is seeded by the problem's own figures."""

    model_config = ConfigDict(extra="forbid", frozen=True, hide_input_in_errors=True)

    people: list[Name] = Field(min_length=1, max_length=MAX_PEOPLE)
    apartments: list[Apartment] = Field(min_length=1, max_length=MAX_APARTMENTS)
    budgets: dict[Name, Price] = {}
    rule: RuleName = "least-envy"
    decimals: int = Field(default=2, ge=0, le=6)
    normalise: bool = True
    seed: int | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        _require_distinct(self.people, "people")
        _require_distinct((apartment.name for apartment in self.apartments), "apartments")
        _require_known(self.budgets, self.people, "budgets", "people")
        for person, budget in self.budgets.items():
            self._require_money([budget], f"budgets.{person}")
        for at, apartment in enumerate(self.apartments):
            place = f"apartments[{at}]"
            self._require_money([apartment.rent], f"{place}.rent")
            _require_known(apartment.values, self.people, f"{place}.values", "people")
            for person in self.people:
                if person not in apartment.values:
                    raise ValueError(f"{place}.values: {person!r} is missing")
                self._require_money(apartment.values[person], f"{place}.values.{person}")
        return self

    def _require_money(self, amounts: Iterable[Decimal], place: str) -> None:
        unit = Decimal(1).scaleb(-self.decimals)
        largest = MAX_MINOR_UNITS * unit
        for amount in amounts:
            if amount.copy_abs() > largest:
                raise ValueError(f"{place}: the limit for an amount is {largest:,.0f}")
            if amount != amount.quantize(unit):
                raise ValueError(f"{place}: finer than {unit}; round it, or raise 'decimals'")


def _require_distinct(names: Iterable[str], place: str) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise ValueError(f"{place}: {name!r} appears {count} times")


def _require_known(names: Iterable[str], known: Collection[str], place: str, kind: str) -> None:
    for name in names:
        if name not in known:
            raise ValueError(f"{place}: {name!r} is not one of the {kind}")
