"""A problem as arrays, and the envy-free split of each apartment taken alone.

Axes are apartment, then person. A gain is a value minus a rent, before normalising. Money is in
minor units divided by `Market.scale`, a power of two, so that sums and ties stay exact.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from solver.caching import cached_property
from solver.linear import TOLERANCE, Floats, scale_for
from solver.problem import Apartment, Problem
from solver.seating import Seating, best_seating, longest_paths


@dataclass(frozen=True)
class Place:
    """An apartment, with the value of each bed to each person, and the bed that each one gets."""

    apartment: Apartment
    rent: float
    values: Floats
    seating: Seating


@dataclass(frozen=True)
class Market:
    problem: Problem
    places: tuple[Place, ...]
    scale: float

    @classmethod
    def of(cls, problem: Problem, without: Collection[str] = ()) -> Market:
        """The apartments with a bed for everyone, each seated for the highest total value."""
        units = 10**problem.decimals
        tables = []
        for apartment in problem.apartments:
            beds = apartment.room_of_bed
            if len(beds) >= len(problem.people) and apartment.name not in without:
                rows = np.array([apartment.values[person] for person in problem.people], float)
                tables.append(
                    (apartment, int(apartment.rent * units), np.rint(rows * units)[:, beds])
                )
        largest = max((max(rent, np.abs(values).max()) for _, rent, values in tables), default=0)
        scale = scale_for(largest)
        places = (
            Place(apartment, rent / scale, values / scale, best_seating(values))
            for apartment, rent, values in tables
        )
        return cls(problem, tuple(places), scale)

    def without(self, leaving: Collection[int]) -> Market:
        staying = (place for at, place in enumerate(self.places) if at not in leaving)
        return replace(self, places=tuple(staying))

    def reseated(self, at: int, seating: Seating) -> Market:
        if seating == self.places[at].seating:
            return self
        place = replace(self.places[at], seating=seating)
        return replace(self, places=(*self.places[:at], place, *self.places[at + 1 :]))

    def with_rooms(self, assignments: dict[str, dict[str, str]]) -> Market:
        """The inverse of `rooms`, for the apartments that `assignments` names."""
        market = self
        for name, rooms in assignments.items():
            at = self.names.index(name)
            apartment = self.places[at].apartment
            free: list[str | None] = [apartment.rooms[room] for room in apartment.room_of_bed]
            seating = []
            for person in self.problem.people:
                seating.append(free.index(rooms[person]))
                free[seating[-1]] = None
            market = market.reseated(at, tuple(seating))
        return market

    def rooms(self, at: int) -> dict[str, str]:
        place = self.places[at]
        names = [place.apartment.rooms[room] for room in place.apartment.room_of_bed]
        return dict(zip(self.problem.people, (names[bed] for bed in place.seating), strict=True))

    def money(self, minor_units: float) -> Decimal:
        return Decimal(int(minor_units)).scaleb(-self.problem.decimals)

    def by_person(self, minor_units: Floats) -> dict[str, Decimal]:
        return dict(zip(self.problem.people, map(self.money, minor_units.tolist()), strict=True))

    def minor_units(self, amounts: dict[str, Decimal]) -> Floats:
        decimals = self.problem.decimals
        return np.array([amounts[person].scaleb(decimals) for person in self.problem.people], float)

    @property
    def size(self) -> int:
        return len(self.problem.people)

    @cached_property
    def names(self) -> list[str]:
        return [place.apartment.name for place in self.places]

    @cached_property
    def budgets(self) -> Floats:
        """Infinite for those who set none."""
        unlimited = dict.fromkeys(self.problem.people, Decimal("Infinity"))
        return self.minor_units(unlimited | self.problem.budgets) / self.scale

    @cached_property
    def shifts(self) -> Floats:
        """What to add to each person's values so that they total the rents."""
        if not self.problem.normalise:
            return np.zeros(self.size)
        values = np.hstack([place.values for place in self.places])
        shortfall: Floats = sum(place.rent for place in self.places) - values.sum(axis=1)
        return shortfall / int(values.shape[1])

    @cached_property
    def _seated_values(self) -> Floats:
        return np.array([place.values[:, place.seating] for place in self.places])

    @cached_property
    def own(self) -> Floats:
        """Each person's value for their own room."""
        return self._seated_values.diagonal(axis1=1, axis2=2)

    @cached_property
    def outbids(self) -> Floats:
        """`[j, i, k]`: how much more i values k's room than k does.

        i does not envy k exactly when i's gain exceeds k's by at least this.
        """
        return self._seated_values - self.own[:, None, :]

    @cached_property
    def welfare(self) -> Floats:
        welfare: Floats = self.own.sum(axis=1) - [place.rent for place in self.places]
        return welfare

    @cached_property
    def best(self) -> list[int]:
        """The apartments on which consensus is possible (Lemma 4.2), cheapest first."""
        tied: list[int] = np.flatnonzero(self.welfare == self.welfare.max()).tolist()
        return sorted(tied, key=lambda at: self.places[at].rent)

    @cached_property
    def leads(self) -> Floats:
        """`[j, i, k]`: the least by which i's gain exceeds k's in any envy-free split."""
        return longest_paths(self.outbids)

    @cached_property
    def fairest_gains(self) -> Floats:
        """The leximin envy-free split of every apartment, found without a linear program.

        Give everyone the least lead over the worst off that envy-freeness needs, and share what
        is left equally.
        """
        least: Floats = (self.leads - self.shifts).max(axis=2)
        spare: Floats = self.welfare - least.sum(axis=1)
        return least + spare[:, None] / self.size

    def fairest_is_negotiated(self, at: int) -> bool:
        """Whether trades between the fairest splits can bring everyone to this one."""
        gains = self.fairest_gains
        return bool((gains[at] * len(gains) >= gains.sum(axis=0) - TOLERANCE).all())

    def largest_envy(self, at: int, gains: Floats) -> float:
        return float((self.outbids[at] + gains - gains[:, None]).max())

    def is_universally_envy_free(self, gains: Floats) -> bool:
        """Definition 3.1: every apartment can be priced so that none of its rooms tempts anyone."""
        most_left = (gains[:, None] - self.outbids).min(axis=1).sum(axis=1)
        return bool((most_left >= self.welfare - TOLERANCE * self.size).all())
