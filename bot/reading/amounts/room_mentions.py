"""Finds the rooms that an answer names: in full, shortened, or by place, as in "second"."""

from collections.abc import Sequence

from bot.reading.amounts.counts import count_in
from bot.reading.amounts.room_index import ROOM_WORDS, Match, RoomIndex
from bot.reading.amounts.tokens import Gap, Kind, Token, number_words, single_words
from bot.reading.amounts.vocabulary import Item, Meaning, Role, item_of, phrase_at

THE_REST = -1

_LONGEST_GREETING = 8


def labelled_items(
    tokens: Sequence[Token], rooms: RoomIndex, currency: str | None, *, eagerly: bool
) -> list[Item]:
    """The items of a text, rooms among them. `eagerly` lets "m", "a" or "101" name a room."""
    items: list[Item] = []
    at = 0
    while at < len(tokens):
        meaning, length = phrase_at(tokens, at, currency)
        room, taken = None, 0
        if rooms.could_begin_with(tokens[at]) and not _is_in_rand(tokens[at], currency):
            is_free = eagerly or not _has_its_own_meaning(meaning, currency)
            room, taken = _only(_matches(tokens, at, rooms, meaning, is_free))
        # The "room 1" of "Master room 1 200" names nothing.
        follows_a_name = bool(items) and items[-1].role is Role.ROOM
        if room is None and not follows_a_name:
            room, taken = _room_by_place(tokens, at, rooms)
        # "A$900" is in Australian dollars, unless every room turns out to be named that way.
        if room is not None and (taken >= length or (eagerly and meaning.sign)):
            meaning, length = Meaning(Role.ROOM, room=room), taken
        items.append(item_of(tokens[at : at + length], meaning))
        at += length
    return items


def _is_in_rand(token: Token, currency: str | None) -> bool:
    """In South Africa "R1 500" is money, not 500 for Room 1."""
    return currency == "ZAR" and token.text == "r"


def _has_its_own_meaning(meaning: Meaning, currency: str | None) -> bool:
    if meaning.sign is not None:
        return currency in meaning.sign.codes
    return meaning.role not in (Role.UNKNOWN, Role.PUNCTUATION)


def _matches(
    tokens: Sequence[Token], at: int, rooms: RoomIndex, meaning: Meaning, is_free: bool
) -> list[Match]:
    first = tokens[at]
    if meaning.role is Role.SCALE and first.gap is Gap.NONE and tokens[at - 1].kind is Kind.DIGITS:
        return []
    is_a_word = meaning.role is Role.FILLER and len(first.text) > 1
    matches = [
        match
        for match in rooms.named_in_full(tokens, at)
        if match.length > 1 or is_free or is_a_word
        if first.kind is Kind.WORD or not _cuts_a_number(tokens, at, at + match.length)
    ]
    may_shorten = first.kind is Kind.WORD and not _is_a_letter_of_a_list(tokens, at)
    if may_shorten and (is_free or first.text in ROOM_WORDS):
        matches += [
            match
            for match in rooms.named_in_short(tokens, at)
            if (match.length > 1 or is_free) and not _cuts_a_number(tokens, at, at + match.length)
        ]
    return matches


def _only(matches: list[Match]) -> tuple[int | None, int]:
    """The room that fits best and how many tokens name it, unless another fits as well."""
    matches.sort(reverse=True)
    if not matches or (len(matches) > 1 and matches[0][:2] == matches[1][:2]):
        return None, 0
    return matches[0].room, matches[0].length


def _is_a_letter_of_a_list(tokens: Sequence[Token], at: int) -> bool:
    """In "a) 900 b) 800" the b is not the Box room; in "m) 900 b) 800" it is."""
    if len(tokens[at].text) > 1 or _text(tokens, at + 1) not in (")", "."):
        return False
    return any(token.text == "a" for token in tokens[:_LONGEST_GREETING])


def _cuts_a_number(tokens: Sequence[Token], start: int, end: int) -> bool:
    return _groups_thousands(tokens, start - 1) or _groups_thousands(tokens, end)


def _groups_thousands(tokens: Sequence[Token], at: int) -> bool:
    if not 0 < at < len(tokens) - 1 or tokens[at].text not in (",", ".", "'", "_"):
        return False
    before, mark, after = tokens[at - 1 : at + 2]
    are_digits = before.kind is after.kind is Kind.DIGITS and len(after.text) == 3
    return are_digits and mark.gap is after.gap is Gap.NONE


def _room_by_place(tokens: Sequence[Token], at: int, rooms: RoomIndex) -> tuple[int | None, int]:
    """Reads "the rest", "second", "2nd", "#2" and "room 2"."""
    first, second = tokens[at].text, _text(tokens, at + 1)
    if first in single_words("rest"):
        return THE_REST, 2 if second.isalpha() and (count_in(second) or 0) > 1 else 1
    if first in number_words("ordinals"):
        number, length = number_words("ordinals")[first], 1
    elif first in single_words("last"):
        number, length = len(rooms.names), 1
    elif second in single_words("ordinal_ending") and first.isdecimal() and len(first) <= 2:
        number, length = int(first), 2
    elif (
        (first == "#" or first in single_words("room")) and second.isdecimal() and len(second) <= 2
    ):
        number, length = int(second), 2
    else:
        return None, 0
    is_sound = 1 <= number <= len(rooms.names) and not _cuts_a_number(tokens, at, at + length)
    return (number - 1, length) if is_sound and rooms.names_agree_with_places else (None, 0)


def _text(tokens: Sequence[Token], at: int) -> str:
    return tokens[at].text if at < len(tokens) else ""
