"""Seeded house hunts for the benchmarks."""

import numpy as np
from numpy.typing import NDArray

from solver import Problem, RuleName


def plausible_hunt(
    people: int, apartments: int, seed: int, rule: RuleName = "least-envy"
) -> Problem:
    """Rents near 900 a head, and a room for each person in every apartment.

    A value is an equal share of the rent, plus what all agree on (how good the deal is, and the
    room), plus what is personal (the commute, and taste).
    """
    random = np.random.default_rng(seed)
    rents = np.round(random.normal(900, 90, apartments) * people, -1)
    deal = random.normal(0, 40, (apartments, 1, 1))
    quality = random.normal(0, 120, (apartments, 1, people))
    commute = random.normal(0, 80, (apartments, people, 1))
    taste = random.normal(0, 50, (apartments, people, people))
    quality -= quality.mean(axis=2, keepdims=True)
    values = rents[:, None, None] / people + deal + quality + commute + taste
    return hunt_of(np.rint(values), rents, rule=rule)


def hunt_of(values: NDArray[np.number], rents: NDArray[np.number], **options: object) -> Problem:
    """`values` is indexed by apartment, person and room."""
    people = [f"Person {number + 1}" for number in range(values.shape[1])]
    apartments = [
        {
            "name": f"Apartment {number + 1}",
            "rent": rent,
            "rooms": [f"Room {room + 1}" for room in range(values.shape[2])],
            "values": dict(zip(people, table, strict=True)),
        }
        for number, (rent, table) in enumerate(zip(rents.tolist(), values.tolist(), strict=True))
    ]
    return Problem.model_validate({"people": people, "apartments": apartments, **options})


def as_arrays(problem: Problem) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The values and rents that `hunt_of` takes."""
    values = [[each.values[person] for person in problem.people] for each in problem.apartments]
    return np.array(values, float), np.array([each.rent for each in problem.apartments], float)
