"""Who pays what: the parts of each member's payment, the deposit, and money that changes hands."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from bot.hunt import facts
from solver.households import sale
from storage.records import Apartment, Extra, Hunt, Member, Payments, Result

# As parts of an even share, and of the payment last posted.
_NOTABLE_COMPROMISE = Decimal("0.05")
_SMALL_CHANGE = Decimal("0.02")


class Parts(NamedTuple):
    """What one member pays each period. All the parts, less the discount, make the total."""

    room: Decimal
    compromise: Decimal
    """What other apartments add to their rent, or take off it."""
    extras: dict[str, Decimal]
    bills: Decimal
    discount: Decimal


class Handover(NamedTuple):
    """Money from one member to another, by their numbers."""

    payer: int
    payee: int
    amount: Decimal


def unit(hunt: Hunt, step: Decimal | None = None) -> Decimal:
    """The step, or else the currency's smallest unit."""
    return step or Decimal(1).scaleb(-facts.terms(hunt).decimals)


def payment(result: Result, member: Member) -> Decimal:
    """All that a member pays each period."""
    return result.seats[member.number].rent + result.other_costs.get(member.number, 0)


def parts(hunt: Hunt, result: Result, member: Member, *, with_compromise: bool) -> Parts:
    """Without `with_compromise`, the compromise is counted into the room."""
    rent = result.seats[member.number].rent
    alone = result.for_the_room.get(member.number, rent) if with_compromise else rent
    extras = {
        name: extra.price for name, extra in result.extras.items() if extra.member == member.number
    }
    chosen = facts.apartments(hunt)[result.apartment]
    other_costs = result.other_costs.get(member.number, Decimal(0))
    discount = -other_costs
    if chosen.bills:
        heads = {each.number: Decimal(each.heads) for each in hunt.members}
        discount = _divided(facts.discount(hunt, chosen), heads, unit(hunt))[member.number]
    room = alone - sum(extras.values())
    return Parts(room, rent - alone, extras, other_costs + discount, discount)


def has_notable_compromise(hunt: Hunt, result: Result) -> bool:
    """Whether the group should see how far the rents are from the price of the rooms alone."""
    moves = (abs(result.seats[at].rent - alone) for at, alone in result.for_the_room.items())
    share = facts.apartments(hunt)[result.apartment].rent / len(result.seats)
    return max(moves, default=0) > (0 if result.has_envy else share * _NOTABLE_COMPROMISE)


def over_budget(hunt: Hunt, result: Result) -> list[Member]:
    """The members who would pay more than their budgets."""
    return [
        member
        for member in hunt.members
        if member.budget is not None and payment(result, member) > member.budget
    ]


def payments(hunt: Hunt, result: Result) -> Payments:
    """What is kept of a result, to compare the next one with."""
    buyers = [extra.member for extra in result.extras.values()]
    return Payments(
        apartment=result.apartment,
        rooms={number: seat.room for number, seat in result.seats.items()},
        amounts={member.number: payment(result, member) for member in hunt.members},
        basis=f"{hunt.currency or ''} {hunt.period} {buyers}",
    )


def hardly_differ(old: Payments, new: Payments) -> bool:
    """Whether the apartment and rooms are the same, and each payment within 2%."""
    return (old.apartment, old.rooms, old.basis) == (new.apartment, new.rooms, new.basis) and all(
        abs(new.amounts[number] - amount) <= abs(amount) * _SMALL_CHANGE
        for number, amount in old.amounts.items()
    )


def extras_in(hunt: Hunt, apartment: Apartment) -> dict[str, Extra]:
    """Who would get each of an apartment's extras, and at what price."""
    bids = {str(each.number): each.extra_values.get(apartment.number, {}) for each in hunt.members}
    sold = {name: sale({key: own[name] for key, own in bids.items()}) for name in apartment.extras}
    return {name: Extra(member=int(each.buyer), price=each.price) for name, each in sold.items()}


def per_head(hunt: Hunt, member: Member, amount: Decimal) -> Decimal:
    """A member's part of what is shared per head, unrounded."""
    return amount * member.heads / facts.heads(hunt)


def charges(hunt: Hunt, apartment: Apartment) -> dict[int, Decimal]:
    """By member number, the rent that they would pay in any room: common space and extras."""
    common, heads = apartment.rent * hunt.common_share, facts.heads(hunt)
    found = {member.number: common * member.heads / heads for member in hunt.members}
    for extra in extras_in(hunt, apartment).values():
        found[extra.member] += extra.price
    return found


def deposits(hunt: Hunt, result: Result) -> dict[int, Decimal]:
    """The deposit, shared in proportion to the rents. Empty if there is none."""
    deposit = facts.apartments(hunt)[result.apartment].deposit
    rents = {number: max(seat.rent, Decimal(0)) for number, seat in result.seats.items()}
    return _divided(deposit, rents, min(unit(hunt, result.step), Decimal(1))) if deposit else {}


def unpriced_rent(hunt: Hunt, result: Result) -> Decimal:
    """What the asking prices of the rooms that are taken leave of the rent."""
    chosen = facts.apartments(hunt)[result.apartment]
    taken = {seat.room for seat in result.seats.values()}
    return chosen.rent - sum(room.asking_price or 0 for room in chosen.rooms if room.name in taken)


def handovers(hunt: Hunt, result: Result) -> list[Handover] | None:
    """What lets each pay the landlord's price for their room. None unless all rooms have one."""
    rooms = facts.apartments(hunt)[result.apartment].rooms
    prices = {room.name: room.asking_price for room in rooms if room.asking_price is not None}
    if len(prices) < len(rooms):
        return None
    everyone = dict.fromkeys(result.seats, Decimal(1))
    owed = _divided(unpriced_rent(hunt, result), everyone, unit(hunt))
    spare = {number: seat.rent - owed[number] for number, seat in result.seats.items()}
    for room in {seat.room for seat in result.seats.values()}:
        tenants = {at: Decimal(1) for at, seat in result.seats.items() if seat.room == room}
        for number, part in _divided(prices[room], tenants, unit(hunt)).items():
            spare[number] -= part
    found = []
    while spare[payer := max(spare, key=spare.__getitem__)] > 0:
        payee = min(spare, key=spare.__getitem__)
        amount = min(spare[payer], -spare[payee])
        found.append(Handover(payer, payee, amount))
        spare[payer] -= amount
        spare[payee] += amount
    return found


def _divided(total: Decimal, weights: Mapping[int, Decimal], step: Decimal) -> dict[int, Decimal]:
    """In proportion, in whole steps as far as can be, and adding up exactly."""
    if not any(weights.values()):
        weights = dict.fromkeys(weights, Decimal(1))
    exact = {at: abs(total) * weight / sum(weights.values()) for at, weight in weights.items()}
    whole = {at: part // step * step for at, part in exact.items()}
    for at in sorted(exact, key=lambda at: whole[at] - exact[at]):
        whole[at] += min(step, abs(total) - sum(whole.values()))
    return {at: -part if total < 0 else part for at, part in whole.items()}
