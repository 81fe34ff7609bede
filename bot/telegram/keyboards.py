"""A message's buttons, in rows that fit a phone."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from telegram import InlineKeyboardButton, InlineKeyboardMarkup

from bot.messages import INVITE, Button
from bot.text import shortened, unmarked, width_in_cells

_LABEL_LENGTH = 64
# By the number of buttons in a row, the widest label that a narrow phone shows whole.
_WIDEST = {2: 16, 3: 9, 4: 6}
_STYLES = {"main": "primary", "danger": "danger"}


def keyboard(buttons: Sequence[Button], invite_link: str) -> InlineKeyboardMarkup | None:
    """None without buttons."""
    rows = [[_key(button, invite_link) for button in row] for row in in_rows(buttons)]
    return InlineKeyboardMarkup(rows) if rows else None


def in_rows(buttons: Sequence[Button]) -> Iterator[Sequence[Button]]:
    """Choices form a grid of their own, and other buttons share a row while they fit."""
    for are_choices, run in groupby(buttons, lambda button: button.is_choice):
        yield from (_grid if are_choices else _packed)(list(run))


def _grid(choices: Sequence[Button]) -> list[Sequence[Button]]:
    """A few choices are all the same size, so that none looks like the one to take."""
    count = len(choices)
    fitting = (each for each in _WIDEST if _fit(choices, each) and (count > 5 or count % each == 0))
    columns = max(fitting, default=1)
    return [choices[first : first + columns] for first in range(0, count, columns)]


def _packed(buttons: Sequence[Button]) -> list[Sequence[Button]]:
    rows: list[Sequence[Button]] = []
    for button in buttons:
        if rows and _fit(longer := [*rows[-1], button], len(longer)):
            rows[-1] = longer
        else:
            rows.append([button])
    return rows


def _fit(buttons: Sequence[Button], columns: int) -> bool:
    return all(width_in_cells(unmarked(each.label)) <= _WIDEST.get(columns, 0) for each in buttons)


def _key(button: Button, invite_link: str) -> InlineKeyboardButton:
    label, style = shortened(button.label, _LABEL_LENGTH), _STYLES.get(button.style)
    if button.action == INVITE:
        return InlineKeyboardButton(label, url=invite_link, style=style)
    return InlineKeyboardButton(label, callback_data=button.action, style=style)
