"""The proof behind /why, and where a member stands while trading: value less cost, row by row."""

from collections.abc import Iterator
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts, shares, trades
from bot.hunt.trades import Prospect
from bot.messages import Message, pages
from bot.text import literal
from bot.wording.common import lines, named, page_buttons, paragraphs
from bot.wording.language import Language, Phrase
from bot.wording.results import comparisons
from bot.wording.results.remarks import ABOUT_PLAIN, about_hunt
from storage.records import Hunt, Member, Negotiation, Result

_HOW = Phrase(
    "Each line is what a room is worth to you, less what you would pay. Higher is better."
)
_PAGE_COST = 2400
_PAGE_LINES = 30


def of_result(say: Language, hunt: Hunt, result: Result, member: Member, page: int) -> Message:
    """The sums behind /why, in one member's own numbers."""
    places, own = facts.apartments(hunt), trades.own_prospect(hunt, result, member)
    entries = [
        say("The rooms of {place}:", place=named(places[result.apartment])),
        _line(say, hunt, say("{room} (yours)", room=literal(own.room)), own),
        *(
            _line(say, hunt, literal(each.room), each)
            for each in trades.other_rooms(hunt, result, member)
        ),
    ]
    if others := comparisons.other_apartments(hunt, result, member):
        heading = (
            say("Your room in each other place, after the trades in /script:")
            if result.trades
            else say("Your room in each other place, at its fair rent:")
        )
        entries += ["", heading, *_by_apartment(say, hunt, others)]
    entries += ["", *_notes(say, hunt, result, member, own)]
    stem = action("why", hunt.id, "sums")
    return _paged(say, hunt, say("The arithmetic"), say(_HOW), entries, stem, page)


def _notes(
    say: Language, hunt: Hunt, result: Result, member: Member, own: Prospect
) -> Iterator[str]:
    if own.gain < 0:
        yield say(
            "You pay {amount} more than you said it is worth.", amount=say.money(hunt, -own.gain)
        )
        if -own.gain > shares.parts(hunt, result, member, with_compromise=True).compromise:
            yield say(
                "The whole cost has to be covered, so only the differences between your amounts "
                "count."
            )
        if member.budget is None:
            yield say("If you need a limit, set a /budget.")
    if result.rule == "plain":
        yield say(ABOUT_PLAIN)


def while_trading(
    say: Language, hunt: Hunt, negotiation: Negotiation, member: Member, page: int
) -> Message:
    """Where one member stands at the rents traded so far."""
    found = trades.prospects(hunt, member, trades.traded_splits(negotiation))
    ranked = dict(sorted(found.items(), key=lambda item: -item[1].gain))
    least = max(each.gain for each in found.values()) - trades.slack(hunt, negotiation.step)
    best = [named(facts.apartments(hunt)[at]) for at, each in ranked.items() if each.gain >= least]
    verdict = say(
        "At the rents so far, you do best in {places}.",
        places=say.either(best[:3]),
    )
    entries, stem = _by_apartment(say, hunt, ranked), action("why", hunt.id)
    return _paged(
        say,
        hunt,
        say("Where you stand"),
        lines(verdict, about_hunt(say, hunt), say(_HOW)),
        entries,
        stem,
        page,
    )


def _by_apartment(say: Language, hunt: Hunt, found: dict[int, Prospect]) -> list[str]:
    places = facts.apartments(hunt)
    return [
        _line(say, hunt, f"{named(places[number])}, {literal(each.room)}", each)
        for number, each in found.items()
    ]


def _line(say: Language, hunt: Hunt, label: str, prospect: Prospect) -> str:
    cost = facts.terms(hunt).rounded(prospect.cost)
    gain = _signed(say, hunt, prospect.value - cost)
    return f"• {label}: {say.money(hunt, prospect.value)} − {say.money(hunt, cost)} = {gain}"


def _signed(say: Language, hunt: Hunt, amount: Decimal) -> str:
    return ("+" if amount > 0 else "") + say.money(hunt, amount)


def _paged(
    say: Language, hunt: Hunt, title: str, opening: str, entries: list[str], stem: str, page: int
) -> Message:
    book = pages(entries, _PAGE_COST, _PAGE_LINES)
    page = min(page, len(book) - 1)
    has_more_than_rooms = any(
        each.extras or facts.other_costs(hunt, each) for each in facts.in_play(hunt)
    )
    return Message(
        title=title,
        text=paragraphs(opening, "\n".join(book[page]).strip()),
        footer=say("Your extras, and your part of any bills and free months, are counted in.")
        if has_more_than_rooms
        else "",
        buttons=page_buttons(say, stem, page, len(book)),
    )
