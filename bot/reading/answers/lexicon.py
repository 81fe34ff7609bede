"""The words and cues of all languages, ready to be looked up."""

from enum import StrEnum, auto
from functools import cache, lru_cache

from bot.reading.languages import phrases
from bot.reading.phrasebook import Phrasebook


class Word(StrEnum):
    """The keys of `[words]` in a language's file."""

    ARTICLE = auto()
    CONJUNCTION = auto()
    ROOM = auto()
    NO = auto()
    COUNTED = auto()
    NOT_MONEY = auto()
    BIG = auto()
    MEDIUM = auto()
    SMALL = auto()


class Cue(StrEnum):
    """The keys of `[cues]`. A phrase that is under two belongs to the later."""

    DOUBT = auto()
    QUESTION = auto()
    SECOND_THOUGHTS = auto()
    THAN = auto()
    MORE = auto()
    LESS = auto()
    SAME = auto()
    NO_USE = auto()
    AS_LISTED = auto()
    PICK = auto()
    RATHER_NOT = auto()
    ANY_ROOM = auto()
    NO_IDEA = auto()
    REFUSAL = auto()
    CANNOT_TAKE = auto()
    COUPLE = auto()
    NO_SHARING = auto()
    OWN_ROOM = auto()
    CAP = auto()
    INCOME = auto()
    PRESENT_RENT = auto()
    ABSENCE = auto()
    NEUTRAL = auto()


@lru_cache(maxsize=8192)
def is_a(kind: Word, word: str) -> bool:
    return _words(kind).longest_at([word], 0) is not None


def is_known(word: str) -> bool:
    """Whether some language uses this word, so that it is no misspelt room."""
    return word in cues().words or any(word in _words(kind).words for kind in Word)


@cache
def cues() -> Phrasebook[Cue]:
    return Phrasebook((phrase, cue) for cue in Cue for phrase in phrases("cues", cue))


@cache
def _words(kind: Word) -> Phrasebook[Word]:
    return Phrasebook((word, kind) for word in phrases("words", kind))
