"""How far the rents are from what the rooms alone would cost, and which apartments cause that."""

from dataclasses import replace

import numpy as np

from solver.errors import SolverError
from solver.linear import Floats
from solver.market import Market
from solver.naming import exact_rents, market_of
from solver.outcomes import priced_as_seated
from solver.problem import Problem
from solver.rounding import round_to_step
from solver.rules import RULES, Rule
from solver.seating import best_seating
from solver.solution import Breakdown, Solution

_MOST_CAUSES = 3
# An apartment is worth naming if removing it closes this part of the difference.
_NOTABLE = 0.1
# Removals are ranked by an estimate. Up to this many people times apartments, the likeliest few
# are then solved.
_LARGEST_SOLVED = 100
_MOST_SOLVED_FOR_A_CAUSE = 4


def breakdown(problem: Problem, solution: Solution) -> Breakdown:
    """Compare a solution's rents with those of its apartment priced alone, with no budgets."""
    if solution.apartment is None:
        raise SolverError("no apartment was chosen, so there are no rents to break down")
    market = market_of(problem, solution)
    chosen = market.names.index(solution.apartment)
    rents, step = exact_rents(market, solution), market.step_of(solution.step)
    noise = market.noise * market.scale
    at_a_cap = bool((rents >= market.caps[chosen] * market.scale - noise).any())

    market = replace(market, problem=problem.model_copy(update={"budgets": {}}))
    usable = {name: rule for name, rule in RULES.items() if name != "plain"}
    rule = next((usable[name] for name in usable if name == solution.rule), RULES["least-envy"])
    alone = _for_the_room(market.only([chosen]), rule)
    if np.abs(alone - rents).max() <= noise:
        return Breakdown(for_the_room=solution.rents, causes=[], budget_played_a_part=False)
    is_plain = solution.rule == "plain"
    has_causes = not is_plain and np.abs(alone - rents).max() > step
    return Breakdown(
        for_the_room=market.by_person(round_to_step(alone, step)),
        causes=_causes(market, solution.apartment, rule, alone, step) if has_causes else [],
        budget_played_a_part=bool(problem.budgets)
        if is_plain
        else at_a_cap and solution.rule != "traded",
    )


def _for_the_room(alone: Market, rule: Rule) -> Floats:
    """In minor units. Someone who changed beds under `plain` pays the price of the new one."""
    beds = np.array(alone.apartments[0].seating)
    options = alone.apartments[0].options[:, beds]
    order = np.array(best_seating(options))
    if options[np.arange(alone.size), order].sum() == options.trace():
        return _solved(alone, 0, rule)
    best = alone.reseated(0, tuple(beds[order].tolist()))
    charges = (alone.break_even[0] - alone.own[0]) * alone.scale
    rents: Floats = (_solved(best, 0, rule) - charges)[order.argsort()] + charges
    return rents


def _causes(market: Market, name: str, rule: Rule, alone: Floats, step: int) -> list[str]:
    """Remove the apartment that helps most, a few times over, and name those that mattered."""
    is_solved = market.size * len(market.apartments) <= _LARGEST_SOLVED

    def estimate(shorter: Market) -> float:
        return float(np.abs(_estimated(shorter, shorter.names.index(name)) - alone).sum())

    def distance(shorter: Market) -> float:
        if not is_solved:
            return estimate(shorter)
        return float(np.abs(_solved(shorter, shorter.names.index(name), rule) - alone).sum())

    removed: list[str] = []
    distances = [distance(market)]
    enough = max(_NOTABLE * distances[0], step)
    while len(removed) < _MOST_CAUSES and len(market.apartments) > 1 and distances[-1] > enough:
        lists = {each: _without(market, at) for at, each in enumerate(market.names) if each != name}
        likeliest = sorted(lists, key=lambda each: estimate(lists[each]))
        found = {each: distance(lists[each]) for each in likeliest[:_MOST_SOLVED_FOR_A_CAUSE]}
        removed.append(min(found, key=found.__getitem__))
        distances.append(found[removed[-1]])
        market = lists[removed[-1]]
    needed = next(count for count, each in enumerate(distances) if each <= min(distances) + enough)
    return removed[:needed]


def _without(market: Market, at: int) -> Market:
    """As `Market.without`, but keeping what was worked out for each apartment that stays."""
    shorter = market.without([at])
    for table in ("own", "break_even", "welfare", "leads"):
        vars(shorter)[table] = np.delete(getattr(market, table), at, axis=0)
    return shorter


def _solved(market: Market, chosen: int, rule: Rule) -> Floats:
    outcome = priced_as_seated(market, chosen, rule)
    if outcome is None:
        raise SolverError("the solution's apartment has no fair split")
    return outcome.rents * market.scale


def _estimated(market: Market, chosen: int) -> Floats:
    """The rents, estimated from the fairest split with no linear program.

    Those below their average over the fairest splits are raised to it, and the rest pay equally.
    """
    fairest = market.fairest_gains[chosen]
    spare = fairest - market.fairest_gains.mean(axis=0)
    ordered = np.sort(spare)
    given_by_poorer = ordered.cumsum() - ordered
    level = max(0, (-given_by_poorer / np.arange(market.size, 0, -1)).max())
    rents: Floats = market.break_even[chosen] - fairest + np.minimum(spare, level)
    return rents * market.scale
