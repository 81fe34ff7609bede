import numpy as np
import pytest

from benchmarks.hunts import as_arrays, plausible_hunt
from solver import CheckError, check, outcomes, solve
from solver.affording import affordable_names
from solver.budgets import Effort
from solver.market import Market
from solver.overrun_bounds import floor_for_the_tightest
from tests.solver import reference
from tests.solver.problems import RULES, answer, example_1_1, hunt, penthouse, rents_of


def budgets(*caps):
    return {f"Person {at + 1}": cap for at, cap in enumerate(caps) if cap is not None}


def every_tied_definition(values, rents, caps, chosen):
    """The definition and the budgets' headroom, for each best assignment of the chosen one."""
    assignments = [reference.best_assignments(table)[0] for table in values]
    for tied in reference.best_assignments(values[chosen]):
        assignments[chosen] = tied
        definition = reference.Definition(values, rents, assignments, chosen)
        yield definition, np.outer(caps, definition.one) - definition.rents


def least_overrun(*case):
    overruns = (-each.highest_least(room, cap=0) for each, room in every_tied_definition(*case))
    return round(min(overruns), 4)


def least_envy(*case):
    envies = []
    for definition, headroom in every_tied_definition(*case):
        definition.hold(headroom, 0)
        if definition.allows():
            envies.append(-definition.highest_least(definition.margins, cap=0))
    return round(min(envies), 3)


def brute_force(problem):
    """The apartments set aside, and the overrun, at the first step that does best."""
    values, rents = as_arrays(problem)
    caps = [float(problem.budgets.get(person, 10**5)) for person in problem.people]
    left, misses = list(range(len(rents))), []
    affordable = [at for at in left if not least_overrun(values[[at]], rents[[at]], caps, 0)]

    def measured(measure, staying, at):
        return measure(values[staying], rents[staying], caps, staying.index(at))

    def gone(staying):
        return [each.name for at, each in enumerate(problem.apartments) if at not in staying]

    while left:
        welfare = reference.welfare(values[left], rents[left])
        best = [left[at] for at in np.flatnonzero(welfare == welfare.max())]
        best.sort(key=lambda at: rents[at])
        lists = [(left, at) for at in best] + [
            ([each for each in left if each == at or each in affordable], at)
            for at in sorted(best, key=lambda at: at not in affordable)
        ]
        overruns = [measured(least_overrun, *each) for each in lists]
        if fitting := [each for each, over in zip(lists, overruns, strict=True) if not over]:
            return gone(min(fitting, key=lambda each: measured(least_envy, *each))[0]), 0
        misses += [(gone(each), over) for (each, _), over in zip(lists, overruns, strict=True)]
        left = [at for at in left if at != best[np.argmin(overruns[: len(best)])]]
    return min(misses, key=lambda miss: miss[1])


@pytest.mark.parametrize("every_seating_is_listed", [True, False])
@pytest.mark.parametrize("seed", range(24))
def test_budgets_match_brute_force_under_heavy_ties(seed, every_seating_is_listed, monkeypatch):
    if not every_seating_is_listed:
        monkeypatch.setattr(outcomes, "MOST_SEATINGS", 0)
    random = np.random.default_rng(seed)
    places, people, rooms = [(1, 4, 4), (1, 3, 4), (2, 3, 3), (3, 3, 3)][seed % 4]
    quality = random.choice([200, 300, 400], (places, 1, rooms))
    problem = hunt(
        quality + random.choice([0, 0, 100], (places, people, rooms)),
        random.choice([300, 320], places) * people,
        budgets=budgets(*random.choice([250, 300, 350, 400], people).tolist()),
    )
    solution, _ = answer(problem)
    set_aside, overrun = brute_force(problem)
    assert solution.set_aside == set_aside
    assert float(max(solution.over_budget.values(), default=0)) == pytest.approx(overrun, abs=0.01)


@pytest.mark.parametrize("rule", RULES)
def test_in_a_large_group_the_tied_assignment_that_fits_is_found(rule):
    prices = [100 * room for room in range(1, 11)]
    caps = [prices[room] for room in (3, 9, 0, 5, 1, 8, 2, 7, 4, 6)]
    solution, _ = answer(hunt([[prices] * 10], [sum(prices)], budgets=budgets(*caps), rule=rule))
    assert rents_of(solution) == caps


@pytest.mark.parametrize("rule", RULES)
def test_an_apartment_that_cannot_fit_is_set_aside(rule):
    values = [[[900, 900]] * 2, [[300, 300]] * 2]
    solution, _ = answer(hunt(values, [1000, 600], budgets=budgets(400, 500), rule=rule))
    assert (solution.apartment, solution.set_aside) == ("Apartment 2", ["Apartment 1"])
    assert (solution.too_small, solution.over_budget) == ([], {})


@pytest.mark.parametrize("rule", ["least-envy", "lottery"])
def test_a_budget_decides_between_tied_apartments(rule):
    solution, _ = answer(example_1_1(budgets=budgets(120, None), rule=rule))
    assert (solution.apartment, solution.set_aside) == ("Apartment 2", [])
    assert solution.odds in (None, {"Apartment 2": 1})


def test_a_lottery_keeps_to_apartments_that_fit_at_the_same_gains():
    values = [[[200, 200], [100, 100]], [[100, 100], [200, 200]], [[0, 0], [0, 0]]]
    odds = {
        cap: answer(hunt(values, [300] * 3, budgets=budgets(cap, cap), rule="lottery"))[0].odds
        for cap in (160, 200)
    }
    assert odds == {160: {"Apartment 1": 1}, 200: {"Apartment 1": 0.5, "Apartment 2": 0.5}}


def test_when_nothing_fits_the_smallest_overrun_is_taken():
    values = [[[900, 900]] * 2, [[400, 400]] * 2, [[100, 100]] * 2]
    solution = solve(hunt(values, [1000, 600, 800], budgets=budgets(250, 280)))
    assert solution.apartment == "Apartment 2"
    assert solution.over_budget == {"Person 1": 35, "Person 2": 35}


@pytest.mark.parametrize("seed", range(12))
def test_unaffordable_apartments_passed_over_match_brute_force(seed):
    values, rents = as_arrays(plausible_hunt(3, 4, seed))
    values[-1] += np.array([[1300], [500], [500]])
    rents[-1] += 3000
    problem = hunt(values, rents, budgets=budgets(None, 1200, 780 + 25 * seed))
    solution, _ = answer(problem)
    set_aside, overrun = brute_force(problem)
    assert solution.set_aside == set_aside
    assert float(max(solution.over_budget.values(), default=0)) == pytest.approx(overrun, abs=0.01)


@pytest.mark.parametrize("cap", [1000, 1400])
def test_an_apartment_that_someone_cannot_afford_adds_no_envy_and_breaks_no_budget(cap):
    solution, _ = answer(penthouse(budgets=budgets(None, cap, cap)))
    assert (solution.set_aside, solution.over_budget) == (["Apartment 2"], {})
    assert not solution.has_envy


def test_the_check_knows_which_apartments_may_be_set_aside():
    unlimited, script = answer(penthouse())
    with pytest.raises(CheckError, match="cannot afford add envy"):
        check(penthouse(budgets=budgets(None, 1400, 1400)), unlimited, script)
    shortened, script = answer(penthouse(budgets=budgets(None, 1400, 1400)))
    with pytest.raises(CheckError, match="affordable apartment was set aside"):
        check(penthouse(budgets=budgets(None, 5000, 5000)), shortened, script)


@pytest.mark.parametrize("seed", range(10))
def test_affordability_and_the_floor_hold_against_every_tied_assignment(seed):
    random = np.random.default_rng(seed)
    values = random.choice([200, 300, 400], (3, 1, 4)) + random.choice([0, 0, 0, 100], (3, 4, 4))
    rents = random.choice([1000, 1100, 1200], 3) + 100 * (seed % 2)
    caps = random.permutation([200, 300, 350, 400]).tolist()
    market = Market.of(hunt(values, rents, budgets=budgets(*caps)))
    alone = [least_overrun(values[[at]], rents[[at]], caps, 0) for at in range(3)]
    fitting = {name for name, overrun in zip(market.names, alone, strict=True) if not overrun}
    assert affordable_names(market, Effort()) == fitting
    floor = floor_for_the_tightest(market, market.best[0]) * market.scale / 100
    assert floor <= least_overrun(values, rents, caps, market.best[0]) + 1e-4


def test_many_tied_misses_still_lead_to_the_apartment_that_fits():
    values = [[[900, 900]] * 2] * 20 + [[[300, 300]] * 2]
    solution, _ = answer(hunt(values, [1000] * 20 + [600], budgets=budgets(400, 500)))
    assert (solution.apartment, len(solution.set_aside)) == ("Apartment 21", 20)
