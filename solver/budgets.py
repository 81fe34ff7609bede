"""Budgets: which tied seating suits them, and which apartments they rule out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.caching import cached_property
from solver.errors import InfeasibleError
from solver.linear import TOLERANCE, Floats, Indices, Program
from solver.market import Market, Place
from solver.regions import Region, negotiated
from solver.seating import Seating, best_seating, tight_pairs

# When more apartments than this tie and none fits, the worse half of them goes at once.
_MOST_TIES_TAKEN_SINGLY = 8


@dataclass
class _Effort:
    """Fitting tied seatings to budgets is a hard search, so the work that it may take is capped.

    Past the cap, the answer is still fair, but another seating might have a smaller overrun.
    """

    left: int = 15_000


class _Estimate(NamedTuple):
    """With a seating, the overrun that it allows. Without, a floor under every seating's."""

    overrun: float
    seating: Seating | None = None


class _Fit:
    """The most that anyone must pay over their budget in one apartment, worked out on demand.

    It is infinite if nothing is fair at all.
    """

    def __init__(self, overruns: "_Overruns", at: int) -> None:
        self.market, self.at = overruns.market, at
        self._estimates = overruns.estimates(at)
        self.refine()

    def refine(self) -> None:
        self.overrun, self.seating = next(self._estimates)

    @property
    def seated_market(self) -> Market:
        return self.market.reseated(self.at, self.seating) if self.seating else self.market

    def is_within(self, limit: float) -> bool:
        while self.seating is None and self.overrun <= limit + TOLERANCE:
            self.refine()
        return self.overrun <= limit + TOLERANCE


def within_budgets(market: Market, region: Region) -> Market:
    """Set the best apartment aside until one fits; if none does, stop at the least overrun.

    The apartment that fits, or comes closest, is seated so that it does.
    """
    if not market.problem.budgets:
        return market
    whole, misses, effort = market, [], _Effort()
    while market.places:
        overruns = _Overruns(market, region, effort)
        fits = []
        for at in market.best:
            fits.append(_Fit(overruns, at))
            if fits[-1].is_within(0):
                return fits[-1].seated_market
        closest = _closest(fits) if len(fits) > 1 else fits[0]
        if closest.overrun == np.inf:
            break
        misses.append(closest)
        leaving = [closest]
        if len(fits) > _MOST_TIES_TAKEN_SINGLY:
            leaving = sorted(fits, key=lambda fit: fit.overrun)[len(fits) // 2 :]
        market = market.without({fit.at for fit in leaving})
    return _closest(misses).seated_market if misses else whole


def most_affordable(market: Market, region: Region) -> dict[int, Seating]:
    """The best apartments whose overrun is least, each with a seating that allows it."""
    overruns = _Overruns(market, region, _Effort())
    fits = [_Fit(overruns, at) for at in market.best]
    least = _closest(fits).overrun
    return {fit.at: fit.seating for fit in fits if fit.is_within(least) and fit.seating}


def _closest(fits: Sequence[_Fit]) -> _Fit:
    """The first with the least overrun. One whose floor is above that is never worked out."""
    while True:
        least = min(fit.overrun for fit in fits)
        first = next(fit for fit in fits if fit.overrun <= least + TOLERANCE)
        if first.seating is not None:
            return first
        first.refine()


class _Overruns:
    """Tied apartments have one region of fair gains, so they share one program."""

    def __init__(self, market: Market, region: Region, effort: _Effort) -> None:
        self.market = market
        self._effort = effort
        self._region = region

    def estimates(self, at: int) -> Iterator[_Estimate]:
        """Ever higher floors, each dearer to find than the last, and then the answer."""
        market, place = self.market, self.market.places[at]
        if self._region is negotiated:
            fairest_rents = market.own[at] - market.fairest_gains[at]
            if market.fairest_is_negotiated(at) and (fairest_rents <= market.budgets).all():
                yield _Estimate(0, place.seating)
            yield _Estimate(max(0, float(place.rent - market.budgets.sum()) / market.size))
        usual = self._as_seated(at)
        if usual.overrun > TOLERANCE and self._seating_matters(at):
            try:
                yield from self._search_seatings(at, usual)
            except InfeasibleError:
                if usual.overrun < np.inf:
                    raise
        yield usual

    @cached_property
    def _program(self) -> tuple[Program, Indices, Indices]:
        program = Program()
        gains, _ = self._region(program, self.market, None)
        overrun = program.variables(1, lower=0)
        return program, program.require((gains[:, None], 1), (overrun, 1)), overrun

    def _as_seated(self, at: int) -> _Estimate:
        program, rows, overrun = self._program
        program.set_floors(rows, self.market.own[at] - self.market.budgets)
        try:
            least = float(program.minimise((overrun, 1))[overrun[0]])
        except InfeasibleError:
            if self._region is negotiated:
                raise
            least = np.inf
        return _Estimate(least, self.market.places[at].seating)

    def _reseated(self, at: int, shares: Floats) -> _Estimate:
        """For the seating nearest to `shares[person, bed]`, of those that are best."""
        tight = tight_pairs(self.market.places[at].values)
        seating = best_seating(np.where(tight, shares, -np.inf))[: self.market.size]
        reseated = self.market.reseated(at, seating)
        return _Overruns(reseated, self._region, self._effort)._as_seated(at)

    def _seating_matters(self, at: int) -> bool:
        """Whether a tied seating fills other beds, or gives a capped person another value."""
        place, size = self.market.places[at], self.market.size
        tight = tight_pairs(place.values)
        differs = tight[:size] & (place.values != self.market.own[at][:, None])
        capped = np.isfinite(self.market.budgets)
        return bool(differs[capped].any()) or _other_beds_tie(place)

    def _search_seatings(self, at: int, usual: _Estimate) -> Iterator[_Estimate]:
        program = Program()
        seated, overrun = _seating_program(program, self.market, at, self._region)
        values = program.minimise((overrun, 1))
        floor = float(values[overrun[0]])
        if usual.overrun <= floor + TOLERANCE:
            return
        yield _Estimate(floor)
        found = [usual, self._reseated(at, values[seated])]
        if found[-1].overrun > floor + TOLERANCE and self._effort.left > 0:
            shares, work = program.search_whole(seated)
            self._effort.left -= work
            if shares is not None:
                found.append(self._reseated(at, shares))
        yield min(found, key=lambda estimate: estimate.overrun)


def _other_beds_tie(place: Place) -> bool:
    """Whether some best seating leaves other beds empty."""
    return bool(tight_pairs(place.values)[len(place.seating) :, place.seating].any())


def _seating_program(
    program: Program, market: Market, at: int, region: Region
) -> tuple[Indices, Indices]:
    """Variables for who has which bed, among the best seatings, and for the overrun."""
    values, size = market.places[at].values, market.size
    tight = tight_pairs(values)
    seated = program.variables(*tight.shape, lower=0, upper=tight)
    program.require((np.vstack([seated, seated.T]), 1), lower=1, upper=1)
    if _other_beds_tie(market.places[at]):
        gains, starts = region(program, market, at)
        envier, envied = np.nonzero(~np.eye(size, dtype=bool))
        program.require(
            (np.column_stack([starts[at, envier], starts[at, envied]]), [1, -1]),
            (seated[envied], (values[envied] - values[envier]) * tight[envied]),
            lower=0,
        )
    else:
        # Best seatings of the same beds allow the same gains (Lemma 4.10).
        gains, _ = region(program, market, None)
    overrun = program.variables(1, lower=0)
    program.require(
        (seated[:size], (values - market.own[at][:, None]) * tight[:size]),
        (gains[:, None], -1),
        (overrun, -1),
        upper=market.budgets - market.own[at],
    )
    return seated, overrun
