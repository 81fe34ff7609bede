"""Budgets: which tied seating suits them, and which apartments they rule out."""

from typing import NamedTuple

import numpy as np

from solver.errors import InfeasibleError
from solver.linear import TOLERANCE, Indices, Program
from solver.market import Market
from solver.regions import Region, negotiated, universal
from solver.seating import Seating, tight_pairs


class Fit(NamedTuple):
    overrun: float
    """The most that anyone must pay over their budget. Infinite if nothing is fair at all."""
    seating: Seating


def within_budgets(market: Market, region: Region) -> Market:
    """Set the best apartment aside until one fits; if none does, stop at the least overrun."""
    if not market.problem.budgets:
        return market
    closest, least = market, np.inf
    while market.places:
        overruns = {}
        for at in market.best:
            overruns[at] = most_affordable(market, at, region, to_beat=least).overrun
            if overruns[at] <= TOLERANCE:
                return market
        overrun = min(overruns.values())
        if overrun == np.inf:
            break
        if overrun < least - TOLERANCE:
            closest, least = market, overrun
        market = market.without(next(at for at in overruns if overruns[at] <= overrun + TOLERANCE))
    return closest


def most_affordable(market: Market, at: int, region: Region, to_beat: float = np.inf) -> Fit:
    """Of the best seatings of an apartment, one that allows the smallest overrun.

    Once a lower bound on the overrun reaches `to_beat`, that bound is returned instead.
    """
    usual = market.places[at].seating
    fairest_rents = market.own[at] - market.fairest_gains[at]
    is_fair = region is negotiated and market.fairest_is_negotiated(at)
    if is_fair and (fairest_rents <= market.budgets).all():
        return Fit(0.0, usual)
    shortfall = float(market.places[at].rent - market.budgets.sum()) / market.size
    if shortfall >= to_beat - TOLERANCE:
        return Fit(shortfall, usual)
    try:
        return _search_seatings(market, at, region, to_beat)
    except InfeasibleError:
        if region is universal:
            return Fit(np.inf, usual)
        raise


def _search_seatings(market: Market, at: int, region: Region, to_beat: float) -> Fit:
    program = Program()
    seated, overrun = _seating_program(program, market, at, region)
    values = program.minimise((overrun, 1))
    if values[overrun[0]] >= to_beat - TOLERANCE:
        return Fit(float(values[overrun[0]]), market.places[at].seating)
    if (values[seated] != np.rint(values[seated])).any():
        program.make_whole(seated)
        values = program.minimise((overrun, 1))
    seating = tuple(values[seated[: market.size]].argmax(axis=1).tolist())

    # Whole numbers hold only to a tolerance, so the overrun comes from a program without them.
    market = market.reseated(at, seating)
    program = Program()
    gains, _ = region(program, market, None)
    overrun = program.variables(1, lower=0)
    program.require((gains[:, None], 1), (overrun, 1), lower=market.own[at] - market.budgets)
    return Fit(float(program.minimise((overrun, 1))[overrun[0]]), seating)


def _seating_program(
    program: Program, market: Market, at: int, region: Region
) -> tuple[Indices, Indices]:
    """Variables for who has which bed, among the best seatings, and for the overrun."""
    values, size = market.places[at].values, market.size
    tight = tight_pairs(values)
    gains, starts = region(program, market, at)
    seated = program.variables(*tight.shape, lower=0, upper=tight)
    program.require((np.vstack([seated, seated.T]), 1), lower=1, upper=1)
    envier, envied = np.nonzero(~np.eye(size, dtype=bool))
    program.require(
        (np.column_stack([starts[at, envier], starts[at, envied]]), [1, -1]),
        (seated[envied], (values[envied] - values[envier]) * tight[envied]),
        lower=0,
    )
    overrun = program.variables(1, lower=0)
    program.require(
        (seated[:size], values * tight[:size]),
        (gains[:, None], -1),
        (overrun, -1),
        upper=market.budgets,
    )
    return seated, overrun
