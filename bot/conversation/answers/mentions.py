"""Finds the apartments and people that a private message names, as in `Elm 1200 900 800`."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from bot.hunt.valuation import Valuation
from bot.reading import is_everyday_word, name_key, says_nothing_of_a_room

_WORD = re.compile(r"[^\s:;,!?()]+")
_MOST_WORDS = 60
_SHORTEST_NAME = 3


class Mention(NamedTuple):
    about: Valuation
    text: str
    """The message without the name."""
    is_first: bool
    """The name opens the message."""


def apartment_in(text: str, among: Sequence[Valuation], asked: Valuation | None) -> Mention | None:
    """The one whose name the text has most of. A word for a room of `asked` stays a room."""
    if not any(map(str.isalpha, text)):
        return None
    spans = list(_WORD.finditer(text))[:_MOST_WORDS]
    words = [_key(span[0]) for span in spans]
    taken = room_words(asked) if asked else set()
    found = [
        (end - start, -start, at)
        for at, about in enumerate(among)
        for start, end in _where_named(words, _words(about.apartment.name), taken)
    ]
    best = max(found, default=None)
    if best is None or any(each[:2] == best[:2] and each != best for each in found):
        return None
    start, end = -best[1], best[0] - best[1]
    rest = text[: spans[start].start()] + text[spans[end - 1].end() :].lstrip(":;,")
    return Mention(among[best[2]], rest, is_first=start == 0)


def _where_named(words: list[str], name: list[str], taken: set[str]) -> Iterator[tuple[int, int]]:
    """The runs of words that begin a name. "12 Elm Road" and "The Elms" also go by "Elm…"."""
    is_plain = name and not name[0].isdecimal() and not is_everyday_word(name[0])
    for part in (name,) if is_plain else (name, name[1:]):
        for start in range(len(words)):
            same = list(takewhile(bool, map(str.__eq__, words[start:], part)))
            end = start + len(same)
            if same and _names_a_place(words[start:end], taken, is_whole=len(same) == len(name)):
                yield start, end


def with_rooms_in(text: str, among: Sequence[Valuation]) -> Valuation | None:
    """The first of which the text names a room."""
    words = set(_words(text))
    return next((about for about in among if words & room_words(about)), None)


def opens_with_another_member(text: str, about: Valuation) -> bool:
    """Whether someone else is named before any amount, as in "Ben put 1000 900 800"."""
    others = (
        person
        for member in about.hunt.members
        if member is not about.member
        for person in member.individuals
    )
    names = {word for person in others for word in _words(person.name)[:1]} - room_words(about)
    opening = _words(re.split(r"\d", text, maxsplit=1)[0])
    return any(word in names and not is_everyday_word(word) for word in opening)


def room_words(about: Valuation) -> set[str]:
    words = (word for room in about.apartment.rooms for word in _words(room.name))
    return {word for word in words if not word.isdecimal() and not says_nothing_of_a_room(word)}


def _names_a_place(words: Sequence[str], room_words: set[str], *, is_whole: bool) -> bool:
    telling = [word for word in words if word not in room_words and not word.isdecimal()]
    is_long_enough = len(" ".join(words)) >= _SHORTEST_NAME
    return (
        bool(telling) and is_long_enough and (is_whole or not all(map(is_everyday_word, telling)))
    )


def _words(text: str) -> list[str]:
    return [_key(word) for word in _WORD.findall(text)[:_MOST_WORDS]]


def _key(word: str) -> str:
    return name_key(word).rstrip(".")
