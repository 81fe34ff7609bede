"""Words for /trade. The group sees rents and head counts, never who prefers what."""

from bot.actions import action
from bot.hunt import facts, trades
from bot.messages import Button, Message
from bot.wording.common import lines, named, paragraphs, sentences
from bot.wording.language import Language, Phrase
from bot.wording.results import script, tables
from storage.records import Hunt, Member, Negotiation, Offer, Result

NOT_TRADING = Phrase("Nobody is trading just now. /trade starts it.")
NOTHING_TO_UNDO = Phrase("There is no trade to undo.")
ONLY_THE_LAST = Phrase("Only the latest trade can be undone. Tap Undo under that one.")
NOT_YOURS_TO_UNDO = Phrase("Only the two who made the last trade, or the organiser, can undo it.")
# Translators: the last line is an example to type. Keep /trade and the semicolons.
HOW_TO_OFFER = Phrase(
    "An offer has four parts: who with, how much, where you pay more, where you pay less. "
    "For example:\n/trade Ben; 50; Elm Street; Oak Avenue"
)
_MOST_RENTS_SHOWN = 16
_MOST_COUNTED = 5


def table(say: Language, hunt: Hunt, negotiation: Negotiation) -> Message:
    """What /trade shows: the rents of the places that people prefer, and how to go on."""
    splits = trades.traded_splits(negotiation)
    ranked = dict.fromkeys([*_support(hunt, negotiation), *splits])
    shown = {at: splits[at] for at in list(ranked)[: _MOST_RENTS_SHOWN // len(hunt.members)]}
    heading = (
        say("The trial rents so far:")
        if negotiation.accepted
        else say("You start from these trial rents, at which nobody would swap rooms:")
    )
    how = say(
        "To win someone over, offer to pay some of their rent if your favourite wins. If theirs "
        "wins, they pay you that amount instead. Trade until you all prefer one place."
    )
    buttons = table_buttons(say, hunt)
    if len(shown) < len(splits):
        buttons.append(Button(label=say("Show the tables"), action=action("rents", hunt.id)))
    buttons.append(_stop_button(say, hunt))
    is_finished = trades.is_over(hunt, negotiation) and negotiation.offer is None
    return Message(
        title=say("Negotiate it yourselves"),
        text=paragraphs(
            "" if negotiation.accepted else _beside_the_result(say, hunt.result),
            lines(
                heading,
                *tables.split_lines(say, hunt, shown),
                "" if negotiation.accepted else tables.on_the_start(say, hunt.result),
            ),
            tables.rents_only(say, hunt, shown),
            _tally(say, hunt, negotiation),
            "" if trades.is_unanimous(hunt, negotiation) else how,
        ),
        buttons=[] if is_finished else buttons,
    )


def _beside_the_result(say: Language, result: Result | None) -> str:
    if result is None or not result.trades:
        return ""
    return sentences(
        say("This is optional, and the result stands until you reach another."),
        say("Make your own offers, or follow the hints to see how I got there, step by step."),
    )


def all_rents(say: Language, hunt: Hunt, negotiation: Negotiation) -> Message:
    """The rents traded so far, in every apartment."""
    splits = trades.traded_splits(negotiation)
    return Message(
        text=lines(say("The trial rents so far:"), *tables.split_lines(say, hunt, splits)),
        footer=tables.rents_only(say, hunt, splits),
    )


def table_buttons(say: Language, hunt: Hunt) -> list[Button]:
    """What a member can do while the group is trading."""
    return [
        _offer_button(say, hunt),
        Button(label=say("Hint"), action=action("hint", hunt.id)),
        Button(label=say("Where do I stand?"), action=action("why", hunt.id)),
    ]


def _offer_button(say: Language, hunt: Hunt) -> Button:
    return Button(label=say("Offer a trade"), action=action("offer", hunt.id), style="main")


def _stop_button(say: Language, hunt: Hunt) -> Button:
    return Button(label=say("Stop trading"), action=action("stop", hunt.id))


def not_needed(say: Language, hunt: Hunt, result: Result) -> Message:
    """Everyone prefers one apartment already, so there is nothing to trade for."""
    return Message(
        text=lines(
            script.what_each_pays(say, hunt, result),
            sentences(script.no_trade_needed(say, hunt, result), _instead(say, hunt)),
        ),
        buttons=[_offer_button(say, hunt)],
    )


def traded(say: Language, hunt: Hunt, negotiation: Negotiation, offer: Offer) -> Message:
    """The rents after an accepted trade."""
    undo = Button(label=say("Undo"), action=action("undo", hunt.id, offer.number))
    buttons = [*table_buttons(say, hunt), undo, _stop_button(say, hunt)]
    return Message(
        text=_after(say, hunt, negotiation, offer, say("Trade made. The trial rents are now:")),
        buttons=[] if trades.is_over(hunt, negotiation) else buttons,
        is_quiet=True,
    )


def undone(
    say: Language, hunt: Hunt, negotiation: Negotiation, member: Member, offer: Offer
) -> Message:
    """The rents after a trade was taken back."""
    news = say("{name} undid the last trade. The trial rents are back to:", name=named(member))
    text = _after(say, hunt, negotiation, offer, news)
    return Message(text=text, buttons=table_buttons(say, hunt))


def declined(say: Language, hunt: Hunt, member: Member) -> Message:
    """An offer was turned down."""
    text = say("{name} said no, so the rents stay as they were.", name=named(member))
    return Message(text=text, buttons=table_buttons(say, hunt), is_quiet=True)


def stopped(say: Language, hunt: Hunt, member: Member) -> Message:
    """A member has ended the trading."""
    news = say("{name} stopped the trading.", name=named(member))
    return Message(text=sentences(news, _instead(say, hunt)), is_quiet=True)


def nothing_traded(say: Language, hunt: Hunt) -> Message:
    """The trading ended where it began."""
    return Message(text=sentences(say("You made no trade."), _instead(say, hunt)), is_quiet=True)


def starts_over_budget(say: Language, hunt: Hunt) -> Message:
    """The starting rents suit everyone, but are over a budget."""
    news = say("Those rents are over someone's budget, so they are no result.")
    return Message(text=sentences(news, _instead(say, hunt)))


def _instead(say: Language, hunt: Hunt) -> str:
    return say("The last result stands.") if hunt.result else say("/solve works it out for you.")


def overtaken(say: Language) -> Message:
    """A change to the hunt has ended the trading."""
    text = say("The hunt has changed, so the trading is off. /trade starts it afresh.")
    return Message(text=text, is_quiet=True)


def _after(say: Language, hunt: Hunt, negotiation: Negotiation, offer: Offer, news: str) -> str:
    splits = trades.traded_splits(negotiation)
    moved = {at: splits[at] for at in (offer.trade.more_in, offer.trade.less_in)}
    return paragraphs(
        lines(news, *tables.split_lines(say, hunt, moved)), _tally(say, hunt, negotiation)
    )


def _support(hunt: Hunt, negotiation: Negotiation) -> dict[int, int]:
    # Sorted by number too, since the order of counting would tell who prefers what.
    counts = trades.support(hunt, negotiation).items()
    return dict(sorted(counts, key=lambda count: (-count[1], count[0])))


def _tally(say: Language, hunt: Hunt, negotiation: Negotiation) -> str:
    if trades.is_over(hunt, negotiation):
        return say("At these rents one place suits everyone best, so no more trades are needed.")
    if trades.is_unanimous(hunt, negotiation):
        return say(
            "You all prefer the same place already. The hints that are left only adjust the rents: "
            "decline one to finish here."
        )
    places, support = facts.apartments(hunt), _support(hunt, negotiation)
    counts = (
        say.plural(
            "{count} of you prefers {place}.",
            "{count} of you prefer {place}.",
            count,
            place=named(places[number]),
        )
        for number, count in list(support.items())[:_MOST_COUNTED]
    )
    ties = say("A tie counts for both.") if sum(support.values()) > len(hunt.members) else ""
    return say("At these trial rents: {counts}", counts=sentences(*counts, ties))
