"""How many taps an answer takes, and how true it is: `python -m benchmarks.taps`.

A simulated person's values lie around 900 with a standard deviation of 100. They pick the room
that gains them most, and say "Any of these" when all are within 25 of it.
"""

import sys
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from benchmarks.hunts import hunt_of
from benchmarks.tables import Result, print_table, report
from bot.hunt.taps import offer
from solver import solve

SHARE = 900
SPREAD = 100
INDIFFERENCE = 25
GROUPS = 150
MOST_TAPS = {3: 7, 5: 11}
LARGEST_ERROR = 20

Floats = NDArray[np.float64]


class Tapped(NamedTuple):
    values: Floats
    taps: int
    """With the one for the question about the place."""
    error: float
    """The largest of any room, once both sets of values have the same mean."""


def tap_through(true: Floats, careless_at: int | None = None) -> Tapped:
    """At tap number `careless_at` the person takes their second choice, and never undoes it."""
    first, beds = [float(SHARE)] * len(true), [1] * len(true)
    picks: list[int] = []
    while not (shown := offer(first, beds, picks)).is_final:
        gains = true - np.array(shown.prices, dtype=float)
        if np.ptp(gains) <= INDIFFERENCE:
            break
        picks.append(int(np.argsort(-gains)[int(len(picks) == careless_at)]))
    values = np.array(shown.prices, dtype=float)
    errors = values - values.mean() - (true - true.mean())
    return Tapped(values, len(picks) + (not shown.is_final) + 1, float(np.abs(errors).max()))


def envy_left(true: Floats, answers: list[Tapped]) -> Floats:
    """For each person, by their true values, how much more another's room and rent gains them."""
    problem = hunt_of(np.array([[each.values for each in answers]]), np.array([SHARE * len(true)]))
    solution = solve(problem)
    rooms = [problem.apartments[0].rooms.index(solution.rooms[name]) for name in problem.people]
    gains = true[:, rooms] - np.array([solution.rents[name] for name in problem.people], float)
    envy: Floats = gains.max(axis=1) - gains.diagonal()
    return envy


def main() -> int:
    rows, results = [], []
    for rooms, most_taps in MOST_TAPS.items():
        random = np.random.default_rng(rooms)
        groups = random.normal(SHARE, SPREAD, (GROUPS, rooms, rooms))
        careful = [[tap_through(true) for true in group] for group in groups]
        careless = [
            [tap_through(group[0], int(random.integers(max(1, answers[0].taps - 2)))), *answers[1:]]
            for group, answers in zip(groups, careful, strict=True)
        ]
        for name, answers, who in (("careful", careful, rooms), ("one careless tap", careless, 1)):
            people = [each for group in answers for each in group[:who]]
            taps, errors = [each.taps for each in people], [each.error for each in people]
            envy = [envy_left(*pair)[:who] for pair in zip(groups, answers, strict=True)]
            rows.append(
                [f"{rooms} rooms, {name}", _spread(taps), _spread(errors), _spread(np.ravel(envy))]
            )
            if name == "careful":
                results.append(_result(f"Taps, {rooms} rooms", taps, most_taps))
                results.append(_result(f"Largest error, {rooms} rooms", errors, LARGEST_ERROR))
    print_table(["Median (95th percentile)", "Taps", "Largest error", "Envy left"], rows)
    print()
    return report(results)


def _spread(figures: list[int] | list[float] | Floats) -> str:
    return f"{np.median(figures):.0f} ({np.percentile(figures, 95):.0f})"


def _result(case: str, figures: list[int] | list[float], most: int) -> Result:
    median = float(np.median(figures))
    return Result(case, f"median {median:.0f}", f"at most {most}", median <= most)


if __name__ == "__main__":
    sys.exit(main())
