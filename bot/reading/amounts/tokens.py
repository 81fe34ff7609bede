"""Cuts text into digits, words and single symbols, each in one standard spelling."""

import re
import unicodedata
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from bot.reading.languages import keys, phrases

DECIMAL_ONLY = "٫"

# Chinese, Japanese and Korean put no space between a unit and the next word.
_SYLLABLES = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_INVISIBLE = "\u061c\u200c-\u200f\ufe0e\ufe0f"
_TOKEN = re.compile(
    rf"(?P<digits>\d+)|(?P<circled>[①-⑳❶-❿])"
    rf"|(?P<word>[{_SYLLABLES}]|[^\W\d_ʼ①-⑳❶-❿{_SYLLABLES}]+)|[^\s{_INVISIBLE}]"
)
_STANDARD = str.maketrans(
    dict.fromkeys("‘’‚‛ʼ′´٬", "'")
    | dict.fromkeys("“”„‟«»", '"')
    | dict.fromkeys("‐‑‒–—―−➖", "-")
    | dict.fromkeys("İı", "i")
    | {"،": ",", "؛": ";", "٪": "%", "〜": "~", "\u20e3": ")", "➕": "+", "💲": "$"}
)
_NO_INVISIBLES = re.compile(f"[{_INVISIBLE}]")


class Kind(Enum):
    """What a token is made of."""

    DIGITS = auto()
    WORD = auto()
    SYMBOL = auto()


class Gap(Enum):
    """What parts a token from the one before."""

    NONE = auto()
    SPACE = auto()
    WIDE = auto()
    LINE = auto()


class Token(NamedTuple):
    """A run of digits, a word or one symbol, and where it is in the text."""

    kind: Kind
    text: str
    gap: Gap
    """What comes before the token. The first token starts a line."""
    start: int
    end: int


def tokenise(text: str) -> list[Token]:
    """The tokens of a text, in lower case and with ASCII digits."""
    tokens: list[Token] = []
    previous_end = 0
    for match in _TOKEN.finditer(text):
        start, end = match.span()
        gap = _gap(text[previous_end:start]) if tokens else Gap.LINE
        previous_end = end
        if match.lastgroup == "digits":
            tokens.append(Token(Kind.DIGITS, _ascii_digits(match[0]), gap, start, end))
        elif match.lastgroup == "circled":
            number = str(int(unicodedata.numeric(match[0])))
            tokens.append(Token(Kind.DIGITS, number, Gap.WIDE, start, end))
            tokens.append(Token(Kind.SYMBOL, ")", Gap.NONE, end, end))
        else:
            kind = Kind.WORD if match.lastgroup == "word" else Kind.SYMBOL
            tokens.append(Token(kind, _standard(match[0]), gap, start, end))
    return tokens


def spelling(text: str) -> tuple[str, ...]:
    """The text of each token, by which phrases are compared."""
    return tuple(token.text for token in tokenise(text))


def spellings(key: str) -> list[tuple[str, ...]]:
    """Every language's phrases under a key of `[amounts]`, with and without their accents."""
    typed = list(phrases("amounts", key))
    return [spelling(phrase) for phrase in (*typed, *map(without_accents, typed))]


@cache
def single_words(key: str) -> frozenset[str]:
    """The phrases of one word among `spellings`."""
    return frozenset(phrase[0] for phrase in spellings(key) if len(phrase) == 1)


@cache
def number_words(section: str) -> dict[str, int]:
    """The words of `[numbers]` or `[ordinals]`, with and without their accents."""
    words = {word.casefold(): int(key) for key in keys(section) for word in phrases(section, key)}
    return {without_accents(word): number for word, number in words.items()} | words


def _gap(between: str) -> Gap:
    if between not in ("", " "):
        between = _NO_INVISIBLES.sub("", between)
    if not between:
        return Gap.NONE
    if "\n" in between:
        return Gap.LINE
    return Gap.SPACE if len(between) == 1 and between != "\t" else Gap.WIDE


def _ascii_digits(digits: str) -> str:
    return digits if digits.isascii() else "".join(str(int(digit)) for digit in digits)


def _standard(text: str) -> str:
    if text.isascii():
        return text.lower()
    folded = unicodedata.normalize("NFKC", text.translate(_STANDARD)).casefold()
    # Powers and fractions would turn into digits that nobody typed.
    return text if any(map(str.isdigit, folded)) else folded.translate(_STANDARD)


def without_accents(word: str) -> str:
    """The word without its accents, so that "Büro" is "Buro"."""
    if word.isascii():
        return word
    letters = unicodedata.normalize("NFD", word)
    return unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", letters))
