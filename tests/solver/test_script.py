from decimal import Decimal

import pytest

from benchmarks.hunts import plausible_hunt
from solver import SolverError, check, negotiate, solve
from tests.solver.problems import answer, example_1_1, hunt


def test_people_who_agree_need_no_trade():
    _, script = answer(hunt([[[300, 100], [100, 300]], [[150, 100], [100, 150]]], [400, 400]))
    assert script.trades == []


def test_a_trade_is_paid_back_in_an_apartment_that_nobody_wants():
    values = [[[260, 260], [140, 140]], [[100, 100], [200, 200]], [[0, 0], [0, 0]]]
    _, script = answer(hunt(values, [300, 300, 300]))
    assert [(trade.payer, trade.amount, trade.other) for trade in script.trades] == [
        ("Person 1", 60, "Apartment 2"),
        ("Person 2", 60, "Apartment 3"),
    ]


@pytest.mark.parametrize(("people", "apartments", "seed"), [(4, 5, 33), (4, 6, 829)])
def test_rounding_leaves_no_trade_of_pennies(people, apartments, seed):
    _, script = answer(plausible_hunt(people, apartments, seed, "maximin"))
    assert min(trade.amount for trade in script.trades) > Decimal("0.05")


def test_a_solution_that_has_lost_its_unrounded_rents_still_has_a_script():
    problem = example_1_1()
    solution = solve(problem).model_copy(update={"unrounded_rents": {}})
    script = negotiate(problem, solution)
    check(problem, solution, script)
    assert [trade.amount for trade in script.trades] == [50]


def test_unfair_rents_have_no_script():
    problem = example_1_1()
    rents = {"Person 1": Decimal(300), "Person 2": Decimal(0)}
    with pytest.raises(SolverError, match="no negotiation"):
        negotiate(problem, solve(problem).model_copy(update={"rents": rents}))
