"""Who gets which bed in one apartment: the assignments with the highest total value."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment

from solver.linear import Floats, on_grid

Seating = tuple[int, ...]
"""The bed of each person."""

MOST_SEATINGS = 24
"""How many tied seatings are compared one by one."""


def best_seating(values: Floats) -> Seating:
    """Empty if not everyone can be seated. A value of minus infinity forbids a bed."""
    try:
        beds = linear_sum_assignment(values, maximize=True)[1]
    except ValueError:
        return ()
    return tuple(beds.tolist()) if len(beds) == len(values) else ()


def tied_seatings(values: Floats, room_of_bed: list[int]) -> Iterator[Seating]:
    """Every best seating, counting the beds of one room as alike. The search meets no dead end."""

    def best_total(first_person: int, beds: list[int]) -> float:
        rest = values[first_person:, beds]
        try:
            return float(rest[linear_sum_assignment(rest, maximize=True)].sum())
        except ValueError:
            return -np.inf

    def extend(seated: Seating, free: list[int], total: float) -> Iterator[Seating]:
        person = len(seated)
        if person == len(values):
            yield seated
            return
        for bed in {room_of_bed[bed]: bed for bed in reversed(free)}.values():
            others = [other for other in free if other != bed]
            needed = total - values[person, bed]
            if best_total(person + 1, others) == needed:
                yield from extend((*seated, bed), others, needed)

    every_bed = list(range(len(room_of_bed)))
    return extend((), every_bed, best_total(0, every_bed))


def tight_pairs(values: Floats) -> NDArray[np.bool_]:
    """`[person, bed]`: whether some best seating has that pair.

    Extra rows stand for the empty beds, so the perfect matchings of the result are exactly the
    best seatings.
    """
    people, beds = values.shape
    padded = np.vstack([values, np.zeros((beds - people, beds))])
    seating = list(best_seating(padded))
    outbids = padded[:, seating] - padded[:, seating].diagonal()
    tight = np.empty((beds, beds), bool)
    tight[:, seating] = outbids + longest_paths(outbids).T == 0
    return tight


def outbids_under(values: Floats, seatings: NDArray[np.intp]) -> Floats:
    """`[seating, i, k]`: how much more i values k's bed than k does."""
    seated = values[:, seatings].transpose(1, 0, 2)
    return seated - seated.diagonal(axis1=1, axis2=2)[:, None, :]


def least_largest_envy(outbids: Floats) -> Floats:
    """For each seating, the envy that no rents avoid: the heaviest mean of a cycle (Karp)."""
    size = outbids.shape[-1]
    walks = heaviest_walks(outbids, np.zeros(outbids.shape[:2]))
    means = (walks[-1] - walks[:-1]) / np.arange(size, 0, -1)[:, None, None]
    return on_grid(means.min(axis=0).max(axis=1))


def heaviest_walks(outbids: Floats, ends: Floats) -> Floats:
    """`[edges, seating, i]`: the heaviest walk from i, counting `ends` of whoever it ends at."""
    walks = [ends]
    for _ in range(outbids.shape[-1]):
        walks.append((outbids + walks[-1][:, None, :]).max(axis=2))
    return np.array(walks)


def longest_paths(lengths: Floats) -> Floats:
    """Floyd-Warshall on the last two axes. A best seating leaves no positive cycle."""
    longest = lengths.copy()
    for via in range(lengths.shape[-1]):
        np.maximum(longest, longest[..., :, via, None] + longest[..., None, via, :], out=longest)
    return longest
