"""Cuts a message into amounts, mentions of rooms, and single words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import takewhile

from bot.reading.amounts.list_numbering import with_count_as_each, with_list_markers
from bot.reading.amounts.room_index import RoomIndex
from bot.reading.amounts.room_mentions import labelled_items
from bot.reading.amounts.splitting import BELIEVABLE_FACTOR
from bot.reading.amounts.tokens import Gap, tokenise
from bot.reading.amounts.vocabulary import Item, Meaning, Role
from bot.reading.answers.lexicon import Word, is_a, is_known
from bot.reading.answers.nicknames import Nicknames
from bot.reading.phrasebook import AMOUNT, ROOM, plain, plain_words
from storage.records import Room

_COUNT = "n"
_APOSTROPHE = re.compile(r"(?<=[^\W\d])['’ʼ´`](?=[^\W\d])")
_UNITS = (Role.SCALE, Role.CURRENCY, Role.PERIOD, Role.PERCENT)
_LINKS = (Role.DASH, Role.OR, Role.PLUS)
_SIGNS = {"❌": "x", "🚫": "x", "✖": "x", "#": "№", "@": "at"}


@dataclass(frozen=True)
class Part:
    """`word` is AMOUNT for digits with their units, ROOM for a mention, or else a plain word."""

    word: str
    items: tuple[Item, ...]
    rooms: tuple[int, ...] = ()
    is_guess: bool = False

    @property
    def role(self) -> Role:
        return self.items[0].role

    @property
    def is_a_list(self) -> bool:
        """Whether it surely holds several amounts."""
        return sum(item.role is Role.DIGITS and len(item.text) > 2 for item in self.items) > 1


def without_apostrophes(text: str) -> str:
    return _APOSTROPHE.sub("", text)


def parts_of(text: str, rooms: Sequence[Room], currency: str | None, share: Decimal) -> list[Part]:
    index, nicknames = RoomIndex([room.name for room in rooms]), Nicknames(rooms)
    items = labelled_items(tokenise(text), index, currency, eagerly=False)
    items = with_list_markers(with_count_as_each(items, len(rooms)), index)
    items = [_in_a_sentence(items, at, text, rooms, share) for at in range(len(items))]
    parts: list[Part] = []
    at = 0
    while at < len(items):
        if end := _end_of_amount(items, at):
            parts.append(Part(AMOUNT, tuple(items[at:end])))
        else:
            for part in _words(items[at], text, nicknames):
                _append(parts, part)
        at = end or at + 1
    return _with_joined_mentions(parts)


def _in_a_sentence(
    items: Sequence[Item], at: int, text: str, rooms: Sequence[Room], share: Decimal
) -> Item:
    """In a sentence, "try" is no currency, "mas" no Master room and "10 min" no amount."""
    item = items[at]
    word = plain(item.text)
    following = items[at + 1] if at + 1 < len(items) else None
    ordinary = item._replace(meaning=Meaning(Role.UNKNOWN))
    if item.role is Role.CURRENCY and is_a(Word.NOT_MONEY, word):
        return item if text[item.start : item.end].isupper() else ordinary
    names = [room.name.casefold() for room in rooms]
    ends_a_clause = following is None or following.text in (",", ";", ".", "!")
    if (
        len(word) == 1
        and word.isalpha()
        and word in names
        and ends_a_clause
        and item.gap is not Gap.NONE
    ):
        return item._replace(meaning=Meaning(Role.ROOM, room=names.index(word)))  # "More than a".
    if (room := item.meaning.room) is not None and room >= 0 and word.isalpha():
        name = plain_words(rooms[room].name)
        is_shortened = word not in name and any(each.startswith(word) for each in name)
        is_before_digits = following is not None and following.role is Role.DIGITS
        is_a_word = len(word) > 1 and is_known(word)
        if is_shortened and (is_a_word or (len(word) < 3 and not is_before_digits)):
            return ordinary
        if not is_shortened and word not in name and _counts_something_else(items, at):
            return ordinary
    if item.role is Role.DIGITS and following and following.role is not Role.ROOM:
        is_small = len(word) < 4 and int(item.text) * BELIEVABLE_FACTOR < share
        stands_apart = item.gap is not Gap.NONE or items[at - 1].text in "(~"
        unit = plain(following.text)
        if stands_apart and (is_a(Word.MEASURE, unit) or (is_small and is_a(Word.COUNTED, unit))):
            return item._replace(meaning=Meaning(Role.FILLER), text=_COUNT)
    return item


def _counts_something_else(items: Sequence[Item], at: int) -> bool:
    """Whether an ordinal is like that of "my last room" or "first time", and so no position."""
    before, after = (
        plain(items[near].text) if 0 <= near < len(items) else "" for near in (at - 1, at + 1)
    )
    is_counted = is_a(Word.COUNTED, after) and not is_a(Word.ROOM, after)
    return is_counted or is_a(Word.NO_ROOM, after) or is_a(Word.POSSESSIVE, before)


def _end_of_amount(items: Sequence[Item], start: int) -> int | None:
    """Where the digits that start here end, with their sign and units. They may be a list."""
    end = _after_digits(items, start)
    while end and end < len(items) and items[end].gap is not Gap.LINE:
        item = items[end]
        is_tight = item.gap is Gap.NONE
        if (
            item.role in _UNITS
            or (is_tight and item.text.isascii() and _is_stray_letter(item))
            or item.role is Role.DIGITS
        ):
            end += 1
        elif (later := _after_digits(items, end + 1)) and _joins(item, items[end + 1]):
            end = later
        else:
            break
    return end


def _after_digits(items: Sequence[Item], at: int) -> int | None:
    for end in range(at, min(at + 3, len(items))):
        item = items[end]
        if end > at and item.gap is Gap.LINE:
            break
        if item.role is Role.DIGITS:
            return end + 1
        leans_right = end + 1 < len(items) and items[end + 1].gap is Gap.NONE
        is_a_sign = item.text in ("+", "-") and item.gap is not Gap.NONE and leans_right
        if not is_a_sign and item.role is not Role.CURRENCY:
            break
    return None


def _is_stray_letter(item: Item) -> bool:
    """The "OO" of "9OO" stays with the digits, so that they are refused and not read as 9."""
    return item.role in (Role.UNKNOWN, Role.AND, Role.OR) and set(item.text) <= set("oilse")


def _joins(link: Item, following: Item) -> bool:
    if following.gap is Gap.LINE:
        return False
    is_tight = link.gap is following.gap is Gap.NONE
    return link.role in _LINKS or link.text == "*" or (is_tight and link.role is Role.PUNCTUATION)


def _words(item: Item, text: str, nicknames: Nicknames) -> Iterator[Part]:
    if item.meaning.room is not None:
        yield Part(ROOM, (item,), (item.meaning.room,))
        return
    typed = text[item.start : item.end]
    is_one_word = item.text == _COUNT or item.role is Role.PUNCTUATION or typed.isalpha()
    words = [plain(item.text)] if is_one_word else plain_words(typed)
    for at, word in enumerate(words):
        own = item._replace(gap=Gap.SPACE) if at else item
        may_name = len(words) == 1 and word.isalpha() and len(word) > 1
        if may_name and (item.role is Role.UNKNOWN or nicknames.has(word)):
            rooms, is_guess = nicknames.meant_by(word)
            if rooms:
                yield Part(ROOM, (own,), rooms, is_guess)
                continue
        if not is_a(Word.ARTICLE, word) or own.gap is Gap.LINE:
            yield Part(_SIGNS.get(word, word), (own,))


def _append(parts: list[Part], part: Part) -> None:
    """Makes one mention of "big master bedroom"."""
    last = parts[-1] if parts and part.items[0].gap is not Gap.LINE else None
    if last and last.rooms and is_a(Word.ROOM, part.word):
        return
    if last and part.rooms:
        if both := tuple(room for room in last.rooms if room in part.rooms):
            parts[-1] = replace(last, rooms=both, is_guess=last.is_guess and part.is_guess)
            return
        if is_a(Word.ROOM, last.word):
            parts[-1] = replace(part, items=last.items)
            return
    parts.append(part)


def _with_joined_mentions(parts: Sequence[Part]) -> list[Part]:
    """Makes one mention of "the loft and the box", but not in "900 for the loft and box 700"."""
    joined: list[Part] = []
    for at, part in enumerate(parts):
        if part.rooms and len(joined) > 1 and joined[-2].rooms and _is_and(joined[-1]):
            first, before = joined[-2], [each.word for each in joined[-6:-2]]
            ends_a_thought = AMOUNT in before[:-1] and before[-1].isalpha()
            ends_a_thought = ends_a_thought and not _is_and(joined[-3])
            following = (each.word for each in parts[at + 1 : at + 4])
            has_own_amount = AMOUNT in takewhile(_continues_a_clause, following)
            if not (ends_a_thought and has_own_amount and parts[at + 1].word not in ",;."):
                is_guess = first.is_guess or part.is_guess
                joined[-2:] = [replace(first, rooms=first.rooms + part.rooms, is_guess=is_guess)]
                continue
        joined.append(part)
    return joined


def _continues_a_clause(word: str) -> bool:
    return not is_a(Word.CONJUNCTION, word)


def _is_and(part: Part) -> bool:
    return part.role in (Role.AND, Role.OR) or part.word in ("/", "=", "+")
