"""What each member pays, in parts that visibly add up."""

from collections.abc import Iterator
from decimal import Decimal

from bot.hunt import facts, shares
from bot.text import literal
from bot.wording.common import lines, named
from bot.wording.language import Language
from storage.records import Apartment, Hunt, Member, Result, Seats


def rows(
    say: Language, hunt: Hunt, result: Result, *, with_compromise: bool
) -> list[tuple[str, ...]]:
    """For each member: their name, their room, and all that they pay."""
    found: list[tuple[str, ...]] = []
    for member in hunt.members:
        total = say.money(hunt, shares.payment(result, member))
        parts = parts_of(say, hunt, result, member, with_compromise=with_compromise)
        room = literal(result.seats[member.number].room)
        found.append((named(member), room, f"{total} ({parts})" if parts else total))
    return found


def parts_of(
    say: Language, hunt: Hunt, result: Result, member: Member, *, with_compromise: bool
) -> str:
    """`$877 rent, $100 bills`. Empty if there is only the rent."""
    parts = shares.parts(hunt, result, member, with_compromise=with_compromise)
    room, others = say.money(hunt, parts.room), list(_beside_the_room(say, hunt, parts))
    if with_compromise:
        return ", ".join([say("{amount} for the room", amount=room), *others])
    return ", ".join([say("{amount} rent", amount=room), *others]) if others else ""


def _beside_the_room(say: Language, hunt: Hunt, parts: shares.Parts) -> Iterator[str]:
    if parts.compromise > 0:
        # Translators: one part of a payment, after "$900 for the room".
        yield say("{amount} more", amount=say.money(hunt, parts.compromise))
    if parts.compromise < 0:
        # Translators: one part of a payment, after "$900 for the room". It is subtracted.
        yield say("{amount} off", amount=say.money(hunt, -parts.compromise))
    for extra, price in parts.extras.items():
        yield say("{amount} for {extra}", amount=say.money(hunt, price), extra=literal(extra))
    if parts.bills:
        yield say("{amount} bills", amount=say.money(hunt, parts.bills))
    if parts.discount:
        yield say("{amount} off for free months", amount=say.money(hunt, parts.discount))


def whole_cost(say: Language, hunt: Hunt, apartment: Apartment) -> str:
    """What the payments add up to. Empty if that is just the rent."""
    bills, discount = apartment.bills or Decimal(0), facts.discount(hunt, apartment)
    amounts = {
        "bills": say.money(hunt, bills),
        "discount": say.money(hunt, discount),
        "total": say.rate(hunt, facts.whole_cost(hunt, apartment)),
    }
    if bills and discount:
        return say(
            "With {bills} of bills and {discount} off for free months, that is {total} in all.",
            **amounts,
        )
    if discount:
        return say("With {discount} off for free months, that is {total} in all.", **amounts)
    return say("With {bills} of bills, that is {total} in all.", **amounts) if bills else ""


def handovers(say: Language, hunt: Hunt, result: Result) -> str:
    """How each can pay the landlord's price for their room. Empty if there are no such prices."""
    found, people = shares.handovers(hunt, result), facts.members(hunt)
    if not found:
        return ""
    rest = shares.unpriced_rent(hunt, result)
    return lines(
        say("If each of you pays the landlord's price for their room, even it out like this:"),
        *(
            "• "
            + say(
                "{payer} to {payee}: {amount}",
                payer=named(people[each.payer]),
                payee=named(people[each.payee]),
                amount=say.rate(hunt, each.amount),
            )
            for each in found
        ),
        say(
            "Those prices leave {amount} of the rent, which you pay in equal parts.",
            amount=say.money(hunt, rest),
        )
        if rest
        else "",
    )


def split_line(
    say: Language, hunt: Hunt, apartment: Apartment, seats: Seats, *, with_rooms: bool = False
) -> str:
    """`• Elm: Ana $900, Ben $800`, or with `Ana $900 (Master)`."""
    each = (
        f"{named(member)} {say.money(hunt, seat.rent)}"
        + (f" ({literal(seat.room)})" if with_rooms else "")
        for member in hunt.members
        for seat in [seats[member.number]]
    )
    return f"• {named(apartment)}: {', '.join(each)}"


def rents_only(say: Language, hunt: Hunt, splits: dict[int, Seats]) -> str:
    """Says what a table of rents leaves out, if anything."""
    places = facts.apartments(hunt)
    if any(facts.other_costs(hunt, places[number]) for number in splits):
        return say(
            "These are rents only. Bills and free months are shared per head, and count too."
        )
    return ""
