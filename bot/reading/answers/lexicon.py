"""The words and cues of all languages, ready to be looked up."""

from enum import StrEnum, auto
from functools import cache, lru_cache

from bot.reading.amounts.tokens import single_words
from bot.reading.languages import phrases
from bot.reading.phrasebook import Phrasebook, plain


class Word(StrEnum):
    """The keys of `[words]` in a language's file."""

    ARTICLE = auto()
    CONJUNCTION = auto()
    PREPOSITION = auto()
    ANY = auto()
    POSSESSIVE = auto()
    PRONOUN = auto()
    ROOM = auto()
    NO_ROOM = auto()
    ENDING = auto()
    NO = auto()
    COUNTED = auto()
    MEASURE = auto()
    NOT_MONEY = auto()
    BIG = auto()
    MEDIUM = auto()
    SMALL = auto()


class Cue(StrEnum):
    """The keys of `[cues]`. A phrase that is under two belongs to the later."""

    DOUBT = auto()
    QUESTION = auto()
    SECOND_THOUGHTS = auto()
    REPLACED = auto()
    OBJECTION = auto()
    SWAP = auto()
    UNDO = auto()
    AS_BEFORE = auto()
    BILLS = auto()
    OTHER_MONEY = auto()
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
    LATER = auto()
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
    return word in cues().words or any(
        word in _words(kind).words for kind in Word if kind is not Word.ENDING
    )


def says_nothing_of_a_room(word: str) -> bool:
    """Whether a word of a room's name is like "room", "the" or "with", and so cannot name it."""
    kinds = (Word.ROOM, Word.ARTICLE, Word.PREPOSITION)
    return word in single_words("and") or any(is_a(kind, plain(word)) for kind in kinds)


@cache
def cues() -> Phrasebook[Cue]:
    return Phrasebook((phrase, cue) for cue in Cue for phrase in phrases("cues", cue))


@cache
def _words(kind: Word) -> Phrasebook[Word]:
    return Phrasebook((word, kind) for word in phrases("words", kind))
