"""Rewrites rooms that are named together by position, as "#1 & #2"."""

import re
from collections.abc import Iterable

from bot.reading.amounts.counts import count_in
from bot.reading.amounts.tokens import number_words, single_words
from bot.reading.answers.lexicon import Word, is_a
from bot.reading.phrasebook import plain, plain_words

_LONGEST_WORD = 20
_TWO_WORDS = re.compile(r"\b(?=([^\W\d]+) ([^\W\d]+)(?: ([^\W\d]+))?)")
_NUMBER = r"(?<![\d.,#$€£])\d\d?(?![\w%]|[.,]\d\d)"
_AND = "|".join(sorted(single_words("and")))
_LIST = re.compile(rf"{_NUMBER}(?:(?: ?[,&+/] ?|,? (?:{_AND}) ){_NUMBER})+", re.IGNORECASE)


def with_ends_numbered(text: str, count: int) -> str:
    """For "the first two" and "the last three" of `count` rooms."""
    for match in reversed(list(_TWO_WORDS.finditer(text))):
        end, many, following = (plain((word or "").casefold()) for word in match.groups())
        size = count_in(many) or 0
        is_of_other_things = is_a(Word.COUNTED, following) and not is_a(Word.ROOM, following)
        if not 1 < size < count or is_of_other_things:
            continue
        if (is_last := end in single_words("last")) or number_words("ordinals").get(end) == 1:
            first = count - size + 1 if is_last else 1
            rooms = _marked(range(first, first + size))
            text = text[: match.start(1)] + rooms + text[match.end(2) :]
    return text


def lists_room_numbers(text: str) -> bool:
    """Whether a list of small numbers follows a word for rooms, so that it is of no amounts."""
    openings = (
        text[max(0, each.start() - _LONGEST_WORD) : each.start()] for each in _LIST.finditer(text)
    )
    return any(is_a(Word.ROOM, word) for opening in openings for word in plain_words(opening)[-1:])


def with_lists_numbered(text: str, count: int) -> str:
    """For "1 and 2", if those are some of `count` rooms."""

    def rewritten(match: re.Match[str]) -> str:
        numbers = [int(number) for number in re.findall(r"\d+", match[0])]
        are_rooms = len(set(numbers)) < count and all(1 <= number <= count for number in numbers)
        return _marked(numbers) if are_rooms else match[0]

    return _LIST.sub(rewritten, text)


def _marked(numbers: Iterable[int]) -> str:
    return " & ".join(f"#{number}" for number in numbers)
