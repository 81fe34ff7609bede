"""Looks phrases up in the words of every language at once."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from bot.reading.amounts.currencies import Sign, signs
from bot.reading.amounts.tokens import spelling, without_accents
from bot.reading.listings.tags import Tag

Phrase = tuple[str, ...]

_TABLES = files("bot.reading.languages") / "listings"
_NUMBERED = re.compile(r"=\d+$")
_LONGEST_STEM = 14


class Meaning(NamedTuple):
    """All that a phrase can mean."""

    tags: frozenset[Tag] = frozenset()
    number: int = 0
    sign: Sign | None = None

    def joined(self, other: "Meaning") -> "Meaning":
        return Meaning(self.tags | other.tags, self.number or other.number, self.sign or other.sign)


def longest_phrase(tokens: Sequence[str], at: int) -> tuple[Meaning, int]:
    """The meaning and length of the longest known phrase that starts at `tokens[at]`."""
    meanings, beginnings = _dictionary()
    best = meaning_of(tokens[at]), 1
    phrase: Phrase = (tokens[at],)
    while phrase in beginnings and at + len(phrase) < len(tokens):
        phrase += (tokens[at + len(phrase)],)
        if phrase in meanings:
            best = meanings[phrase], len(phrase)
    return best


@lru_cache(maxsize=4096)
def meaning_of(word: str) -> Meaning:
    meanings, _ = _dictionary()
    meaning = meanings.get((word,), Meaning())
    for size in range(3, min(len(word), _LONGEST_STEM) + 1):
        by_stem = meanings.get((word[:size], "*"))
        is_a_compound = len(word) - size > 2 and (word,) not in meanings
        by_ending = meanings.get(("*", word[-size:])) if is_a_compound else None
        for found in filter(None, (by_stem, by_ending)):
            meaning = meaning.joined(found)
    return meaning


@cache
def _dictionary() -> tuple[dict[Phrase, Meaning], frozenset[Phrase]]:
    meanings: dict[Phrase, Meaning] = {}
    for spelt, meaning in _entries():
        phrase = tuple(map(without_accents, spelt))
        meanings[phrase] = meanings.get(phrase, Meaning()).joined(meaning)
    beginnings = {phrase[:length] for phrase in meanings for length in range(1, len(phrase))}
    return meanings, frozenset(beginnings)


def _entries() -> Iterator[tuple[Phrase, Meaning]]:
    for phrase, sign in signs().items():
        yield phrase, Meaning(frozenset([Tag.CURRENCY]), sign=sign)
    for file in sorted(
        (each for each in _TABLES.iterdir() if each.name.endswith(".toml")), key=str
    ):
        for key, listed in tomllib.loads(file.read_text(encoding="utf-8")).items():
            for entry in listed.split(","):
                text, number = entry.split("=") if _NUMBERED.search(entry) else (entry, "0")
                yield spelling(text), Meaning(frozenset([Tag[key.upper()]]), int(number))
