"""The best split under a rule for each apartment that could be chosen, and their ranking."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, cmp_to_key
from itertools import islice

import numpy as np

from solver.budgets import most_affordable
from solver.errors import InfeasibleError
from solver.leximin import optimise
from solver.linear import TOLERANCE, Floats, Indices, Program
from solver.market import Market
from solver.regions import universal
from solver.rules import Measures, Rule
from solver.seating import tied_seatings

# Up to these sizes the rule judges every tied seating; past them, one per apartment.
_MOST_SEATINGS = 24
_MOST_PEOPLE = 6


@dataclass(frozen=True)
class Outcome:
    market: Market
    chosen: int
    gains: Floats
    odds: dict[str, float] | None = None

    @property
    def rents(self) -> Floats:
        rents: Floats = self.market.own[self.chosen] - self.gains
        return rents

    @property
    def fits_budgets(self) -> bool:
        return bool((self.rents <= self.market.budgets + TOLERANCE).all())


def ranked_outcomes(market: Market, rule: Rule) -> list[Outcome]:
    """The fair ones, best first; of equals, the cheaper apartment, then the first listed."""
    if len(market.best) == 1 and (outcome := _fairest_split(market, market.best[0], rule)):
        return [outcome]
    usual = _Optimiser(market, rule)
    outcomes = []
    for seated, at in _contenders(market, rule):
        optimiser = usual if seated is market else _Optimiser(seated, rule)
        if outcome := _fairest_split(seated, at, rule) or optimiser.best_in(at):
            outcomes.append(outcome)
    if len(outcomes) == 1:
        return outcomes
    scored = [(_score(outcome, rule), outcome) for outcome in outcomes]
    return [outcome for _, outcome in sorted(scored, key=cmp_to_key(_better_first))]


def _contenders(market: Market, rule: Rule) -> Iterator[tuple[Market, int]]:
    allowance = _MOST_SEATINGS // len(market.best) if market.size <= _MOST_PEOPLE else 0
    budgets = market.problem.budgets
    for at in market.best:
        place = market.places[at]
        seatings = [place.seating]
        if allowance:
            tied = tied_seatings(place.values, place.apartment.room_of_bed)
            seatings = list(islice(tied, allowance + 1))
        if len(seatings) > allowance:
            seatings = [most_affordable(market, at, rule.region).seating] if budgets else []
        yield market, at
        for seating in seatings:
            if (seated := market.reseated(at, seating)).rooms(at) != market.rooms(at):
                yield seated, at


def _fairest_split(market: Market, at: int, rule: Rule) -> Outcome | None:
    if not (rule.takes_fairest_split and market.fairest_is_negotiated(at)):
        return None
    outcome = Outcome(market, at, market.fairest_gains[at])
    return outcome if outcome.fits_budgets and outcome.rents.min() >= -TOLERANCE else None


class _Optimiser:
    """Tied apartments have one region of fair gains, so they share one program."""

    def __init__(self, market: Market, rule: Rule) -> None:
        self._market = market
        self._rule = rule

    @cached_property
    def _region(self) -> tuple[Program, Indices] | None:
        program = Program()
        gains, _ = self._rule.region(program, self._market, None)
        if self._rule.region is universal:
            try:
                program.minimise()
            except InfeasibleError:
                return None
        return program, gains

    def best_in(self, at: int) -> Outcome | None:
        if self._region is None:
            return None
        program, gains = self._region
        stages = self._rule.stages(Measures(self._market, [at]))
        with program.scratch():
            best = optimise(program, gains, np.ones((1, len(gains))), stages)
        return Outcome(self._market, at, best)


def _score(outcome: Outcome, rule: Rule) -> Floats:
    stages = rule.stages(Measures(outcome.market, [outcome.chosen]))
    return np.concatenate([stage.score(outcome.gains) for stage in stages])


def _better_first(one: tuple[Floats, Outcome], other: tuple[Floats, Outcome]) -> int:
    lead = other[0] - one[0]
    real = lead[np.abs(lead) > 2 * TOLERANCE]
    return int(np.sign(real[0])) if len(real) else 0
