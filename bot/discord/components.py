"""Buttons as Discord's buttons and select menus, and a form as its modal."""

from collections import Counter
from itertools import groupby

import discord
from discord import ui

from bot.discord.interactions import ID_PADDING
from bot.messages import INVITE, Button, Form, Message
from bot.text import shortened
from bot.wording.language import Phrase, language
from bot.wording.platforms.discord import CHOOSE

OPENS_FORM = "form/"
_STYLES = {
    "plain": discord.ButtonStyle.secondary,
    "main": discord.ButtonStyle.primary,
    "danger": discord.ButtonStyle.danger,
}
_ROWS = _IN_A_ROW = 5
_IN_A_MENU = 25

Row = list[Button]
"""Up to five are shown as buttons, and more as a menu."""


def view(message: Message, form_label: Phrase, invite_link: str) -> ui.View | None:
    """The message's buttons, and one that opens a form if it awaits a reply."""
    say, buttons = language(message.language), list(message.buttons)
    if message.awaits:
        is_only_way = not any(each.is_choice or each.style == "main" for each in buttons)
        opener = Button(
            label=say(form_label),
            action=message.awaits,
            opens_form=True,
            style="main" if is_only_way and len(buttons) < 3 else "plain",
        )
        buttons.insert(0 if opener.style == "main" else len(buttons), opener)
    if not buttons:
        return None
    made = ui.View(timeout=None)
    for at, row in enumerate(_rows(_told_apart(buttons))):
        if len(row) > _IN_A_ROW:
            made.add_item(_menu(row, at, say(CHOOSE)))
        else:
            for button in row:
                made.add_item(_button(button, at, invite_link))
    # Presses are routed by their id alone, so the library need not keep the view.
    made.stop()
    return made


def modal(form: Form) -> ui.Modal:
    made = ui.Modal(title=shortened(form.title, 45), custom_id=form.action)
    for field in form.fields:
        box = ui.TextInput[ui.Modal](
            custom_id=field.name,
            style=discord.TextStyle.paragraph if field.is_long else discord.TextStyle.short,
            placeholder=shortened(field.example, 100) or None,
            default=field.filled_in or None,
            required=field.is_required,
        )
        hint = shortened(field.hint, 100) or None
        made.add_item(ui.Label(text=shortened(field.label, 45), description=hint, component=box))
    made.stop()
    return made


def _told_apart(buttons: list[Button]) -> list[Button]:
    """Discord wants a different id for each button, though Join and Answer do the same."""
    repeats: Counter[str] = Counter()
    distinct = []
    for button in {(each.label, _id(each)): each for each in buttons}.values():
        padded = button.action + ID_PADDING * repeats[_id(button)]
        distinct.append(button.model_copy(update={"action": padded}))
        repeats[_id(button)] += 1
    return distinct


def _rows(buttons: list[Button]) -> list[Row]:
    """Choices stand apart from the other buttons, where there is room."""
    rows = [
        row
        for is_choice, run in groupby(buttons, lambda each: each.is_choice)
        for row in _cut(list(run), _IN_A_MENU if is_choice else _IN_A_ROW)
    ]
    if len(rows) <= _ROWS:
        return rows
    packed = _cut(buttons, _IN_A_ROW)
    return [*packed[: _ROWS - 1], buttons[(_ROWS - 1) * _IN_A_ROW :]][: len(packed)]


def _cut(buttons: list[Button], length: int) -> list[Row]:
    return [buttons[at : at + length] for at in range(0, len(buttons), length)]


def _id(button: Button) -> str:
    return OPENS_FORM * button.opens_form + button.action


def _button(button: Button, row: int, invite_link: str) -> ui.Button[ui.View]:
    label = shortened(button.label, 80)
    target = invite_link if button.action == INVITE else button.action
    if target.startswith("https://"):
        return ui.Button(label=label, url=target, row=row)
    return ui.Button(label=label, custom_id=_id(button), style=_STYLES[button.style], row=row)


def _menu(choices: Row, row: int, placeholder: str) -> ui.Select[ui.View]:
    options = [
        discord.SelectOption(label=shortened(each.label, 100), value=_id(each)) for each in choices
    ]
    return ui.Select(custom_id=f"menu/{row}", placeholder=placeholder, options=options, row=row)
