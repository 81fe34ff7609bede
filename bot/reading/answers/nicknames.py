"""Finds the rooms meant by a kind, a size, or an inflected or misspelt word of a name."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from os.path import commonprefix
from typing import NamedTuple

from bot.reading.answers.lexicon import Word, is_a, is_known, says_nothing_of_a_room
from bot.reading.phrasebook import plain_words
from storage.records import Room

_SIZES = (Word.BIG, Word.MEDIUM, Word.SMALL)
_LEAST_LIKENESS = 0.74
_LONGEST_ENDING = 3
_SHORTEST_STEM = 3
_LONGEST_SUFFIX = 8
_MOST_TYPOS_TRIED = 60


class Meant(NamedTuple):
    rooms: tuple[int, ...] = ()
    is_guess: bool = False


class Nicknames:
    """The other ways to name one apartment's rooms. Made for one message."""

    def __init__(self, rooms: Sequence[Room]) -> None:
        self._rooms = rooms
        self._by_word: dict[str, tuple[int, ...]] = {}
        for at, room in enumerate(rooms):
            for word in dict.fromkeys(plain_words(room.name)):
                if word.isalpha() and len(word) > 2 and not says_nothing_of_a_room(word):
                    self._by_word[word] = (*self._by_word.get(word, ()), at)
        self._by_stem: dict[str, set[int]] = {}
        for at, room in enumerate(rooms):
            words = plain_words(room.name)
            for word in words:
                if word in self._by_word or len(words) == 1:
                    for stem in _stems(word):
                        self._by_stem.setdefault(stem, set()).add(at)
        self._typos: dict[str, Meant] = {}

    def has(self, word: str) -> bool:
        return word in self._by_word

    def meant_by(self, word: str) -> Meant:
        if rooms := self._by_word.get(word) or self._by_word.get(word.removesuffix("s")):
            return Meant(rooms)
        if size := next((size for size in _SIZES if is_a(size, word)), None):
            return self._of_size(size)
        inflected = {room for stem in _stems(word) for room in self._by_stem.get(stem, ())}
        if len(inflected) == 1 and (is_a(Word.ROOM, word) or not is_known(word)):
            return Meant(tuple(inflected), is_guess=is_a(Word.ROOM, word))
        if word not in self._typos and len(self._typos) < _MOST_TYPOS_TRIED and not is_known(word):
            self._typos[word] = self._misspelt(word)
        return self._typos.get(word, Meant())

    def _of_size(self, size: Word) -> Meant:
        if named := self._named(size):
            return Meant(named, is_guess=len(named) > 1)
        areas = [room.square_metres or 0 for room in self._rooms]
        if areas and all(areas):
            ends = {Word.BIG: max(areas), Word.SMALL: min(areas)}
            wanted = {ends[size]} if size in ends else set(areas) - set(ends.values())
            return Meant(tuple(at for at, area in enumerate(areas) if area in wanted), True)
        others = [self._named(other) for other in _SIZES if other is not size]
        left = tuple(at for at in range(len(areas)) if not any(at in rooms for rooms in others))
        return Meant(left, is_guess=True) if len(left) == 1 and any(others) else Meant()

    def _named(self, size: Word) -> tuple[int, ...]:
        named = {at for word, rooms in self._by_word.items() if is_a(size, word) for at in rooms}
        return tuple(sorted(named))

    def _misspelt(self, typed: str) -> Meant:
        scored = sorted((_likeness(typed, word), rooms) for word, rooms in self._by_word.items())
        close = [(score, rooms) for score, rooms in scored if score >= _LEAST_LIKENESS]
        if not close or (len(close) > 1 and close[-1][0] == close[-2][0]):
            return Meant()
        return Meant(close[-1][1], is_guess=True)


def _stems(word: str) -> set[str]:
    """The word, and what is left of it without each ending that it has."""
    lengths = range(max(_SHORTEST_STEM, len(word) - _LONGEST_SUFFIX), len(word))
    return {word, *(word[:length] for length in lengths if is_a(Word.ENDING, word[length:]))}


def _likeness(typed: str, word: str) -> float:
    if abs(len(typed) - len(word)) > _LONGEST_ENDING or not set(typed[:2]) & set(word[:2]):
        return 0
    stem = len(commonprefix([typed, word]))  # noqa: RUF071
    is_inflected = stem > _LONGEST_ENDING and max(len(typed), len(word)) - stem <= _LONGEST_ENDING
    is_scrambled = sorted(typed) == sorted(word)
    is_one_off = len(typed) == len(word) and sum(map(str.__ne__, typed, word)) == 1
    least = _LEAST_LIKENESS if is_inflected or is_scrambled or is_one_off else 0
    return max(least, SequenceMatcher(None, typed, word).ratio())
