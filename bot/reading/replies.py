"""Short replies that fill a whole message: yes, no, cancel, and the words of a setting."""

from functools import cache

from bot.reading.amounts.tokens import single_words
from bot.reading.languages import phrases
from bot.reading.phrasebook import Phrasebook, plain_words

_LONGEST_REPLY = 80
_SIGNS = dict.fromkeys("👍👌✅✔☑🆗", "yes") | dict.fromkeys("👎❌✖🚫", "no")


def is_yes(text: str) -> bool:
    """Whether the message only agrees, as "yes please", "vale" or a thumbs-up do."""
    return _says(text, "yes")


def is_no(text: str) -> bool:
    """Whether the message only declines. `is_cancel` is a separate question."""
    return _says(text, "no")


def is_cancel(text: str) -> bool:
    """Whether the message only asks to drop what is going on, as "never mind" does."""
    return _says(text, "cancel", also="no")


def is_none(text: str) -> bool:
    """Whether the message asks for no value at all, as "none" or "no limit" do."""
    return _says(text, "none", also="no") or _says(text, "off", also="no") or is_no(text)


def read_switch(text: str) -> bool | None:
    """True for "on" or a yes, False for "off" or a no, and None for anything else."""
    if _says(text, "on", also="yes") or is_yes(text):
        return True
    return False if _says(text, "off", also="no") or is_no(text) else None


def is_automatic(text: str) -> bool:
    """Whether the message leaves a setting to the bot, as "auto" or "default" do."""
    return _says(text, "automatic")


def is_courtesy(text: str) -> bool:
    """Whether the message is only polite, as "thanks" is."""
    return _says(text, "courtesy")


def only_says(text: str, label: str) -> bool:
    """Whether the message is a label with only filler around it, as "yeah I love it" is."""
    if len(text) > _LONGEST_REPLY or "?" in text:
        return False
    words, wanted = (
        [word for word in plain_words(each) if word.isalnum()] for each in (text, label)
    )
    starts = (at for at in range(len(words)) if wanted and words[at : at + len(wanted)] == wanted)
    return any({*words[:at], *words[at + len(wanted) :]} <= single_words("filler") for at in starts)


def _says(text: str, key: str, also: str = "courtesy") -> bool:
    """Whether the text has a phrase of `key`, and besides only those of `also` and courtesies."""
    if len(text) > _LONGEST_REPLY or "?" in text:
        return False
    words = [_SIGNS.get(word, word) for word in plain_words(text)]
    words = [word for word in words if word.isalnum()]
    at, is_said = 0, False
    while at < len(words):
        found = _phrasebook(key, also).longest_at(words, at)
        if found is None:
            return False
        is_said, at = is_said or found[0] == key, found[1]
    return is_said


@cache
def _phrasebook(key: str, also: str) -> Phrasebook[str]:
    keys = ("courtesy", also, key)
    return Phrasebook((phrase, each) for each in keys for phrase in phrases("replies", each))
