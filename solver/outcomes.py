"""The best split under a rule for each apartment that could be chosen, and their ranking."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cmp_to_key

import numpy as np

from solver.budgets import most_affordable
from solver.caching import cached_property
from solver.errors import InfeasibleError
from solver.leximin import Stage, compare, optimise
from solver.linear import TOLERANCE, Floats, Indices, Program
from solver.market import Market
from solver.regions import universal
from solver.rules import WIDEST_MARGINS, Measures, Rule
from solver.seating import MOST_SEATINGS

# Up to this many people, and MOST_SEATINGS in all, the rule judges every tied seating.
# Past that, it judges one for each apartment.
_MOST_PEOPLE = 6


@dataclass(frozen=True)
class Outcome:
    """A chosen apartment and the gains in it, before rounding."""

    market: Market
    chosen: int
    gains: Floats
    odds: dict[str, float] | None = None

    @property
    def rents(self) -> Floats:
        rents: Floats = self.market.break_even[self.chosen] - self.gains
        return rents

    @property
    def fits_budgets(self) -> bool:
        return bool((self.rents <= self.market.caps[self.chosen] + TOLERANCE).all())


def ranked_outcomes(market: Market, rule: Rule) -> list[Outcome]:
    """The fair outcomes, best first; of equals, the cheaper apartment, then the first listed.

    One that falls behind is not optimised any further.
    """
    if len(market.best) == 1 and (outcome := _fairest_split(market, market.best[0], rule)):
        return [outcome]
    contenders = list(_contenders(market, rule))
    # Trying the likeliest first lets more of the others stop early.
    average = market.fairest_gains.mean(axis=0)
    guesses = [Outcome(seated, at, average) for seated, at in contenders]
    usual = _Optimiser(market, rule)
    outcomes: dict[int, Outcome] = {}
    leading = None
    for number in ranking(guesses, rule):
        seated, at = contenders[number]
        same_beds = set(seated.apartments[at].seating) == set(market.apartments[at].seating)
        optimiser = (
            usual
            if seated is market or (same_beds and not market.forced_envy[at])
            else _Optimiser(seated, rule)
        )
        if outcome := _fairest_split(seated, at, rule) or optimiser.best_in(seated, at, leading):
            outcomes[number] = outcome
            score = _score(outcome, rule)
            if leading is None or compare(score, leading) > 0:
                leading = score
    in_order = [outcomes[number] for number in sorted(outcomes)]
    return [in_order[number] for number in ranking(in_order, rule)]


def ranking(outcomes: list[Outcome], rule: Rule) -> list[int]:
    """Positions in the list, best first. Equals keep their order."""
    if len(outcomes) == 1:
        return [0]
    keys = [cmp_to_key(compare)(_score(outcome, rule)) for outcome in outcomes]
    return sorted(range(len(keys)), key=keys.__getitem__, reverse=True)


def priced_as_seated(market: Market, at: int, rule: Rule) -> Outcome | None:
    """The best split of one apartment, with everyone where they are. None if none is fair."""
    return _fairest_split(market, at, rule) or _Optimiser(market, rule).best_in(market, at, None)


def _score(outcome: Outcome, rule: Rule) -> Floats:
    stages = rule.stages(Measures(outcome.market, [outcome.chosen]))
    return np.concatenate([stage.score(outcome.gains) for stage in stages])


def _contenders(market: Market, rule: Rule) -> Iterator[tuple[Market, int]]:
    allowance = MOST_SEATINGS // len(market.best) if market.size <= _MOST_PEOPLE else 0
    affordable = None
    for at in market.best:
        seatings = market.apartments[at].best_seatings(allowance + 1) if allowance else []
        if 0 < len(seatings) <= allowance:
            yield market, at
            yield from ((each, at) for each in market.otherwise_seated(at, seatings))
        elif market.problem.budgets and len(market.best) > 1:
            affordable = affordable or most_affordable(market, rule.region)
            if at in affordable:
                yield market.reseated(at, affordable[at]), at
        else:
            yield market, at


def _fairest_split(market: Market, at: int, rule: Rule) -> Outcome | None:
    if (
        not (rule.takes_fairest_split and market.fairest_is_negotiated(at))
        or market.forced_envy[at]
    ):
        return None
    outcome = Outcome(market, at, market.fairest_gains[at])
    return outcome if outcome.fits_budgets and outcome.rents.min() >= -TOLERANCE else None


class _Optimiser:
    """Tied apartments, and seatings that fill the same beds, share one region of fair gains."""

    def __init__(self, market: Market, rule: Rule) -> None:
        self._market = market
        self._rule = rule
        self._answers: dict[tuple[bytes, ...], Floats] = {}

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

    def best_in(self, seated: Market, at: int, rival: Floats | None) -> Outcome | None:
        if self._region is None:
            return None
        stages = self._rule.stages(Measures(seated, [at]))
        if rival is not None and WIDEST_MARGINS not in self._rule.aims:
            # Only the stages that stop at zero differ between contenders, and they seldom bind.
            shared = [stage for stage in stages if not stage.goal.stops_at_zero]
            ideal = self._optimum(self._region, shared, None)
            if all(stage.reaches_zero(ideal) for stage in stages if stage.goal.stops_at_zero):
                return Outcome(seated, at, ideal)
        return Outcome(seated, at, self._optimum(self._region, stages, rival))

    def _optimum(
        self, region: tuple[Program, Indices], stages: list[Stage], rival: Floats | None
    ) -> Floats:
        program, gains = region
        question = tuple(stage.offsets.tobytes() for stage in stages)
        if question not in self._answers:
            with program.scratch():
                totals = np.ones((1, len(gains)))
                self._answers[question] = optimise(program, gains, totals, stages, rival)
        return self._answers[question]
