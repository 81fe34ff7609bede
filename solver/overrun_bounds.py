"""Cheap bounds on how far rents must pass the budgets, which spare a linear program."""

import numpy as np

from solver.linear import Floats
from solver.market import Market
from solver.seating import tight_pairs


def overruns_alone(market: Market) -> Floats:
    """For every apartment as seated, the least overrun of its own envy-free splits."""
    lowest = (market.leads + market.least_gains[:, None, :]).max(axis=2)
    overruns: Floats = (lowest.sum(axis=1) - market.welfare) / market.size
    return np.maximum(overruns, 0)


def shortfall(market: Market, at: int) -> float:
    """The overrun that no split avoids, however unfair: the budgets do not cover the rent."""
    return max(0, float(market.least_gains[at].sum() - market.welfare[at]) / market.size)


def floor_for_the_tightest(market: Market, at: int) -> float:
    """A floor under the overrun in any best seating of the same beds, with no linear program.

    Take the few with the tightest budgets. Envy-freeness gives the rest a lead over them in each
    apartment, so a least average gain, and only what that leaves can go to the few.
    """
    apartment, size = market.apartments[at], market.size
    tight = tight_pairs(apartment.options)
    if market.forced_envy[at] or tight[size:, apartment.seating].any():
        return 0
    lowest_values = np.where(tight[:size], apartment.values, np.inf).min(axis=1)
    needs = market.least_gains[at] + lowest_values - market.own[at]
    order = np.argsort(market.fairest_gains.mean(axis=0) - needs)
    leads, floor = market.leads.mean(axis=0), 0.0
    for count in range(1, size + 1):
        few, rest = order[:count], order[count:]
        theirs = (leads[np.ix_(rest, few)].sum() + len(rest) * market.welfare.mean()) / size
        floor = max(floor, (needs[few].sum() + theirs - market.welfare[at]) / count)
    return floor
