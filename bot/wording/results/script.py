"""/script: the negotiation that leads to a result, in plain words."""

from itertools import groupby

from bot.hunt import facts
from bot.messages import Message
from bot.wording.words import lines, money, named, paragraphs, split_line
from storage.records import Deal, Hunt, Result


def script(hunt: Hunt, result: Result) -> Message:
    places = facts.apartments(hunt)
    chosen = named(places[result.apartment])
    if not result.start:
        return Message(
            text=f"This result needs no negotiation: every place can be priced so that nobody "
            f"prefers any room on the list to their own in {chosen}."
        )
    start = lines(
        "Start from fair rents for each place, at which nobody there would swap rooms:",
        *(split_line(hunt, places[number], seats) for number, seats in result.start.items()),
    )
    agreed = f"everyone likes {chosen} at least as much as any other place."
    title = f"How to agree on {chosen}"
    if not result.deals:
        return Message(
            title=title, text=paragraphs(start, f"No trade is needed: at these rents {agreed}")
        )

    trades = [
        lines(
            f"Trade between {chosen} and {named(places[other])}:",
            *(f"• {deal_in_words(hunt, deal)}" for deal in deals),
        )
        for other, deals in groupby(result.deals, key=lambda deal: deal.less_in)
    ]
    end = lines(
        "Each trade leaves both people's total over the list the same. The rents end here:",
        *(
            split_line(hunt, places[at], seats)
            for at, seats in facts.after_deals(result.start, result.deals).items()
            if seats != result.start[at]
        ),
    )
    return Message(title=title, text=paragraphs(start, *trades, end, f"Now {agreed}"))


def deal_in_words(hunt: Hunt, deal: Deal) -> str:
    people, places = facts.members(hunt), facts.apartments(hunt)
    amount = money(hunt, deal.amount)
    return (
        f"{named(people[deal.payer])} pays {amount} more in {named(places[deal.more_in])} and "
        f"{amount} less in {named(places[deal.less_in])}; {named(people[deal.payee])} the reverse."
    )
