"""Decides which digits belong to which named room."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from bot.reading.amounts.room_mentions import THE_REST
from bot.reading.amounts.tokens import Gap
from bot.reading.amounts.vocabulary import Item, Role
from bot.reading.doubts import Cause, Unclear

_CLAUSE_ENDS = (",", ";", "|", "/", ".", "、", "。")


class Pair(NamedTuple):
    rooms: list[int]
    items: Sequence[Item]
    is_shared: bool
    """One amount stands for all of these rooms, as in "Master and Loft 900"."""


class _Run(NamedTuple):
    """Rooms with no digits between them, or digits with no room between them."""

    are_rooms: bool
    start: int
    end: int


def paired(items: Sequence[Item], names: Sequence[str]) -> list[Pair]:
    named = [item.meaning.room for item in items if item.meaning.room is not None]
    unnamed = [room for room in range(len(names)) if room not in named]
    for room in set(named) - {THE_REST}:
        if named.count(room) > 1:
            raise Unclear(Cause.ROOM_TWICE, quote=names[room])
    if unnamed and THE_REST not in named:
        raise Unclear(Cause.ROOM_MISSING, quote=names[unnamed[0]])
    if named.count(THE_REST) != bool(unnamed):
        raise Unclear(Cause.ROOMS_UNPAIRED)
    clauses = _clauses(items)
    if not all(len(_runs(clause)) == 2 for clause in clauses):
        clauses = [items]
    return [pair for clause in clauses for pair in _alternating(clause, unnamed)]


def _alternating(items: Sequence[Item], unnamed: list[int]) -> list[Pair]:
    runs = _runs(items)
    if len(runs) % 2:
        raise Unclear(Cause.ROOMS_UNPAIRED)
    pairs = []
    for first, second in zip(runs[::2], runs[1::2], strict=True):
        labels, digits = (first, second) if first.are_rooms else (second, first)
        between = items[labels.start : labels.end]
        rooms = [item.meaning.room for item in between if item.meaning.room is not None]
        is_shared = THE_REST in rooms or any(item.role is Role.AND for item in between)
        if THE_REST in rooms:
            rooms = [room for room in rooms if room != THE_REST] + unnamed
        pairs.append(Pair(rooms, items[digits.start : digits.end], is_shared))
    return pairs


def _runs(items: Sequence[Item]) -> list[_Run]:
    runs: list[_Run] = []
    for at, item in enumerate(items):
        if item.role in (Role.ROOM, Role.DIGITS, Role.SCALE):
            is_room = item.role is Role.ROOM
            if runs and runs[-1].are_rooms == is_room:
                runs[-1] = runs[-1]._replace(end=at + 1)
            else:
                runs.append(_Run(is_room, at, at + 1))
    return runs


def _clauses(items: Sequence[Item]) -> list[Sequence[Item]]:
    """The lines, and the parts between commas, that hold a room or an amount."""
    starts = [
        at
        for at, item in enumerate(items)
        if not at
        or item.gap is Gap.LINE
        or item.role is Role.AND
        or (items[at - 1].text in _CLAUSE_ENDS and not _continues_a_number(item))
    ]
    clauses = [items[start:end] for start, end in pairwise([*starts, len(items)])]
    return [clause for clause in clauses if _runs(clause)]


def _continues_a_number(item: Item) -> bool:
    return item.role is Role.DIGITS and item.gap is Gap.NONE
