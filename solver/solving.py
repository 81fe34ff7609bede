"""From a problem to a solution."""

from collections.abc import Sequence

import numpy as np

from solver.leximin import Goal
from solver.linear import Floats
from solver.lottery import draw
from solver.market import Market
from solver.naming import no_solution, rounded_solution
from solver.plain import plain_solution
from solver.problem import Problem
from solver.rules import LEXIMIN_GAINS, RULES, Functions, Measures, Rule
from solver.shortlist import ranked_within_budgets
from solver.solution import Solution


def solve(problem: Problem) -> Solution:
    """The apartment, rooms and rents that are best under the problem's rule."""
    if problem.rule == "plain":
        return plain_solution(Market.of(problem))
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
    market, ranked = ranked_within_budgets(Market.of(problem), rule)
    if not ranked:
        return no_solution(market, name)
    return rounded_solution(draw(ranked, rule) if rule.draws else ranked[0], name)
