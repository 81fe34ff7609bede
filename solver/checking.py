"""Holding an answer to the definitions, in exact decimals and with none of the solver's code."""

from collections import Counter
from decimal import Decimal

from solver.errors import CheckError
from solver.problem import Apartment, Problem
from solver.solution import CONSENSUS_SLACK, ENVY_SLACK, Script, Solution

_Rooms = dict[str, str]
_Rents = dict[str, Decimal]


def check(problem: Problem, solution: Solution, script: Script | None = None) -> None:
    """Raise `CheckError` unless the solution is fair and says true things about its rents.

    This proves fairness. It does not prove that no fair answer does better under the rule, that an
    apartment could not fit the budgets, or that no universally envy-free split exists.
    """
    in_play = _in_play(problem, solution)
    if solution.apartment is None:
        _require(not in_play or solution.rule == "universal", "no apartment was chosen")
        _require(not solution.rooms and not solution.rents, "there are rents but no apartment")
        return
    _require(solution.apartment in in_play, "the chosen apartment is not in play")
    chosen = in_play[solution.apartment]
    _check_split(problem, chosen, solution.rooms, solution.rents)
    envy = _largest_envy(chosen, solution.rooms, solution.rents)
    _require(solution.largest_envy == envy, "largest_envy is not what the rents give")
    overruns = {person: solution.rents[person] - cap for person, cap in problem.budgets.items()}
    _require(
        solution.over_budget == {person: over for person, over in overruns.items() if over > 0},
        "over_budget is not what the rents give",
    )
    if solution.rule == "universal" or solution.universally_envy_free:
        _require(envy <= ENVY_SLACK * _unit(problem), "someone envies another's room")
        _check_universal(problem, solution, chosen, in_play)
    if solution.rule != "universal":
        if script is None:
            raise CheckError("the script is missing")
        _check_script(problem, solution, script, chosen, in_play)


def _in_play(problem: Problem, solution: Solution) -> dict[str, Apartment]:
    apartments = {apartment.name: apartment for apartment in problem.apartments}
    too_small = {
        name
        for name, apartment in apartments.items()
        if sum(apartment.beds.get(room, 1) for room in apartment.rooms) < len(problem.people)
    }
    set_aside = set(solution.set_aside)
    _require(set_aside <= apartments.keys(), "an unknown apartment was set aside")
    _require(too_small <= set_aside, "an apartment with too few beds was kept")
    _require(
        set_aside == too_small or bool(problem.budgets), "an apartment was set aside for nothing"
    )
    return {name: apartment for name, apartment in apartments.items() if name not in set_aside}


def _check_rooms(problem: Problem, apartment: Apartment, rooms: _Rooms) -> None:
    _require(rooms.keys() == set(problem.people), "not everyone has exactly one room")
    for room, sleepers in Counter(rooms.values()).items():
        _require(room in apartment.rooms, "someone has a room that does not exist")
        _require(sleepers <= apartment.beds.get(room, 1), "a room has more people than beds")


def _check_split(problem: Problem, apartment: Apartment, rooms: _Rooms, rents: _Rents) -> None:
    _check_rooms(problem, apartment, rooms)
    _require(rents.keys() == set(problem.people), "not everyone has exactly one rent")
    _require(sum(rents.values()) == apartment.rent, "the rents do not total the apartment's rent")
    _require(not any(rent % _unit(problem) for rent in rents.values()), "a rent is too fine")


def _check_script(
    problem: Problem,
    solution: Solution,
    script: Script,
    chosen: Apartment,
    in_play: dict[str, Apartment],
) -> None:
    """Definition 4.4, by way of Lemma 4.3: trades lead from envy-free rents to consensus."""
    unit = _unit(problem)
    _require(script.start.keys() == in_play.keys(), "the script is about other apartments")
    for name, split in script.start.items():
        _check_split(problem, in_play[name], split.rooms, split.rents)
        envy = _largest_envy(in_play[name], split.rooms, split.rents)
        _require(envy <= ENVY_SLACK * unit, "the starting rents are not envy-free")

    rents = {name: dict(split.rents) for name, split in script.start.items()}
    for trade in script.trades:
        _require(trade.amount > 0 and not trade.amount % unit, "a trade has an impossible amount")
        _require(trade.other in in_play.keys() - {chosen.name}, "a trade has no second apartment")
        _require(
            len({trade.payer, trade.payee} & set(problem.people)) == 2, "a trade needs two people"
        )
        for name, change in ((chosen.name, trade.amount), (trade.other, -trade.amount)):
            rents[name][trade.payer] += change
            rents[name][trade.payee] -= change
    _require(script.start[chosen.name].rooms == solution.rooms, "the script has other rooms")
    _require(rents[chosen.name] == solution.rents, "the script does not end at the rents")

    for person in problem.people:
        gains = {
            name: _value(in_play[name], person, split.rooms[person]) - rents[name][person]
            for name, split in script.start.items()
        }
        regret = max(gains.values()) - gains[chosen.name]
        _require(regret <= CONSENSUS_SLACK * unit, "someone prefers another apartment")


def _check_universal(
    problem: Problem, solution: Solution, chosen: Apartment, in_play: dict[str, Apartment]
) -> None:
    """Definition 3.1: the lowest prices that tempt nobody total no more than each rent."""
    gains = {
        person: _value(chosen, person, room) - solution.rents[person]
        for person, room in solution.rooms.items()
    }
    for name, apartment in in_play.items():
        rooms = solution.assignments.get(name, {})
        _check_rooms(problem, apartment, rooms)
        lowest_total = sum(
            max(_value(apartment, person, room) - gain for person, gain in gains.items())
            for room in rooms.values()
        )
        _require(
            lowest_total <= apartment.rent + ENVY_SLACK * _unit(problem) * len(rooms),
            "someone prefers a room in another apartment",
        )


def _largest_envy(apartment: Apartment, rooms: _Rooms, rents: _Rents) -> Decimal:
    def envy(person: str) -> Decimal:
        gains = {other: _value(apartment, person, rooms[other]) - rents[other] for other in rooms}
        return max(gains.values()) - gains[person]

    return max(map(envy, rooms))


def _value(apartment: Apartment, person: str, room: str) -> Decimal:
    return apartment.values[person][apartment.rooms.index(room)]


def _unit(problem: Problem) -> Decimal:
    return Decimal(1).scaleb(-problem.decimals)


def _require(holds: bool, fault: str) -> None:
    if not holds:
        raise CheckError(fault)
