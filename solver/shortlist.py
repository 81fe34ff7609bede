"""Which apartments the budgets leave in play.

The best apartment must fit them. And those passed over that someone cannot afford must, taken
together, add no envy and break no budget: nobody owes anything for giving up such an apartment.
"""

from collections.abc import Iterator

import numpy as np

from solver.budgets import Effort, Fit, Overruns, closest, fit_alone, overruns_alone
from solver.caching import cached_property
from solver.leximin import Goal
from solver.linear import TOLERANCE
from solver.market import Market
from solver.outcomes import ranked_outcomes
from solver.regions import Region, negotiated
from solver.rules import Measures, Rule

# When more apartments than this tie and none fits, the worse half of them goes at once.
_MOST_TIES_TAKEN_SINGLY = 8

_LEAST_LARGEST_ENVY = Rule(((Goal.MAXIMIN_TO_ZERO, Measures.margins),), takes_fairest_split=True)


def within_budgets(market: Market, region: Region) -> Market:
    """Set the best apartment aside until one fits; if none does, stop at the least overrun.

    The apartment that fits, or comes closest, is seated so that it does.
    """
    if not market.problem.budgets:
        return market
    whole, misses, effort = market, [], Effort()
    shorter = _ShorterLists(whole)
    while market.places:
        overruns = Overruns(market, region, effort)
        fits = []
        for at in market.best:
            fits.append(Fit(overruns, at))
            if fits[-1].is_within(0):
                break
        has_fit = fits[-1].is_within(0)
        if has_fit and (region is not negotiated or _is_plainly_envy_free(fits[-1])):
            return fits[-1].seated_market
        short_fits = list(shorter.fits(market)) if region is negotiated else []
        if fitting := [fit for fit in (fits[-1], *short_fits) if fit.is_within(0)]:
            return _with_least_envy([fit.seated_market for fit in fitting])
        nearest = closest(fits) if len(fits) > 1 else fits[0]
        if nearest.overrun == np.inf:
            break
        misses += [nearest, *short_fits]
        leaving = [nearest]
        if len(fits) > _MOST_TIES_TAKEN_SINGLY:
            leaving = sorted(fits, key=lambda fit: fit.overrun)[len(fits) // 2 :]
        market = market.without({fit.at for fit in leaving})
    return closest(misses).seated_market if misses else whole


def _is_plainly_envy_free(fit: Fit) -> bool:
    market, at = fit.market, fit.at
    fairest_fits = (market.fairest_gains[at] >= market.least_gains[at]).all()
    return bool(fairest_fits) and market.fairest_is_negotiated(at)


def _with_least_envy(markets: list[Market]) -> Market:
    """The first of those that allow the least largest envy within the budgets."""
    best, least = markets[0], np.inf
    for market in markets if len(markets) > 1 else ():
        outcome = ranked_outcomes(market, _LEAST_LARGEST_ENVY)[0]
        envy = outcome.market.avoidable_envy(outcome.chosen, outcome.gains)
        if envy < least - market.noise:
            best, least = market, envy
        if least <= market.noise:
            break
    return best


class _ShorterLists:
    """Lists of a best apartment with only the affordable others."""

    def __init__(self, whole: Market) -> None:
        self._whole = whole
        self._effort = Effort()

    @cached_property
    def _affordable(self) -> set[str]:
        """Those with an envy-free split of their own that fits every budget."""
        whole = self._whole
        return {
            whole.names[at]
            for at, overrun in enumerate(overruns_alone(whole))
            if overrun <= TOLERANCE or fit_alone(whole, at, self._effort).is_within(0)
        }

    def fits(self, market: Market) -> Iterator[Fit]:
        """How each best apartment fits on its shorter list; the affordable ones first."""
        affordable = {at for at, name in enumerate(market.names) if name in self._affordable}
        lists = [(affordable, [at for at in market.best if at in affordable])]
        dear = [at for at in market.best if at not in affordable]
        lists += [(affordable | {at}, [at]) for at in dear[:_MOST_TIES_TAKEN_SINGLY]]
        for staying, best in lists:
            if best and len(staying) < len(market.places):
                overruns = Overruns(market.only(staying), negotiated, self._effort)
                yield from (Fit(overruns, sorted(staying).index(at)) for at in best)
