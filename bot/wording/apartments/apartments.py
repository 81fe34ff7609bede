"""Words about adding, changing and removing apartments."""

from collections.abc import Sequence
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts
from bot.hunt.limits import MAX_APARTMENTS
from bot.messages import Button, Field, Form, Message
from bot.reading.listings import rooms_as_typed
from bot.text import literal
from bot.wording.words import (
    answer_button,
    counted,
    extent,
    join_button,
    lines,
    link_of,
    money,
    named,
    rate,
    room_list,
    yes_or_cancel,
)
from storage.records import Apartment, Hunt, Member, Period, Room

TOO_MANY = f"The list is full at {MAX_APARTMENTS} apartments. Make room with /removeapartment."
WHICH_TO_EDIT = "Which apartment do you want to change?"
WHICH_TO_REMOVE = "Which apartment should I take off the list?"
NAME_THE_PART = "I cannot tell what that changes. Name the part, as in “rent 2600” or “name Oak”."
SAME_AS_BEFORE = "That is how it was already, so nothing has changed."

_FIELDS = {
    "name": Field(name="name", label="Name", example="Elm Street"),
    "rent": Field(name="rent", label="Rent for the whole place", example="$2700, or £620pw"),
    "rooms": Field(
        name="rooms", label="Rooms: names, or a count", example="Master, Middle, Loft x2"
    ),
    "link": Field(name="link", label="Link to the listing", is_required=False),
}
_QUESTIONS = {
    "name": "What do you call {place}? For example: Elm Street",
    "rent": "What is the rent for the whole of {place}? For example: $2700, or £620pw",
    "rooms": "Which bedrooms does {place} have? Name them (Master, Middle, Box room) or give a "
    "count. “Loft x2” sleeps two.",
    "link": "What is the link for {place}? Say “none” to remove it.",
}

AsTyped = tuple[Decimal, Period] | None


def ask_for(part: str, name: str | None, doubt: str) -> Message:
    question = _QUESTIONS[part].format(place=literal(name) if name else "the place")
    return Message(text=lines(doubt, question), awaits=action("addapartment", "", part))


def whole_form() -> Form:
    return Form(
        title="Add an apartment", action=action("addapartment"), fields=list(_FIELDS.values())
    )


def part_form(part: str) -> Form:
    field = _FIELDS.get(part, _FIELDS["name"])
    return Form(
        title="Add an apartment", action=action("addapartment", "", field.name), fields=[field]
    )


def name_taken(name: str) -> str:
    return (
        f"{literal(name)} is on the list already. Use /editapartment to change it, or give "
        "this one another name."
    )


def other_terms(hunt: Hunt) -> str:
    return (
        f"This hunt now counts in {hunt.currency or 'plain amounts'} per {hunt.period}, so I "
        "need the rent again."
    )


def far_rent(hunt: Hunt, rent: Decimal) -> str:
    return f"{rate(hunt, rent)} is far from the other rents. If it is right, give it again."


def added(
    hunt: Hunt, apartment: Apartment, newcomer: Member | None, as_typed: AsTyped, doubt: str
) -> Message:
    is_open = not facts.is_full(hunt)
    is_small = apartment in facts.too_small(hunt)
    text = lines(
        f"Added {named(apartment)}: {_rent(hunt, apartment, as_typed)}, {extent(apartment)} "
        f"({room_list(apartment.rooms)}).",
        link_of(apartment),
        f"I left a part out. {doubt}" if doubt else "",
        "It has too few beds for all of you, so it is set aside." if is_small else "",
        f"{named(newcomer)}, you have joined, and I will ask you about the rooms in private."
        if newcomer
        else "",
        "Moving in too? Tap Join." if is_open else "",
    )
    buttons = [join_button(hunt)] * is_open + [answer_button(hunt)] * (not is_small)
    return Message(text=text, buttons=buttons)


def what_to_edit(hunt: Hunt, apartment: Apartment, doubt: str = "") -> Message:
    return Message(
        text=lines(
            doubt,
            f"{named(apartment)}: {rate(hunt, apartment.rent)}; {room_list(apartment.rooms)}.",
            "What do you want to change?",
        ),
        buttons=[
            Button(label=part.title(), action=_editing(hunt, apartment, part), opens_form=True)
            for part in ("rent", "name", "rooms", "link")
        ],
    )


def ask_for_new(hunt: Hunt, apartment: Apartment, part: str, doubt: str = "") -> Message:
    question = _QUESTIONS[part].format(place=named(apartment))
    return Message(text=lines(doubt, question), awaits=_editing(hunt, apartment, part))


def edit_form(hunt: Hunt, apartment: Apartment, part: str) -> Form:
    current = {
        "name": apartment.name,
        "rent": money(hunt, apartment.rent),
        "rooms": rooms_as_typed(apartment.rooms),
        "link": apartment.link or "none",
    }
    field = _FIELDS[part].model_copy(update={"filled_in": current[part], "is_required": True})
    return Form(title=named(apartment), action=_editing(hunt, apartment, part), fields=[field])


def confirm_rooms(
    apartment: Apartment, rooms: Sequence[Room], answers: int, confirming: str
) -> Message:
    return Message(
        text=f"Change the rooms of {named(apartment)} to {room_list(rooms)}? This deletes "
        f"{counted(answers, 'answer')}, and I will ask again.",
        buttons=yes_or_cancel("Yes, change them", confirming),
    )


def edited(hunt: Hunt, before: Apartment, after: Apartment, as_typed: AsTyped) -> Message:
    news = []
    if after.name != before.name:
        news.append(f"{named(before)} is now called {named(after)}.")
    if after.rent != before.rent:
        news.append(
            f"{named(after)} now costs {_rent(hunt, after, as_typed)}; it was "
            f"{money(hunt, before.rent)}."
        )
    if after.link != before.link:
        news.append(
            f"{named(after)} has {'a new' if after.link else 'no'} link. {link_of(after)}".strip()
        )
    if after.rooms != before.rooms:
        news.append(f"{named(after)} now has {room_list(after.rooms)}. I will ask about it again.")
    else:
        news.append("Everyone's answers stay.")
    return Message(text=lines(*news))


def confirm_removal(hunt: Hunt, apartment: Apartment, answers: int) -> Message:
    return Message(
        text=f"Remove {named(apartment)} from the list? This deletes "
        f"{counted(answers, 'answer')} about it.",
        buttons=yes_or_cancel(
            "Yes, remove", action("removeapartment", hunt.id, apartment.number, "yes")
        ),
    )


def removed(remover: Member, apartment: Apartment) -> Message:
    return Message(text=f"{named(remover)} took {named(apartment)} off the list.")


def _editing(hunt: Hunt, apartment: Apartment, part: str) -> str:
    return action("editapartment", hunt.id, apartment.number, part)


def _rent(hunt: Hunt, apartment: Apartment, as_typed: AsTyped) -> str:
    shown = rate(hunt, apartment.rent)
    if as_typed is None:
        return shown
    return f"{shown} (from {money(hunt, as_typed[0])} a {as_typed[1]}, at 52 weeks to 12 months)"
