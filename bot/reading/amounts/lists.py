"""Gives each room its amount, from a list in the rooms' order or from amounts beside names."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from bot.reading.amounts.numerals import APART, Group, groups_of
from bot.reading.amounts.pairing import paired
from bot.reading.amounts.room_index import RoomIndex
from bot.reading.amounts.splitting import Amounts, Block, Expectation, split
from bot.reading.amounts.surroundings import could_be_a_range, refuse_ranges
from bot.reading.amounts.vocabulary import Item, Role
from bot.reading.doubts import Cause, Unclear

_FAR_BELOW = Decimal("0.4")


def amounts_in_order(
    items: Sequence[Item], names: Sequence[str], expectation: Expectation, *, each: bool
) -> Amounts:
    count = len(names)
    groups = groups_of(items)
    if each and _is_one_amount(groups, expectation):
        return split([Block(groups, 1)], expectation) * count
    refuse_ranges(items, count)
    first = next(item for item in items if item.role in (Role.DIGITS, Role.CURRENCY))
    numbered = _as_numbered_list(groups, count, expectation) if first.role is Role.DIGITS else None
    try:
        amounts = split([Block(groups, count)], expectation)
    except Unclear:
        if numbered is None:
            raise
        amounts = numbered
    if numbered is not None:
        amounts = _numbered_or_plain(numbered, amounts, expectation)
        if amounts is numbered and not RoomIndex(names).names_agree_with_places:
            raise Unclear(Cause.ROOMS_UNPAIRED)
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
    if count < 2 or len(groups) < 2 * count:
        return None
    unseen = {str(place + 1): place for place in range(count)}
    entries: dict[int, list[Group]] = {}
    entry: list[Group] | None = None
    for group, following in zip(groups, [*groups[1:], None], strict=True):
        is_apart = group.joint in (APART, " ") and not group.scales
        is_followed = following is not None and following.joint in (APART, " ", ".")
        if group.digits in unseen and is_apart and is_followed and entry != []:
            entry = entries[unseen.pop(group.digits)] = []
        elif entry is None:
            return None
        else:
            entry.append(group)
    if unseen:
        return None
    with suppress(Unclear):
        amounts = split([Block(entries[place], 1) for place in range(count)], expectation)
        if all(map(expectation.believes, amounts)):
            return amounts
    return None


def _numbered_or_plain(numbered: Amounts, plain: Amounts, expectation: Expectation) -> Amounts:
    if numbered is plain or not all(map(expectation.believes, plain)):
        return numbered
    # Otherwise no German could answer "1.800 2.500" for a flat at 4,300.
    if sum(numbered) < (expectation.typical or 0) * len(numbered) * _FAR_BELOW:
        return plain
    raise Unclear(Cause.SEVERAL_READINGS)
