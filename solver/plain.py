"""The rule `plain`: each apartment is priced alone, and budgets hold whatever the envy."""

from dataclasses import dataclass, replace
from itertools import combinations, permutations

import numpy as np
from numpy.typing import NDArray

from solver.affording import affordable_alone
from solver.budgets import Effort
from solver.linear import TOLERANCE, Floats
from solver.market import Market
from solver.naming import no_solution, rounded_solution
from solver.outcomes import Outcome, priced_as_seated, ranked_outcomes, ranking
from solver.overrun_bounds import shortfall
from solver.rules import RULES
from solver.seating import heaviest_walks, least_largest_envy, outbids_under
from solver.solution import Solution

# Up to this many people every seating is tried. Past it, pairs change beds while that helps, in
# the apartments that are most promising as they stand.
_MOST_PEOPLE_SEATED_EXACTLY = 6
_MOST_APARTMENTS_SEARCHED = 8
_MOST_CHANGES = 12


@dataclass(frozen=True)
class _Candidate:
    """An apartment alone, and the least envy within the budgets that kept rooms do not force."""

    at: int
    alone: Market
    envy: float = 0.0
    is_affordable: bool = True

    def priced(self) -> Outcome:
        if self.is_affordable:
            return ranked_outcomes(self.alone, RULES["least-envy"])[0]
        outcome = priced_as_seated(self.alone, 0, RULES["plain"])
        assert outcome, "some split always totals the rent"
        return outcome


def plain_solution(market: Market) -> Solution:
    """The least overrun, then the least envy, then the highest total value less rent."""
    if not market.apartments:
        return no_solution(market, "plain")
    candidates = _affordable(market) or _least_envious(market)
    most = max(each.alone.welfare[0] for each in candidates)
    tied = [each for each in candidates if each.alone.welfare[0] == most]
    tied.sort(key=lambda each: (market.cost(each.at), each.at))
    outcomes = [each.priced() for each in tied]
    first = ranking(outcomes, RULES["plain"])[0]
    at, outcome = tied[first].at, outcomes[first]

    lost_to_budgets = set(np.flatnonzero(market.welfare > market.welfare[at]).tolist())
    seated = market.reseated(at, outcome.market.apartments[0].seating)
    in_play = seated.without(lost_to_budgets - {each.at for each in tied})
    chosen = in_play.names.index(market.names[at])
    solution = rounded_solution(Outcome(in_play, chosen, outcome.gains), "plain")
    return solution.model_copy(
        update={
            "tied_with": [market.names[each] for each in sorted({each.at for each in tied} - {at})],
            "kept_rooms_leave_envy": market.forced_envy[at] > 0 and solution.has_envy,
            "universally_envy_free": solution.universally_envy_free and tied[first].is_affordable,
        }
    )


def _affordable(market: Market) -> list[_Candidate]:
    """The best of the apartments that have an envy-free split within the budgets."""
    found: list[_Candidate] = []
    effort = Effort()
    for at in np.argsort(-market.welfare, kind="stable").tolist():
        if found and market.welfare[at] < market.welfare[found[0].at]:
            break
        if alone := affordable_alone(market, at, effort):
            found.append(_Candidate(at, alone))
    return found


def _least_envious(market: Market) -> list[_Candidate]:
    """Of the apartments that the budgets come nearest to covering, those with the least envy."""
    shortfalls = np.array([shortfall(market, at) for at in range(len(market.apartments))])
    nearest = np.flatnonzero(shortfalls <= shortfalls.min() + TOLERANCE).tolist()
    candidates = [_Candidate(at, market.only([at]), is_affordable=False) for at in nearest]
    if market.size > _MOST_PEOPLE_SEATED_EXACTLY:
        candidates.sort(key=lambda each: _envies(each.alone, _as_seated(each.alone))[0])
        del candidates[_MOST_APARTMENTS_SEARCHED:]
    candidates = [_reseated(each) for each in candidates]
    least = min(each.envy for each in candidates)
    return [each for each in candidates if each.envy <= least + TOLERANCE]


def _reseated(candidate: _Candidate) -> _Candidate:
    """Seated in the same beds so that the largest envy is least, then the total value highest."""
    alone, size = candidate.alone, candidate.alone.size
    is_exact = size <= _MOST_PEOPLE_SEATED_EXACTLY
    orders = np.array(list(permutations(range(size)))) if is_exact else _exchanges(size)
    (seating,) = _as_seated(alone)
    for _ in range(1 if is_exact else _MOST_CHANGES):
        seatings = seating[orders]
        totals = alone.apartments[0].options[np.arange(size), seatings].sum(axis=1)
        seatings, totals = seatings[np.isfinite(totals)], totals[np.isfinite(totals)]
        envies = _envies(alone, seatings)
        best = np.where(envies <= envies.min() + TOLERANCE, totals, -np.inf).argmax()
        seating = seatings[best]
        if best == 0:
            break
    envy = max(0, envies[best] - alone.forced_envy[0])
    return replace(candidate, alone=alone.reseated(0, tuple(seating.tolist())), envy=envy)


def _as_seated(alone: Market) -> NDArray[np.intp]:
    return np.array([alone.apartments[0].seating])


def _exchanges(size: int) -> NDArray[np.intp]:
    """The order as it is, and then with each pair exchanged."""
    pairs = list(combinations(range(size), 2))
    orders = np.tile(np.arange(size), (len(pairs) + 1, 1))
    for order, (one, other) in zip(orders[1:], pairs, strict=True):
        order[[one, other]] = other, one
    return orders


def _envies(alone: Market, seatings: NDArray[np.intp]) -> Floats:
    """For each seating, the least that the largest envy can be within the budgets.

    With an envy of e allowed, each person needs the gain of their heaviest walk to someone with a
    budget, less e for each edge. The sum of those needs is convex and piecewise linear in e, so
    Newton's method finds exactly where it falls to what there is to share.
    """
    apartment = alone.apartments[0]
    own = apartment.values[np.arange(alone.size), seatings]
    floors = own - alone.own[0] + alone.least_gains[0] - shortfall(alone, 0)
    outbids = outbids_under(apartment.values, seatings)
    walks, envies = heaviest_walks(outbids, floors), least_largest_envy(outbids)
    edges = np.arange(len(walks))[:, None, None]
    for _ in range(alone.size**2):
        needs = walks - edges * envies[:, None]
        excess = needs.max(axis=0).sum(axis=1) - (own.sum(axis=1) - apartment.rent)
        if (excess <= TOLERANCE).all():
            break
        envies = envies + np.maximum(excess, 0) / np.maximum(needs.argmax(axis=0).sum(axis=1), 1)
    return envies
