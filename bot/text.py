"""Users' text inside the bot's own sentences."""

import re

# Unicode's isolates: they keep a right-to-left name from reordering the sentence around it, and
# show an adapter where a user's words begin and end.
_OPEN, _CLOSE = "\u2068", "\u2069"
_LITERAL = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE}]*){_CLOSE}")


def literal(text: str) -> str:
    """Mark text that a user wrote, so that no adapter takes it for a command or a mention."""
    return _OPEN + unmarked(text) + _CLOSE


def unmarked(text: str) -> str:
    return text.replace(_OPEN, "").replace(_CLOSE, "")


def pieces(text: str) -> list[tuple[str, bool]]:
    """The runs of a text in order, each with whether a user wrote it."""
    return [(run, bool(at % 2)) for at, run in enumerate(_LITERAL.split(text)) if run]
