from decimal import Decimal

import pytest

from benchmarks.hunts import as_arrays, plausible_hunt
from solver import CheckError, check, script
from solver.rounding import ever_finer
from tests.solver.problems import answer, hunt, rents_of

ALIKE = [[[500] * 3] * 3]


def test_rents_are_multiples_of_the_step_and_total_exactly():
    solution, _ = answer(hunt(ALIKE, [1000], step=5))
    assert (sorted(rents_of(solution)), solution.step) == ([330, 335, 335], 5)


def test_the_default_step_is_one_minor_unit():
    assert answer(hunt(ALIKE, [1000]))[0].step == Decimal("0.01")


def test_what_is_left_of_the_total_goes_to_the_highest_payer():
    solution, _ = answer(hunt([[[600, 400], [600, 400]]], [1002.5], step=10))
    assert sorted(rents_of(solution)) == [400, 602.5]


def test_it_goes_to_the_next_payer_when_budgets_need_that():
    values = [[[900, 100, 100], [100, 700, 100], [100, 100, 500]]]
    budgets = {"Person 1": 600, "Person 2": 403, "Person 3": 200}
    solution, _ = answer(hunt(values, [1203], step=10, budgets=budgets))
    assert (rents_of(solution), solution.step) == ([600, 403, 200], 10)


def test_rounding_passes_no_budget():
    values = [[[700, 300], [300, 700]]]
    solution, _ = answer(hunt(values, [1000], step=10, budgets={"Person 1": 449}))
    assert (rents_of(solution), solution.step) == ([440, 560], 10)


@pytest.mark.parametrize(
    ("caps", "step"), [((495, 506), "5"), ((497, 504), "1"), ((497.25, 502.8), "0.01")]
)
def test_the_step_gets_finer_until_the_budgets_hold(caps, step):
    budgets = {"Person 1": caps[0], "Person 2": caps[1]}
    solution, _ = answer(hunt([[[700, 300], [300, 700]]], [1000], step=10, budgets=budgets))
    assert (solution.step, solution.over_budget) == (Decimal(step), {})


def test_the_finer_steps_are_round_amounts():
    assert ever_finer(25_000, 100) == [25_000, 10_000, 5000, 1000, 500, 100, 1]
    assert ever_finer(5, 100) == [5, 1]


def test_envy_is_judged_before_rounding():
    rounded, _ = answer(hunt(ALIKE, [1000], step=10))
    assert (rounded.largest_envy, rounded.has_envy) == (10, False)
    hidden, _ = answer(hunt([[[152] * 2, [150] * 2], [[150] * 2, [152] * 2]], [300] * 2, step=10))
    assert (hidden.largest_envy, hidden.has_envy) == (0, True)


def test_scripts_hold_when_values_are_finer_than_the_step(monkeypatch):
    searches = []

    def noting(*arguments, whole_transfers=script.whole_transfers):
        searches.append(len(arguments) > 5)
        return whole_transfers(*arguments)

    monkeypatch.setattr(script, "whole_transfers", noting)
    for seed in range(20):
        values, rents = as_arrays(plausible_hunt(6, 2, seed))
        answer(hunt(values, rents + 3, rule="maximin", step=50))
    assert any(searches), "no case needed the integer program"


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"step": Decimal(10)}, "not one that the problem allows"),
        ({"step": Decimal(1)}, "finer for nothing"),
        ({"rents": {f"Person {at}": Decimal(333 + at // 3) for at in (1, 2, 3)}}, "too fine"),
    ],
)
def test_the_check_holds_an_answer_to_the_step(change, fault):
    problem = hunt(ALIKE, [1000], step=5)
    solution, proof = answer(problem)
    with pytest.raises(CheckError, match=fault):
        check(problem, solution.model_copy(update=change), proof)
