"""A problem as arrays, and the envy-free split of each apartment taken alone.

Axes are apartment, then person. A gain is a value minus a rent, before normalising. Money is in
minor units divided by `Market.scale`, a power of two, so that sums and ties stay exact.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from solver.apartments import SeatedApartment, seat_everyone
from solver.caching import cached_property
from solver.linear import TOLERANCE, Floats
from solver.problem import Problem
from solver.rounding import NOISE
from solver.seating import Seating, longest_paths


@dataclass(frozen=True)
class Market:
    """The apartments in play. Every other module of the solver works on this."""

    problem: Problem
    apartments: tuple[SeatedApartment, ...]
    scale: float

    @classmethod
    def of(cls, problem: Problem, without: Collection[str] = ()) -> Market:
        """The apartments with a bed for everyone, each seated for the highest total value."""
        return cls(problem, *seat_everyone(problem, without))

    def only(self, staying: Collection[int]) -> Market:
        return replace(self, apartments=tuple(self.apartments[at] for at in sorted(staying)))

    def without(self, leaving: Collection[int]) -> Market:
        staying = (apartment for at, apartment in enumerate(self.apartments) if at not in leaving)
        return replace(self, apartments=tuple(staying))

    def reseated(self, at: int, seating: Seating) -> Market:
        if seating == self.apartments[at].seating:
            return self
        apartment = replace(self.apartments[at], seating=seating)
        return replace(
            self, apartments=(*self.apartments[:at], apartment, *self.apartments[at + 1 :])
        )

    def otherwise_seated(self, at: int, seatings: list[Seating]) -> Iterator[Market]:
        """Under each of the seatings that gives out other rooms, and forces no more envy."""
        for seating in seatings:
            other = self.reseated(at, seating)
            if other.rooms(at) != self.rooms(at) and other.forced_envy[at] <= self.forced_envy[at]:
                yield other

    def with_rooms(self, assignments: dict[str, dict[str, str]]) -> Market:
        """The inverse of `rooms`, for the apartments that `assignments` names."""
        market = self
        for name, rooms in assignments.items():
            at = self.names.index(name)
            apartment = self.apartments[at].given
            free: list[str | None] = [apartment.rooms[room] for room in apartment.room_of_bed]
            seating = []
            for person in self.problem.people:
                seating.append(free.index(rooms[person]))
                free[seating[-1]] = None
            market = market.reseated(at, tuple(seating))
        return market

    def rooms(self, at: int) -> dict[str, str]:
        apartment = self.apartments[at]
        names = [apartment.given.rooms[room] for room in apartment.given.room_of_bed]
        return dict(
            zip(self.problem.people, (names[bed] for bed in apartment.seating), strict=True)
        )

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

    @property
    def step(self) -> int:
        """The problem's, in minor units."""
        return self.step_of(self.problem.step)

    def step_of(self, step: Decimal | None) -> int:
        return int(step.scaleb(self.problem.decimals)) if step else 1

    @property
    def noise(self) -> float:
        """A difference in money that only inexact arithmetic can have made."""
        return max(NOISE / self.scale, 2 * TOLERANCE)

    @cached_property
    def names(self) -> list[str]:
        return [apartment.given.name for apartment in self.apartments]

    @cached_property
    def caps(self) -> Floats:
        """The most rent that each person's budget allows in each apartment, or infinity."""
        caps = np.full((len(self.apartments), self.size), np.inf)
        if self.problem.budgets:
            unlimited = dict.fromkeys(self.problem.people, Decimal("Infinity"))
            caps[:] = self.minor_units(unlimited | self.problem.budgets) / self.scale
            for row, apartment in zip(caps, self.apartments, strict=True):
                if apartment.reduction:
                    row -= apartment.reduction.bills
        return caps

    @cached_property
    def shifts(self) -> Floats:
        """What to add to each person's values so that their mean is the rent of a mean bed."""
        if not self.problem.normalise:
            return np.zeros(self.size)
        values = np.concatenate([apartment.values for apartment in self.apartments], axis=1)
        beds, rents = values.shape[1], sum(apartment.rent for apartment in self.apartments)
        if self.apartments[0].reduction:
            valued = np.ma.masked_invalid(values)
            return np.asarray(rents / beds - valued.mean(axis=1))
        shortfall: Floats = rents - values.sum(axis=1)
        return shortfall / int(beds)

    @cached_property
    def _seated_values(self) -> Floats:
        return np.array([apartment.values[:, apartment.seating] for apartment in self.apartments])

    @cached_property
    def own(self) -> Floats:
        """Each person's value for their own room."""
        return self._seated_values.diagonal(axis1=1, axis2=2)

    @cached_property
    def break_even(self) -> Floats:
        """The rent at which each person would gain nothing. Less a gain, it is their rent."""
        charges = [
            apartment.reduction.charges for apartment in self.apartments if apartment.reduction
        ]
        return self.own + charges if charges else self.own

    @cached_property
    def least_gains(self) -> Floats:
        """The gain at which each person pays their whole budget."""
        return self.break_even - self.caps

    @cached_property
    def outbids(self) -> Floats:
        """`[j, i, k]`: how much more i values k's room than k does.

        i does not envy k exactly when i's gain exceeds k's by at least this.
        """
        return self._seated_values - self.own[:, None, :]

    @cached_property
    def forced_envy(self) -> list[float]:
        """What kept rooms leave. In such an apartment, "envy-free" allows this much."""
        return [apartment.forced_envy for apartment in self.apartments]

    @cached_property
    def fair_outbids(self) -> Floats:
        """`outbids`, less the envy that is allowed."""
        if not any(self.forced_envy):
            return self.outbids
        return self.outbids - np.multiply.outer(self.forced_envy, 1 - np.eye(self.size))

    @cached_property
    def welfare(self) -> Floats:
        welfare: Floats = self.own.sum(axis=1) - [apartment.rent for apartment in self.apartments]
        return welfare

    @cached_property
    def best(self) -> list[int]:
        """The apartments on which consensus is possible (Lemma 4.2), cheapest first."""
        tied: list[int] = np.flatnonzero(self.welfare == self.welfare.max()).tolist()
        return sorted(tied, key=self.cost)

    def cost(self, at: int) -> Decimal:
        return self.apartments[at].given.rent + self.apartments[at].given.bills

    @cached_property
    def leads(self) -> Floats:
        """`[j, i, k]`: the least by which i's gain exceeds k's in any envy-free split."""
        return longest_paths(self.fair_outbids)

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

    def gains(self, at: int, rents: Floats) -> Floats:
        """At these rents, which are in minor units."""
        gains: Floats = self.break_even[at] - rents / self.scale
        return gains

    def largest_envy(self, at: int, gains: Floats) -> float:
        return float((self.outbids[at] + gains - gains[:, None]).max())

    def avoidable_envy(self, at: int, gains: Floats) -> float:
        return self.largest_envy(at, gains) - self.forced_envy[at]

    def is_universally_envy_free(self, gains: Floats) -> bool:
        """Definition 3.1: every apartment can be priced so that none of its rooms tempts anyone."""
        most_left = (gains[:, None] - self.fair_outbids).min(axis=1).sum(axis=1)
        return bool((most_left >= self.welfare - TOLERANCE * self.size).all())
