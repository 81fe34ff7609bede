"""What each member gains from a split, and how trades change that."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from bot.hunt import facts, shares
from solver.solution import CONSENSUS_SLACK
from storage.records import Apartment, Hunt, Member, Negotiation, Result, Seat, Seats, Trade

# What dividing by the number of heads may leave in a sum.
_NOISE = Decimal("1e-9")


class Prospect(NamedTuple):
    """A room as one member sees it, with their extras and their part of the bills."""

    room: str
    value: Decimal
    cost: Decimal

    @property
    def gain(self) -> Decimal:
        return self.value - self.cost


def prospect(hunt: Hunt, member: Member, apartment: Apartment, seat: Seat) -> Prospect:
    """What a seat is worth to a member, and all that it would cost them."""
    value = member.answers[apartment.number][_position(apartment, seat.room)]
    for name, extra in shares.extras_in(hunt, apartment).items():
        if extra.member == member.number:
            value += member.extra_values[apartment.number][name]
    if not (apartment.bills or apartment.free_months):
        return Prospect(seat.room, value, seat.rent)
    bills = shares.per_head(hunt, member, facts.other_costs(hunt, apartment))
    return Prospect(seat.room, value, seat.rent + bills)


def prospects(hunt: Hunt, member: Member, splits: dict[int, Seats]) -> dict[int, Prospect]:
    """The member's own seat in each apartment, by its number."""
    listed = facts.apartments(hunt)
    return {
        number: prospect(hunt, member, listed[number], seats[member.number])
        for number, seats in splits.items()
    }


def own_prospect(hunt: Hunt, result: Result, member: Member) -> Prospect:
    """The member's seat in a result, at exactly what they pay."""
    chosen = facts.apartments(hunt)[result.apartment]
    own = prospect(hunt, member, chosen, result.seats[member.number])
    return own._replace(cost=shares.payment(result, member))


def other_rooms(hunt: Hunt, result: Result, member: Member) -> list[Prospect]:
    """The other members' rooms that this one could take, at what each would cost them, best first.

    Whoever changes rooms keeps their own part of the common space, their extras and their bills.
    """
    chosen, own = facts.apartments(hunt)[result.apartment], result.seats[member.number]
    charges = shares.charges(hunt, chosen)
    found: dict[str, Prospect] = {}
    for tenant, seat in result.seats.items():
        if seat.room != own.room and can_take(member, chosen, _position(chosen, seat.room)):
            rent = facts.terms(hunt).rounded(seat.rent - charges[tenant] + charges[member.number])
            cost = rent + result.other_costs.get(member.number, 0)
            if seat.room not in found or cost < found[seat.room].cost:
                found[seat.room] = prospect(hunt, member, chosen, seat)._replace(cost=cost)
    return sorted(found.values(), key=lambda each: -each.gain)


def can_take(member: Member, apartment: Apartment, position: int) -> bool:
    """No couple takes one bed of a shared room. A room that they keep is never barred."""
    if apartment.kept_rooms.get(member.number) == position:
        return True
    is_barred = position in member.barred_rooms.get(apartment.number, ())
    return not is_barred and (member.heads == 1 or apartment.rooms[position].beds == 1)


def slack(hunt: Hunt, step: Decimal | None) -> Decimal:
    """Two apartments count as equally good for someone if their gains are this close."""
    return CONSENSUS_SLACK * shares.unit(hunt, step)


def after_trades(start: dict[int, Seats], trades: Iterable[Trade]) -> dict[int, Seats]:
    """The rents in every apartment once these trades are made."""
    moves: defaultdict[tuple[int, int], Decimal] = defaultdict(Decimal)
    for trade in trades:
        for number, change in ((trade.more_in, trade.amount), (trade.less_in, -trade.amount)):
            moves[number, trade.payer] += change
            moves[number, trade.payee] -= change
    return {
        number: {at: _moved(seat, moves.get((number, at))) for at, seat in seats.items()}
        for number, seats in start.items()
    }


def _moved(seat: Seat, move: Decimal | None) -> Seat:
    return Seat(room=seat.room, rent=seat.rent + move) if move else seat


def traded_splits(negotiation: Negotiation) -> dict[int, Seats]:
    """The rents traded so far."""
    return after_trades(negotiation.start, (offer.trade for offer in negotiation.accepted))


def support(hunt: Hunt, negotiation: Negotiation) -> Counter[int]:
    """How many like each apartment best at the rents traded so far. A tie counts for both."""
    tolerance = slack(hunt, negotiation.step) + _NOISE
    counts: Counter[int] = Counter()
    for own in _gains(hunt, negotiation):
        best = max(own.values())
        counts.update(number for number, gain in own.items() if gain >= best - tolerance)
    return counts


def is_unanimous(hunt: Hunt, negotiation: Negotiation) -> bool:
    """Whether everyone likes best an apartment that is also best for the group as a whole."""
    agreed = [at for at, count in support(hunt, negotiation).items() if count == len(hunt.members)]
    if not agreed:
        return False
    gains = _gains(hunt, negotiation)
    totals = {number: sum(own[number] for own in gains) for number in negotiation.start}
    return max(totals[number] for number in agreed) >= max(totals.values()) - _NOISE


def is_over(hunt: Hunt, negotiation: Negotiation) -> bool:
    """Whether all prefer one place, and no hint is left that would still move the rents."""
    return not negotiation.route and is_unanimous(hunt, negotiation)


def _gains(hunt: Hunt, negotiation: Negotiation) -> list[dict[int, Decimal]]:
    splits = traded_splits(negotiation)
    return [
        {number: each.gain for number, each in prospects(hunt, member, splits).items()}
        for member in hunt.members
    ]


def _position(apartment: Apartment, room: str) -> int:
    return [each.name for each in apartment.rooms].index(room)
