"""Which apartments the budgets leave in play.

The best apartment must fit them. And those passed over that someone cannot afford must, taken
together, add no envy and break no budget: nobody owes anything for giving up such an apartment.
"""

from collections.abc import Iterable, Iterator

import numpy as np

from solver.affording import affordable_names
from solver.budgets import Effort, Fit, Overruns, closest
from solver.caching import cached_property
from solver.leximin import Goal
from solver.market import Market
from solver.outcomes import Outcome, ranked_outcomes
from solver.regions import negotiated
from solver.rules import LEAST_ENVY, Measures, Rule

# When more apartments than this tie and none fits, the worse half of them goes at once.
_MOST_TIES_TAKEN_SINGLY = 8

_LEAST_LARGEST_ENVY = Rule(((Goal.MAXIMIN_TO_ZERO, Measures.margins),), takes_fairest_split=True)


def ranked_within_budgets(whole: Market, rule: Rule) -> tuple[Market, list[Outcome]]:
    """The apartments left in play, and the fair outcomes among them, best first.

    The best apartment is set aside until one fits; if none does, the least overrun is taken.
    """
    if not whole.problem.budgets or not whole.apartments:
        return _ranked(whole, rule)
    market, misses, effort, shorter = whole, [], Effort(), _ShorterLists(whole)
    while market.apartments:
        overruns = Overruns(market, rule.region, effort)
        short_fits = shorter.fits(market) if rule.region is negotiated else iter(())
        fits = []
        for at in market.best:
            fits.append(Fit(overruns, at))
            if fits[-1].is_within(0):
                return _unless_shorter_is_better(fits[-1].seated_market, short_fits, rule)
        short_misses = list(short_fits)
        if fitting := _fitting(short_misses):
            return _ranked(min(fitting, key=_least_envy) if fitting[1:] else fitting[0], rule)
        nearest = closest(fits) if len(fits) > 1 else fits[0]
        if nearest.overrun == np.inf:
            break
        misses += [nearest, *short_misses]
        leaving = [nearest]
        if len(fits) > _MOST_TIES_TAKEN_SINGLY:
            leaving = sorted(fits, key=lambda fit: fit.overrun)[len(fits) // 2 :]
        market = market.without({fit.at for fit in leaving})
    return _ranked(closest(misses).seated_market if misses else whole, rule)


def _ranked(market: Market, rule: Rule) -> tuple[Market, list[Outcome]]:
    return market, ranked_outcomes(market, rule) if market.apartments else []


def _unless_shorter_is_better(
    market: Market, short_fits: Iterable[Fit], rule: Rule
) -> tuple[Market, list[Outcome]]:
    """The whole list fits, so a shorter one must allow strictly less envy."""
    ranked = ranked_outcomes(market, rule)
    if not (ranked and _envy(ranked[0])) or not (short_fits := list(short_fits)):
        return market, ranked
    envy = _envy(ranked[0]) if rule.aims[0] is LEAST_ENVY else _least_envy(market)
    envies = [(_least_envy(each), each) for each in _fitting(short_fits if envy else ())]
    least, shorter = min(envies, key=lambda pair: pair[0], default=(envy, market))
    return _ranked(shorter, rule) if least < envy - market.noise else (market, ranked)


def _fitting(fits: Iterable[Fit]) -> list[Market]:
    """Each list once, seated for the first of its best apartments that fits."""
    lists: dict[tuple[str, ...], Market] = {}
    for fit in fits:
        if tuple(fit.market.names) not in lists and fit.is_within(0):
            lists[tuple(fit.market.names)] = fit.seated_market
    return list(lists.values())


def _least_envy(market: Market) -> float:
    return _envy(ranked_outcomes(market, _LEAST_LARGEST_ENVY)[0])


def _envy(outcome: Outcome) -> float:
    """Rounded to the noise, so that equal amounts compare as equal."""
    market = outcome.market
    envy = market.avoidable_envy(outcome.chosen, outcome.gains)
    return round(envy / market.noise) * market.noise if envy > market.noise else 0


class _ShorterLists:
    """Lists of a best apartment with only the affordable others."""

    def __init__(self, whole: Market) -> None:
        self._whole = whole
        self._effort = Effort()

    @cached_property
    def _affordable(self) -> set[str]:
        return affordable_names(self._whole, self._effort)

    def fits(self, market: Market) -> Iterator[Fit]:
        """How each best apartment fits on its shorter list; the affordable ones first."""
        affordable = {at for at, name in enumerate(market.names) if name in self._affordable}
        lists = [(affordable, [at for at in market.best if at in affordable])]
        dear = [at for at in market.best if at not in affordable]
        lists += [(affordable | {at}, [at]) for at in dear[:_MOST_TIES_TAKEN_SINGLY]]
        for staying, best in lists:
            if best and len(staying) < len(market.apartments):
                overruns = Overruns(market.only(staying), negotiated, self._effort)
                yield from (Fit(overruns, sorted(staying).index(at)) for at in best)
