"""Small whole numbers, in digits or words."""

from bot.reading.amounts.tokens import spelling
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.names import clean

_WORDS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen twenty"
)
_SPELT = {word: number for number, word in enumerate(_WORDS.split())} | {
    numeral: number for number, numeral in enumerate("一二三四五六七八九十", 1)
}
_AROUND_A_COUNT = frozenset(
    ["we", "are", "re", "of", "us", "people", "person", "persons", "please", *".!'\"#)"]
)
_MOST_DIGITS = 4


def read_count(text: str) -> int:
    """A whole message as a small number, such as "3" or "we are four"."""
    refuse_if_too_long(text)
    words = [word for word in spelling(clean(text)) if word not in _AROUND_A_COUNT]
    number = count_in(words[0]) if len(words) == 1 else None
    if number is None:
        raise Unclear(Cause.NOT_A_COUNT)
    return number


def count_in(word: str) -> int | None:
    """The small number that one word stands for, if any."""
    if word.isdecimal() and len(word) <= _MOST_DIGITS:
        return int(word)
    return _SPELT.get(word)
