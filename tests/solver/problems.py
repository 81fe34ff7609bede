"""Seeded problems, from everyday to nasty."""

import random
from decimal import Decimal
from typing import get_args

import numpy as np

from benchmarks.hunts import hunt_of
from solver import Problem, RuleName, check, negotiate, solve

RULES = get_args(RuleName)
NEGOTIATED_RULES = [rule for rule in RULES if rule not in ("universal", "plain")]

# In minor units: a value, and one person's share of a rent.
KINDS = {
    "everyday": lambda draw: (draw.randrange(500, 1300) * 100, draw.randrange(800, 1000) * 100),
    "tied": lambda draw: (draw.choice([80_000, 90_000, 100_000]), draw.choice([80_000, 90_000])),
    "all equal": lambda draw: (70_000, 33_333),
    "pennies": lambda draw: (draw.randrange(7), draw.randrange(4)),
    "huge": lambda draw: (draw.randrange(10**12), draw.randrange(10**11)),
    "huge, nearly tied": lambda draw: (draw.choice([1, 2]) * 10**11 + draw.randrange(3), 10**11),
}


def hunt(values, rents, **options):
    return hunt_of(np.array(values), np.array(rents), **options)


def example_1_1(**options):
    return hunt([[[200, 200], [100, 100]], [[100, 100], [200, 200]]], [300, 300], **options)


def penthouse(**options):
    """A modest apartment that wins, and a dear one that only the first person loves."""
    modest = [[950, 900, 850], [1000, 900, 800], [900, 950, 850]]
    dear = [[3000] * 3, [1200] * 3, [1200] * 3]
    return hunt([modest, dear], [2700, 5700], **options)


def random_problem(kind, seed, rule="least-envy", most_people=6):
    """With spare rooms, shared rooms, apartments that are too small, and budgets."""
    draw = random.Random(f"{kind} {seed}")
    decimals = draw.choice([0, 2])
    people = [f"Person {number}" for number in range(draw.randint(1, most_people))]

    def amounts():
        return [Decimal(units).scaleb(-decimals) for units in KINDS[kind](draw)]

    apartments = []
    for number in range(draw.randint(1, 5)):
        count = max(1, len(people) + draw.choice([-1, 0, 0, 0, 1]))
        rooms = [f"Room {room}" for room in range(count)]
        apartments.append(
            {
                "name": f"Apartment {number}",
                "rent": amounts()[1] * min(len(people), 10),
                "rooms": rooms,
                "beds": {rooms[0]: draw.choice([1, 1, 2])},
                "values": {person: [amounts()[0] for _ in rooms] for person in people},
            }
        )
    capped = draw.sample(people, draw.choice([0, 0, 1, len(people)]))
    budgets = {person: amounts()[1] for person in capped}
    return Problem(
        people=people, apartments=apartments, budgets=budgets, rule=rule, decimals=decimals
    )


def random_household(kind, seed, rule="least-envy", most_people=6):
    """A random problem with any of a step, couples, bills, extras, and closed or kept rooms."""
    draw = random.Random(f"household {kind} {seed}")
    problem = random_problem(kind, seed, rule, most_people).model_dump()
    people, unit = problem["people"], Decimal(1).scaleb(-problem["decimals"])
    uses = {key for key in ("heads", "bills", "extras", "null", "fixed") if draw.random() < 0.45}

    def small_amount():
        return KINDS[kind](draw)[0] // draw.choice([3, 7, 10]) * unit

    problem["step"] = draw.choice([1, 1, 2, 5, 100, 100, 500, 1000]) * unit
    if "heads" in uses:
        problem["heads"] = {person: draw.choice([1, 1, 2, 3]) for person in people}
        problem["common_share"] = draw.choice(["0", "0.3", "0.5", "0.333", "1"])
    for apartment in problem["apartments"]:
        rooms = apartment["rooms"]
        if "bills" in uses:
            apartment["bills"] = small_amount() * draw.choice([1, 1, 0, -1])
        for extra in ["Parking", "Office"][: draw.randrange(3) * ("extras" in uses)]:
            apartment["extras"][extra] = {person: small_amount() for person in people}
        if "fixed" in uses:
            free = [room for room in rooms if apartment["beds"].get(room, 1) == 1]
            keepers = draw.sample(people, draw.choice([0, 1, 1, len(people)]))
            apartment["fixed"] = dict(zip(keepers, draw.sample(free, len(free)), strict=False))
        for person, row in apartment["values"].items():
            for at, room in enumerate(rooms):
                if (
                    "null" in uses
                    and draw.random() < 0.2
                    and apartment["fixed"].get(person) != room
                ):
                    row[at] = None
    return Problem.model_validate(problem)


def answer(problem):
    """The solution and its script, which have passed the check."""
    solution = solve(problem)
    script = negotiate(problem, solution)
    check(problem, solution, script)
    return solution, script


def rents_of(solution):
    return [float(rent) for rent in solution.rents.values()]
