"""Moving gain between apartments until everyone prefers the chosen one.

`transfers[j, i]` is the gain that person i gives up in apartment j and takes in the chosen one.
Each apartment's transfers total zero, so they pair off into trades (Lemma 4.3).
"""

from collections.abc import Iterator

import numpy as np

from solver.errors import InfeasibleError
from solver.linear import Floats, Indices, Program
from solver.market import Market
from solver.solution import CONSENSUS_SLACK, Trade

_COST_OF_A_NEW_TRADE = 1000


def transfers_to_consensus(
    program: Program, starts: Indices, ends: Indices, chosen: int
) -> tuple[Indices, Indices]:
    """Variables for what is given and taken between the gains `starts` and consensus at `ends`."""
    count, size = starts.shape
    allowed = np.where(np.arange(count) == chosen, 0, np.inf)[:, None]
    given = program.variables(count, size, lower=0, upper=allowed)
    taken = program.variables(count, size, lower=0, upper=allowed)
    program.require((given, 1), (taken, -1), lower=0, upper=0)
    arrival = np.column_stack([starts[chosen], ends])
    program.require((given.T, 1), (taken.T, -1), (arrival, [1, -1]), lower=0, upper=0)
    cells = np.stack([starts, given, taken, np.tile(ends, (count, 1))], axis=-1)
    program.require((np.delete(cells, chosen, 0).reshape(-1, 4), [1, -1, 1, -1]), upper=0)
    return given, taken


def whole_transfers(
    exact: Floats,
    chosen: int,
    regrets: Floats,
    fewest: Floats,
    most: Floats,
    most_apart: Floats | None = None,
) -> Floats:
    """Whole transfers as near to `exact` as consensus allows, and none of mere pennies.

    All is counted in steps. `regrets[j, i]` is how much i prefers j's start to the chosen
    apartment's end, and each person's total lies between `fewest` and `most`. This is a
    transportation problem with whole bounds, so the optimum that HiGHS returns is whole. Only
    `most_apart[i, k]`, a limit on i's total less k's, makes it an integer program.
    """
    aim = np.where(np.abs(exact) < CONSENSUS_SLACK, 0, np.rint(exact))
    others = np.arange(len(aim)) != chosen
    program = Program()
    up = program.variables(*aim[others].shape, lower=0)
    down = program.variables(*aim[others].shape, lower=0)
    imbalance, totals = aim[others].sum(axis=1), aim.sum(axis=0)
    program.require((up, 1), (down, -1), lower=-imbalance, upper=-imbalance)
    program.require((up.T, 1), (down.T, -1), lower=fewest - totals, upper=most - totals)
    program.require(
        (np.column_stack([up.ravel(), down.ravel()]), [1, -1]),
        lower=np.ceil(regrets - CONSENSUS_SLACK - aim)[others].ravel(),
    )
    costs = np.where(aim[others] == 0, _COST_OF_A_NEW_TRADE, 1)
    if most_apart is None:
        values = program.minimise((up, costs), (down, costs))
        aim[others] += np.rint(values[up] - values[down])
        return aim
    moved = program.variables(len(totals))
    program.require((up.T, 1), (down.T, -1), (moved[:, None], -1), lower=0, upper=0)
    one, other = np.nonzero(~np.eye(len(totals), dtype=bool))
    limits = most_apart[one, other] - totals[one] + totals[other]
    program.require((np.column_stack([moved[one], moved[other]]), [1, -1]), upper=limits)
    program.minimise((up, costs), (down, costs))
    whole, _ = program.search_whole(moved)
    if whole is None:
        raise InfeasibleError("no trades in whole steps end at these rents")
    totals += np.rint(whole)
    return whole_transfers(exact, chosen, regrets, totals, totals)


def pair_off(transfers: Floats) -> Iterator[tuple[int, int, int, float]]:
    """Apartment, payer, payee and amount. Each settles somebody, so each apartment has under n."""
    for at, row in enumerate(transfers.copy()):
        while row.max() > 0:
            payer, payee = int(row.argmin()), int(row.argmax())
            amount = min(-row[payer], row[payee])
            row[payer] += amount
            row[payee] -= amount
            yield at, payer, payee, amount


def as_trades(market: Market, transfers: Floats) -> Iterator[Trade]:
    people, names = market.problem.people, market.names
    for at, payer, payee, amount in pair_off(transfers):
        yield Trade(
            payer=people[payer], payee=people[payee], amount=market.money(amount), other=names[at]
        )
