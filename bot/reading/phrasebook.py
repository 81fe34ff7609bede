"""Finds the phrases of `bot.reading.languages` in a list of words."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Generic, TypeVar

from bot.reading.amounts.tokens import spelling, without_accents

Label = TypeVar("Label")

AMOUNT = "#"
ROOM = "@"

_GAP = ".."
_LONGEST_GAP = 3
_LONGEST_STEM = 16
_APOSTROPHE = re.compile("['’‘ʼ´`]")
_DRAWN_OUT = re.compile(r"([^\W\d])\1{2,}")


@lru_cache(maxsize=8192)
def plain(word: str) -> str:
    """A lower-case word as phrases are compared: no accents, no apostrophes, "nooo" as "no"."""
    return _DRAWN_OUT.sub(r"\1", without_accents(_APOSTROPHE.sub("", word)))


def plain_words(text: str) -> list[str]:
    """The words and symbols of a text, each made `plain`."""
    return [plain(word) for word in spelling(_APOSTROPHE.sub("", text))]


@dataclass
class _Node(Generic[Label]):
    label: Label | None = None
    words: dict[str, "_Node[Label]"] = field(default_factory=dict)
    stems: dict[str, "_Node[Label]"] = field(default_factory=dict)


class Phrasebook(Generic[Label]):
    """Labelled phrases in a trie, so that a search costs the same however many there are."""

    def __init__(self, entries: Iterable[tuple[str, Label]]) -> None:
        self._root: _Node[Label] = _Node()
        self.words: set[str] = set()
        for phrase, label in entries:
            node = self._root
            for word in map(plain, phrase.casefold().split()):
                branches = node.stems if word.endswith("*") else node.words
                node = branches.setdefault(word.removesuffix("*"), _Node())
                self.words.add(word)
            node.label = label

    def longest_at(self, words: Sequence[str], start: int) -> tuple[Label, int] | None:
        """The label of the longest phrase that starts here, and where it ends."""
        return max(self._found(self._root, words, start), key=lambda found: found[1], default=None)

    def _found(
        self, node: _Node[Label], words: Sequence[str], at: int
    ) -> Iterator[tuple[Label, int]]:
        if node.label is not None:
            yield node.label, at
        if at >= len(words):
            return
        word = words[at]
        if word in node.words:
            yield from self._found(node.words[word], words, at + 1)
        if node.stems:
            for length in range(min(len(word), _LONGEST_STEM), 2, -1):
                if word[:length] in node.stems:
                    yield from self._found(node.stems[word[:length]], words, at + 1)
        if _GAP in node.words:
            for skipped in range(_LONGEST_GAP + 1):
                if AMOUNT not in words[at : at + skipped]:
                    yield from self._found(node.words[_GAP], words, at + skipped)
