"""From a problem to a solution."""

from collections.abc import Sequence

import numpy as np

from solver.budgets import within_budgets
from solver.leximin import Goal
from solver.linear import Floats
from solver.lottery import draw
from solver.market import Market
from solver.outcomes import Outcome, ranked_outcomes
from solver.problem import Problem
from solver.rounding import round_keeping_total
from solver.rules import LEXIMIN_GAINS, RULES, Functions, Measures, Rule
from solver.solution import Solution


def solve(problem: Problem) -> Solution:
    """The apartment, rooms and rents that are best under the problem's rule."""
    return _solve(problem, problem.rule, RULES[problem.rule])


def maximise(
    problem: Problem, weights: Sequence[Sequence[float]], offsets: Sequence[float] | None = None
) -> Solution:
    """Theorem 4.9: the negotiated envy-free solution that maximises the least of linear functions.

    Function q is `weights[q] @ gains + offsets[q]`, with the normalised gains in the order of
    `problem.people`, in whole currency units. Budgets come first; ties go to leximin of the gains.
    """
    matrix = np.array(weights, float)
    constants = np.zeros(len(matrix)) if offsets is None else np.array(offsets, float)
    if matrix.ndim != 2 or not len(matrix) or matrix.shape[1] != len(problem.people):
        raise ValueError("weights needs at least one row, with one number for each person")
    if constants.shape != (len(matrix),):
        raise ValueError("offsets needs one number for each row of weights")
    if not (np.isfinite(matrix).all() and np.isfinite(constants).all()):
        raise ValueError("weights and offsets must be finite")
    heaviest = np.abs(matrix).max() or 1.0

    def functions(measures: Measures) -> Functions:
        market = measures.market
        scaled: Floats = constants * 10**problem.decimals / market.scale
        return matrix / heaviest, (matrix @ market.shifts + scaled) / heaviest

    return _solve(problem, "custom", Rule(((Goal.MAXIMIN, functions), LEXIMIN_GAINS)))


def _solve(problem: Problem, name: str, rule: Rule) -> Solution:
    market = within_budgets(Market.of(problem), rule.region)
    ranked = ranked_outcomes(market, rule) if market.places else []
    if not ranked:
        set_aside, too_small = _left_out(market)
        return Solution(rule=name, apartment=None, set_aside=set_aside, too_small=too_small)
    return describe(draw(ranked, rule) if rule.draws else ranked[0], name)


def describe(outcome: Outcome, rule: str) -> Solution:
    """Round an outcome to whole minor units, and put the names back."""
    market, chosen = outcome.market, outcome.chosen
    unrounded = outcome.rents * market.scale
    rents = round_keeping_total(unrounded)
    envy = market.largest_envy(chosen, market.own[chosen] - rents / market.scale)
    overruns = market.by_person(np.maximum(rents - market.budgets * market.scale, 0))
    by_welfare = np.argsort(-market.welfare, kind="stable").tolist()
    assignments = {name: market.rooms(at) for at, name in enumerate(market.names)}
    set_aside, too_small = _left_out(market)
    return Solution(
        rule=rule,
        apartment=market.names[chosen],
        rooms=assignments[market.names[chosen]],
        rents=market.by_person(rents),
        largest_envy=market.money(envy * market.scale),
        universally_envy_free=market.is_universally_envy_free(outcome.gains),
        tied_with=[market.names[at] for at in sorted(market.best) if at != chosen],
        runners_up=[market.names[at] for at in by_welfare if at != chosen],
        set_aside=set_aside,
        too_small=too_small,
        over_budget={person: overrun for person, overrun in overruns.items() if overrun},
        odds=outcome.odds,
        assignments=assignments,
        unrounded_rents=dict(zip(market.problem.people, unrounded.tolist(), strict=True)),
    )


def _left_out(market: Market) -> tuple[list[str], list[str]]:
    """The apartments that are not in play, and those of them that have too few beds."""
    absent = [each for each in market.problem.apartments if each.name not in market.names]
    too_small = [each.name for each in absent if len(each.room_of_bed) < market.size]
    return [each.name for each in absent], too_small
