"""Phrases and buttons that many messages use."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from bot.actions import action, on_page
from bot.hunt import facts
from bot.messages import Button
from bot.text import literal
from storage.records import Apartment, Hunt, Member, Room, Seats

CHOICES_PER_PAGE = 20


def named(subject: Apartment | Member | Room) -> str:
    return literal(subject.name)


def listed(items: Iterable[str]) -> str:
    """`A, B and C`."""
    *most, last = items
    return f"{', '.join(most)} and {last}" if most else last


def a_few(subjects: Sequence[Apartment] | Sequence[Member]) -> str:
    """For a line whose whole list is shown elsewhere."""
    names = [named(subject) for subject in subjects]
    return listed(names if len(names) <= 4 else [*names[:3], f"{len(names) - 3} others"])


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count} {one if count == 1 else many or one + 's'}"


def lines(*parts: str) -> str:
    return "\n".join(filter(None, parts))


def paragraphs(*parts: str) -> str:
    return "\n\n".join(filter(None, parts))


def money(hunt: Hunt, amount: Decimal) -> str:
    return facts.terms(hunt).show(amount)


def signed(hunt: Hunt, amount: Decimal) -> str:
    rounded = facts.terms(hunt).rounded(amount)
    return ("+" if rounded > 0 else "") + money(hunt, rounded)


def rate(hunt: Hunt, amount: Decimal) -> str:
    return facts.terms(hunt).show_rate(amount)


def hunt_name(hunt: Hunt) -> str:
    return literal(hunt.title) if hunt.title else "your group"


def room_list(rooms: Iterable[Room]) -> str:
    return ", ".join(
        named(room) + (f" (sleeps {room.beds})" if room.beds > 1 else "") for room in rooms
    )


def extent(apartment: Apartment) -> str:
    rooms = counted(len(apartment.rooms), "room")
    return rooms if apartment.beds == len(apartment.rooms) else f"{rooms}, {apartment.beds} beds"


def link_of(apartment: Apartment) -> str:
    link = apartment.link or ""
    return f"https://{link}" if link and "://" not in link[:8] else link


def seat_rows(hunt: Hunt, seats: Seats) -> list[tuple[str, ...]]:
    return [
        (named(member), literal(seats[member.number].room), money(hunt, seats[member.number].rent))
        for member in hunt.members
    ]


def split_line(hunt: Hunt, apartment: Apartment, seats: Seats) -> str:
    shares = "; ".join(f"{who}, {room}, {rent}" for who, room, rent in seat_rows(hunt, seats))
    return f"• {named(apartment)}: {shares}"


def join_button(hunt: Hunt) -> Button:
    return Button(label="Join", action=action("join", hunt.id))


def answer_button(hunt: Hunt) -> Button:
    return Button(label="Answer", action=action("join", hunt.id), opens_form=True)


def add_button() -> Button:
    return Button(label="Add an apartment", action=action("addapartment"), opens_form=True)


def yes_or_cancel(label: str, confirming: str) -> list[Button]:
    return [Button(label=label, action=confirming), Button(label="Cancel", action=action("cancel"))]


def page_buttons(stem: str, page: int, count: int) -> list[Button]:
    turns = (("Previous", page - 1), ("Next", page + 1))
    return [Button(label=label, action=on_page(stem, to)) for label, to in turns if 0 <= to < count]


def paged(buttons: Sequence[Button], stem: str, page: int) -> list[Button]:
    count = -(-len(buttons) // CHOICES_PER_PAGE)
    page = max(0, min(page, count - 1))
    first = page * CHOICES_PER_PAGE
    return [*buttons[first : first + CHOICES_PER_PAGE], *page_buttons(stem, page, count)]
