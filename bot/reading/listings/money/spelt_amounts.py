"""Rewrites amounts that are spelt out in digits, and leaves every other word as it was typed."""

import re

from bot.reading.answers.number_words import in_digits

_WORDS = re.compile(r"[^\W\d_]+(?:[ -][^\W\d_]+)*")


def with_digits(text: str, name: str | None = None) -> str:
    """Capitalised words of the `name` stay words, as in "Thousand Oaks"."""

    def rewritten(match: re.Match[str]) -> str:
        words = match[0]
        if words.istitle() and words in (name or ""):
            return words
        as_typed = {word.casefold(): word for word in words.split()}
        return " ".join(as_typed.get(word, word) for word in in_digits(words).split())

    return _WORDS.sub(rewritten, text)
