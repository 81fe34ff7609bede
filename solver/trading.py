"""Negotiating by hand (section 5.1): where to start, a way to consensus, and the outcome."""

import numpy as np

from solver.errors import SolverError
from solver.linear import Floats, Program, scale_for
from solver.market import Market
from solver.naming import as_solution, as_splits, rounded_within_budgets
from solver.outcomes import Outcome
from solver.problem import Problem
from solver.rounding import round_keeping_total, round_to_step
from solver.solution import CONSENSUS_SLACK, ENVY_SLACK, Script, Solution, Split, Swap
from solver.solving import solve
from solver.transfers import as_trades, transfers_to_consensus, whole_transfers


def opening_splits(problem: Problem) -> dict[str, Split]:
    """Each apartment's own fairest envy-free split, but for those that `solve` sets aside."""
    solution = solve(problem.model_copy(update={"rule": "least-envy"}))
    if solution.apartment is None:
        return {}
    market = Market.of(problem, without=solution.set_aside).with_rooms(solution.assignments)
    return as_splits(market, np.array([_opening(market, at) for at in range(len(market.names))]))


def _opening(market: Market, at: int) -> Floats:
    """Rounded so as to pass no budget, where the step allows that."""
    exact = (market.break_even[at] - market.fairest_gains[at]) * market.scale
    rents = rounded_within_budgets(market, at, exact, market.step)
    return round_to_step(exact, market.step) if rents is None else rents


def route_to_consensus(problem: Problem, splits: dict[str, Split]) -> list[Swap]:
    """Trades that move the least money, after which everyone prefers one apartment."""
    market = _market(problem, splits)
    gains, chosen = _gains(market, splits), market.best[0]
    if _has_consensus(gains, chosen):
        return []
    program = Program()
    regrets = gains - gains[chosen]
    scale = scale_for(np.abs(regrets).max())
    starts = program.variables(*gains.shape, lower=regrets / scale, upper=regrets / scale)
    given, taken = transfers_to_consensus(program, starts, program.variables(market.size), chosen)
    values = program.minimise((given, 1))
    exact = (values[given] - values[taken]) * scale
    totals = round_keeping_total(exact.sum(axis=0))
    transfers = whole_transfers(exact, chosen, regrets - totals, totals, totals)
    trades = sorted(as_trades(market, transfers * market.step), key=lambda trade: -trade.amount)
    return [Swap(apartment=market.names[chosen], **trade.model_dump()) for trade in trades]


def agreement(
    problem: Problem, start: dict[str, Split], end: dict[str, Split]
) -> tuple[Solution, Script] | None:
    """The solution and script that hand-made trades from `start` to `end` have reached.

    None while people still prefer different apartments. The trades need not be whole steps.
    """
    market = _market(problem, start)
    gains = _gains(market, end)
    chosen = next((at for at in market.best if _has_consensus(gains, at)), None)
    if chosen is None:
        return None
    rents = _rents(market, end)
    transfers = rents - _rents(market, start)
    if transfers.sum(axis=0).any() or transfers.sum(axis=1).any():
        raise SolverError("no trades lead from these starting rents to these rents")
    transfers[chosen] = 0
    outcome = Outcome(market, chosen, market.gains(chosen, rents[chosen]))
    solution = as_solution(outcome, "traded", rents[chosen], market.step)
    # These rents began as rounded ones, so the envy that rounding may leave does not count.
    has_envy = solution.largest_envy > market.money(ENVY_SLACK * market.step)
    solution = solution.model_copy(update={"has_envy": has_envy or solution.kept_rooms_leave_envy})
    return solution, Script(start=start, trades=list(as_trades(market, transfers)))


def _market(problem: Problem, splits: dict[str, Split]) -> Market:
    absent = [apartment.name for apartment in problem.apartments if apartment.name not in splits]
    rooms = {name: split.rooms for name, split in splits.items()}
    return Market.of(problem, without=absent).with_rooms(rooms)


def _rents(market: Market, splits: dict[str, Split]) -> Floats:
    return np.array([market.minor_units(splits[name].rents) for name in market.names])


def _gains(market: Market, splits: dict[str, Split]) -> Floats:
    """In steps."""
    return (market.break_even * market.scale - _rents(market, splits)) / market.step


def _has_consensus(gains: Floats, chosen: int) -> bool:
    return bool((gains - gains[chosen] <= CONSENSUS_SLACK).all())
