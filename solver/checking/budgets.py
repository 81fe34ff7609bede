"""Checks of what the budgets decided: the apartments set aside, and the choice under `plain`.

Each fails only on proof. Ties between choices of rooms can hide a fault, but never invent one.
"""

from decimal import Decimal
from itertools import permutations

from solver.checking.definitions import Home, Rooms, require
from solver.solution import ENVY_SLACK, Solution

_MOST_BEDS_TRIED = 6
_NO_LIMIT = Decimal("Infinity")


def check_set_aside(solution: Solution, chosen: Home, homes: dict[str, Home]) -> None:
    """An apartment that is worse than the chosen one goes only if someone cannot afford it."""
    welfare = chosen.welfare(solution.rooms)
    for name in set(solution.set_aside) - {*solution.too_small, *solution.unseatable}:
        rooms = homes[name].best_rooms()
        if rooms and homes[name].welfare(rooms) < welfare:
            require(not _fits(homes[name], rooms), "an affordable apartment was set aside")


def check_passed_over(solution: Solution, chosen: Home, others: list[Home], step: Decimal) -> None:
    """Where nobody could afford the others, the chosen apartment must do as well as alone."""
    envy = solution.largest_envy - chosen.forced_envy(solution.rooms)
    has_envy = solution.rule in ("least-envy", "robust") and envy > 2 * ENVY_SLACK * step
    if (has_envy or solution.over_budget) and _fits(chosen, solution.rooms):
        require(
            not all(map(_is_unaffordable, others)),
            "apartments that someone cannot afford add envy or break a budget",
        )


def check_plain(solution: Solution, chosen: Home, homes: list[Home], step: Decimal) -> None:
    """The overrun is the least there is, and so is the envy, for these rooms."""
    overrun = max(solution.over_budget.values(), default=Decimal(0))
    least = min(map(_shortfall, homes))
    require(
        overrun < least + step + chosen.unit if least else not overrun,
        "a budget could be kept better",
    )
    is_envy_free = chosen.is_envy_free(solution.rooms, solution.rents, ENVY_SLACK * step)
    for home in homes:
        rooms = home.best_rooms() or {}
        if home.welfare(rooms) > chosen.welfare(solution.rooms) or not is_envy_free:
            require(not _fits(home, rooms), "a better split without envy fits the budgets")
    # Rounding within budgets can move two rents by a step each.
    less_envy = solution.largest_envy - 2 * step - chosen.unit
    require(
        less_envy < 0 or not _fits(chosen, solution.rooms, less_envy),
        "the budgets allow less envy",
    )


def _caps(home: Home, leeway: Decimal) -> dict[str, Decimal]:
    """The most rent that each can pay. `leeway` is the doubt about a rounded part of the bills."""
    doubt = leeway if home.apartment.bills else 0
    budgets = home.problem.budgets
    return {each: budgets.get(each, _NO_LIMIT) - home.bills[each] + doubt for each in home.people}


def _shortfall(home: Home) -> Decimal:
    budgets = sum(home.problem.budgets.get(person, _NO_LIMIT) for person in home.people)
    return max(Decimal(0), home.apartment.rent + home.apartment.bills - budgets) / len(home.people)


def _fits(home: Home, rooms: Rooms, envy: Decimal = Decimal(0), *, at_best: bool = False) -> bool:
    """Whether rents within the budgets can total the rent and leave no more than `envy`.

    From the budgets, lower each rent until its payer is content. What is left is the most that
    can be collected; if the lowering never ends, no rents will do.
    """
    rents = _caps(home, home.unit if at_best else -home.unit)
    # Stands in for no budget, so that a cycle of envy among those without one is still found.
    ample = home.unit * 10**16
    rents = {person: min(rent, ample) for person, rent in rents.items()}
    unpriced = home.envies(rooms, dict.fromkeys(rooms, Decimal(0)))
    negligible = home.unit / 10**6
    for _ in range(len(rooms) + 1):
        is_settled = True
        for (person, other), difference in unpriced.items():
            most = rents[other] - difference + envy
            if rents[person] > most + negligible:
                rents[person], is_settled = most, False
        if is_settled:
            return sum(rents.values()) >= home.apartment.rent - negligible * at_best
    return False


def _is_unaffordable(home: Home) -> bool:
    """False also where there are too many choices of rooms to try them all."""
    beds = [room for room, count in home.beds.items() for _ in range(count)]
    if _shortfall(home) or len(beds) > _MOST_BEDS_TRIED:
        return bool(_shortfall(home))
    most = home.welfare(home.best_rooms() or {})
    for order in set(permutations(beds, len(home.people))):
        rooms = dict(zip(home.people, order, strict=True))
        is_best = all(map(home.may_have, rooms, order)) and home.welfare(rooms) == most
        if is_best and _fits(home, rooms, home.forced_envy(rooms) + home.unit, at_best=True):
            return False
    return True
