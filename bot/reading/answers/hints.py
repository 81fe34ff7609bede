"""Quick checks on a message's words, which need no rooms and no rent."""

from bot.reading.answers.lexicon import Cue, Word, cues, is_a, is_known
from bot.reading.answers.number_words import in_digits
from bot.reading.phrasebook import plain, plain_words

_LONGEST_READ = 500


def has_number(text: str) -> bool:
    """Whether the text has digits, or an amount that is spelt out."""
    return any(map(str.isdigit, text + in_digits(text[:_LONGEST_READ])))


def has_second_thoughts(text: str) -> bool:
    """Whether the text takes something back, as "oops, 1250 950 850" does."""
    return _has(Cue.SECOND_THOUGHTS, text) or _has(Cue.SWAP, text)


def asks_to_undo(text: str) -> bool:
    """Whether the text asks for the last step back, as "undo" or "can I change my answer?" do."""
    return _has(Cue.UNDO, text)


def says_as_before(text: str) -> bool:
    """Whether the text repeats an earlier answer, as "same as the last one" does."""
    return _has(Cue.AS_BEFORE, text)


def has_no_use(text: str) -> bool:
    """Whether the text turns an extra down, as "no car" does."""
    return _has(Cue.NO_USE, text)


def _has(wanted: Cue, text: str) -> bool:
    words = [word for word in plain_words(text[:_LONGEST_READ]) if not is_a(Word.ARTICLE, word)]
    found = (cues().longest_at(words, at) for at in range(len(words)))
    return any(cue is wanted for cue, _ in filter(None, found))


def is_everyday_word(word: str) -> bool:
    """Whether the reader knows this word, so that it is unlikely to be meant as a name."""
    return is_known(plain(word))
