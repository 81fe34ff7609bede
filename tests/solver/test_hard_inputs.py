from decimal import Decimal

import highspy
import pytest
from pydantic import ValidationError

from benchmarks.hunts import as_arrays, plausible_hunt
from solver import Problem, SolverError, breakdown, linear, solve
from tests.solver.problems import (
    KINDS,
    RULES,
    answer,
    example_1_1,
    hunt,
    random_household,
    random_problem,
    rents_of,
)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("generate", [random_problem, random_household])
def test_every_answer_passes_the_check(generate, kind, rule):
    for seed in range(6):
        problem = generate(kind, f"{rule} {seed}", rule)
        solution, script = answer(problem)
        if script:
            assert len(script.trades) <= (len(problem.people) - 1) * (len(script.start) - 1)
        for person, rent in solution.rents.items():
            error = float(rent.scaleb(problem.decimals)) - solution.unrounded_rents[person]
            assert abs(error) <= solution.step.scaleb(problem.decimals)
        if solution.apartment:
            for_the_room = breakdown(problem, solution).for_the_room
            assert sum(for_the_room.values()) == sum(solution.rents.values())


@pytest.mark.parametrize("kind", KINDS)
def test_the_same_problem_gets_the_same_answer(kind):
    assert answer(random_problem(kind, 0, "lottery")) == answer(random_problem(kind, 0, "lottery"))


@pytest.mark.parametrize("rule", RULES)
def test_equal_values_share_the_rent_to_the_unit(rule):
    solution, _ = answer(hunt([[[5] * 3] * 3] * 2, [1000, 1000], decimals=0, rule=rule))
    assert sorted(rents_of(solution)) == [333, 333, 334]


@pytest.mark.parametrize("rule", RULES)
def test_one_person_takes_the_best_room_at_the_whole_rent(rule):
    solution, _ = answer(hunt([[[500, 700]], [[900, 400]]], [600, 650], rule=rule))
    assert (solution.apartment, solution.rooms) == ("Apartment 2", {"Person 1": "Room 1"})
    assert rents_of(solution) == [650]


@pytest.mark.parametrize("rule", ["least-envy", "maximin", "equitable", "robust"])
def test_rents_of_ten_billion_are_the_small_ones_scaled(rule):
    values, rents = as_arrays(small := plausible_hunt(4, 5, 3, rule))
    large, _ = answer(hunt(values * 10**7, rents * 10**7, decimals=0, rule=rule))
    expected = [cents * 10**5 for cents in solve(small).unrounded_rents.values()]
    assert rents_of(large) == pytest.approx(expected, abs=1)


def test_the_largest_problem_is_solved():
    solution, script = answer(plausible_hunt(16, 50, 0))
    assert (len(solution.rents), len(script.start)) == (16, 50)


def test_shared_spare_and_missing_beds():
    people = ["Ana", "Ben", "Caro"]
    studio = {"name": "Studio", "rent": 1, "rooms": ["All"], "values": dict.fromkeys(people, (9,))}
    house = {
        "name": "House",
        "rent": 900,
        "rooms": ["Loft", "Cellar", "Front"],
        "beds": {"Loft": 2},
        "values": {"Ana": [300, 0, 300], "Ben": [300, 0, 300], "Caro": [200, 0, 500]},
    }
    solution, _ = answer(Problem(people=people, apartments=[studio, house]))
    assert solution.rooms == {"Ana": "Loft", "Ben": "Loft", "Caro": "Front"}
    assert rents_of(solution) == [233.34, 233.33, 433.33]
    assert solution.set_aside == solution.too_small == ["Studio"]
    assert answer(Problem(people=people, apartments=[studio]))[0].apartment is None


def test_highs_running_out_of_iterations_is_an_error(monkeypatch):
    monkeypatch.setattr(linear, "_MOST_ITERATIONS", 0)
    with pytest.raises(SolverError, match="HiGHS stopped without an answer: Iteration limit"):
        solve(plausible_hunt(5, 5, 0, "robust"))


@pytest.mark.parametrize("rule", RULES)
def test_a_failure_in_highs_is_never_taken_for_an_answer(rule, monkeypatch):
    failure = highspy.HighsModelStatus.kSolveError
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: failure)
    with pytest.raises(SolverError, match="HiGHS stopped without an answer"):
        solve(example_1_1(rule=rule, budgets={"Person 1": 140}))


def test_a_refusal_does_not_repeat_a_private_amount():
    with pytest.raises(ValidationError, match="finer than") as refusal:
        example_1_1(budgets={"Person 1": Decimal("731.125")})
    assert "731" not in str(refusal.value)
