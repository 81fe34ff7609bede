"""Odds over tied apartments that leave the least expected envy, in the spirit of section 5.2."""

import hashlib
import random
from bisect import bisect_left
from dataclasses import replace

import numpy as np

from solver.leximin import Goal, Stage, optimise
from solver.linear import TOLERANCE, Floats, Program
from solver.market import Market
from solver.outcomes import Outcome
from solver.rules import Measures, Rule


def draw(ranked: list[Outcome], rule: Rule) -> Outcome:
    """Draw one of the tied apartments.

    Budgets must hold whichever is drawn, so the worst ranked are left out until they do.
    """
    pool: dict[int, Outcome] = {}
    for outcome in ranked:
        if outcome.fits_budgets:
            pool.setdefault(outcome.chosen, outcome)
    market = ranked[0].market
    for at, outcome in pool.items():
        market = market.reseated(at, outcome.market.apartments[at].seating)
    entries = list(pool)
    if market.problem.budgets and len(entries) > 1:
        leaders = [entries[:count] for count in range(2, len(entries) + 1)]
        fitting = bisect_left(leaders, True, key=lambda some: not _fit_together(market, some, rule))
        entries = entries[: fitting + 1]
    if len(entries) < 2:
        return replace(ranked[0], odds={market.names[ranked[0].chosen]: 1.0})
    entries.sort()
    gains, odds = _best_odds(market, entries, rule)
    (drawn,) = random.Random(_seed(market)).choices(entries, odds.tolist())
    names = (market.names[at] for at in entries)
    return Outcome(market, drawn, gains, dict(zip(names, odds.tolist(), strict=True)))


def _fit_together(market: Market, entries: list[int], rule: Rule) -> bool:
    program = Program()
    gains, _ = rule.region(program, market, None)
    overrun = program.variables(1, lower=0)
    least_gains = market.least_gains[entries].max(axis=0)
    program.require((gains[:, None], 1), (overrun, 1), lower=least_gains)
    return bool(program.minimise((overrun, 1))[overrun[0]] <= TOLERANCE)


def _best_odds(market: Market, entries: list[int], rule: Rule) -> tuple[Floats, Floats]:
    measures = Measures(market, entries)
    program = Program()
    gains, _ = rule.region(program, market, None)
    odds = program.variables(len(entries), lower=0)
    program.require((odds, 1), lower=measures.certainty, upper=measures.certainty)
    variables = np.concatenate([gains, odds])
    is_odds = np.isin(variables, odds)
    even_odds = Stage(Goal.LEXIMIN, np.eye(len(variables))[is_odds], np.zeros(len(entries)))
    totals = np.array([is_odds, ~is_odds], float)
    point = optimise(program, variables, totals, [*rule.stages(measures), even_odds])
    return point[~is_odds], np.abs(np.round(point[is_odds] / measures.certainty, 9))


def _seed(market: Market) -> int:
    """From the figures alone: renaming something does not draw again."""
    if market.problem.seed is not None:
        return market.problem.seed
    figures = [[apartment.rent, apartment.values.tolist()] for apartment in market.apartments]
    return int.from_bytes(hashlib.sha256(repr(figures).encode()).digest())
