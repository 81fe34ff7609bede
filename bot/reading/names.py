"""Cleaning, comparing and finding the names of people, rooms and apartments."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import count

from bot.hunt.limits import MAX_MESSAGE_LENGTH, MAX_NAME_LENGTH
from bot.reading.amounts.tokens import without_accents
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long

QUOTES = {'"': '"', "“": "”", "„": "“", "”": "”", "«": "»", "‘": "’", "'": "'", "「": "」"}

_NAMELESS = "Someone"
_MOST_MARKS_IN_A_ROW = 5
_LINE_BREAK = re.compile("\r\n|[\r\v\f\x85\u2028\u2029]")
_UNWANTED = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u202a-\u202e\u2060-\u206f"
    "\ud800-\udfff\ufeff\ufff9-\ufffb\ufffe\uffff]"
)
_BLANK_LETTERS = "\u115f\u1160\u2800\u3164\uffa0"
_SAME_IN_A_KEY = str.maketrans(
    dict.fromkeys("‘’‚‛ʼ′", "'")
    | dict.fromkeys("“”„‟«»", '"')
    | dict.fromkeys("‐‑‒–—", "-")
    | dict.fromkeys("\u061c\u200c\u200d\u200e\u200f\ufe0e\ufe0f", "")
    # Turkish pairs the dotted and dotless i differently from every other language.
    | dict.fromkeys("İı", "i")
)


def tidy(text: str) -> str:
    """The text without control characters or piles of accents. Spaces and lines stay."""
    text = _UNWANTED.sub("", _LINE_BREAK.sub("\n", text))
    if text.isascii():
        return text
    # Capped first too, because normalising a run of marks takes quadratic time.
    return _with_few_marks(unicodedata.normalize("NFC", _with_few_marks(text)))


def clean(text: str) -> str:
    """One line of text that is safe to show. Anything past the message limit is dropped."""
    return " ".join(tidy(text[:MAX_MESSAGE_LENGTH]).split())


def name_key(name: str) -> str:
    """What names are compared by: case, spacing and kinds of quote do not matter."""
    key = unicodedata.normalize("NFKC", clean(name).translate(_SAME_IN_A_KEY))
    key = unicodedata.normalize("NFKC", key.translate(_SAME_IN_A_KEY).casefold())
    return " ".join(key.split())


def read_name(text: str) -> str:
    """A whole message as a name. Raises `Unclear` if it is empty or too long."""
    refuse_if_too_long(text)
    return checked_name(unquoted(clean(text)))


def checked_name(name: str) -> str:
    """The name, unless it is invisible or too long."""
    if not is_visible(name):
        raise Unclear(Cause.NO_NAME)
    if len(name) > MAX_NAME_LENGTH:
        raise Unclear(Cause.NAME_TOO_LONG)
    return name


def distinct_name(name: str, taken: Iterable[str]) -> str:
    """A usable name that differs from those taken, as "Ana (2)" does."""
    name = clean(name)[:MAX_NAME_LENGTH].rstrip()
    if not is_visible(name):
        name = _NAMELESS
    keys = {name_key(other) for other in taken}
    if name_key(name) not in keys:
        return name
    numbered = (with_suffix(name, f" ({number})") for number in count(2))
    return next(other for other in numbered if name_key(other) not in keys)


def with_suffix(name: str, suffix: str) -> str:
    """The name with a suffix, shortened so that both fit."""
    return name[: MAX_NAME_LENGTH - len(suffix)].rstrip() + suffix


def match_name(text: str, names: Sequence[str]) -> int | None:
    """The position of the one name that the text gives, in full or by the start of a word.

    Accents may be left out, so "Ivan" finds Iván, unless there is an Ivan too.
    """
    if len(text) > MAX_MESSAGE_LENGTH:
        return None
    keys = [name_key(name) for name in names]
    inner = unquoted(clean(text))
    bare = name_key(unquoted(inner.removeprefix("@")))
    for wanted in (name_key(text), name_key(inner), bare):
        if wanted in keys:
            return keys.index(wanted)
    plain, plain_keys = without_accents(bare), [without_accents(key) for key in keys]
    if not plain:
        return None
    found = (
        [at for at, key in enumerate(plain_keys) if key == plain]
        or (_starting_with(bare, keys) if bare != plain else [])
        or _starting_with(plain, plain_keys)
    )
    return found[0] if len(found) == 1 else None


def _starting_with(start: str, keys: Sequence[str]) -> list[int]:
    """The positions of the keys in which some word starts so."""
    return [at for at, key in enumerate(keys) if f" {start}" in f" {key} {key.lstrip('@')}"]


def unquoted(text: str) -> str:
    """The text without a pair of quotation marks around it."""
    inner = text[1:-1]
    if inner.strip() and QUOTES.get(text[0]) == text[-1] and text[-1] not in inner:
        return inner.strip()
    return text


def is_visible(text: str) -> bool:
    """Whether anything shows when the text is printed."""
    return any(
        unicodedata.category(char) not in ("Cf", "Zs", "Mn", "Me") and char not in _BLANK_LETTERS
        for char in text
    )


def _with_few_marks(text: str) -> str:
    kept = []
    marks = 0
    for char in text:
        category = unicodedata.category(char)
        if category != "Cf":
            marks = marks + 1 if category[0] == "M" else 0
        if marks <= _MOST_MARKS_IN_A_ROW:
            kept.append(char)
    return "".join(kept)
