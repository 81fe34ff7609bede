"""One apartment as arrays, with everyone in a bed."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from solver.households import Reduction, bed_values, open_beds, reduction
from solver.linear import Floats, scale_for
from solver.problem import Apartment, Problem
from solver.seating import (
    MOST_SEATINGS,
    Seating,
    best_seating,
    least_largest_envy,
    outbids_under,
    tied_seatings,
)


@dataclass(frozen=True)
class SeatedApartment:
    """Money is in the market's scale, and after the reduction of `households.py`."""

    given: Apartment
    rent: float
    """What the rooms share."""
    values: Floats
    """`[person, bed]`; minus infinity for a bed that the person cannot take."""
    options: Floats
    """What a seating maximises. Unlike `values`, it holds people to the rooms that they keep."""
    seating: Seating
    reduction: Reduction | None = None

    @property
    def forced_envy(self) -> float:
        """The envy that kept rooms leave at any rents."""
        return float(self._envy_under([self.seating])[0]) if self.given.fixed else 0.0

    def best_seatings(self, most: int) -> list[Seating]:
        return list(islice(tied_seatings(self.options, self.given.room_of_bed), most))

    def with_least_forced_envy(self) -> SeatedApartment:
        if not self.forced_envy:
            return self
        seatings = [self.seating, *self.best_seatings(MOST_SEATINGS)]
        return replace(self, seating=seatings[self._envy_under(seatings).argmin()])

    def _envy_under(self, seatings: list[Seating]) -> Floats:
        return least_largest_envy(outbids_under(self.values, np.array(seatings)))


def seat_everyone(
    problem: Problem, without: Collection[str]
) -> tuple[tuple[SeatedApartment, ...], float]:
    """The apartments in which everyone can have a bed, and the scale of their money."""
    units = 10**problem.decimals
    tables, largest = [], 0.0
    is_household = problem.is_household
    for apartment in problem.apartments:
        if apartment.name in without:
            continue
        values = bed_values(problem, apartment)
        options = open_beds(problem, apartment, values)
        if not (seating := best_seating(options)):
            continue
        rent = int(apartment.rent * units)
        tables.append((apartment, rent, values, options, seating))
        if is_household:
            bids = sum(max(bids.values(), default=0) for bids in apartment.extras.values())
            largest = max(largest, float((abs(apartment.bills) + bids) * units))
            values = values[np.isfinite(values)]
        largest = max(largest, rent, np.abs(values).max())
    scale = scale_for(largest)

    seated = []
    for apartment, rent, values, options, seating in tables:
        each = SeatedApartment(apartment, rent / scale, values / scale, options, seating)
        if is_household:
            each = _reduced(each, reduction(problem, apartment, scale)).with_least_forced_envy()
        seated.append(each)
    return tuple(seated), scale


def _reduced(seated: SeatedApartment, by: Reduction) -> SeatedApartment:
    rent, values = seated.rent - by.charges.sum(), seated.values + by.additions[:, None]
    return replace(seated, rent=rent, values=values, reduction=by)
