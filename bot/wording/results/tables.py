"""Rents and trades in full, as the tables behind /script and as /trade shows them."""

from bot.hunt import facts, trades
from bot.messages import Message
from bot.text import literal
from bot.wording.common import lines, named, paragraphs
from bot.wording.language import Language
from storage.records import Hunt, Result, Seats, Trade


def of_script(say: Language, hunt: Hunt, result: Result) -> Message:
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
            rents_only(say, hunt, result.start),
        ),
    )


def on_the_start(say: Language, result: Result | None) -> str:
    """Says why the trades do not start from the result's amounts "for the room", if they do not."""
    start = result.start.get(result.apartment) if result else None
    if result and start and any(start[at].rent != rent for at, rent in result.for_the_room.items()):
        return say("They differ from the room prices in the result, which would take more trading.")
    return ""


def split_lines(say: Language, hunt: Hunt, splits: dict[int, Seats]) -> list[str]:
    """Everyone's room and rent, with a line for each apartment."""
    places = facts.apartments(hunt)

    def seated(seats: Seats) -> str:
        return ", ".join(
            f"{named(member)} {say.money(hunt, seat.rent)} ({literal(seat.room)})"
            for member in hunt.members
            for seat in [seats[member.number]]
        )

    return [f"• {named(places[at])}: {seated(seats)}" for at, seats in splits.items()]


def rents_only(say: Language, hunt: Hunt, splits: dict[int, Seats]) -> str:
    """Says what a table of rents leaves out, if anything."""
    places = facts.apartments(hunt)
    if any(facts.other_costs(hunt, places[number]) for number in splits):
        return say(
            "These are rents only. Bills and free months are shared per head, and count too."
        )
    return ""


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
