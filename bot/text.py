"""Users' text inside the bot's own sentences."""

import re
import unicodedata
from collections.abc import Sequence

# Unicode's isolates: they keep a right-to-left name from reordering the sentence around it, and
# show an adapter where a user's words begin and end.
_OPEN, _CLOSE = "\u2068", "\u2069"
_LITERAL = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE}]*){_CLOSE}")


def literal(text: str) -> str:
    """Mark text that a user wrote, so that no adapter takes it for a command or a mention."""
    return _OPEN + unmarked(text) + _CLOSE


def unmarked(text: str) -> str:
    """The text without the marks that `literal` put in."""
    return text.replace(_OPEN, "").replace(_CLOSE, "")


def isolated(text: str) -> str:
    """A user's words for display: only right-to-left ones need their marks."""
    is_right_to_left = any(unicodedata.bidirectional(each) in ("R", "AL") for each in text)
    return _OPEN + text + _CLOSE if is_right_to_left else text


def width_in_utf16(text: str) -> int:
    """A text's length as Discord and Telegram count it."""
    return len(text.encode("utf-16-le")) // 2


def width_in_cells(text: str) -> int:
    """How many columns of a terminal a text takes."""
    if text.isascii():
        return len(text)
    visible = (each for each in text if unicodedata.category(each) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in visible)


def aligned(rows: Sequence[Sequence[str]], gap: str = "   ") -> list[str]:
    """The lines of a table whose columns line up in a terminal."""
    widths = [max(map(width_in_cells, column)) for column in zip(*rows, strict=True)]
    return [
        gap.join(
            cell + " " * (width - width_in_cells(cell))
            for cell, width in zip(row, widths, strict=True)
        ).rstrip()
        for row in rows
    ]


def shortened(text: str, limit: int) -> str:
    """Cut a label to `limit` UTF-16 units, and drop its marks, as labels have no markup."""
    text = unmarked(text)
    if width_in_utf16(text) <= limit:
        return text
    return text.encode("utf-16-le")[: 2 * (limit - 1)].decode("utf-16-le", "ignore") + "…"


def pieces(text: str) -> list[tuple[str, bool]]:
    """The runs of a text in order, each with whether a user wrote it."""
    return [(run, bool(at % 2)) for at, run in enumerate(_LITERAL.split(text)) if run]
