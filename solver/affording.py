"""Whether an apartment is affordable: whether one of its own envy-free splits fits every budget."""

from bisect import bisect_left

import numpy as np

from solver.budgets import Effort, Fit, Overruns, other_beds_tie
from solver.linear import TOLERANCE, Floats
from solver.market import Market
from solver.overrun_bounds import overruns_alone, shortfall
from solver.regions import negotiated
from solver.seating import Seating, best_seating, tight_pairs


def affordable_names(market: Market, effort: Effort) -> set[str]:
    """All the affordable apartments. Only those whose seating could change are taken one by one."""
    circles = (market.leads + market.leads.mT == 0).sum(axis=(1, 2)) > market.size
    names = set()
    for at, overrun in enumerate(overruns_alone(market)):
        has_spare_beds = market.apartments[at].values.shape[1] > market.size
        may_change = circles[at] or has_spare_beds or market.forced_envy[at]
        if overrun <= TOLERANCE or (may_change and affordable_alone(market, at, effort)):
            names.add(market.names[at])
    return names


def affordable_alone(market: Market, at: int, effort: Effort) -> Market | None:
    """The apartment by itself, seated so that it fits the budgets; None if it is not affordable."""
    if shortfall(market, at) > TOLERANCE:
        return None
    alone = market.only([at])
    if overruns_alone(alone)[0] <= TOLERANCE:
        return alone
    if alone.forced_envy[0] or other_beds_tie(alone.apartments[0]):
        fit = Fit(Overruns(alone, negotiated, effort), 0)
        return fit.seated_market if fit.is_within(0) else None
    reseated = alone.reseated(0, _kindest_to_budgets(alone))
    return reseated if reseated is not alone and overruns_alone(reseated)[0] <= TOLERANCE else None


def _kindest_to_budgets(alone: Market) -> Seating:
    """Of the best seatings of the same beds, the one with the least overrun.

    People who can change beds at no loss have gains that move together, in every envy-free split.
    So each such circle takes the seating whose most pressing budget presses least.
    """
    apartment, leads = alone.apartments[0], alone.leads[0]
    seating = np.array(apartment.seating)
    firsts = (leads + leads.T == 0).argmax(axis=1)
    if (firsts == np.arange(alone.size)).all():
        return apartment.seating
    needs = apartment.values - alone.own[0][:, None]
    floors = alone.least_gains[0] - leads[np.arange(alone.size), firsts]
    pressure = np.where(
        tight_pairs(apartment.options)[: alone.size], needs + floors[:, None], np.inf
    )
    for first in np.flatnonzero(np.bincount(firsts) > 1):
        circle = np.flatnonzero(firsts == first)
        seating[circle] = seating[circle][
            list(_bottleneck(pressure[np.ix_(circle, seating[circle])]))
        ]
    return tuple(seating.tolist())


def _bottleneck(costs: Floats) -> Seating:
    """The assignment whose highest cost is least."""

    def within(limit: float) -> Seating:
        return best_seating(np.where(costs <= limit, 0, -np.inf))

    limits = np.unique(costs).tolist()
    return within(limits[bisect_left(limits, True, key=lambda limit: bool(within(limit)))])
