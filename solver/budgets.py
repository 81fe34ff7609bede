"""How far an apartment is from fitting the budgets, and which tied seating comes closest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.apartments import SeatedApartment
from solver.caching import cached_property
from solver.errors import InfeasibleError
from solver.linear import TOLERANCE, Floats, Indices, Program
from solver.market import Market
from solver.overrun_bounds import floor_for_the_tightest, overruns_alone, shortfall
from solver.regions import Region, negotiated
from solver.seating import MOST_SEATINGS, Seating, best_seating, tight_pairs

# In people times apartments. Below it, a floor takes about as long as the answer.
_LARGEST_QUICK_PROGRAM = 60


@dataclass
class Effort:
    """Fitting tied seatings to budgets is a hard search, so the work that it may take is capped.

    Past the cap, the answer is still fair, but another seating might have a smaller overrun.
    """

    left: int = 15_000


class _Estimate(NamedTuple):
    """With a seating, the overrun that it allows. Without, a floor under every seating's."""

    overrun: float
    seating: Seating | None = None


class Fit:
    """The most that anyone must pay over their budget in one apartment, worked out on demand.

    It is infinite if nothing is fair at all.
    """

    def __init__(self, overruns: "Overruns", at: int) -> None:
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


def most_affordable(market: Market, region: Region) -> dict[int, Seating]:
    """The best apartments whose overrun is least, each with a seating that allows it."""
    overruns = Overruns(market, region, Effort())
    fits = [Fit(overruns, at) for at in market.best]
    least = closest(fits).overrun
    return {fit.at: fit.seating for fit in fits if fit.is_within(least) and fit.seating}


def closest(fits: Sequence[Fit]) -> Fit:
    """The first with the least overrun. One whose floor is above that is never worked out."""
    while True:
        least = min(fit.overrun for fit in fits)
        first = next(fit for fit in fits if fit.overrun <= least + TOLERANCE)
        if first.seating is not None:
            return first
        first.refine()


class Overruns:
    """Finds the overruns of a market's best apartments, which share one linear program."""

    def __init__(self, market: Market, region: Region, effort: Effort) -> None:
        self.market = market
        self._effort = effort
        self._region = region

    def estimates(self, at: int) -> Iterator[_Estimate]:
        """Ever higher floors, each dearer to find than the last, and then the answer."""
        market, apartment = self.market, self.market.apartments[at]
        if self._region is negotiated:
            fairest_fits = (market.fairest_gains[at] >= market.least_gains[at]).all()
            if fairest_fits and market.fairest_is_negotiated(at):
                yield _Estimate(0, apartment.seating)
            yield _Estimate(shortfall(market, at))
            if len(market.best) == 1 and market.own.size > _LARGEST_QUICK_PROGRAM:
                yield _Estimate(max(shortfall(market, at), floor_for_the_tightest(market, at)))
        usual = self._as_seated(at)
        if usual.overrun > TOLERANCE and _needs_listing(apartment):
            others = market.otherwise_seated(at, apartment.best_seatings(MOST_SEATINGS))
            listed = (Overruns(each, self._region, self._effort)._as_seated(at) for each in others)
            usual = min([usual, *listed], key=lambda estimate: estimate.overrun)
        elif usual.overrun > TOLERANCE and self._seating_matters(at):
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
        if self._region is negotiated and len(self.market.apartments) == 1:
            return _Estimate(overruns_alone(self.market)[at], self.market.apartments[at].seating)
        program, rows, overrun = self._program
        program.set_floors(rows, self.market.least_gains[at])
        try:
            least = float(program.minimise((overrun, 1))[overrun[0]])
        except InfeasibleError:
            if self._region is negotiated:
                raise
            least = np.inf
        return _Estimate(least, self.market.apartments[at].seating)

    def _reseated(self, at: int, shares: Floats) -> _Estimate:
        """For the seating nearest to `shares[person, bed]`, of those that are best."""
        tight = tight_pairs(self.market.apartments[at].options)
        seating = best_seating(np.where(tight, shares, -np.inf))[: self.market.size]
        reseated = self.market.reseated(at, seating)
        return Overruns(reseated, self._region, self._effort)._as_seated(at)

    def _seating_matters(self, at: int) -> bool:
        """Whether a tied seating fills other beds, or gives a capped person another value."""
        apartment, size = self.market.apartments[at], self.market.size
        tight = tight_pairs(apartment.options)
        differs = tight[:size] & (apartment.values != self.market.own[at][:, None])
        capped = np.isfinite(self.market.caps[at])
        return bool(differs[capped].any()) or other_beds_tie(apartment)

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


def _needs_listing(apartment: SeatedApartment) -> bool:
    """Whether kept or forbidden rooms keep the best seatings from sharing one program."""
    return bool(
        apartment.forced_envy or (np.isinf(apartment.options).any() and other_beds_tie(apartment))
    )


def other_beds_tie(apartment: SeatedApartment) -> bool:
    """Whether some best seating leaves other beds empty."""
    return bool(tight_pairs(apartment.options)[len(apartment.seating) :, apartment.seating].any())


def _seating_program(
    program: Program, market: Market, at: int, region: Region
) -> tuple[Indices, Indices]:
    """Variables for who has which bed, among the best seatings, and for the overrun."""
    values, size = market.apartments[at].values, market.size
    tight = tight_pairs(market.apartments[at].options)
    seated = program.variables(*tight.shape, lower=0, upper=tight)
    program.require((np.vstack([seated, seated.T]), 1), lower=1, upper=1)
    if other_beds_tie(market.apartments[at]):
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
        (seated[:size], np.where(tight[:size], values - market.own[at][:, None], 0)),
        (gains[:, None], -1),
        (overrun, -1),
        upper=-market.least_gains[at],
    )
    return seated, overrun
