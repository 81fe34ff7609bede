"""Gives each room its amount, from a list in the rooms' order or from amounts beside names."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from bot.reading.doubts import Cause, Unclear
from bot.reading.numerals import APART, Group, groups_of
from bot.reading.pairing import paired
from bot.reading.remarks import could_be_a_range, refuse_ranges
from bot.reading.splitting import Amounts, Block, Expectation, split
from bot.reading.vocabulary import Item


def amounts_in_order(
    items: Sequence[Item], count: int, expectation: Expectation, *, each: bool
) -> Amounts:
    groups = groups_of(items)
    if each and _is_one_amount(groups, expectation):
        return split([Block(groups, 1)], expectation) * count
    refuse_ranges(items, count)
    numbered = _as_numbered_list(groups, count, expectation)
    try:
        amounts = split([Block(groups, count)], expectation)
    except Unclear:
        if numbered is None:
            raise
        return numbered
    if numbered is not None:
        if all(map(expectation.believes, amounts)):
            raise Unclear(Cause.SEVERAL_READINGS)
        return numbered
    if count == 2 and amounts[0] < amounts[1] and could_be_a_range(items):
        raise Unclear(Cause.RANGE)
    return amounts


def amounts_by_name(
    items: Sequence[Item], names: Sequence[str], expectation: Expectation, *, each: bool
) -> Amounts:
    pairs = paired(items, names)
    blocks = []
    for pair in pairs:
        groups = groups_of(pair.items)
        is_shared = (each or pair.is_shared) and _is_one_amount(groups, expectation)
        blocks.append(Block(groups, 1 if is_shared else len(pair.rooms)))
        refuse_ranges(pair.items, blocks[-1].wanted)
    amounts = iter(split(blocks, expectation))
    by_room: dict[int, Decimal] = {}
    for pair, block in zip(pairs, blocks, strict=True):
        own = [next(amounts) for _ in range(block.wanted)]
        by_room.update(zip(pair.rooms, own * (len(pair.rooms) // block.wanted), strict=True))
    return tuple(by_room[room] for room in range(len(names)))


def _is_one_amount(groups: Sequence[Group], expectation: Expectation) -> bool:
    with suppress(Unclear):
        return bool(split([Block(groups, 1)], expectation))
    return False


def _as_numbered_list(
    groups: Sequence[Group], count: int, expectation: Expectation
) -> Amounts | None:
    """The believable amounts of "1 900, 2 800" or "1.900 2.800", if 1 and 2 number the rooms."""
    if count < 2 or groups[0].digits != "1":
        return None
    entries: list[list[Group]] = []
    for at, group in enumerate(groups):
        is_next_number = group.digits == str(len(entries) + 1) and group.joint in (APART, " ")
        is_followed = at + 1 < len(groups) and groups[at + 1].joint in (APART, " ", ".")
        if is_next_number and is_followed and not group.scales:
            entries.append([])
        elif entries:
            entries[-1].append(group)
        else:
            return None
    if len(entries) != count or not all(entries):
        return None
    with suppress(Unclear):
        amounts = split([Block(entry, 1) for entry in entries], expectation)
        if all(map(expectation.believes, amounts)):
            return amounts
    return None
