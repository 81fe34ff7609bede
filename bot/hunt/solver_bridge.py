"""From a hunt to the solver and back. The solver sees numbers, never people's names.

These functions can take seconds, so they run on a worker thread.
"""

from decimal import Decimal
from enum import Enum, auto

import solver
from bot.hunt import facts, trades
from solver import (
    Problem,
    Script,
    Solution,
    Split,
    agreement,
    breakdown,
    check,
    negotiate,
    route_to_consensus,
    solve,
)
from storage.records import Apartment, Hunt, Negotiation, Result, Seat, Seats, Trade


class NoResult(Enum):
    """Why a hunt whose answers are all in has no result."""

    NO_SEATING = auto()
    NO_UNIVERSAL_SPLIT = auto()


def problem_of(hunt: Hunt, rule: str = "least-envy") -> Problem:
    """The apartments in play, with members and apartments named by their numbers."""
    people = {str(member.number): member for member in hunt.members}
    return Problem.model_validate(
        {
            "people": list(people),
            "apartments": [_apartment(hunt, each) for each in facts.in_play(hunt)],
            "budgets": {
                key: each.budget for key, each in people.items() if each.budget is not None
            },
            "heads": {key: each.heads for key, each in people.items() if each.heads > 1},
            "common_share": hunt.common_share,
            "rule": rule,
            "decimals": facts.terms(hunt).decimals,
            "step": hunt.rounding,
        }
    )


def _apartment(hunt: Hunt, apartment: Apartment) -> dict[str, object]:
    number, rooms = apartment.number, apartment.rooms
    people = {str(member.number): member for member in hunt.members}
    return {
        "name": str(number),
        "rent": apartment.rent,
        "rooms": [room.name for room in rooms],
        "beds": {room.name: room.beds for room in rooms if room.beds > 1},
        "values": {
            key: [
                value if trades.can_take(member, apartment, at) else None
                for at, value in enumerate(member.answers[number])
            ]
            for key, member in people.items()
        },
        "bills": facts.other_costs(hunt, apartment),
        "extras": {
            extra: {key: member.extra_values[number][extra] for key, member in people.items()}
            for extra in apartment.extras
        },
        "fixed": {str(member): rooms[at].name for member, at in apartment.kept_rooms.items()},
    }


def result_under(hunt: Hunt, rule: str) -> Result | NoResult:
    """The checked result, with its breakdown."""
    return _solved(problem_of(hunt, rule))


def plain_instead(hunt: Hunt, result: Result) -> Result | None:
    """The result under `plain`, if that fits the budgets and this one does not."""
    if not result.over_budget or result.rule == "plain":
        return None
    plain = result_under(hunt, "plain")
    return plain if isinstance(plain, Result) and not plain.over_budget else None


def opening(hunt: Hunt) -> Negotiation | NoResult:
    """Trading starts where the script does, and its hints are the script's trades."""
    result = hunt.result if hunt.result and hunt.result.start else _solved(problem_of(hunt))
    if isinstance(result, NoResult):
        return result
    return Negotiation(
        start=result.start,
        route=result.trades,
        step=result.step,
        budget_played_a_part=result.budget_played_a_part,
    )


def route(hunt: Hunt, negotiation: Negotiation) -> tuple[Trade, ...]:
    """Trades that lead from the rents traded so far to an apartment that all prefer."""
    splits = _as_splits(trades.traded_splits(negotiation))
    found = route_to_consensus(_at_step(hunt, negotiation.step), splits)
    return tuple(_trade(each.model_dump(), each.apartment) for each in found)


def agreed_result(hunt: Hunt, negotiation: Negotiation) -> Result | None:
    """None while people prefer different apartments."""
    problem = _at_step(hunt, negotiation.step)
    end = trades.traded_splits(negotiation)
    agreed = agreement(problem, _as_splits(negotiation.start), _as_splits(end))
    if agreed is None:
        return None
    return _checked(problem, *agreed, hides_a_budget=negotiation.budget_played_a_part)


def _at_step(hunt: Hunt, step: Decimal | None) -> Problem:
    return problem_of(hunt).model_copy(update={"step": step})


def _solved(problem: Problem) -> Result | NoResult:
    solution = solve(problem)
    if solution.apartment is None:
        has_seating = len(solution.unseatable + solution.too_small) < len(problem.apartments)
        return NoResult.NO_UNIVERSAL_SPLIT if has_seating else NoResult.NO_SEATING
    result = _checked(problem, solution, negotiate(problem, solution))
    if problem.rule != "plain":
        return result
    others = [each for each in problem.apartments if each.name in solution.runners_up]
    alone = {int(each.name): _priced_alone(problem, each) for each in others}
    return result.model_copy(update={"priced_alone": alone})


def _priced_alone(problem: Problem, apartment: solver.Apartment) -> Seats:
    alone = {"apartments": [apartment], "budgets": {}, "rule": "least-envy"}
    solution = solve(problem.model_copy(update=alone))
    return _seats(Split(rooms=solution.rooms, rents=solution.rents))


def _checked(
    problem: Problem, solution: Solution, script: Script | None, *, hides_a_budget: bool = False
) -> Result:
    """The only way to a `Result`, so none is posted that has not passed."""
    check(problem, solution, script)
    chosen, parts = str(solution.apartment), breakdown(problem, solution)
    hides_a_budget |= parts.budget_played_a_part
    unseatable = solution.unseatable + solution.too_small
    return Result.model_validate(
        {
            "rule": solution.rule,
            "apartment": chosen,
            "seats": _seats(Split(rooms=solution.rooms, rents=solution.rents)),
            "step": solution.step,
            "other_costs": solution.bills,
            "extras": {
                extra: {"member": member, "price": solution.extra_prices[extra]}
                for extra, member in solution.extras.items()
            },
            "has_envy": solution.has_envy,
            "kept_rooms_leave_envy": solution.kept_rooms_leave_envy,
            "over_budget": bool(solution.over_budget),
            "tied_with": solution.tied_with,
            "runners_up": solution.runners_up,
            "unaffordable": [each for each in solution.set_aside if each not in unseatable],
            "unseatable": unseatable,
            "odds": solution.odds or {},
            "start": _as_seats(script.start) if script else {},
            "trades": [_trade(each.model_dump(), chosen) for each in script.trades]
            if script
            else [],
            "for_the_room": {} if hides_a_budget else parts.for_the_room,
            "causes": [] if hides_a_budget else parts.causes,
            "budget_played_a_part": hides_a_budget,
        }
    )


def _trade(trade: dict[str, object], more_in: str) -> Trade:
    return Trade.model_validate(trade | {"more_in": more_in, "less_in": trade["other"]})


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
