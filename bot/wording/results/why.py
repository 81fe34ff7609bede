"""/why: the proof in one member's own numbers. Of the others it shows only rooms and rents."""

from collections.abc import Iterator
from decimal import Decimal

from bot.hunt import facts
from bot.messages import Message
from bot.text import literal
from bot.wording.results import charts
from bot.wording.words import hunt_name, lines, money, named, paragraphs, rate, signed
from storage.records import Hunt, Member, Negotiation, Result


def why(hunt: Hunt, result: Result, member: Member) -> Message:
    chosen = facts.apartments(hunt)[result.apartment]
    own = result.seats[member.number]
    deals = {
        each.number: facts.worth(member, chosen, seat.room) - seat.rent
        for each in sorted(hunt.members, key=lambda each: each is not member)
        for seat in [result.seats[each.number]]
    }
    fair_deals = facts.gains(hunt, member, result.start)
    average = (
        sum(fair_deals.values(), Decimal(0)) / len(fair_deals) if len(fair_deals) > 1 else None
    )
    rows: list[tuple[str, ...]] = [
        (
            literal(seat.room) + (" (yours)" if number == member.number else ""),
            f"{money(hunt, deal + seat.rent)} − {money(hunt, seat.rent)} = {signed(hunt, deal)}",
        )
        for number, deal in deals.items()
        for seat in [result.seats[number]]
    ]
    return Message(
        title="Why this is fair to you",
        text=f"For {hunt_name(hunt)}: you get {literal(own.room)} in {named(chosen)}, for "
        f"{rate(hunt, own.rent)}.\nYour deal in each room is its worth to you, less its rent:",
        rows=rows,
        footer=paragraphs(
            _against_rooms(hunt, result, member, deals),
            _against_places(hunt, result, deals[member.number], average),
            *_caveats(hunt, result, member, deals[member.number]),
        ),
        chart=charts.of_deals(hunt, result, member, deals, average),
    )


def _against_rooms(hunt: Hunt, result: Result, member: Member, deals: dict[int, Decimal]) -> str:
    best = max(deals, key=deals.__getitem__)
    envy = deals[best] - deals[member.number]
    if envy <= 0:
        return "No other room is a better deal for you."
    if not result.has_envy:
        return f"No other room is a better deal for you, but for {money(hunt, envy)} of rounding."
    reason = {
        "traded": "That came from the trades by which you all agreed on this place.",
        "maximin": "The maximin rule allows that, to help whoever is worst off.",
        "equitable": "The equitable rule allows that, to make everyone's deal about equally good.",
    }.get(
        result.rule,
        "That is the price of one place that suits everyone's wishes and budgets; I kept the "
        "largest such gap as small as I could.",
    )
    return (
        f"{literal(result.seats[best].room)} would be {money(hunt, envy)} better for you. {reason}"
    )


def _against_places(hunt: Hunt, result: Result, deal: Decimal, average: Decimal | None) -> str:
    if result.rule == "universal":
        return "Every other place can be priced so that none of its rooms would be better for you."
    if average is None:
        return ""
    lead = deal - facts.terms(hunt).rounded(average)
    verdict = f"{money(hunt, lead)} better" if lead > facts.slack(hunt) else "just as well"
    return (
        f"At fair rents, your deal across the {len(result.start)} places would average "
        f"{signed(hunt, average)}. Here it is {signed(hunt, deal)}, so you do {verdict}."
    )


def _caveats(hunt: Hunt, result: Result, member: Member, deal: Decimal) -> Iterator[str]:
    rent = result.seats[member.number].rent
    if deal < 0:
        yield (
            f"You pay {money(hunt, -deal)} more than you said the room is worth. The whole rent "
            "has to be covered, and I go by the differences between your amounts, not by how high "
            "they are. If you need a limit, set a /budget."
        )
    if rent < 0:
        yield f"Your rent is below zero: the others pay you {rate(hunt, -rent)} to take this room."
    if member.budget is not None and rent > member.budget:
        remedy = (
            "/solve in the group takes budgets into account."
            if result.rule == "traded"
            else "A cheaper place on the list would help."
        )
        yield (
            f"This is {money(hunt, rent - member.budget)} over your budget. The group knows only "
            f"that the rents do not fit someone's budget. {remedy}"
        )


def while_trading(hunt: Hunt, negotiation: Negotiation, member: Member) -> Message:
    splits = facts.traded_splits(negotiation)
    deals = facts.gains(hunt, member, splits)
    places = facts.apartments(hunt)
    return Message(
        title="Where you stand",
        text=lines(
            f"For {hunt_name(hunt)}, at the rents traded so far, best first.",
            "Your deal is your room's worth to you, less its rent:",
        ),
        rows=[
            (
                named(places[number]),
                f"{literal(seat.room)} for {money(hunt, seat.rent)}",
                signed(hunt, deals[number]),
            )
            for number in sorted(deals, key=lambda number: -deals[number])
            for seat in [splits[number][member.number]]
        ],
    )
