from decimal import Decimal

import pytest

from solver import CheckError, Script, Split, check
from tests.solver.problems import answer, example_1_1, hunt

PROBLEM = example_1_1()


def rents(first, second):
    return {"Person 1": Decimal(first), "Person 2": Decimal(second)}


@pytest.fixture(scope="module")
def fair():
    return answer(PROBLEM)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"apartment": None}, "no apartment was chosen"),
        ({"apartment": "Nowhere"}, "not in play"),
        ({"apartment": "Apartment 2"}, "second apartment"),
        ({"rents": rents("200.01", 100)}, "do not total"),
        ({"rents": rents("199.995", "100.005")}, "too fine"),
        ({"rents": rents(100, 200)}, "does not end at the rents"),
        ({"rents": {"Person 1": Decimal(300)}}, "exactly one rent"),
        ({"rooms": {"Person 1": "Room 1"}}, "exactly one room"),
        ({"rooms": {"Person 1": "Room 1", "Person 2": "Room 1"}}, "more people than beds"),
        ({"rooms": {"Person 1": "Room 1", "Person 2": "Shed"}}, "does not exist"),
        ({"largest_envy": Decimal(0)}, "largest_envy"),
        ({"universally_envy_free": True}, "envies"),
        ({"set_aside": ["Apartment 2"]}, "set aside for nothing"),
        ({"over_budget": {"Person 1": Decimal(1)}}, "over_budget"),
    ],
)
def test_a_tampered_solution_is_rejected(fair, change, fault):
    solution, script = fair
    with pytest.raises(CheckError, match=fault):
        check(PROBLEM, solution.model_copy(update=change), script)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"amount": Decimal(49)}, "does not end at the rents"),
        ({"amount": Decimal(-50)}, "impossible amount"),
        ({"payee": "Person 1"}, "two people"),
        ({"other": "Nowhere"}, "second apartment"),
    ],
)
def test_a_tampered_trade_is_rejected(fair, change, fault):
    solution, script = fair
    trades = [script.trades[0].model_copy(update=change)]
    with pytest.raises(CheckError, match=fault):
        check(PROBLEM, solution, Script(start=script.start, trades=trades))


def test_the_script_must_be_there_and_start_without_envy(fair):
    solution, script = fair
    with pytest.raises(CheckError, match="missing"):
        check(PROBLEM, solution)
    start = script.start | {"Apartment 1": Split(rooms=solution.rooms, rents=solution.rents)}
    with pytest.raises(CheckError, match="not envy-free"):
        check(PROBLEM, solution, Script(start=start, trades=[]))


def test_envy_free_rents_are_not_enough_without_consensus(fair):
    solution, script = fair
    even = solution.model_copy(update={"rents": rents(150, 150), "largest_envy": Decimal(0)})
    with pytest.raises(CheckError, match="prefers another apartment"):
        check(PROBLEM, even, Script(start=script.start, trades=[]))
    with pytest.raises(CheckError, match="prefers a room in another apartment"):
        check(PROBLEM, even.model_copy(update={"rule": "universal"}))


def test_a_hidden_overrun_is_rejected():
    problem = hunt([[[100, 100], [100, 100]]], [200], budgets={"Person 1": 90})
    solution, script = answer(problem)
    with pytest.raises(CheckError, match="over_budget"):
        check(problem, solution.model_copy(update={"over_budget": {}}), script)
