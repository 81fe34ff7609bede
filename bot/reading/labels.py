"""Finds the rooms that an answer names: in full, shortened, or by their place in the list."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from bot.reading.tokens import Gap, Kind, Token, spelling, tokenise, without_accents
from bot.reading.vocabulary import Item, Meaning, Role, item_of, phrase_at

THE_REST = -1

_ROOM_WORDS = ("room", "rm", "bedroom", "bed", "br", "r")
_REST_WORDS = ("rest", "others", "other", "remaining", "else")
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
_AFTER_A_LIST_MARKER = (")", "]", ":", "=", "-", ".", "->", "=>", "→", "、")


class _Name(NamedTuple):
    whole: tuple[str, ...]
    words: tuple[str, ...]


def labelled_items(
    tokens: Sequence[Token], names: Sequence[str], currency: str | None, *, eagerly: bool
) -> list[Item]:
    """Eagerly, words with a meaning of their own ("m", "a") and bare numbers name rooms too."""
    rooms = [_name(name) for name in names]
    items = []
    at = 0
    while at < len(tokens):
        meaning, length = phrase_at(tokens, at, currency)
        room, taken = _room_at(tokens, at, rooms, meaning, currency, eagerly)
        if room is not None and taken >= length:
            meaning, length = Meaning(Role.ROOM, room=room), taken
        items.append(item_of(tokens[at : at + length], meaning))
        at += length
    return items


def with_list_markers(items: Sequence[Item], names: Sequence[str]) -> list[Item]:
    """Turns "1)" or "b." into a room's label, or drops it if the rooms are named as well."""
    markers = {
        at: place
        for at in range(len(items) - 2)
        if (place := _marked_place(items, at, len(names))) is not None
    }
    if not markers or sorted(markers.values()) != list(range(len(markers))):
        return list(items)
    are_named = any(item.role is Role.ROOM for item in items)
    if not are_named and not _places_agree_with([_name(name) for name in names]):
        in_order = list(markers.values()) == sorted(markers.values())
        is_a_name = {(items[at].text,) for at in markers} & {_name(n).words[-1:] for n in names}
        if not in_order or is_a_name:
            return list(items)
    marked = []
    for at, item in enumerate(items):
        if at in markers:
            label = Meaning(Role.ROOM, room=markers[at])
            marked.append(item._replace(meaning=Meaning(Role.FILLER) if are_named else label))
        elif at - 1 in markers:
            marked.append(item._replace(meaning=Meaning(Role.PUNCTUATION), text=":"))
        else:
            marked.append(item)
    return [item for at, item in enumerate(marked) if not (are_named and at in markers)]


def _marked_place(items: Sequence[Item], at: int, count: int) -> int | None:
    item, mark, following = items[at : at + 3]
    if mark.text not in _AFTER_A_LIST_MARKER or mark.gap is Gap.LINE or item.role is Role.ROOM:
        return None
    if mark.text == "." and following.role is Role.DIGITS and following.gap is Gap.NONE:
        return None
    if mark.text == "-" and mark.gap is not Gap.NONE and following.gap is Gap.NONE:
        return None
    if at > 1 and item.gap is Gap.NONE and items[at - 1].text in (".", "'"):
        return None
    if item.role is Role.DIGITS:
        place = int(item.text) - 1 if len(item.text) <= 2 else -1
    else:
        place = ord(item.text) - ord("a") if len(item.text) == 1 else -1
    return place if 0 <= place < count else None


@lru_cache(maxsize=1024)
def _name(name: str) -> _Name:
    words = (without_accents(t.text) for t in tokenise(name) if t.kind is not Kind.SYMBOL)
    return _Name(spelling(name), tuple(words))


def _room_at(
    tokens: Sequence[Token],
    at: int,
    rooms: Sequence[_Name],
    meaning: Meaning,
    currency: str | None,
    eagerly: bool,
) -> tuple[int | None, int]:
    """The only room named here, and how many tokens name it."""
    first = tokens[at]
    if meaning.role is Role.SCALE and first.gap is Gap.NONE and tokens[at - 1].kind is Kind.DIGITS:
        return None, 0
    is_free = eagerly or not _has_its_own_meaning(meaning, currency)
    found = [
        (length, True, room)
        for room, name in enumerate(rooms)
        if (length := _whole_length(tokens, at, name)) and (length > 1 or is_free)
    ]
    if first.kind is Kind.WORD and (is_free or first.text in _ROOM_WORDS[:4]):
        found += [
            (length, False, room)
            for room, name in enumerate(rooms)
            if (length := _shortened_length(tokens, at, name)) and (length > 1 or is_free)
        ]
    found = [match for match in found if not _cuts_a_number(tokens, at, at + match[0])]
    if not found:
        return _room_by_place(tokens, at, rooms)
    best = max(found)
    is_only = sum(match[:2] == best[:2] for match in found) == 1
    return (best[2], best[0]) if is_only else (None, 0)


def _has_its_own_meaning(meaning: Meaning, currency: str | None) -> bool:
    if meaning.sign is not None:
        return currency in meaning.sign.codes
    return meaning.role not in (Role.UNKNOWN, Role.ABOUT_RENT, Role.PUNCTUATION)


def _whole_length(tokens: Sequence[Token], at: int, name: _Name) -> int:
    if name.whole[:1] != (tokens[at].text,):
        return 0
    typed = tokens[at : at + len(name.whole)]
    on_one_line = all(token.gap is not Gap.LINE for token in typed[1:])
    return len(typed) if on_one_line and tuple(t.text for t in typed) == name.whole else 0


def _shortened_length(tokens: Sequence[Token], at: int, name: _Name) -> int:
    """How many tokens from here each begin a word of the name, in the name's order."""
    remaining = iter(name.words)
    length = 0
    for token in tokens[at : at + len(name.words)]:
        if token.kind is Kind.SYMBOL or (length and token.gap is Gap.LINE):
            break
        if not any(_shortens(token, word) for word in remaining):
            break
        length += 1
    return length


def _shortens(token: Token, word: str) -> bool:
    if token.kind is Kind.DIGITS:
        return token.text == word
    typed = token.text if token.text.isascii() else without_accents(token.text)
    return word.startswith(typed) or (typed in _ROOM_WORDS and word in _ROOM_WORDS)


def _cuts_a_number(tokens: Sequence[Token], start: int, end: int) -> bool:
    def is_grouping(at: int) -> bool:
        if not 0 < at < len(tokens) - 1 or tokens[at].text not in (",", ".", "'"):
            return False
        before, mark, after = tokens[at - 1 : at + 2]
        are_digits = before.kind is after.kind is Kind.DIGITS and len(after.text) == 3
        return are_digits and mark.gap is after.gap is Gap.NONE

    return is_grouping(start - 1) or is_grouping(end)


def _room_by_place(
    tokens: Sequence[Token], at: int, rooms: Sequence[_Name]
) -> tuple[int | None, int]:
    """Reads "the rest", "second", "2nd", "#2" and "room 2"."""
    first = tokens[at].text
    second = tokens[at + 1].text if at + 1 < len(tokens) else ""
    if first in _REST_WORDS:
        return THE_REST, 2 if second in ("two", "three", "four") else 1
    if first in _ORDINALS:
        number, length = _ORDINALS.index(first) + 1, 1
    elif first == "last":
        number, length = len(rooms), 1
    elif first.isdecimal() and len(first) <= 2 and second in ("st", "nd", "rd", "th"):
        number, length = int(first), 2
    elif first in ("#", *_ROOM_WORDS[:3]) and second.isdecimal() and len(second) <= 2:
        number, length = int(second), 2
    else:
        return None, 0
    is_sound = 1 <= number <= len(rooms) and not _cuts_a_number(tokens, at, at + length)
    return (number - 1, length) if is_sound and _places_agree_with(rooms) else (None, 0)


def _places_agree_with(rooms: Sequence[_Name]) -> bool:
    """False if "2" or "b" could mean both the second room and another, called "Room 2" or "B"."""
    for place, name in enumerate(rooms):
        for word in name.words:
            if word.isdecimal() and len(word) <= 2:
                claimed = int(word) - 1
            elif word in _ORDINALS:
                claimed = _ORDINALS.index(word)
            else:
                claimed = ord(word) - ord("a") if len(word) == 1 else -1
            if claimed != place and 0 <= claimed < len(rooms):
                return False
    return True
