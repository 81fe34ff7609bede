"""The live board, the next step that it names, and reminders."""

import math
from collections.abc import Sequence

from bot.actions import action
from bot.hunt import facts
from bot.messages import Button, Mention, Message, pages
from bot.wording.trading import negotiation as trading
from bot.wording.words import (
    a_few,
    add_button,
    answer_button,
    counted,
    extent,
    join_button,
    lines,
    link_of,
    named,
    page_buttons,
    rate,
)
from storage.records import Apartment, Hunt, Member

BOARD_IS_BELOW = "The board has moved further down."
_PAGE_COST = 2200
_PAGE_LINES = 30


def board(hunt: Hunt) -> Message:
    support = facts.support(hunt, hunt.negotiation) if hunt.negotiation else {}
    entries = [
        *(
            [_apartment(hunt, each, support.get(each.number, 0)) for each in hunt.apartments]
            or ["No apartments yet."]
        ),
        "",
        *([_member(hunt, each) for each in hunt.members] or ["Nobody has joined."]),
    ]
    book = pages(entries, _PAGE_COST, _PAGE_LINES)
    page = min(hunt.board_page, len(book) - 1)
    return Message(
        title="The hunt" + (f" (page {page + 1} of {len(book)})" if len(book) > 1 else ""),
        text="\n".join(book[page]).strip(),
        footer=f"Next: {next_step(hunt)}",
        buttons=[*_buttons(hunt), *page_buttons(action("page", hunt.id), page, len(book))],
    )


def next_step(hunt: Hunt) -> str:
    if not hunt.apartments:
        return "add a place with /addapartment."
    if not hunt.members:
        return "tap Join if you are moving in."
    if not facts.in_play(hunt):
        return f"add a place with {len(hunt.members)} beds or more, with /addapartment."
    if hunt.negotiation:
        return trading.next_step(hunt, hunt.negotiation)
    if hunt.result:
        chosen = facts.apartments(hunt)[hunt.result.apartment]
        return f"take {named(chosen)}, or keep adding places. /solve shows the result again."
    return _steps_to_a_result(hunt)


def _steps_to_a_result(hunt: Hunt) -> str:
    late, vacancies = facts.waiting_for(hunt), facts.vacancies(hunt)
    joining = f"{counted(vacancies, 'more person taps', 'more people tap')} Join"
    if late:
        answering = f"{a_few(late)} {'answers' if len(late) == 1 else 'answer'} in private"
        return f"{answering}, and {joining}." if vacancies else f"{answering}."
    if hunt.jobs:
        return "I am working out the result."
    if vacancies:
        return f"{joining}, or /solve goes ahead with those who have."
    return "all answers are in, so send /solve."


def _apartment(hunt: Hunt, apartment: Apartment, supporters: int) -> str:
    notes = [rate(hunt, apartment.rent), extent(apartment)]
    if apartment.beds < len(hunt.members):
        notes.append("too small")
    if supporters:
        notes.append(f"preferred by {supporters}")
    return f"• {named(apartment)}: {', '.join(notes)} {link_of(apartment)}".strip()


def _member(hunt: Hunt, member: Member) -> str:
    left = len(facts.unanswered(hunt, member))
    role = " (organiser)" if member is hunt.members[0] else ""
    return f"… {named(member)}{role}: {left} to answer" if left else f"✓ {named(member)}{role}"


def _buttons(hunt: Hunt) -> list[Button]:
    buttons = [] if facts.is_full(hunt) else [join_button(hunt)]
    if facts.waiting_for(hunt):
        buttons.append(answer_button(hunt))
    elif hunt.negotiation:
        buttons += trading.table_buttons(hunt)
    elif facts.is_answered(hunt) and not hunt.result and not hunt.jobs:
        buttons.append(Button(label="Solve", action=action("solve", hunt.id)))
    return [*buttons, add_button(), Button(label="Leave", action=action("leave", hunt.id))]


def reminder(hunt: Hunt, late: Sequence[Member]) -> Message:
    return Message(
        mentions=[Mention(person=member.person, name=named(member)) for member in late],
        text="The hunt is waiting for your answers. It takes one reply for each apartment.",
        buttons=[answer_button(hunt)],
    )


def nobody_to_remind(hunt: Hunt) -> str:
    return lines("Nobody has anything left to answer.", f"Next: {next_step(hunt)}")


def reminded_lately(seconds_to_wait: float) -> str:
    minutes = counted(math.ceil(seconds_to_wait / 60), "minute")
    return f"I remind people at most once an hour. Try again in {minutes}."
