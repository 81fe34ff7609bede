"""Who gets which bed in one apartment: the assignments with the highest total value."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment

from solver.linear import Floats

Seating = tuple[int, ...]


def best_seating(values: Floats) -> Seating:
    return tuple(linear_sum_assignment(values, maximize=True)[1].tolist())


def tied_seatings(values: Floats, room_of_bed: list[int]) -> Iterator[Seating]:
    """Every best seating, but for swaps within a shared room. The search meets no dead end."""

    def best_total(first_person: int, beds: list[int]) -> float:
        rest = values[first_person:, beds]
        return float(rest[linear_sum_assignment(rest, maximize=True)].sum())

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


def longest_paths(lengths: Floats) -> Floats:
    """Floyd-Warshall on the last two axes. A best seating leaves no positive cycle."""
    longest = lengths.copy()
    for via in range(lengths.shape[-1]):
        np.maximum(longest, longest[..., :, via, None] + longest[..., None, via, :], out=longest)
    return longest
