"""The solver's speed against its peers and at its limits, as Markdown tables.

    python -m benchmarks.solver_speed

Needs the `benchmark` extra. Times are CPU time, and the two sides of a comparison take turns.
Exits with 1 if a target is missed.
"""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib import import_module
from typing import get_args

import numpy as np
from scipy.optimize import linear_sum_assignment

from benchmarks.algorithm_one import Floats, highest_least_gain
from benchmarks.hunts import as_arrays, hunt_of, plausible_hunt
from benchmarks.tables import Result, peak_megabytes, print_table, report
from solver import Problem, RuleName, breakdown, check, negotiate, solve

HUNTS = 300
LARGE_HUNTS = 3
RULES: tuple[RuleName, ...] = get_args(RuleName)

Job = Callable[[], object]


def main() -> int:
    results = [against_sperner(), *against_algorithm_one()]
    growth = {rule: [slowest(rule, count) for count in (5, 10, 20, 50)] for rule in RULES}
    results += at_the_limits(max(times[-1] for times in growth.values()))
    status = report(results)
    print(f"\n16 people, with script, check and breakdown; the slowest of {LARGE_HUNTS} hunts:\n")
    print_table(
        ["Rule", "5 apartments", "10", "20", "50"],
        [[f"`{rule}`", *(f"{each:.2f} s" for each in times)] for rule, times in growth.items()],
    )
    return status


def against_sperner() -> Result:
    maximin_split = import_module("sperner.baselines").maximin_split
    pairs: list[tuple[Job, Job]] = []
    largest_difference = 0.0
    for seed in range(HUNTS):
        values, rents = as_arrays(plausible_hunt(5, 1, seed))
        values += (rents[0] - values.sum(axis=2, keepdims=True)) // 5
        values[:, :, 0] += rents[0] - values.sum(axis=2)
        problem = hunt_of(values, rents)
        peer = partial(maximin_split, values[0].tolist(), float(rents[0]))
        pairs.append((partial(solve, problem), peer))
        solution = solve(problem)
        by_room = {solution.rooms[person]: float(rent) for person, rent in solution.rents.items()}
        ours = np.array([by_room[room] for room in problem.apartments[0].rooms])
        largest_difference = max(largest_difference, np.abs(ours - peer()[1]).max())
    own, peers = np.median(race(pairs), axis=0)
    return Result(
        "5 people, 1 apartment, median",
        f"{own * 1000:.2f} ms; sperner {peers * 1000:.2f} ms, {peers / own:.1f} times as long; "
        f"rents differ by at most {largest_difference:.3f}",
        "3 times as fast, same rents to the cent",
        peers >= 3 * own and largest_difference < 0.01,
    )


def against_algorithm_one() -> Iterator[Result]:
    problems = [plausible_hunt(4, 5, seed) for seed in range(HUNTS)]
    times = race(
        [(partial(solve, each), partial(highest_least_gain, *as_arrays(each))) for each in problems]
    )
    for name, (own, papers), most in (
        ("median", np.median(times, axis=0), 1 / 3),
        ("mean", times.mean(axis=0), 2),
    ):
        yield Result(
            f"4 people, 5 apartments, {name}",
            f"{own * 1000:.2f} ms; Algorithm 1 {papers * 1000:.2f} ms; ratio {own / papers:.2f}",
            f"ratio at most {most:.2f}",
            own <= most * papers,
        )


def slowest(rule: RuleName, apartments: int) -> float:
    hunts = (plausible_hunt(16, apartments, seed, rule) for seed in range(LARGE_HUNTS))
    return max(seconds(partial(answer, hunt)) for hunt in hunts)


def at_the_limits(slowest_plausible: float) -> Iterator[Result]:
    values, _ = as_arrays(hunt := plausible_hunt(16, 50, 0))
    totals = np.array([each[linear_sum_assignment(each, maximize=True)].sum() for each in values])
    budgets = dict.fromkeys(hunt.people, 850)
    cases = {
        "slowest rule": slowest_plausible,
        "all 50 tied": seconds(partial(answer, hunt_of(values, totals - 500))),
        "round values and 16 tight budgets": seconds(
            partial(answer, hunt_of(values.round(-2), as_arrays(hunt)[1], budgets=budgets))
        ),
    }
    for case, took in cases.items():
        yield Result(f"16 people, 50 apartments, {case}", f"{took:.2f} s", "10 s", took <= 10)
    megabytes = peak_megabytes()
    yield Result("Peak memory of the whole run", f"{megabytes:.0f} MB", "500 MB", megabytes <= 500)


def answer(problem: Problem) -> None:
    solution = solve(problem)
    check(problem, solution, negotiate(problem, solution))
    if solution.apartment:
        breakdown(problem, solution)


def race(pairs: Sequence[tuple[Job, Job]]) -> Floats:
    """For each pair, each side's best time of three."""
    times = [[[seconds(job) for job in pair] for pair in pairs] for _ in range(3)]
    best: Floats = np.min(times, axis=0)
    return best


def seconds(job: Job) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


if __name__ == "__main__":
    sys.exit(main())
