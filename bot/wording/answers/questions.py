"""Asking a person what the rooms are worth, and saying what was understood, in private."""

from collections.abc import Sequence
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts
from bot.messages import MAX_COST, Button, Field, Form, Message, pages
from bot.reading import Reading, Unclear
from bot.wording import doubts
from bot.wording.words import (
    CHOICES_PER_PAGE,
    counted,
    hunt_name,
    lines,
    link_of,
    money,
    named,
    page_buttons,
    paragraphs,
    rate,
    room_list,
)
from storage.records import Apartment, Hunt, Member, Period

NEW_QUESTION = "The list has changed, so this replaces my last question."
NOT_SAVED = "All right, I have not saved that."
NOTHING_OPEN = (
    "I have no question open for you. /values shows your answers and lets you change them, and "
    "/budget sets the most you can pay."
)
NOT_AFTER_VALUES = "I have not taken what followed /values. Send amounts in a message of their own."
ONLY_TEXT = "I can only read typed amounts. /values repeats my question."
EDITS_DO_NOT_COUNT = "Editing a message changes nothing here. To correct an answer, use /values."

_MOST_FIELDS = 5


def question(
    hunt: Hunt, person: str, apartment: Apartment, before: str = "", change: Button | None = None
) -> Message:
    member = hunt.member(person)
    answers = member.answers if member else {}
    left = len(facts.unanswered(hunt, member)) if member else 0
    progress = f" ({left} to go)" if left > 1 and apartment.number not in answers else ""
    share = money(hunt, _even_share(hunt, apartment))
    heading = lines(
        f"For {hunt_name(hunt)}{progress}:",
        f"{named(apartment)}, {rate(hunt, apartment.rent)}. An even split is {share}.",
        link_of(apartment),
    )
    advice = (
        " Count everything: the room, the commute, the area. Go higher if you love this place, "
        "lower if not. Nothing has to add up, and the others never see your answer."
    )
    shared = apartment.beds > len(apartment.rooms)
    body = lines(
        f"What is each room worth to you per {hunt.period}?" + ("" if answers else advice),
        "For a shared room, give the worth of one bed." if shared else "",
        f"You said: {_amounts(hunt, apartment, old)}."
        if (old := answers.get(apartment.number))
        else "",
    )
    return Message(
        text=paragraphs(before, heading, body, _how_to_reply(apartment)),
        buttons=[change] if change else [],
        awaits=_answering(hunt, apartment),
    )


def not_understood(hunt: Hunt, apartment: Apartment, unclear: Unclear) -> Message:
    reason = "" if unclear.chatter else f"Not saved. {doubts.explain(unclear)}"
    dislike = "If you do not want this place, give low amounts." if unclear.chatter else ""
    waiting = f"I am asking about {named(apartment)}, for {hunt_name(hunt)}."
    return Message(
        text=paragraphs(reason, lines(waiting, dislike, _how_to_reply(apartment))),
        awaits=_answering(hunt, apartment),
    )


def confirm_values(hunt: Hunt, apartment: Apartment, reading: Reading, token: str) -> Message:
    doubt = (
        doubts.explain_slip(reading.slip)
        if reading.slip
        else "I want to be sure which place you mean. For another one, start with its name."
    )
    understood = _amounts(hunt, apartment, reading.amounts)
    return Message(
        text=f"Not saved yet. {doubt}\nIs this right for {named(apartment)}, in {hunt_name(hunt)}? "
        f"{understood}.{converted(hunt, reading.converted_from)}",
        buttons=save_or_retype(hunt, token),
    )


def save_or_retype(hunt: Hunt, token: str) -> list[Button]:
    return [
        Button(label="Yes, save it", action=action("save", hunt.id, token), typed="yes"),
        Button(label="No", action=action("retype", hunt.id, token), typed="no"),
    ]


def converted(hunt: Hunt, period: Period | None) -> str:
    if period is None:
        return ""
    return f" I converted from {period}ly to {hunt.period}ly, at 52 weeks to 12 months."


def saved(hunt: Hunt, apartment: Apartment, amounts: Sequence[Decimal]) -> str:
    text = f"Saved for {named(apartment)}: {_amounts(hunt, apartment, amounts)}."
    beds = [
        amount
        for room, amount in zip(apartment.rooms, amounts, strict=True)
        for _ in range(room.beds)
    ]
    gap = sum(beds) - apartment.rent
    is_small = abs(gap) * 20 < apartment.rent
    if is_small or len(beds) != len(hunt.members) + facts.vacancies(hunt):
        return text
    side, verdict = ("over", "good value") if gap > 0 else ("under", "pricey")
    return f"{text} That is {money(hunt, abs(gap))} {side} the rent, so it looks {verdict} to you."


def that_is_all(hunt: Hunt, *, mention_budget: bool) -> str:
    budget = " If there is a most you can pay, tell me with /budget." if mention_budget else ""
    return f"\n\nThat is all for {hunt_name(hunt)}. The result goes to the group.{budget}"


def change_button(hunt: Hunt, apartment: Apartment | None) -> Button:
    if apartment is None:
        return Button(label="Change my budget", action=action("budget", hunt.id), opens_form=True)
    return Button(
        label=f"Change {named(apartment)}", action=_answering(hunt, apartment), opens_form=True
    )


def my_answers(hunt: Hunt, member: Member, page: int) -> Message:
    answered = [each for each in hunt.apartments if each.number in member.answers]
    if not answered:
        return Message(
            text=f"{hunt_name(hunt)} has nothing for you to answer yet. I will ask when it does."
        )
    entries = (
        f"• {named(each)}: {_amounts(hunt, each, member.answers[each.number])}" for each in answered
    )
    book = pages(entries, MAX_COST - 500, CHOICES_PER_PAGE)
    page = min(page, len(book) - 1)
    first = sum(map(len, book[:page]))
    shown = answered[first : first + len(book[page])]
    budget = "none" if member.budget is None else rate(hunt, member.budget)
    return Message(
        title=f"Your answers for {hunt_name(hunt)}",
        text=lines(*book[page]),
        footer=f"Budget: {budget}.",
        buttons=[
            *(change_button(hunt, each) for each in shown),
            change_button(hunt, None),
            *page_buttons(action("answers", hunt.id), page, len(book)),
        ],
    )


def values_form(hunt: Hunt, member: Member, apartment: Apartment) -> Form:
    old = [money(hunt, amount) for amount in member.answers.get(apartment.number, ())]
    share = money(hunt, _even_share(hunt, apartment))
    example = f"Its worth to you per {hunt.period}. An even split is {share}"
    filled = list(zip(apartment.rooms, old or [""] * len(apartment.rooms), strict=True))
    if len(filled) <= _MOST_FIELDS:
        fields = [
            Field(name=str(at), label=room_list([room]), example=example, filled_in=amount)
            for at, (room, amount) in enumerate(filled)
        ]
    else:
        template = "\n".join(f"{room.name}: {amount}" for room, amount in filled)
        fields = [
            Field(
                label=f"Each room's worth to you per {hunt.period}",
                filled_in=template,
                is_long=True,
            )
        ]
    return Form(
        title=f"{named(apartment)}, {rate(hunt, apartment.rent)}",
        action=_answering(hunt, apartment),
        fields=fields,
    )


def _even_share(hunt: Hunt, apartment: Apartment) -> Decimal:
    return apartment.rent / min(apartment.beds, hunt.size or apartment.beds)


def _answering(hunt: Hunt, apartment: Apartment) -> str:
    return action("value", hunt.id, apartment.edition)


def _how_to_reply(apartment: Apartment) -> str:
    return f"Reply with {counted(len(apartment.rooms), 'amount')}: {room_list(apartment.rooms)}"


def _amounts(hunt: Hunt, apartment: Apartment, amounts: Sequence[Decimal]) -> str:
    pairs = zip(apartment.rooms, amounts, strict=True)
    # "Room 1 600" could be misread.
    colon = ":" * any(room.name[-1].isdigit() for room in apartment.rooms)
    return ", ".join(f"{named(room)}{colon} {money(hunt, amount)}" for room, amount in pairs)
