"""Pages of "value − cost = gain". They hold a member's values, so they go to that member only."""

from decimal import Decimal

from bot.hunt import facts
from bot.hunt.trades import Prospect
from bot.messages import Message, pages
from bot.text import literal
from bot.wording.common import named, page_buttons, paragraphs
from bot.wording.language import Language, Phrase
from storage.records import Hunt

HOW_TO_READ = Phrase(
    "Each line is what a room is worth to you, less what you would pay. Higher is better."
)
_PAGE_COST = 2400
_PAGE_LINES = 30


def by_apartment(say: Language, hunt: Hunt, found: dict[int, Prospect]) -> list[str]:
    """A line for the member's room in each of these apartments."""
    places = facts.apartments(hunt)
    return [
        line(say, hunt, f"{named(places[number])}, {literal(each.room)}", each)
        for number, each in found.items()
    ]


def line(say: Language, hunt: Hunt, label: str, prospect: Prospect) -> str:
    """`• Master: $1,050 − $1,000 = +$50`."""
    cost = facts.terms(hunt).rounded(prospect.cost)
    gain = _signed(say, hunt, prospect.value - cost)
    return f"• {label}: {say.money(hunt, prospect.value)} − {say.money(hunt, cost)} = {gain}"


def _signed(say: Language, hunt: Hunt, amount: Decimal) -> str:
    return ("+" if amount > 0 else "") + say.money(hunt, amount)


def paged(
    say: Language, hunt: Hunt, title: str, opening: str, entries: list[str], stem: str, page: int
) -> Message:
    """One page of `entries`. `stem` is the action of the buttons that turn it."""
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
