"""What each member pays, in parts that visibly add up."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from bot.hunt import facts, shares
from bot.text import literal
from bot.wording.common import lines, named
from bot.wording.language import Language
from storage.records import Apartment, Hunt, Member, Result


def rows(
    say: Language, hunt: Hunt, result: Result, *, with_compromise: bool
) -> list[tuple[str, ...]]:
    """For each member: their name, their room, and all that they pay."""
    found: list[tuple[str, ...]] = []
    for member in hunt.members:
        total = say.money(hunt, shares.payment(result, member))
        parts = _in_parts(say, hunt, result, member, with_compromise=with_compromise)
        room = literal(result.seats[member.number].room)
        found.append((named(member), room, f"{total} ({parts})" if parts else total))
    return found


def _in_parts(
    say: Language, hunt: Hunt, result: Result, member: Member, *, with_compromise: bool
) -> str:
    """`$877 rent, $100 bills`. Empty if there is only the rent."""
    parts = shares.parts(hunt, result, member, with_compromise=with_compromise)
    room, others = say.money(hunt, parts.room), list(beside_the_room(say, hunt, parts))
    if not with_compromise:
        return ", ".join([say("{amount} rent", amount=room), *others]) if others else ""
    shift = say.money(hunt, abs(parts.compromise))
    if parts.compromise > 0:
        # Translators: one part of a payment, after "$900 for the room".
        others.insert(0, say("{amount} more", amount=shift))
    if parts.compromise < 0:
        # Translators: one part of a payment, after "$900 for the room". It is subtracted.
        others.insert(0, say("{amount} off", amount=shift))
    return ", ".join([say("{amount} for the room", amount=room), *others])


def beside_the_room(say: Language, hunt: Hunt, parts: shares.Parts) -> Iterator[str]:
    """A member's extras, bills and free months, where they have any."""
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
        _on_the_rest(say, hunt, shares.unpriced_rent(hunt, result)),
    )


def _on_the_rest(say: Language, hunt: Hunt, rest: Decimal) -> str:
    amount = say.money(hunt, abs(rest))
    if rest < 0:
        return say(
            "Those prices come to {amount} more than the rent, which you take off in equal parts.",
            amount=amount,
        )
    if rest > 0:
        return say(
            "Those prices leave {amount} of the rent, which you pay in equal parts.", amount=amount
        )
    return ""


def by_member(say: Language, hunt: Hunt, amounts: Mapping[int, Decimal]) -> str:
    """`Ana $900; Ben $800`, for those members whose numbers have an amount."""
    return "; ".join(
        f"{named(member)} {say.money(hunt, amounts[member.number])}"
        for member in hunt.members
        if member.number in amounts
    )
