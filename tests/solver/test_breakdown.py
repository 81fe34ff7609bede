import numpy as np
import pytest

from benchmarks.hunts import as_arrays, plausible_hunt
from solver import SolverError, breakdown, solve
from tests.solver.problems import RULES, example_1_1, hunt, penthouse


def broken_down(problem):
    return breakdown(problem, solve(problem))


def with_loved_apartments(people, apartments, loved):
    values, rents = as_arrays(plausible_hunt(people, apartments, 1))
    values[loved, 0] += 6000
    values[loved, 1:] -= 8000 // (people - 1)
    return hunt(values, rents, step=1)


def test_the_rooms_cost_what_they_would_alone_and_the_cause_is_named():
    values, rents = as_arrays(penthouse())
    parts = broken_down(penthouse(step=5))
    assert parts.for_the_room == solve(hunt(values[:1], rents[:1], step=5)).rents
    assert (parts.causes, parts.budget_played_a_part) == (["Apartment 2"], False)


@pytest.mark.parametrize("rule", RULES)
def test_one_apartment_has_nothing_to_explain(rule):
    problem = plausible_hunt(4, 1, 0, rule)
    parts = broken_down(problem)
    assert (parts.for_the_room, parts.causes) == (solve(problem).rents, [])


@pytest.mark.parametrize(
    ("people", "apartments", "loved"), [(4, 5, [2]), (4, 6, [1, 4]), (16, 20, [7, 11])]
)
def test_only_the_apartments_that_matter_are_named(people, apartments, loved):
    causes = broken_down(with_loved_apartments(people, apartments, loved)).causes
    assert sorted(causes) == sorted(f"Apartment {at + 1}" for at in loved)


@pytest.mark.parametrize(("cap", "plays_a_part"), [(450, True), (500, False), (600, False)])
def test_a_budget_plays_a_part_only_when_it_holds_a_rent_down(cap, plays_a_part):
    parts = broken_down(hunt([[[700, 300], [300, 700]]], [1000], budgets={"Person 1": cap}))
    assert list(parts.for_the_room.values()) == [500, 500]
    assert parts.budget_played_a_part == plays_a_part


def test_someone_who_changed_rooms_is_compared_at_the_new_rooms_price():
    problem = hunt([[[1000, 500], [950, 550]]], [1500], rule="plain", budgets={"Person 1": 550})
    parts = broken_down(problem)
    assert np.array(list(parts.for_the_room.values()), float).tolist() == [525, 975]


def test_no_solution_has_no_breakdown():
    with pytest.raises(SolverError, match="no apartment was chosen"):
        broken_down(example_1_1(rule="universal"))
