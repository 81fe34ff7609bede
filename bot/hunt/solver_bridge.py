"""From a hunt to the solver and back. The solver sees numbers, never names.

These functions can take seconds, so they run on a worker thread.
"""

from bot.hunt import facts
from solver import (
    Problem,
    Script,
    Solution,
    Split,
    agreement,
    check,
    negotiate,
    opening_splits,
    route_to_consensus,
    solve,
)
from solver.solution import ENVY_SLACK
from storage.records import Deal, Hunt, Negotiation, Result, Seat, Seats


def problem_of(hunt: Hunt, rule: str = "least-envy") -> Problem:
    people = {str(member.number): member for member in hunt.members}
    apartments = [
        {
            "name": str(apartment.number),
            "rent": apartment.rent,
            "rooms": [room.name for room in apartment.rooms],
            "beds": {room.name: room.beds for room in apartment.rooms},
            "values": {key: member.answers[apartment.number] for key, member in people.items()},
        }
        for apartment in facts.in_play(hunt)
    ]
    return Problem.model_validate(
        {
            "people": list(people),
            "apartments": apartments,
            "budgets": {
                key: each.budget for key, each in people.items() if each.budget is not None
            },
            "rule": rule,
            "decimals": facts.terms(hunt).decimals,
        }
    )


def result_under(hunt: Hunt, rule: str) -> Result | None:
    """None if the rule cannot be met."""
    problem = problem_of(hunt, rule)
    solution = solve(problem)
    if solution.apartment is None:
        return None
    return _checked(problem, solution, negotiate(problem, solution))


def opening(hunt: Hunt) -> Negotiation:
    return Negotiation(start=_as_seats(opening_splits(problem_of(hunt))))


def route(hunt: Hunt, negotiation: Negotiation) -> tuple[Deal, ...]:
    swaps = route_to_consensus(problem_of(hunt), _as_splits(facts.traded_splits(negotiation)))
    return tuple(_deal(swap.model_dump(), swap.apartment) for swap in swaps)


def agreed_result(hunt: Hunt, negotiation: Negotiation) -> Result | None:
    """None while people prefer different apartments."""
    problem = problem_of(hunt)
    end = facts.traded_splits(negotiation)
    agreed = agreement(problem, _as_splits(negotiation.start), _as_splits(end))
    return _checked(problem, *agreed) if agreed else None


def _checked(problem: Problem, solution: Solution, script: Script | None) -> Result:
    """The only way to a `Result`, so none is posted that has not passed."""
    check(problem, solution, script)
    chosen = str(solution.apartment)
    return Result.model_validate(
        {
            "rule": solution.rule,
            "apartment": chosen,
            "seats": _seats(Split(rooms=solution.rooms, rents=solution.rents)),
            "has_envy": solution.largest_envy.scaleb(problem.decimals) > ENVY_SLACK,
            "over_budget": bool(solution.over_budget),
            "tied_with": solution.tied_with,
            "runners_up": solution.runners_up,
            "unaffordable": solution.set_aside,
            "odds": solution.odds or {},
            "start": _as_seats(script.start) if script else {},
            "deals": [_deal(trade.model_dump(), chosen) for trade in script.trades]
            if script
            else [],
        }
    )


def _deal(trade: dict[str, object], more_in: str) -> Deal:
    return Deal.model_validate(trade | {"more_in": more_in, "less_in": trade["other"]})


def _seats(split: Split) -> Seats:
    return {int(key): Seat(room=room, rent=split.rents[key]) for key, room in split.rooms.items()}


def _as_seats(splits: dict[str, Split]) -> dict[int, Seats]:
    return {int(name): _seats(split) for name, split in splits.items()}


def _as_splits(splits: dict[int, Seats]) -> dict[str, Split]:
    return {
        str(number): Split(
            rooms={str(member): seat.room for member, seat in seats.items()},
            rents={str(member): seat.rent for member, seat in seats.items()},
        )
        for number, seats in splits.items()
    }
