import random
from decimal import Decimal

import pytest

from solver import SolverError, Split, Swap, agreement, check, opening_splits, route_to_consensus
from tests.solver.problems import (
    KINDS,
    example_1_1,
    hunt,
    random_household,
    random_problem,
    rents_of,
)


def traded(splits, *swaps):
    rents = {name: dict(split.rents) for name, split in splits.items()}
    for swap in swaps:
        for name, change in ((swap.apartment, swap.amount), (swap.other, -swap.amount)):
            rents[name][swap.payer] += change
            rents[name][swap.payee] -= change
    return {name: Split(rooms=split.rooms, rents=rents[name]) for name, split in splits.items()}


def after_wild_trades(kind):
    for seed in range(16):
        draw = random.Random(seed)
        problem = (random_household if seed >= 8 else random_problem)(kind, seed)
        start = opening_splits(problem)
        if len(start) < 2 or len(problem.people) < 2:
            continue
        swaps = []
        for _ in range(seed % 6):
            payer, payee = draw.sample(problem.people, 2)
            apartment, other = draw.sample(list(start), 2)
            units = draw.randrange(1, draw.choice([10, 10**4, 10**12]))
            amount = Decimal(units).scaleb(-problem.decimals)
            swaps.append(
                Swap(payer=payer, payee=payee, amount=amount, apartment=apartment, other=other)
            )
        yield problem, start, traded(start, *swaps)


def test_example_1_1_is_agreed_after_one_hint():
    problem = example_1_1()
    start = opening_splits(problem)
    assert [rents_of(split) for split in start.values()] == [[150, 150], [150, 150]]
    assert agreement(problem, start, start) is None
    (swap,) = route_to_consensus(problem, start)
    solution, script = agreement(problem, start, traded(start, swap))
    check(problem, solution, script)
    assert (swap.amount, rents_of(solution)) == (50, [200, 100])


@pytest.mark.parametrize("kind", KINDS)
def test_the_whole_route_ends_in_an_agreement_that_passes_the_check(kind):
    for problem, start, now in after_wild_trades(kind):
        end = traded(now, *route_to_consensus(problem, now))
        check(problem, *agreement(problem, start, end))
        assert route_to_consensus(problem, end) == []


@pytest.mark.parametrize("kind", KINDS)
def test_taking_only_the_first_hint_each_time_gets_there(kind):
    for problem, start, now in after_wild_trades(kind):
        for _ in range(2 * len(problem.people) * len(start)):
            now = traded(now, *route_to_consensus(problem, now)[:1])
        assert agreement(problem, start, now) is not None


def test_the_opening_and_the_hints_are_in_whole_steps():
    problem = hunt([[[217, 204], [100, 100]], [[100, 100], [200, 200]]], [300, 300], step=5)
    start = opening_splits(problem)
    (swap,) = route_to_consensus(problem, start)
    solution, script = agreement(problem, start, traded(start, swap))
    check(problem, solution, script)
    assert [rents_of(split) for split in start.values()] == [[155, 145], [150, 150]]
    assert (swap.amount, solution.step) == (45, 5)


def test_rents_that_no_trades_lead_to_are_refused():
    problem = example_1_1()
    start = opening_splits(problem)
    rents = {"Person 1": Decimal(250), "Person 2": Decimal(50)}
    end = start | {"Apartment 1": Split(rooms=start["Apartment 1"].rooms, rents=rents)}
    with pytest.raises(SolverError, match="no trades lead"):
        agreement(problem, start, end)


def test_nothing_opens_when_no_apartment_is_big_enough():
    assert opening_splits(hunt([[[100], [100]]], [100])) == {}
