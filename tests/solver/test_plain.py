from decimal import Decimal
from itertools import permutations

import numpy as np
import pytest

from benchmarks.hunts import as_arrays, plausible_hunt
from solver import CheckError, check
from tests.solver import reference
from tests.solver.problems import answer, hunt, penthouse, rents_of


def test_an_apartment_passed_over_changes_nothing():
    values, rents = as_arrays(penthouse())
    solution, script = answer(penthouse(rule="plain"))
    assert solution.rents == answer(hunt(values[:1], rents[:1]))[0].rents
    assert (script, solution.has_envy, solution.runners_up) == (None, False, ["Apartment 2"])


def test_people_change_rooms_when_that_leaves_less_envy():
    problem = hunt([[[1000, 500], [950, 550]]], [1500], rule="plain", budgets={"Person 1": 550})
    solution, _ = answer(problem)
    assert solution.rooms == {"Person 1": "Room 2", "Person 2": "Room 1"}
    assert (rents_of(solution), solution.largest_envy) == ([525, 975], 50)


def test_in_a_large_group_the_tight_budget_gets_the_cheap_room():
    values = np.tile(np.arange(9) * 100 + 500, (9, 1)) + 10 * np.eye(9, dtype=int)
    solution, _ = answer(hunt([values], [8100], rule="plain", budgets={"Person 9": 500}))
    assert solution.rooms["Person 9"] == "Room 1"
    assert float(solution.largest_envy) == pytest.approx(10, abs=0.011)


def test_if_the_budgets_cover_nothing_the_smallest_overrun_is_taken():
    budgets = {"Person 1": 250, "Person 2": 280}
    values = [[[900, 900]] * 2, [[100, 100]] * 2]
    solution, _ = answer(hunt(values, [1000, 600], rule="plain", budgets=budgets))
    assert solution.over_budget == {"Person 1": 35, "Person 2": 35}
    assert solution.set_aside == ["Apartment 1"]


def test_tied_apartments_are_reported_and_the_cheaper_is_taken():
    solution, _ = answer(hunt([[[200] * 2] * 2, [[100] * 2] * 2], [400, 200], rule="plain"))
    assert (solution.apartment, solution.tied_with) == ("Apartment 2", ["Apartment 1"])


@pytest.mark.parametrize("seed", range(10))
def test_the_envy_and_the_total_value_match_brute_force(seed):
    values, rents = as_arrays(plausible_hunt(3, 3, seed))
    values = values.round(-2) if seed % 2 else values
    caps = [500 + 30 * seed, 950, 2000]
    budgets = {f"Person {at + 1}": cap for at, cap in enumerate(caps)}
    found = []
    for table, rent in zip(values, rents, strict=True):
        for rooms in permutations(range(3)):
            envy = reference.least_largest_envy(table, rent, rooms, caps)
            found.append((round(envy, 4), rent - table[range(3), rooms].sum()))
    envy, loss = min(found)
    solution, _ = answer(hunt(values, rents, rule="plain", budgets=budgets))
    at, rooms = int(solution.apartment[-1]) - 1, [int(r[-1]) - 1 for r in solution.rooms.values()]
    assert float(solution.largest_envy) == pytest.approx(envy, abs=0.0101)
    assert rents[at] - values[at, range(3), rooms].sum() == loss


@pytest.mark.parametrize(
    ("cap", "first_rent", "fault"),
    [(200, 120, "better split without envy"), (120, 100, "allow less envy"), (120, 130, "kept")],
)
def test_the_check_rejects_needless_envy_and_overruns(cap, first_rent, fault):
    problem = hunt([[[150] * 2] * 2], [300], rule="plain", budgets={"Person 1": cap})
    change = {
        "rents": {"Person 1": Decimal(first_rent), "Person 2": Decimal(300 - first_rent)},
        "largest_envy": Decimal(300 - 2 * first_rent),
        "has_envy": True,
        "universally_envy_free": False,
        "over_budget": {"Person 1": first_rent - cap} if first_rent > cap else {},
    }
    with pytest.raises(CheckError, match=fault):
        check(problem, answer(problem)[0].model_copy(update=change))
