"""Odds over tied apartments that leave the least expected envy, in the spirit of section 5.2."""

import hashlib
import random
from dataclasses import replace

import numpy as np

from solver.leximin import Goal, Stage, optimise
from solver.linear import Floats, Program
from solver.market import Market
from solver.outcomes import Outcome
from solver.rules import Measures, Rule


def draw(ranked: list[Outcome], rule: Rule) -> Outcome:
    """Budgets must hold whichever apartment is drawn, so the worst ranked go until they do."""
    pool: dict[int, Outcome] = {}
    for outcome in ranked:
        if outcome.fits_budgets:
            pool.setdefault(outcome.chosen, outcome)
    while len(pool) > 1:
        market = ranked[0].market
        for at, outcome in pool.items():
            market = market.reseated(at, outcome.market.places[at].seating)
        entries = sorted(pool)
        gains, odds = _best_odds(market, entries, rule)
        if all(Outcome(market, at, gains).fits_budgets for at in entries):
            (drawn,) = random.Random(_seed(market)).choices(entries, odds.tolist())
            names = (market.names[at] for at in entries)
            return Outcome(market, drawn, gains, dict(zip(names, odds.tolist(), strict=True)))
        pool.popitem()
    return replace(ranked[0], odds={ranked[0].market.names[ranked[0].chosen]: 1.0})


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
    figures = [[place.rent, place.values.tolist()] for place in market.places]
    return int.from_bytes(hashlib.sha256(repr(figures).encode()).digest())
