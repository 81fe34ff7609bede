"""The live board: its pages and its buttons."""

from bot.actions import action
from bot.hunt import facts, seating, trades
from bot.messages import Button, Message, pages
from bot.wording.board import entries
from bot.wording.board.next_step import next_step
from bot.wording.common import (
    add_button,
    answer_button,
    join_button,
    links_of,
    page_buttons,
    reopen_button,
)
from bot.wording.language import Language, Phrase, language
from bot.wording.members.couples import one_room_buttons, share_button
from bot.wording.members.leaving import go_on_button
from bot.wording.options.ruling_out import ways_back
from bot.wording.trading import negotiation as trading
from storage.records import Apartment, Hunt

BOARD_IS_BELOW = Phrase("The board has moved further down.")
_PAGE_COST = 2200
_PAGE_LINES = 30
_MOST_BUTTONS_OF_A_KIND = 3

_Line = tuple[str, Apartment | None]
"""One line of the board, with the apartment that it names, if any."""


def board(hunt: Hunt) -> Message:
    """The board for the group, in its language and at the page that it has turned to."""
    say = language(hunt.language)
    shown = _page(say, hunt, hunt.board_page, action("page", hunt.id))
    buttons = [*_buttons(say, hunt), *shown.buttons]
    return shown.model_copy(update={"buttons": buttons, "wants_pin": True, "is_quiet": True})


def copy_of_board(say: Language, hunt: Hunt, page: int) -> Message:
    """The board as it stands, for a private chat."""
    return _page(say, hunt, page, action("status", hunt.id, "page"))


def _page(say: Language, hunt: Hunt, page: int, turning: str) -> Message:
    all_pages = _in_pages(_lines(say, hunt))
    page = min(page, len(all_pages) - 1)
    apartments = [apartment for _, apartment in all_pages[page] if apartment]
    title, step = say("The hunt"), next_step(say, hunt)
    if len(all_pages) > 1:
        title = say("The hunt (page {page} of {pages})", page=page + 1, pages=len(all_pages))
    return Message(
        title=title,
        text="\n".join(text for text, _ in all_pages[page]).strip(),
        footer=step if hunt.is_settled else say("Next: {step}", step=step),
        buttons=page_buttons(say, turning, page, len(all_pages)),
        links=links_of(*(each for each in apartments if not each.ruled_out_by)),
        struck=[each.name for each in apartments if each.ruled_out_by],
        kind="board",
        language=say.code,
    )


def _lines(say: Language, hunt: Hunt) -> list[_Line]:
    support = trades.support(hunt, hunt.negotiation) if hunt.negotiation else {}
    lines: list[_Line] = [] if hunt.apartments else [(say("No places yet."), None)]
    for each in hunt.apartments:
        first, *rest = entries.of_apartment(say, hunt, each, support.get(each.number, 0))
        lines += [(first, each), *((text, None) for text in rest)]
    members = [entries.of_member(say, hunt, each) for each in hunt.members]
    people = [*(members or [say("Nobody has joined.")]), *entries.of_common_space(say, hunt)]
    return [*lines, *((text, None) for text in ["", *people])]


def _in_pages(lines: list[_Line]) -> list[list[_Line]]:
    """Spread lines over pages. A link counts toward its page's length, though it is hidden."""
    priced = [text + ((apartment and apartment.link) or "") for text, apartment in lines]
    remaining = iter(lines)
    return [[next(remaining) for _ in page] for page in pages(priced, _PAGE_COST, _PAGE_LINES)]


def _buttons(say: Language, hunt: Hunt) -> list[Button]:
    leave = Button(label=say("Leave"), action=action("leave", hunt.id))
    result = Button(label=say("Show the result"), action=action("solve", hunt.id))
    if hunt.is_settled:
        return [result, reopen_button(say, hunt), leave]
    buttons = [] if facts.is_full(hunt) else [join_button(say, hunt)]
    if facts.waiting_for(hunt):
        buttons.append(answer_button(say, hunt))
    elif hunt.negotiation:
        buttons += trading.table_buttons(say, hunt)
    elif hunt.result:
        buttons.append(result)
    elif facts.is_answered(hunt) and not (hunt.jobs or seating.is_impossible(hunt)):
        buttons.append(Button(label=say("Solve"), action=action("solve", hunt.id)))
    return [*buttons, add_button(say), *_remedies(say, hunt), leave]


def _remedies(say: Language, hunt: Hunt) -> list[Button]:
    """Buttons for whatever keeps a place out of play or the hunt waiting. Most hunts have none."""
    back = ways_back(say, hunt, facts.ruled_out(hunt))
    whole = [one for each in facts.too_small(hunt) for one in one_room_buttons(say, hunt, each)]
    without = [go_on_button(say, hunt, each) for each in facts.absent(hunt)]
    share = [share_button(say, hunt)] if facts.is_crowded(hunt) else []
    return [*share, *back, *whole[:_MOST_BUTTONS_OF_A_KIND], *without[:_MOST_BUTTONS_OF_A_KIND]]
