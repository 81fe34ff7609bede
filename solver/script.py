"""The negotiation that leads to a solution with the least money traded."""

import numpy as np

from solver.errors import InfeasibleError, SolverError
from solver.linear import TOLERANCE, Floats, Program
from solver.market import Market
from solver.problem import Problem
from solver.regions import envy_free_splits
from solver.rounding import round_keeping_total, snap
from solver.solution import CONSENSUS_SLACK, ENVY_SLACK, Script, Solution, Split
from solver.transfers import as_trades, pair_off, transfers_to_consensus, whole_transfers

# The weight of a starting rent's distance from the fairest split, against money traded.
_TIE_BREAK = 1e-5


def negotiate(problem: Problem, solution: Solution) -> Script | None:
    """The script for a solution. None under `universal`, or if no apartment was chosen."""
    if solution.apartment is None or solution.rule == "universal":
        return None
    market = Market.of(problem, without=solution.set_aside)
    market = market.with_rooms(solution.assignments | {solution.apartment: solution.rooms})
    chosen = market.names.index(solution.apartment)
    rents = market.minor_units(solution.rents)
    unrounded = np.array([solution.unrounded_rents.get(each, np.inf) for each in problem.people])
    if np.abs(unrounded - rents).max() >= 1:
        unrounded = rents

    gains, transfers = _exact_start(market, chosen, market.own[chosen] - unrounded / market.scale)
    exact_start = (market.own - gains) * market.scale
    start = np.array([round_keeping_total(row) for row in exact_start])
    if transfers.any():
        own = market.own * market.scale
        # Rounding each starting rent either way keeps the split envy-free within one unit.
        before = snap(exact_start[chosen])
        regrets = (own - start) - (own[chosen] - rents)
        transfers = whole_transfers(
            transfers * market.scale,
            chosen,
            regrets,
            fewest=np.floor(before) - rents,
            most=np.ceil(before) - rents,
        )
        transfers = _without_pennies(market, chosen, rents, regrets, transfers)
    start[chosen] = rents + transfers.sum(axis=0)
    return Script(start=as_splits(market, start), trades=list(as_trades(market, transfers)))


def as_splits(market: Market, rents: Floats) -> dict[str, Split]:
    return {
        name: Split(rooms=market.rooms(at), rents=market.by_person(rents[at]))
        for at, name in enumerate(market.names)
    }


def _without_pennies(
    market: Market, chosen: int, rents: Floats, regrets: Floats, transfers: Floats
) -> Floats:
    """Leave out each tiny trade that the slack allowed for rounding can do without."""
    for at, payer, payee, amount in pair_off(transfers):
        if amount > CONSENSUS_SLACK:
            continue
        fewer = transfers.copy()
        fewer[at, [payer, payee]] += amount, -amount
        gains = market.own[chosen] - (rents + fewer.sum(axis=0)) / market.scale
        is_envy_free = market.largest_envy(chosen, gains) * market.scale <= ENVY_SLACK
        if is_envy_free and (regrets[at] - fewer[at] <= CONSENSUS_SLACK).all():
            transfers = fewer
    return transfers


def _exact_start(market: Market, chosen: int, end: Floats) -> tuple[Floats, Floats]:
    """The starting gains and transfers that trade least; of those, the nearest to the fairest."""
    fairest = market.fairest_gains.copy()
    fairest[chosen] = end
    if market.largest_envy(chosen, end) <= TOLERANCE and (fairest <= end + TOLERANCE).all():
        return fairest, np.zeros_like(fairest)

    program = Program()
    starts = envy_free_splits(program, market)
    ends = program.variables(market.size, lower=end, upper=end)
    given, taken = transfers_to_consensus(program, starts, ends, chosen)
    excess = program.variables(*starts.shape, lower=0)
    program.require(
        (np.column_stack([starts.ravel(), excess.ravel()]), [1, -1]),
        upper=market.fairest_gains.ravel(),
    )
    try:
        values = program.minimise((given, 1), (excess, _TIE_BREAK), is_feasible=True)
    except InfeasibleError as error:
        raise SolverError("no negotiation from envy-free rents ends at these rents") from error
    return values[starts], values[given] - values[taken]
