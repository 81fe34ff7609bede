"""Words for /trade. The group sees rents and head counts, never who prefers what."""

from bot.actions import action
from bot.hunt import facts
from bot.messages import Button, Field, Form, Message
from bot.wording.results.script import deal_in_words
from bot.wording.words import a_few, lines, listed, named, paragraphs, split_line
from storage.records import Apartment, Hunt, Member, Negotiation, Offer

NOT_TRADING = "Nobody is trading just now. /trade starts it."
STALE_OFFER = "That offer is no longer open, so nothing has changed."
NOTHING_TO_UNDO = "There is no trade to undo."
ONLY_THE_LAST = "Only the latest trade can be undone. Tap Undo under that one."
NOT_YOURS_TO_UNDO = "Only the two who made the last trade, or the organiser, can undo it."
HOW_TO_OFFER = (
    "An offer has four parts: who with, how much, where you pay more, where you pay less. "
    "For example:\n/trade Ben; 50; Elm Street; Oak Avenue"
)
WITH_WHOM = "Who do you want to trade with?"
WHERE_MORE = "In which place would you pay more?"
WHERE_LESS = "And in which would you pay that much less?"
MORE_THAN_THE_RENT = "That is more than the whole rent."


def table(hunt: Hunt, negotiation: Negotiation) -> Message:
    places = facts.apartments(hunt)
    heading = (
        "The rents so far:"
        if negotiation.accepted
        else "You start from each place's own fairest split:"
    )
    rents = lines(
        heading,
        *(
            split_line(hunt, places[at], seats)
            for at, seats in facts.traded_splits(negotiation).items()
        ),
    )
    if facts.is_unanimous(hunt, negotiation):
        return Message(
            title="Negotiate it yourselves", text=paragraphs(rents, _tally(hunt, negotiation))
        )
    how = (
        "In a trade you pay more in one place and that much less in another, and someone else "
        "does the reverse. Trade until you all prefer one place."
    )
    return Message(
        title="Negotiate it yourselves",
        text=paragraphs(rents, _tally(hunt, negotiation), how),
        buttons=[
            *table_buttons(hunt),
            Button(label="Stop trading", action=action("stop", hunt.id)),
        ],
    )


def table_buttons(hunt: Hunt) -> list[Button]:
    return [
        Button(label="Offer a trade", action=action("offer", hunt.id)),
        Button(label="Hint", action=action("hint", hunt.id)),
        Button(label="Where do I stand?", action=action("why", hunt.id)),
    ]


def next_step(hunt: Hunt, negotiation: Negotiation) -> str:
    if negotiation.offer:
        return f"the open offer needs an answer from {a_few(_awaited(hunt, negotiation.offer))}."
    return "offer a trade, or ask for a hint, until you all prefer one place."


def how_much(
    hunt: Hunt, partner: Member, more_in: Apartment, less_in: Apartment, doubt: str
) -> Message:
    question = (
        f"How much more would you pay in {named(more_in)}? You would pay that much less in "
        f"{named(less_in)}, and {named(partner)} the reverse."
    )
    return Message(text=lines(doubt, question), awaits=_offering(hunt, partner, more_in, less_in))


def amount_form(hunt: Hunt, partner: Member, more_in: Apartment, less_in: Apartment) -> Form:
    field = Field(name="amount", label=f"How much, per {hunt.period}", example="50")
    return Form(
        title=f"Trade with {named(partner)}",
        action=_offering(hunt, partner, more_in, less_in),
        fields=[field],
    )


def offered(hunt: Hunt, offer: Offer) -> Message:
    kind = "Hint, as a step towards agreement" if len(offer.awaiting) > 1 else "Offer"
    return _asking(hunt, offer, f"{kind}: {deal_in_words(hunt, offer.deal)}")


def half_accepted(hunt: Hunt, member: Member, offer: Offer) -> Message:
    return _asking(hunt, offer, f"{named(member)} accepts.")


def not_for_you(hunt: Hunt, offer: Offer) -> str:
    return (
        f"That offer is waiting for {listed(map(named, _awaited(hunt, offer)))}. Nothing has "
        "changed."
    )


def traded(hunt: Hunt, negotiation: Negotiation, offer: Offer) -> Message:
    undo = Button(label="Undo", action=action("undo", hunt.id, offer.number))
    buttons = [] if facts.is_unanimous(hunt, negotiation) else [*table_buttons(hunt), undo]
    return _after(hunt, negotiation, offer, "Agreed. The rents are now:", buttons)


def undone(hunt: Hunt, negotiation: Negotiation, member: Member, offer: Offer) -> Message:
    news = f"{named(member)} undid the last trade. The rents are back to:"
    return _after(hunt, negotiation, offer, news, table_buttons(hunt))


def declined(hunt: Hunt, member: Member) -> Message:
    return Message(
        text=f"{named(member)} said no, so the rents stay as they were.",
        buttons=table_buttons(hunt),
    )


def stopped(hunt: Hunt, member: Member) -> Message:
    return Message(text=f"{named(member)} stopped the trading. {_instead(hunt)}")


def starts_over_budget(hunt: Hunt) -> Message:
    return Message(
        text=f"Those rents are over someone's budget, so they are no result. {_instead(hunt)}"
    )


def _instead(hunt: Hunt) -> str:
    return "The last result stands." if hunt.result else "/solve works it out for you."


def overtaken() -> Message:
    return Message(text="The hunt has changed, so the trading is off. /trade starts it afresh.")


def _asking(hunt: Hunt, offer: Offer, news: str) -> Message:
    return Message(
        text=f"{news}\n{listed(map(named, _awaited(hunt, offer)))}, do you accept?",
        buttons=[
            Button(label="Accept", action=action("accept", hunt.id, offer.number)),
            Button(label="Decline", action=action("decline", hunt.id, offer.number)),
        ],
    )


def _after(
    hunt: Hunt, negotiation: Negotiation, offer: Offer, news: str, buttons: list[Button]
) -> Message:
    places, splits = facts.apartments(hunt), facts.traded_splits(negotiation)
    moved = (
        split_line(hunt, places[at], splits[at]) for at in (offer.deal.more_in, offer.deal.less_in)
    )
    return Message(text=paragraphs(lines(news, *moved), _tally(hunt, negotiation)), buttons=buttons)


def _tally(hunt: Hunt, negotiation: Negotiation) -> str:
    places = facts.apartments(hunt)
    if facts.is_unanimous(hunt, negotiation):
        return "At these rents one place suits everyone best, so no more trades are needed."
    # Sorted by number too, since the order of counting would tell who prefers what.
    ranked = sorted(
        facts.support(hunt, negotiation).items(), key=lambda count: (-count[1], count[0])
    )
    counts = ", ".join(f"{named(places[at])} by {count}" for at, count in ranked)
    has_ties = sum(count for _, count in ranked) > len(hunt.members)
    return f"Preferred: {counts}" + (" (a tie counts for both)." if has_ties else ".")


def _awaited(hunt: Hunt, offer: Offer) -> list[Member]:
    return [member for member in hunt.members if member.number in offer.awaiting]


def _offering(hunt: Hunt, partner: Member, more_in: Apartment, less_in: Apartment) -> str:
    return action("offer", hunt.id, partner.number, more_in.number, less_in.number)
