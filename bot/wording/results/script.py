"""/script: the story of the compromise, and the full tables behind it."""

from collections.abc import Iterator

from bot.actions import action
from bot.hunt import facts, trades
from bot.messages import Button, Message
from bot.wording.common import lines, named, paragraphs
from bot.wording.language import Language
from bot.wording.results import charts, payments
from bot.wording.results.result import ABOUT_PLAIN, names_of
from storage.records import Hunt, Result, Seats, Trade


def script(say: Language, hunt: Hunt, result: Result) -> Message:
    """It fits a phone's screen."""
    place = named(facts.apartments(hunt)[result.apartment])
    if result.rule == "plain":
        return Message(text=say(ABOUT_PLAIN))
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
        text=paragraphs(*_story(say, hunt, result)),
        buttons=[tables],
        chart=charts.of_apartments(say, hunt, result),
    )


def _story(say: Language, hunt: Hunt, result: Result) -> Iterator[str]:
    """It uses only the result's own figures. The trades start from other rents: see `tables`."""
    chosen = facts.apartments(hunt)[result.apartment]
    rents = payments.split_line(say, hunt, chosen, result.seats)
    if len(result.start) == 1:
        yield lines(rents, say("No trade is needed: there is no other place to weigh it against."))
    elif not result.trades:
        yield lines(rents, no_trade_needed(say, hunt, result))
    else:
        yield say(
            "You do not all have the same favourite. So whoever gets theirs pays more, to win the "
            "others over."
        )
        yield lines(*_who_pays_whom(say, hunt, result))
        yield say("It works both ways: had the other side got its favourite, it would pay more.")
        yield lines(say("At these rents, no other place suits anyone better:"), rents)
    yield payments.rents_only(say, hunt, result.start)


def _who_pays_whom(say: Language, hunt: Hunt, result: Result) -> Iterator[str]:
    start = {number: seat.rent for number, seat in result.start[result.apartment].items()}
    before = result.for_the_room or start
    shifts = [(each, result.seats[each.number].rent - before[each.number]) for each in hunt.members]
    more, less = (
        [f"{named(each)} ({say.money(hunt, abs(by))})" for each, by in shifts if by * sign > 0]
        for sign in (1, -1)
    )
    passed_over = result.causes or tuple(dict.fromkeys(each.less_in for each in result.trades))
    if more:
        place = named(facts.apartments(hunt)[result.apartment])
        yield say("• Paying more, to get {place}: {names}", place=place, names=", ".join(more))
    if less:
        places = names_of(say, hunt, passed_over)
        yield say(
            "• Paying less, for giving up {places}: {names}", places=places, names=", ".join(less)
        )


def no_trade_needed(say: Language, hunt: Hunt, result: Result) -> str:
    """/script and /trade say this in the same words."""
    return say(
        "No trade is needed: at these rents nobody would rather have {others} than {place}.",
        others=names_of(say, hunt, [at for at in result.start if at != result.apartment]),
        place=named(facts.apartments(hunt)[result.apartment]),
    )


def on_the_start(say: Language, result: Result | None) -> str:
    """Says why the trades do not start from the result's amounts "for the room", if they do not."""
    start = result.start.get(result.apartment) if result else None
    if result and start and any(start[at].rent != rent for at, rent in result.for_the_room.items()):
        return say(
            "Several splits are fair. These are the ones that need the least trading, so they are "
            "not quite the amounts “for the room”."
        )
    return ""


def tables(say: Language, hunt: Hunt, result: Result) -> Message:
    """Every rent before and after the trades, and every trade."""
    end = trades.after_trades(result.start, result.trades)
    moved = {number: seats for number, seats in end.items() if seats != result.start[number]}
    start = say("The starting rents, which /trade starts from too:")
    return Message(
        title=say("The negotiation in full"),
        text=paragraphs(
            lines(start, *split_lines(say, hunt, result.start), on_the_start(say, result)),
            *(trade_in_words(say, hunt, trade) for trade in result.trades),
            lines(say("The rents after the trades:"), *split_lines(say, hunt, moved))
            if moved
            else "",
            payments.rents_only(say, hunt, result.start),
        ),
    )


def split_lines(say: Language, hunt: Hunt, splits: dict[int, Seats]) -> list[str]:
    """Everyone's room and rent, with a line for each apartment."""
    places = facts.apartments(hunt)
    return [
        payments.split_line(say, hunt, places[at], seats, with_rooms=True)
        for at, seats in splits.items()
    ]


def trade_in_words(say: Language, hunt: Hunt, trade: Trade) -> str:
    """Two lines: what happens in the one apartment, and what in the other."""
    people, places = facts.members(hunt), facts.apartments(hunt)
    sides = (trade.more_in, trade.payer, trade.payee), (trade.less_in, trade.payee, trade.payer)
    return lines(
        *(
            say(
                "If you take {place}: {amount} more rent for {payer}, {amount} less for {payee}.",
                place=named(places[place]),
                amount=say.money(hunt, trade.amount),
                payer=named(people[payer]),
                payee=named(people[payee]),
            )
            for place, payer, payee in sides
        )
    )
