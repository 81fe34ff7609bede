import numpy as np
import pytest

from benchmarks.algorithm_one import highest_least_gain
from benchmarks.hunts import as_arrays, plausible_hunt
from solver import check, maximise, negotiate, solve
from tests.solver import reference
from tests.solver.problems import NEGOTIATED_RULES, RULES, answer, example_1_1, hunt, rents_of

CENT = 0.0101


def gains_of(problem, solution):
    at = [each.name for each in problem.apartments].index(solution.apartment)
    rooms = reference.assignments_of(problem, solution)[at]
    return reference.normalised_values(problem)[at, range(len(rooms)), rooms] - rents_of(solution)


def contested_hunt(seed, rule):
    """People disagree so much that envy and negative rents come into it."""
    random = np.random.default_rng(seed)
    values = random.integers(0, 400, (3, 3, 3)) + random.integers(0, 600, (3, 3, 1))
    return hunt(values, random.integers(300, 700, 3), rule=rule, normalise=bool(seed % 2))


@pytest.mark.parametrize("rule", NEGOTIATED_RULES)
def test_example_1_1_takes_one_trade_of_fifty(rule):
    solution, script = answer(example_1_1(rule=rule))
    expected = {"Apartment 1": [200, 100], "Apartment 2": [100, 200]}
    assert rents_of(solution) == expected[solution.apartment]
    assert solution.tied_with == [name for name in expected if name != solution.apartment]
    assert solution.largest_envy == 100
    assert not solution.universally_envy_free
    assert [trade.amount for trade in script.trades] == [50]


def test_example_1_1_has_no_universal_split():
    solution, script = answer(example_1_1(rule="universal"))
    assert (solution.apartment, solution.rents, script) == (None, {}, None)


def test_example_1_1_is_an_even_draw_that_follows_its_seed():
    draws = [solve(example_1_1(rule="lottery", seed=seed)) for seed in range(8)]
    assert all(each.odds == {"Apartment 1": 0.5, "Apartment 2": 0.5} for each in draws)
    assert {each.apartment for each in draws} == {"Apartment 1", "Apartment 2"}
    assert draws == [solve(example_1_1(rule="lottery", seed=seed)) for seed in range(8)]


def test_a_lottery_leans_so_that_no_envy_is_expected():
    values = [[[300, 300], [0, 0]], [[100, 100], [200, 200]], [[20, 20], [274, 274]]]
    solution, _ = answer(hunt(values, [300, 300, 300], rule="lottery", normalise=False))
    # Person 1 would pay 158 over half the rent in the first, and 42 under it in the second.
    assert solution.odds == pytest.approx({"Apartment 1": 42 / 200, "Apartment 2": 158 / 200})
    assert rents_of(solution) in ([308, -8], [108, 192])


@pytest.mark.parametrize("rule", ["least-envy", "maximin", "equitable", "robust"])
@pytest.mark.parametrize("seed", range(8))
def test_rents_match_definition_4_4_written_out(rule, seed):
    problem = contested_hunt(seed, rule) if seed > 1 else plausible_hunt(3, 3, seed, rule)
    solution, _ = answer(problem)
    expected = reference.definition_for(problem, solution).rents_under(rule)
    assert rents_of(solution) == pytest.approx(expected, abs=CENT)


def test_universal_matches_definition_3_1_written_out():
    existed = set()
    for seed in range(16):
        problem = contested_hunt(seed, "universal")
        solution, _ = answer(problem)
        default = solve(contested_hunt(seed, "least-envy"))
        definition = reference.definition_for(problem, default)
        exists = definition.allows()
        existed.add(exists)
        assert (solution.apartment is not None) == exists
        if exists:
            assert solution.universally_envy_free
            assert rents_of(solution) == pytest.approx(
                definition.rents_under("universal"), abs=CENT
            )
        else:
            assert not default.universally_envy_free
    assert existed == {True, False}


@pytest.mark.parametrize("seed", range(6))
def test_maximin_matches_algorithm_1(seed):
    problem = plausible_hunt(5, 6, seed, "maximin")
    expected = highest_least_gain(reference.normalised_values(problem), as_arrays(problem)[1])
    assert gains_of(problem, solve(problem)).min() == pytest.approx(expected, abs=CENT)


@pytest.mark.parametrize("rule", NEGOTIATED_RULES)
@pytest.mark.parametrize("seed", range(4))
def test_pareto_optimality_and_individual_rationality(rule, seed):
    """Properties 4.5 and 4.6. Gains that total the most of any assignment cannot all be raised."""
    problem = plausible_hunt(4, 4, seed, rule)
    gains = gains_of(problem, solve(problem))
    most = reference.welfare(reference.normalised_values(problem), as_arrays(problem)[1]).max()
    assert gains.sum() == pytest.approx(most)
    assert gains.min() >= -CENT


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("seed", range(4))
def test_one_apartment_is_split_without_envy(rule, seed):
    """Property 4.7."""
    solution, script = answer(plausible_hunt(5, 1, seed, rule))
    assert solution.largest_envy <= CENT
    assert solution.universally_envy_free
    assert script is None or script.trades == []


@pytest.mark.parametrize("rule", ["least-envy", "maximin", "robust"])
@pytest.mark.parametrize("seed", range(3))
def test_of_tied_apartments_the_best_under_the_rule_is_taken(rule, seed):
    values, _ = as_arrays(contested_hunt(seed, rule))
    rents = reference.welfare(values, 0) - 1000
    problem = hunt(values, rents, rule=rule)
    solution, _ = answer(problem)

    def score(at):
        there = solution.model_copy(update={"apartment": problem.apartments[at].name})
        definition = reference.definition_for(problem, there)
        rents = np.array(definition.rents_under(rule))
        rooms = reference.assignments_of(problem, solution)[at]
        surplus = reference.normalised_values(problem)[at][:, rooms] - rents
        margins = np.sort((surplus.diagonal()[:, None] - surplus)[~np.eye(3, dtype=bool)])
        parts = [
            np.minimum(margins, 0) if rule != "maximin" else [],
            [rents.min() > -CENT],
            margins if rule == "robust" else [],
            np.sort(surplus.diagonal()),
        ]
        return np.concatenate(parts).round(2).tolist()

    best = max(range(3), key=lambda at: (score(at), -rents[at]))
    assert solution.apartment == problem.apartments[best].name
    assert len(solution.tied_with) == 2


def test_of_equal_apartments_the_cheaper_then_the_first_is_taken():
    dear, cheap = [[200, 200]] * 2, [[100, 100]] * 2
    assert solve(hunt([dear, cheap, cheap], [400, 200, 200])).apartment == "Apartment 2"


@pytest.mark.parametrize("rule", NEGOTIATED_RULES)
def test_raising_all_of_one_persons_values_changes_nothing(rule):
    values, rents = as_arrays(contested_hunt(1, rule))
    raised = values + np.array([[100], [0], [0]])
    before, after = (solve(hunt(each, rents, rule=rule)) for each in (values, raised))
    assert (before.rooms, before.rents) == (after.rooms, after.rents)


def test_a_rent_is_negative_only_when_it_must_be():
    avoidable = hunt([[[900, 0], [100, 0]]], [200], normalise=False)
    assert rents_of(answer(avoidable)[0]) == [200, 0]
    unavoidable = hunt([[[900, 0], [900, 0]]], [200])
    assert sorted(rents_of(answer(unavoidable)[0])) == [-350, 550]


@pytest.mark.parametrize("seed", range(6))
def test_maximise_reaches_the_optimum_of_theorem_4_9(seed):
    problem = contested_hunt(seed, "maximin")
    random = np.random.default_rng(seed)
    weights, offsets = random.integers(-3, 4, (seed % 3 + 1, 3)), random.integers(0, 50, 3)
    offsets = offsets[: len(weights)]
    solution = maximise(problem, weights.tolist(), offsets.tolist())
    check(problem, solution, negotiate(problem, solution))
    definition = reference.definition_for(problem, solution)
    functions = weights @ np.array(definition.gains) + np.outer(offsets, definition.one)
    reached = (weights @ gains_of(problem, solution) + offsets).min()
    assert reached == pytest.approx(definition.highest_least(functions), abs=9 * CENT)


@pytest.mark.parametrize(
    ("weights", "offsets"),
    [([], None), ([[1, 2, 3]], None), ([[1, 0]], [1, 2]), ([[float("nan"), 0]], None)],
)
def test_maximise_refuses_malformed_functions(weights, offsets):
    with pytest.raises(ValueError, match="weights"):
        maximise(example_1_1(), weights, offsets)
