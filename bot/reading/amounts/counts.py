"""Small whole numbers, in digits or words."""

from bot.reading.amounts.tokens import number_words, single_words, spelling
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.names import clean

_MARKS = frozenset(".!'\"#)")
_MOST_DIGITS = 4
_LARGEST_IN_WORDS = 20


def read_count(text: str) -> int:
    """A whole message as a small number, such as "3" or "we are four"."""
    refuse_if_too_long(text)
    around = _MARKS | single_words("around_a_count")
    words = [word for word in spelling(clean(text)) if word not in around]
    number = count_in(words[0]) if len(words) == 1 else None
    if number is None:
        raise Unclear(Cause.NOT_A_COUNT)
    return number


def count_in(word: str) -> int | None:
    """The small number that one word stands for, if any."""
    if word.isdecimal() and len(word) <= _MOST_DIGITS:
        return int(word)
    number = number_words("numbers").get(word)
    return number if number is not None and number <= _LARGEST_IN_WORDS else None
