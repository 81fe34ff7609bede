"""Between the solver's arrays and the named, rounded amounts that callers see."""

import numpy as np

from solver.households import bed_values, open_beds, sales
from solver.linear import Floats
from solver.market import Market
from solver.outcomes import Outcome
from solver.problem import Problem
from solver.rounding import NOISE, ever_finer, round_keeping_total, roundings
from solver.seating import best_seating
from solver.solution import ENVY_SLACK, Solution, Split


def rounded_solution(outcome: Outcome, rule: str) -> Solution:
    """At the problem's step, or the first finer one at which the budgets hold."""
    market, exact = outcome.market, outcome.rents * outcome.market.scale
    for step in ever_finer(market.step, 10**market.problem.decimals)[:-1]:
        if (rents := rounded_within_budgets(market, outcome.chosen, exact, step)) is not None:
            return as_solution(outcome, rule, rents, step)
    return as_solution(outcome, rule, round_keeping_total(exact), 1)


def rounded_within_budgets(market: Market, at: int, exact: Floats, step: int) -> Floats | None:
    """None if every rounding passes a budget, or spoils an envy-free split by over a step."""

    def envy(rents: Floats) -> float:
        return market.avoidable_envy(at, market.gains(at, rents))

    has_envy = envy(exact) > market.noise
    for rents in roundings(exact, step, market.caps[at] * market.scale):
        if has_envy or envy(rents) * market.scale <= ENVY_SLACK * step + 2 * NOISE:
            return rents
    return None


def as_solution(outcome: Outcome, rule: str, rents: Floats, step: int) -> Solution:
    """`rents` and `step` are in minor units."""
    market, chosen = outcome.market, outcome.chosen
    problem, apartment = market.problem, market.apartments[chosen]
    envy = market.largest_envy(chosen, market.gains(chosen, rents))
    by_welfare = np.argsort(-market.welfare, kind="stable").tolist()
    assignments = {name: market.rooms(at) for at, name in enumerate(market.names)}
    details: dict[str, object] = {**_left_out(market)}
    if problem.budgets:
        overruns = market.by_person(np.maximum(rents - market.caps[chosen] * market.scale, 0))
        details["over_budget"] = {person: over for person, over in overruns.items() if over}
    if apartment.reduction and apartment.given.bills:
        details["bills"] = market.by_person(apartment.reduction.bills * market.scale)
    if sold := sales(problem, apartment.given):
        details["extras"] = {extra: sale.buyer for extra, sale in sold.items()}
        details["extra_prices"] = {
            extra: sale.price.quantize(market.money(1)) for extra, sale in sold.items()
        }
    return Solution.model_validate(
        {
            "rule": rule,
            "apartment": market.names[chosen],
            "rooms": assignments[market.names[chosen]],
            "rents": market.by_person(rents),
            "step": market.money(step),
            "largest_envy": market.money(round(envy * market.scale)),
            "has_envy": market.largest_envy(chosen, outcome.gains) > market.noise,
            "kept_rooms_leave_envy": market.forced_envy[chosen] > 0,
            "universally_envy_free": market.is_universally_envy_free(outcome.gains),
            "tied_with": [market.names[at] for at in sorted(market.best) if at != chosen],
            "runners_up": [market.names[at] for at in by_welfare if at != chosen],
            "odds": outcome.odds,
            "assignments": assignments,
            "unrounded_rents": dict(
                zip(problem.people, (outcome.rents * market.scale).tolist(), strict=True)
            ),
            **details,
        }
    )


def no_solution(market: Market, rule: str) -> Solution:
    return Solution.model_validate({"rule": rule, "apartment": None, **_left_out(market)})


def _left_out(market: Market) -> dict[str, list[str]]:
    problem = market.problem
    absent = [each for each in problem.apartments if each.name not in market.names]
    too_small = [each.name for each in absent if len(each.room_of_bed) < market.size]
    unseatable = [
        each.name
        for each in absent
        if each.name not in too_small
        and not best_seating(open_beds(problem, each, bed_values(problem, each)))
    ]
    set_aside = [each.name for each in absent]
    return {"set_aside": set_aside, "too_small": too_small, "unseatable": unseatable}


def as_splits(market: Market, rents: Floats) -> dict[str, Split]:
    return {
        name: Split(rooms=market.rooms(at), rents=market.by_person(rents[at]))
        for at, name in enumerate(market.names)
    }


def market_of(problem: Problem, solution: Solution) -> Market:
    """The apartments that a solution has in play, seated as it says."""
    market = Market.of(problem, without=solution.set_aside)
    return market.with_rooms(solution.assignments | {str(solution.apartment): solution.rooms})


def exact_rents(market: Market, solution: Solution) -> Floats:
    """The rents before rounding, in minor units; the rounded ones if it has lost those."""
    rents = market.minor_units(solution.rents)
    exact = np.array([solution.unrounded_rents.get(each, np.inf) for each in market.problem.people])
    step = market.step_of(solution.step)
    return exact if np.abs(exact - rents).max() < step + (step > 1) * NOISE else rents
