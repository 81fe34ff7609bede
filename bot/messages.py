"""What the bot sends. All text is plain: markup and escaping are each adapter's business."""

import string
from collections.abc import Iterable, Sequence
from typing import Literal

import pydantic

from bot.text import unmarked, width_in_utf16
from storage.records import Frozen

# Below the 4,096 of both platforms by what their markup and command suffixes can add.
MAX_COST = 3400
_PUNCTUATION = dict.fromkeys(map(ord, string.punctuation))


INVITE = "invite"

Kind = Literal["plain", "question", "board", "result", "settled", "warning"]


class Button(Frozen):
    """Something to tap. `action` comes back in a `Press`."""

    label: str
    action: str
    """`INVITE` stands for the platform's link that adds the bot to a group."""
    opens_form: bool = False
    """On a platform without forms, the bot asks for the same thing in a message."""
    style: Literal["plain", "main", "danger"] = "plain"
    is_choice: bool = False
    """One of a list of like options, which a platform may fold into a menu when it is long."""
    typed: Literal["", "yes", "no"] = ""
    """Typing this word does the same. Only for what is harmless."""


class Label(Frozen):
    """Words in a picture."""

    text: str
    stand_in: str = ""
    """Drawn instead if the font lacks the text's letters."""


class Bar(Frozen):
    """One labelled amount in a chart."""

    label: Label
    detail: Label | None = None
    length: float
    figure: str
    stands_out: bool = False


class Panel(Frozen):
    """Bars that share a heading and a scale."""

    heading: Label
    bars: list[Bar]


class Chart(Frozen):
    """A picture, as panels of bars."""

    title: Label
    panels: list[Panel]
    alt_text: str


class File(Frozen):
    """A text attachment."""

    name: str
    text: str


class Mention(Frozen):
    """Someone to notify."""

    person: str
    name: str


class Message(Frozen):
    """Shown in this order: mentions, title, text, rows, footer, buttons."""

    mentions: list[Mention] = pydantic.Field(default_factory=list)
    title: str = ""
    text: str = ""
    rows: list[tuple[str, ...]] = pydantic.Field(default_factory=list)
    footer: str = ""
    buttons: list[Button] = pydantic.Field(default_factory=list)
    awaits: str | None = None
    """The action that a reply to this message, or its form, carries out."""
    chart: Chart | None = None
    file: File | None = None
    kind: Kind = "plain"
    links: dict[str, str] = pydantic.Field(default_factory=dict)
    """By a name that is `literal` in the message, the web address that it leads to."""
    struck: list[str] = pydantic.Field(default_factory=list)
    """Names that are `literal` in the message, and are shown struck through."""
    is_quiet: bool = False
    """Nobody needs to be notified of it."""
    wants_pin: bool = False
    language: str = "en"
    """For the words that an adapter adds. It is set when the message is queued."""

    def as_text(self) -> str:
        table = "\n".join(" · ".join(row) for row in self.rows)
        links = "\n".join(self.links.values())
        return "\n\n".join(filter(None, (self.title, self.text, table, self.footer, links)))


class Field(Frozen):
    """One box of a form."""

    name: str = "text"
    label: str
    example: str = ""
    filled_in: str = ""
    is_long: bool = False
    is_required: bool = True
    hint: str = ""
    """A line under the label."""


class Form(Frozen):
    """Boxes to fill in. `action` comes back in a `Submission`."""

    title: str
    action: str
    fields: list[Field]


def cost(text: str) -> int:
    """An upper bound on the length once escaped, in UTF-16 units."""
    return width_in_utf16(text) + len(text) - len(text.translate(_PUNCTUATION))


def in_parts(message: Message, note: str = "↓") -> list[Message]:
    """Split a message into words, file and picture, so that each can fail without the others.

    Words that are too long go into the file, and `note` points to it.
    """
    whole = message.as_text()
    parts = [message.model_copy(update={"chart": None})]
    if 2 * len(whole) > MAX_COST and cost(whole) > MAX_COST:
        parts = [
            _opening(parts[0], note),
            Message(file=File(name="fairflat.txt", text=unmarked(whole))),
        ]
    return [*parts, Message(chart=message.chart)] if message.chart else parts


def _opening(message: Message, note: str) -> Message:
    with_rows = message.model_copy(update={"text": "", "footer": note, "links": {}})
    if message.rows and cost(with_rows.as_text()) <= MAX_COST:
        return with_rows
    return with_rows.model_copy(update={"rows": []})


def pages(lines: Iterable[str], most_cost: int, most_lines: int) -> Sequence[list[str]]:
    """Spread lines over at least one page. No line is split."""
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
