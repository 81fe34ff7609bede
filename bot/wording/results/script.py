"""/script: the story of the compromise, and the full tables behind it."""

from collections.abc import Iterator

from bot.actions import action
from bot.hunt import facts, shares, trades
from bot.messages import Button, Message
from bot.wording.common import lines, named, paragraphs
from bot.wording.language import Language
from bot.wording.results import charts, payments
from bot.wording.results.result import ABOUT_PLAIN, names_of
from storage.records import Hunt, Result, Seats, Trade

_MOST_TRADES_TOLD = 4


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
    chosen = facts.apartments(hunt)[result.apartment]
    yield lines(
        say("Each place starts at fair rents, at which nobody there would swap rooms."),
        payments.split_line(say, hunt, chosen, result.start[result.apartment]),
        _on_the_start(say, hunt, result),
    )
    if len(result.start) == 1:
        yield say("No trade is needed: there is no other place to weigh it against.")
    elif not result.trades:
        yield no_trade_needed(say, hunt, result)
    else:
        largest = sorted(result.trades, key=lambda trade: -trade.amount)[:_MOST_TRADES_TOLD]
        rest = len(result.trades) - len(largest)
        yield say(
            "At those rents you would not all pick the same place. So you trade: whoever gets "
            "their way pays the other, and it works both ways."
        )
        yield from (trade_in_words(say, hunt, trade) for trade in largest)
        if rest:
            yield say.plural(
                "The tables have {count} more trade.", "The tables have {count} more trades.", rest
            )
        yield lines(
            say("Now nobody prefers another place, and that is the result."),
            payments.split_line(say, hunt, chosen, result.seats),
        )
    yield payments.rents_only(say, hunt, result.start)


def no_trade_needed(say: Language, hunt: Hunt, result: Result) -> str:
    """/script and /trade say this in the same words."""
    return say(
        "No trade is needed: at these rents nobody would rather have {others} than {place}.",
        others=names_of(say, hunt, [at for at in result.start if at != result.apartment]),
        place=named(facts.apartments(hunt)[result.apartment]),
    )


def _on_the_start(say: Language, hunt: Hunt, result: Result) -> str:
    """The result's breakdown has another starting point, which would seem to contradict this."""
    start = result.start[result.apartment]
    if shares.has_notable_compromise(hunt, result) and any(
        start[number].rent != alone for number, alone in result.for_the_room.items()
    ):
        return say("Fair rents have some leeway, so these are not the amounts “for the room”.")
    return ""


def tables(say: Language, hunt: Hunt, result: Result) -> Message:
    """Every rent before and after the trades, and every trade."""
    end = trades.after_trades(result.start, result.trades)
    moved = {number: seats for number, seats in end.items() if seats != result.start[number]}
    start = say("The starting rents, which /trade starts from too:")
    return Message(
        title=say("The negotiation in full"),
        text=paragraphs(
            lines(start, *split_lines(say, hunt, result.start)),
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
