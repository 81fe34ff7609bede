"""/script: how the place, the rooms and the compromise were settled, in the result's figures."""

from collections.abc import Iterator
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts, shares, trades
from bot.messages import Button, Message
from bot.wording.common import lines, named, paragraphs, sentences
from bot.wording.language import Language
from bot.wording.results import charts, payments
from bot.wording.results.remarks import (
    ABOUT_PLAIN,
    BUDGET_PLAYED_A_PART,
    common_space,
    names_of,
    pays_for_a_place,
    set_aside,
)
from storage.records import Hunt, Negotiation, Result


def script(say: Language, hunt: Hunt, result: Result) -> Message:
    """The story, short enough for a phone's screen. The tables are behind a button."""
    place = named(facts.apartments(hunt)[result.apartment])
    if result.rule == "plain":
        return Message(text=sentences(say(ABOUT_PLAIN), say("So there is no negotiation to show.")))
    if not result.start:
        text = say(
            "This result needs no negotiation: every place can be priced so that nobody prefers "
            "any room on the list to their own in {place}.",
            place=place,
        )
        return Message(text=text)
    tables = Button(label=say("Show the tables"), action=action("script", hunt.id, "tables"))
    return Message(
        title=say("How to agree on {place}", place=place),
        text=paragraphs(*_story(say, hunt, result, place)),
        buttons=[tables],
        chart=charts.of_apartments(say, hunt, result),
    )


def no_trade_needed(say: Language, hunt: Hunt, result: Result) -> str:
    """/script and /trade say this in the same words."""
    if len(result.start) == 1:
        return say("No trade is needed: there is no other place to weigh it against.")
    return say(
        "No trade is needed: at these rents nobody would rather have {others} than {place}.",
        others=names_of(say, hunt, [at for at in result.start if at != result.apartment]),
        place=named(facts.apartments(hunt)[result.apartment]),
    )


def what_each_pays(say: Language, hunt: Hunt, result: Result) -> str:
    """The first amount of each line of the result."""
    paid = {member.number: shares.payment(result, member) for member in hunt.members}
    return say("In all, you pay: {shares}.", shares=payments.by_member(say, hunt, paid))


def _story(say: Language, hunt: Hunt, result: Result, place: str) -> Iterator[str]:
    best = say("Adding up everyone's answers, no place is better value than {place}.", place=place)
    yield sentences(best if len(result.start) > 1 else "", *set_aside(say, hunt, result))
    shifts = _shifts(hunt, result)
    yield sentences(
        _on_the_rooms(say, hunt, result, with_prices=bool(shifts)),
        common_space(say, hunt),
        say(BUDGET_PLAYED_A_PART) if result.budget_played_a_part else "",
    )
    is_payment = bool(shifts) and (pays_for_a_place(hunt, result) or not result.for_the_room)
    if is_payment:
        yield lines(*_on_the_compromise(say, hunt, result, place, shifts))
    elif shifts:
        yield say(
            "Then whoever is keener on {place} pays a little more, and the others a little less.",
            place=place,
        )
    elif result.trades and _start_apart(hunt, result):
        yield say(
            "You start with different favourites, and a few trades bring you all round to {place}.",
            place=place,
        )
    yield lines(
        what_each_pays(say, hunt, result),
        say("At these rents, no other place suits anyone better.")
        if is_payment or result.trades
        else no_trade_needed(say, hunt, result),
    )


def _start_apart(hunt: Hunt, result: Result) -> bool:
    return not trades.is_unanimous(hunt, Negotiation(start=result.start, step=result.step))


def _shifts(hunt: Hunt, result: Result) -> dict[int, Decimal]:
    """By member number, how far their rent is from the price of their room, if at all."""
    if result.budget_played_a_part:
        return {}
    if result.for_the_room:
        before = result.for_the_room
    else:  # Format 1 stored no prices for the rooms.
        before = {at: seat.rent for at, seat in result.start[result.apartment].items()}
    return {at: by for at, seat in result.seats.items() if (by := seat.rent - before[at])}


def _on_the_rooms(say: Language, hunt: Hunt, result: Result, *, with_prices: bool) -> str:
    if len(hunt.members) == 1:
        return ""
    if not (with_prices and result.for_the_room):
        return say("The more you all want a room, the more it costs.")
    prices = {
        member.number: shares.parts(hunt, result, member, with_compromise=True).room
        for member in hunt.members
    }
    return say(
        "The more you all want a room, the more it costs: {shares}.",
        shares=payments.by_member(say, hunt, prices),
    )


def _on_the_compromise(
    say: Language, hunt: Hunt, result: Result, place: str, shifts: dict[int, Decimal]
) -> Iterator[str]:
    passed_over = result.causes or dict.fromkeys(each.less_in for each in result.trades)
    places = names_of(say, hunt, passed_over)
    more = payments.by_member(say, hunt, {at: by for at, by in shifts.items() if by > 0})
    less = payments.by_member(say, hunt, {at: -by for at, by in shifts.items() if by < 0})
    yield say("Then those who get their way win the others over:")
    yield say("• Paying more, to get {place}: {names}", place=place, names=more)
    yield say("• Paying less, for giving up {places}: {names}", places=places, names=less)
    yield say("Had their favourite won, they would be the ones to pay more.")
