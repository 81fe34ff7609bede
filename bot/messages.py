"""What the bot sends. All text is plain: markup and escaping are each adapter's business."""

import string
from collections.abc import Iterable, Sequence

from bot.text import unmarked, width_in_utf16
from storage.records import Frozen

# Below the 4,096 of both platforms by what their markup and command suffixes can add.
MAX_COST = 3400
_PUNCTUATION = dict.fromkeys(map(ord, string.punctuation))


class Button(Frozen):
    label: str
    action: str
    opens_form: bool = False
    """On a platform without forms, the bot asks for the same thing in a message."""


class Label(Frozen):
    text: str
    stand_in: str = ""
    """Drawn instead if the font lacks the text's letters."""


class Bar(Frozen):
    label: Label
    detail: Label | None = None
    length: float
    figure: str
    stands_out: bool = False


class Panel(Frozen):
    heading: Label
    bars: list[Bar]


class Chart(Frozen):
    title: Label
    panels: list[Panel]
    alt_text: str


class File(Frozen):
    name: str
    text: str


class Mention(Frozen):
    person: str
    name: str


class Message(Frozen):
    """Shown in this order: mentions, title, text, rows, footer, buttons."""

    mentions: list[Mention] = []
    title: str = ""
    text: str = ""
    rows: list[tuple[str, ...]] = []
    footer: str = ""
    buttons: list[Button] = []
    awaits: str | None = None
    """The action that a reply to this message, or its form, carries out."""
    chart: Chart | None = None
    file: File | None = None

    def as_text(self) -> str:
        table = "\n".join(" · ".join(row) for row in self.rows)
        return "\n\n".join(filter(None, (self.title, self.text, table, self.footer)))


class Field(Frozen):
    name: str = "text"
    label: str
    example: str = ""
    filled_in: str = ""
    is_long: bool = False
    is_required: bool = True


class Form(Frozen):
    title: str
    action: str
    fields: list[Field]


def cost(text: str) -> int:
    """An upper bound on the length once escaped, in UTF-16 units."""
    return width_in_utf16(text) + len(text) - len(text.translate(_PUNCTUATION))


def in_parts(message: Message) -> list[Message]:
    """The words first, then any file, then any picture: each can fail without the others."""
    whole = message.as_text()
    parts = [message.model_copy(update={"chart": None})]
    if cost(whole) > MAX_COST:
        parts = [_opening(parts[0]), Message(file=File(name="fairflat.txt", text=unmarked(whole)))]
    return [*parts, Message(chart=message.chart)] if message.chart else parts


def _opening(message: Message) -> Message:
    note = "This is too long for one message, so all of it is in the file below."
    with_rows = message.model_copy(update={"text": "", "footer": note})
    if message.rows and cost(with_rows.as_text()) <= MAX_COST:
        return with_rows
    return with_rows.model_copy(update={"rows": []})


def pages(lines: Iterable[str], most_cost: int, most_lines: int) -> Sequence[list[str]]:
    """At least one page, and no line is split."""
    filled: list[list[str]] = [[]]
    spent = 0
    for line in lines:
        price = cost(line) + 1
        if filled[-1] and (spent + price > most_cost or len(filled[-1]) == most_lines):
            filled.append([])
            spent = 0
        filled[-1].append(line)
        spent += price
    return filled
