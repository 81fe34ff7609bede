"""How much one person can save by gaming the list, as a Markdown table.

    python -m benchmarks.gaming

Person 1 games; the others answer honestly. A saving is the rise in Person 1's true gain, against
the same hunt answered honestly under the same rule.
"""

from collections.abc import Callable, Collection
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from benchmarks.algorithm_one import Floats
from benchmarks.hunts import as_arrays, hunt_of, plausible_hunt
from benchmarks.tables import print_table
from solver import Problem, Solution, breakdown, solve

HUNTS = 200
PEOPLE = 4
HONEST_APARTMENTS = (1, 2, 4)
LOVED_RENT_A_HEAD, WORTH_TO_ITS_FAN, WORTH_TO_THE_REST = 1900, 2500, 1300
BUDGET_OF_THE_REST = 1200
INFLATION = 200


class Hunt(NamedTuple):
    values: Floats
    rents: Floats

    def problem(self, without: Collection[str] = (), **options: object) -> Problem:
        problem = hunt_of(self.values, self.rents, **options)
        staying = [each for each in problem.apartments if each.name not in without]
        return problem.model_copy(update={"apartments": staying})

    def gain(self, solution: Solution) -> float:
        at = int(str(solution.apartment).split()[-1]) - 1
        room = int(solution.rooms["Person 1"].split()[-1]) - 1
        return float(self.values[at, 0, room]) - float(solution.rents["Person 1"])


def with_a_loved_apartment(honest: Hunt) -> Hunt:
    loved = np.full((1, PEOPLE, PEOPLE), WORTH_TO_THE_REST)
    loved[0, 0] = WORTH_TO_ITS_FAN
    rents = np.append(honest.rents, LOVED_RENT_A_HEAD * PEOPLE)
    return Hunt(np.concatenate([honest.values, loved]), rents)


def with_inflated_losers(honest: Hunt) -> Hunt:
    """Person 1 knows which apartment would win, and overstates every room of the others."""
    return _inflated(honest, np.where(_gaps(honest) > 0, float(INFLATION), 0))


def with_losers_just_behind(honest: Hunt) -> Hunt:
    """Person 1 knows everyone's answers, and overstates each loser as far as it still loses."""
    return _inflated(honest, np.maximum(_gaps(honest) - 1, 0))


def _gaps(hunt: Hunt) -> Floats:
    """How far each apartment's total value, less its rent, is behind the best."""
    totals = [each[linear_sum_assignment(each, maximize=True)].sum() for each in hunt.values]
    welfare: Floats = totals - hunt.rents
    return float(welfare.max()) - welfare


def _inflated(honest: Hunt, amounts: Floats) -> Hunt:
    values = honest.values.copy()
    values[:, 0] += amounts[:, None]
    return Hunt(values, honest.rents)


def savings(game: Callable[[Hunt], Hunt], honest: Hunt) -> list[float]:
    """As it stands; after ruling out what the breakdown names; with budgets; under `plain`."""
    gamed = game(honest)
    # A loved apartment is worth to its fan what they say. Inflated answers are not.
    truth = gamed if len(gamed.rents) > len(honest.rents) else honest
    budgets = {f"Person {number}": BUDGET_OF_THE_REST for number in range(2, PEOPLE + 1)}
    fair, as_it_stands = solve(honest.problem()), solve(gamed.problem())
    causes = breakdown(gamed.problem(), as_it_stands).causes
    pairs = [
        (as_it_stands, fair),
        (solve(gamed.problem(without=causes)), fair),
        (solve(gamed.problem(budgets=budgets)), solve(honest.problem(budgets=budgets))),
        (solve(gamed.problem(rule="plain")), solve(honest.problem(rule="plain"))),
    ]
    return [truth.gain(after) - truth.gain(before) for after, before in pairs]


def main() -> None:
    rows = []
    for label, game, added in (
        ("An apartment that only they love", with_a_loved_apartment, 1),
        (f"{INFLATION} more for each losing apartment", with_inflated_losers, 0),
        ("Each loser raised to just behind", with_losers_just_behind, 0),
    ):
        for count in HONEST_APARTMENTS:
            hunts = (plausible_hunt(PEOPLE, count + 1 - added, seed) for seed in range(HUNTS))
            means = np.mean([savings(game, Hunt(*as_arrays(hunt))) for hunt in hunts], axis=0)
            rows.append([label, str(count + 1), *(str(round(mean)) for mean in means)])
    print_table(
        ["Game", "List", "Saves", "After ruling out", "With budgets", "Under `plain`"], rows
    )


if __name__ == "__main__":
    main()
