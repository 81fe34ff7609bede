"""Finds what rooms are worth to someone from which room they pick at a series of prices.

Picking a room says that no other is worth more than the gap in price above it. These bounds are
closed under shortest paths, and the next prices lie in the middle of what is left. Everything
follows from the first prices and the picks, so no state is kept between two taps.
"""

from collections.abc import Sequence
from decimal import Decimal
from math import floor, inf, log10
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from storage.records import Room

MOST_PICKS = 24
"""So many fit into a button's action, at one letter each."""

KEENNESS = (Decimal("0.1"), Decimal("0.05"), Decimal(0), Decimal("-0.1"))
"""How far the last question moves all the rooms, in shares: from loving the place to not keen."""

_FIRST_REACH = 0.43  # How far two rooms may differ, in shares, until the picks say further.
_LEAST_MOVE = 0.011
_SIZE_WEIGHT = 0.5  # The rest of a rent pays for the kitchen, the bathroom and the address.
_STEPS_IN_A_SHARE = 150

_Floats = NDArray[np.float64]


class Offer(NamedTuple):
    """A price for one bed in each room. If `is_final`, another pick would tell little more."""

    prices: tuple[Decimal, ...]
    is_final: bool


def first_prices(rooms: Sequence[Room], share: Decimal) -> list[float]:
    """Prices that average `share` a bed, and follow the asking prices or else the sizes."""
    beds = np.array([room.beds for room in rooms])
    if all(room.asking_price for room in rooms):
        measures, weight = [float(room.asking_price or 0) for room in rooms], 1.0
    elif all(room.square_metres for room in rooms):
        measures, weight = [room.square_metres or 0 for room in rooms], _SIZE_WEIGHT
    else:
        return [float(share)] * len(rooms)
    each = np.array(measures) / beds
    relative = each / np.average(each, weights=beds)
    return [float(share) * (1 + weight * (float(size) - 1)) for size in relative]


def offer(first: Sequence[float], beds: Sequence[int], picks: Sequence[int]) -> Offer:
    """The prices to show after these picks, each the position of a room in `first`."""
    start = np.array(first)
    share = float(np.average(start, weights=beds))
    # bounds[i, j] is the most by which room j beats room i, beyond the gap in their first prices.
    bounds = np.full((len(first), len(first)), inf)
    np.fill_diagonal(bounds, 0)
    prices, moved = _rounded(start, beds, share), inf
    for pick in picks:
        shifts = prices - start
        # Rounded prices may lie just outside the bounds, and must not contradict them.
        new = np.maximum(shifts - shifts[pick], -bounds[:, pick])
        bounds[pick] = np.minimum(bounds[pick], new)
        bounds = _closed(bounds)
        following = _rounded(start + _middle(bounds, beds, share), beds, share)
        prices, moved = following, float(np.abs(following - prices).max())
    is_final = len(first) < 2 or len(picks) >= MOST_PICKS or moved < share * _LEAST_MOVE
    return Offer(
        tuple(Decimal(f"{max(price, 0):.2f}") for price in prices),
        bool(is_final or (picks and prices.min() <= 0)),
    )


def keenness_shifts(share: Decimal) -> list[Decimal]:
    """What each answer about the place adds to every room, in round amounts."""
    step = Decimal(f"{_step(float(share)):.2f}")
    return [round(share * part / step) * step for part in KEENNESS]


def roughly(amount: Decimal, digits: int = 3) -> Decimal:
    """An amount to so many digits, or to whole units if that is coarser."""
    places = max(amount.adjusted() + 1 - digits, 0 if amount >= 1 else -2)
    return Decimal(f"{round(amount, -places):f}")


def _middle(bounds: _Floats, beds: Sequence[int], share: float) -> _Floats:
    """Each row, and each column negated, is a corner of what is left. This is their mean."""
    reach = max(_FIRST_REACH * share, -2 * float(bounds.min()))
    near = _closed(np.minimum(bounds, reach))
    middle: _Floats = (near.mean(axis=0) - near.mean(axis=1)) / 2
    return middle - float(np.average(middle, weights=beds))


def _closed(bounds: _Floats) -> _Floats:
    for via in range(len(bounds)):
        bounds = np.minimum(bounds, bounds[:, via, None] + bounds[via])
    return bounds


def _rounded(prices: _Floats, beds: Sequence[int], share: float) -> _Floats:
    """Round prices that keep their total as nearly as they can while equal ones stay equal."""
    step = _step(share)
    for threshold in (0.5, *(1 + 1e-6 - prices / step % 1)):
        rounded: _Floats = np.floor(prices / step + threshold) * step
        if abs(np.average(rounded, weights=beds) - share) < step / 100:
            return rounded
    rounded = np.round(prices / step) * step
    unit = 10.0 ** floor(log10(step))
    missing = round((share * sum(beds) - float(rounded @ beds)) / unit)
    for price in np.unique(rounded)[::-1]:
        carriers = rounded == price
        each, left_over = divmod(missing, int(carriers @ np.array(beds)))
        if not left_over:
            return np.where(carriers, rounded + each * unit, rounded)
    return rounded + round(missing / sum(beds)) * unit


def _step(share: float) -> float:
    """5 for a share of 900, 1 for one of 150, and 500 for one of 90,000."""
    rough = max(share / _STEPS_IN_A_SHARE, 1 if share >= 60 else 0.01)
    unit = 10.0 ** floor(log10(rough))
    return unit * (5 if rough >= 5 * unit else 1)
