"""Putting an offer together, and asking for an answer to it."""

from bot.actions import action
from bot.messages import Button, Field, Form, Message
from bot.wording.common import lines, named
from bot.wording.language import Language, Phrase
from bot.wording.results.agreement import mentions
from bot.wording.results.tables import trade_in_words
from storage.records import Apartment, Hunt, Member, Offer

WITH_WHOM = Phrase("Who do you want to trade with?")
WHERE_MORE = Phrase("In which place would you pay more?")
WHERE_LESS = Phrase("And in which would you pay that much less?")
MORE_THAN_THE_RENT = Phrase("That is more than the whole rent.")
STALE = Phrase("That offer is no longer open, so nothing has changed.")
TOO_FEW = Phrase("A trade takes two members and two places that are in the running.")
NOT_WITH_YOURSELF = Phrase("You cannot trade with yourself, or with someone who shares your room.")
NOT_A_MEMBER = Phrase("That person is not in this hunt, so I did not make the offer.")


def set_aside(say: Language) -> Message:
    """An offer named an apartment that is not being traded over."""
    return Message(text=say("One of those places is set aside, so I did not make the offer."))


def how_much(
    say: Language, hunt: Hunt, other: Member, more_in: Apartment, less_in: Apartment, doubt: str
) -> Message:
    """Asks for the amount of an offer."""
    question = say(
        "How much more would you pay in {more_in}? You would pay that much less in {less_in}. "
        "For {name} it is the other way round.",
        more_in=named(more_in),
        less_in=named(less_in),
        name=named(other),
    )
    return Message(text=lines(doubt, question), awaits=_offering(hunt, other, more_in, less_in))


def amount_form(
    say: Language, hunt: Hunt, other: Member, more_in: Apartment, less_in: Apartment
) -> Form:
    """The same question as a form."""
    field = Field(
        name="amount",
        label=say("How much a week") if hunt.period == "week" else say("How much a month"),
        example="50",
        hint=say("What you would pay more in {place}", place=named(more_in)),
    )
    return Form(
        title=say("Trade with {name}", name=named(other)),
        action=_offering(hunt, other, more_in, less_in),
        fields=[field],
    )


def offered(say: Language, hunt: Hunt, offer: Offer) -> Message:
    """A new offer or hint, which notifies those who must answer."""
    payer = next(member for member in hunt.members if member.number == offer.trade.payer)
    news = (
        say("Hint: this trade is one step towards all wanting the same place.")
        if len(offer.awaiting) > 1
        else say("An offer from {name}:", name=named(payer))
    )
    people = [person for member in _awaited(hunt, offer) for person in member.people]
    return _asking(say, hunt, offer, news).model_copy(update={"mentions": mentions(hunt, people)})


def half_accepted(say: Language, hunt: Hunt, member: Member, offer: Offer) -> Message:
    """One side has accepted a hint, and the other is asked."""
    return _asking(say, hunt, offer, say("Accepted by {name}:", name=named(member)))


def still_open(say: Language, hunt: Hunt, offer: Offer) -> Message:
    """The open offer once more. It notifies nobody."""
    asking = _asking(say, hunt, offer, say("This trade is still waiting for an answer:"))
    return asking.model_copy(update={"is_quiet": True})


def not_for_you(say: Language, hunt: Hunt, offer: Offer) -> str:
    """The offer waits for someone else."""
    return say(
        "That offer is waiting for {names}. Nothing has changed.",
        names=say.listed(map(named, _awaited(hunt, offer))),
    )


def _asking(say: Language, hunt: Hunt, offer: Offer, news: str) -> Message:
    names = say.listed(map(named, _awaited(hunt, offer)))
    question = say("{names}, do you accept?", names=names)
    accept, decline = (action(name, hunt.id, offer.number) for name in ("accept", "decline"))
    return Message(
        kind="question",
        text=lines(news, trade_in_words(say, hunt, offer.trade), question),
        buttons=[
            Button(label=say("Accept"), action=accept, style="main"),
            Button(label=say("Decline"), action=decline),
            Button(label=say("Where do I stand?"), action=action("why", hunt.id)),
        ],
    )


def _awaited(hunt: Hunt, offer: Offer) -> list[Member]:
    return [member for member in hunt.members if member.number in offer.awaiting]


def _offering(hunt: Hunt, other: Member, more_in: Apartment, less_in: Apartment) -> str:
    return action("offer", hunt.id, other.number, more_in.number, less_in.number)
