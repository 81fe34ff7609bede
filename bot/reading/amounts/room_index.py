"""An apartment's room names, indexed so that each word of an answer is looked up only once."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

from bot.reading.amounts.tokens import (
    Gap,
    Kind,
    Token,
    number_words,
    single_words,
    spelling,
    tokenise,
    without_accents,
)

ROOM_WORDS = single_words("room") | single_words("bed")

_Typed = tuple[str, ...]


class Fit(IntEnum):
    PREFIXES = 1
    WORDS = 2
    WHOLE = 3


class Match(NamedTuple):
    length: int
    fit: Fit
    room: int


class _Progress(NamedTuple):
    """A room whose name could be meant so far, and the words of it that are left."""

    fit: Fit
    room: int
    words_left: _Typed


class RoomIndex:
    """Finds the rooms that words could name. It caches each word, so make one for each answer."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = names
        self._words = [_words_of(name) for name in names]
        self._whole: dict[_Typed, list[int]] = {}
        for room, name in enumerate(names):
            whole = _spelling_of(name)
            for length in range(1, len(whole)):
                self._whole.setdefault(whole[:length], [])
            self._whole.setdefault(whole, []).append(room)
        self._progress: dict[_Typed, list[_Progress]] = {
            (): [_Progress(Fit.WORDS, room, words) for room, words in enumerate(self._words)]
        }

    def could_begin_with(self, token: Token) -> bool:
        typed = (token.text,)
        return typed in self._whole or (token.kind is Kind.WORD and bool(self._after(typed)))

    def named_in_full(self, tokens: Sequence[Token], at: int) -> Iterator[Match]:
        for typed in _ever_longer(tokens, at):
            if typed not in self._whole:
                return
            yield from (Match(len(typed), Fit.WHOLE, room) for room in self._whole[typed])

    def named_in_short(self, tokens: Sequence[Token], at: int) -> Iterator[Match]:
        """Matches in which each token begins a word of the name: the best two of each length."""
        for typed in _ever_longer(tokens, at):
            if not self._after(typed):
                return
            yield from (Match(len(typed), fit, room) for fit, room, _ in self._after(typed)[:2])

    @cached_property
    def names_agree_with_places(self) -> bool:
        """False if "2" or "b" could mean the second room, or another called "Room 2" or "B"."""
        return all(
            place_meant_by(word, len(self.names)) in (None, place)
            for place, words in enumerate(self._words)
            for word in words
        )

    def _after(self, typed: _Typed) -> list[_Progress]:
        if typed not in self._progress:
            word = without_accents(typed[-1])
            steps = (_step(progress, word) for progress in self._progress[typed[:-1]])
            self._progress[typed] = sorted(filter(None, steps), reverse=True)
        return self._progress[typed]


def place_meant_by(word: str, count: int) -> int | None:
    """The place, counted from 0, of "2", "b" or "second" in a list of `count` rooms."""
    if word.isdecimal() and len(word) <= 2:
        place = int(word) - 1
    elif word in number_words("ordinals"):
        place = number_words("ordinals")[word] - 1
    else:
        place = ord(word) - ord("a") if len(word) == 1 else -1
    return place if 0 <= place < count else None


def _step(progress: _Progress, typed: str) -> _Progress | None:
    fit, room, words = progress
    if typed in words:
        return _Progress(fit, room, words[words.index(typed) + 1 :])
    for at, word in enumerate(words):
        is_a_synonym = typed in ROOM_WORDS and word in ROOM_WORDS
        if is_a_synonym or (word.startswith(typed) and not typed.isdecimal()):
            return _Progress(Fit.PREFIXES, room, words[at + 1 :])
    return _Progress(fit, room, ()) if typed.isalpha() and typed == "".join(words) else None


def _ever_longer(tokens: Sequence[Token], start: int) -> Iterator[_Typed]:
    typed: _Typed = ()
    for at in range(start, len(tokens)):
        if typed and tokens[at].gap is Gap.LINE:
            return
        typed += (tokens[at].text,)
        yield typed


_spelling_of = lru_cache(maxsize=1024)(spelling)


@lru_cache(maxsize=1024)
def _words_of(name: str) -> _Typed:
    tokens = tokenise(name.replace("'s", "s").replace("’s", "s"))
    return tuple(without_accents(token.text) for token in tokens if token.kind is not Kind.SYMBOL)
