from decimal import Decimal
from itertools import permutations

import numpy as np
import pytest
from pydantic import ValidationError

from benchmarks.hunts import as_arrays, plausible_hunt
from solver import CheckError, Problem, check
from tests.solver import reference
from tests.solver.problems import RULES, answer, hunt, rents_of

CENT = 0.0101


def flat(name="Elm", rent=2400, ana=(1200, 1200), ben=(1200, 1200), **keys):
    values = {"Ana": ana, "Ben": ben}
    return {"name": name, "rent": rent, "rooms": ["Big", "Small"], "values": values, **keys}


def household(*apartments, **keys):
    return Problem(people=["Ana", "Ben"], apartments=apartments, **keys)


def with_keys(problem, each_apartment, **keys):
    document = problem.model_dump() | keys
    for apartment, more in zip(document["apartments"], each_apartment, strict=True):
        apartment |= more
    return Problem.model_validate(document)


@pytest.mark.parametrize("rule", RULES)
def test_a_couple_pays_per_head_for_common_space_and_bills(rule):
    solution, _ = answer(household(flat(bills=300), heads={"Ana": 2}, rule=rule))
    assert (rents_of(solution), solution.bills) == ([1400, 1000], {"Ana": 200, "Ben": 100})
    assert not solution.has_envy


def test_the_manuals_example():
    parking = {"Parking": {"Ana": 100, "Ben": 140}}
    elm = flat(ana=(1500, 1200), ben=(1100, 1000), bills=300, extras=parking)
    solution, _ = answer(household(elm, heads={"Ana": 2}))
    assert (solution.rooms["Ana"], rents_of(solution)) == ("Big", [1440, 960])
    assert (solution.extras, solution.extra_prices) == ({"Parking": "Ben"}, {"Parking": 120})


def test_bills_and_discounts_count_in_the_choice():
    dearer_in_all, included = flat("Elm", 2000, bills=300), flat("Oak", 2150)
    assert answer(household(dearer_in_all, included))[0].apartment == "Oak"
    solution, _ = answer(household(flat("Ash", 2300, bills=-200), included))
    assert (solution.apartment, solution.bills) == ("Ash", {"Ana": -100, "Ben": -100})


def test_a_budget_caps_the_rent_and_the_bills_together():
    elm = flat(ana=(1400, 1000), ben=(1000, 1400), bills=200)
    assert rents_of(answer(household(elm, budgets={"Ana": 1250}))[0]) == [1150, 1250]


def test_apartments_tie_exactly_though_parts_per_head_are_thirds():
    apartments = flat("Elm", 2000, bills=100), flat("Oak", 2099.99, bills=0.01)
    solution, _ = answer(household(*apartments, heads={"Ana": 2}, common_share="0.37"))
    assert len(solution.tied_with) == 1


def test_a_tied_extra_goes_to_the_first_person_and_a_lone_tenant_pays_nothing():
    solution, _ = answer(household(flat(extras={"Shed": {"Ben": 50, "Ana": 50}})))
    assert (solution.extras, rents_of(solution)) == ({"Shed": "Ana"}, [1225, 1175])
    alone = with_keys(hunt([[[500]]], [400]), [{"extras": {"Shed": {"Person 1": 50}}}])
    assert answer(alone)[0].extra_prices == {"Shed": 0}


@pytest.mark.parametrize("rule", RULES)
def test_nobody_gets_or_envies_a_room_that_they_cannot_take(rule):
    solution, _ = answer(household(flat(ana=(1300, 1100), ben=(1300, None)), rule=rule))
    assert (solution.rooms, solution.has_envy) == ({"Ana": "Small", "Ben": "Big"}, False)
    assert 1000 < solution.rents["Ben"] < 1500


def test_a_couple_never_takes_one_bed_of_a_shared_room():
    elm = flat(ana=(2000, 100), beds={"Big": 2})
    assert answer(household(elm, heads={"Ana": 2}))[0].rooms["Ana"] == "Small"


def test_an_apartment_that_cannot_seat_everyone_is_set_aside():
    stairs = flat(ana=(900, None), ben=(900, None))
    solution, _ = answer(household(stairs, flat("Oak")))
    assert (solution.set_aside, solution.unseatable, solution.too_small) == (["Elm"], ["Elm"], [])
    assert answer(household(stairs))[0].apartment is None


@pytest.mark.parametrize("rule", RULES)
def test_a_kept_room_is_kept_and_the_envy_that_it_forces_is_shared(rule):
    elm = flat(ana=(1300, 1100), ben=(1400, 1000), fixed={"Ana": "Big"})
    solution, _ = answer(household(elm, rule=rule))
    assert (rents_of(solution), solution.largest_envy) == ([1350, 1050], 100)
    assert solution.kept_rooms_leave_envy


@pytest.mark.parametrize(
    ("apartment", "keys", "cause"),
    [
        (flat(fixed={"Ana": "Big", "Ben": "Big"}), {}, "2 people keep 'Big', which sleeps 1"),
        (flat(fixed={"Ana": "Big"}, ana=(None, 1)), {}, "'Ana' keeps 'Big', but gives it"),
        (flat(fixed={"Ana": "Loft"}), {}, "'Loft' is not one of the rooms"),
        (flat(fixed={"Cy": "Big"}), {}, "'Cy' is not one of the people"),
        (flat(fixed={"Ana": "Big"}, beds={"Big": 2}), {"heads": {"Ana": 2}}, "several heads"),
        (flat(extras={"Shed": {"Cy": 5}}), {}, "'Cy' is not one of the people"),
        (flat(bills="0.001"), {}, "bills: finer than"),
    ],
)
def test_impossible_input_names_its_cause(apartment, keys, cause):
    with pytest.raises(ValidationError, match=cause):
        household(apartment, **keys)


@pytest.mark.parametrize("rule", ["least-envy", "maximin", "equitable", "robust"])
@pytest.mark.parametrize("seed", range(3))
def test_rents_match_the_reduction_written_out(rule, seed):
    values, rents = as_arrays(plain := plausible_hunt(3, 3, seed, rule))
    random, heads = np.random.default_rng(seed), np.array([2, 1, 1]) / 4
    bills, bids = random.integers(-100, 400, 3), random.integers(0, 200, (3, 3))
    keys = [
        {"bills": bill, "extras": {"Parking": dict(zip(plain.people, row, strict=True))}}
        for bill, row in zip(bills.tolist(), bids.tolist(), strict=True)
    ]
    problem = with_keys(plain, keys, heads={"Person 1": 2}, common_share="0.3")
    solution, _ = answer(problem)

    wins = np.eye(3)[bids.argmax(axis=1)]
    charges = 0.3 * np.outer(rents, heads) + wins * np.sort(bids)[:, 1:].mean(axis=1)[:, None]
    reduced = values + (wins * bids - charges - np.outer(bills, heads))[:, :, None]
    rents = rents - charges.sum(axis=1)
    chosen = reference.welfare(reduced, rents).argmax()
    reduced -= reduced.mean(axis=(0, 2), keepdims=True)
    assignments = reference.assignments_of(problem, solution)
    prices = reference.Definition(reduced, rents, assignments, chosen)
    prices.rents = [p + c * prices.one for p, c in zip(prices.rents, charges[chosen], strict=True)]
    assert solution.apartment == problem.apartments[chosen].name
    assert rents_of(solution) == pytest.approx(prices.rents_under(rule), abs=CENT)


@pytest.mark.parametrize("seed", range(16))
def test_closed_and_kept_rooms_match_brute_force(seed):
    random = np.random.default_rng(seed)
    table = random.choice([300, 400, 500, 600, -np.inf], (4, 4 + seed % 2))
    table[0, 0] = 300
    rows = [[value if value > 0 else None for value in row] for row in table.tolist()]
    problem = hunt([rows], [1600])
    solution, _ = answer(with_keys(problem, [{"fixed": {"Person 1": "Room 1"}}]))
    seatings = [each for each in permutations(range(table.shape[1]), 4) if each[0] == 0]
    totals = {each: table[range(4), each].sum() for each in seatings}
    best = [each for each in seatings if totals[each] == max(totals.values()) > -np.inf]
    if not best:
        assert solution.unseatable == ["Apartment 1"]
        return
    envy = min(reference.least_largest_envy(table, 1600, each) for each in best)
    assert tuple(int(room[-1]) - 1 for room in solution.rooms.values()) in best
    assert float(solution.largest_envy) == pytest.approx(envy, abs=CENT)
    assert solution.kept_rooms_leave_envy == (envy > 1e-6)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"bills": {"Ana": Decimal(150), "Ben": Decimal(150)}}, "not shared per head"),
        ({"bills": {"Ana": Decimal(200), "Ben": Decimal(99)}}, "bills do not total"),
        ({"bills": {}}, "a part of the bills"),
        ({"extras": {"Shed": "Ana"}}, "highest bidder"),
        ({"extra_prices": {"Shed": Decimal(30)}}, "wrong price"),
        ({"rooms": {"Ana": "Small", "Ben": "Big"}}, "lost the room they keep"),
        ({"kept_rooms_leave_envy": False}, "kept_rooms_leave_envy"),
        ({"has_envy": False}, "has_envy"),
        ({"unseatable": ["Elm"]}, "unseatable"),
    ],
)
def test_a_tampered_household_is_rejected(change, fault):
    extras = {"Shed": {"Ana": 10, "Ben": 30}}
    elm = flat(ben=(1400, 1000), bills=300, extras=extras, fixed={"Ana": "Big"})
    solution, script = answer(problem := household(elm, heads={"Ana": 2}))
    with pytest.raises(CheckError, match=fault):
        check(problem, solution.model_copy(update=change), script)


def test_the_check_rejects_a_room_that_someone_cannot_take():
    solution, script = answer(household(flat(ana=(1300, 1100))))
    with pytest.raises(CheckError, match="cannot take"):
        check(household(flat(ana=(None, 1100))), solution, script)
