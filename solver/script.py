"""The negotiation that leads to a solution with the least money traded."""

from contextlib import suppress

import numpy as np

from solver.errors import InfeasibleError, SolverError
from solver.linear import TOLERANCE, Floats, Program
from solver.market import Market
from solver.naming import as_splits, exact_rents, market_of
from solver.problem import Problem
from solver.regions import envy_free_splits
from solver.rounding import round_to_step, snap
from solver.solution import CONSENSUS_SLACK, ENVY_SLACK, Script, Solution
from solver.transfers import as_trades, pair_off, transfers_to_consensus, whole_transfers

# The weight of a starting rent's distance from the fairest split, against money traded.
_TIE_BREAK = 1e-5


def negotiate(problem: Problem, solution: Solution) -> Script | None:
    """The script for a solution. None under `universal` and `plain`, or if nothing was chosen."""
    if solution.apartment is None or solution.rule in ("universal", "plain"):
        return None
    market = market_of(problem, solution)
    chosen = market.names.index(solution.apartment)
    rents, step = market.minor_units(solution.rents), market.step_of(solution.step)

    end = market.gains(chosen, exact_rents(market, solution))
    gains, transfers = _exact_start(market, chosen, end)
    exact_start = (market.break_even - gains) * market.scale
    start = np.array([round_to_step(row, step) for row in exact_start])
    if transfers.any():
        break_even = market.break_even * market.scale
        regrets = (break_even - start) - (break_even[chosen] - rents)
        end = market.gains(chosen, rents)
        envy = (market.fair_outbids[chosen] + end - end[:, None]) * market.scale
        totals = (snap(exact_start[chosen]) - rents) / step
        exact = transfers * market.scale / step
        transfers = step * _in_whole_steps(exact, chosen, totals, regrets / step, envy / step)
    start[chosen] = rents + transfers.sum(axis=0)
    return Script(start=as_splits(market, start), trades=list(as_trades(market, transfers)))


def _in_whole_steps(
    exact: Floats, chosen: int, totals: Floats, regrets: Floats, envy: Floats
) -> Floats:
    """Whole transfers that start envy-free and end in consensus, within what rounding may cost.

    All is counted in steps. `totals` lead from the rounded rents back to the exact start, and
    `envy[i, k]` is i's envy of k at the rounded rents.
    """

    def starts_envy_free(transfers: Floats) -> bool:
        raised = transfers.sum(axis=0)
        return bool((envy + raised[:, None] - raised <= ENVY_SLACK).all())

    # Rounding each starting rent either way is enough, unless values are finer than the step.
    fewest, most = np.floor(totals), np.ceil(totals)
    transfers = None
    with suppress(InfeasibleError):
        transfers = whole_transfers(exact, chosen, regrets, fewest, most)
    if transfers is None or not starts_envy_free(transfers):
        most_apart = np.floor(ENVY_SLACK - envy + TOLERANCE)
        transfers = whole_transfers(exact, chosen, regrets, fewest - 1, most + 1, most_apart)

    for at, payer, payee, amount in pair_off(transfers):
        if amount <= CONSENSUS_SLACK:
            fewer = transfers.copy()
            fewer[at, [payer, payee]] += amount, -amount
            if starts_envy_free(fewer) and (regrets[at] - fewer[at] <= CONSENSUS_SLACK).all():
                transfers = fewer
    return transfers


def _exact_start(market: Market, chosen: int, end: Floats) -> tuple[Floats, Floats]:
    """The starting gains and transfers that trade least; of those, the nearest to the fairest."""
    fairest = market.fairest_gains.copy()
    fairest[chosen] = end
    if market.avoidable_envy(chosen, end) <= TOLERANCE and (fairest <= end + TOLERANCE).all():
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
