"""Groups of digits, and the number that they make in one locale's style."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from bot.reading.amounts.tokens import DECIMAL_ONLY, Gap
from bot.reading.amounts.vocabulary import Item, Role

MOST_GROUPS = 7
MOST_DIGITS = 18
APART = ""
_JOINING_MARKS = (",", ".", "'", "_", DECIMAL_ONLY)


class Group(NamedTuple):
    """A run of digits that may be part of a longer number."""

    digits: str
    joint: str
    """The mark or space that may tie it to the group before, else APART."""
    scales: tuple[int, ...] = ()


class Style(NamedTuple):
    """One way of marking thousands and decimals."""

    grouping: str
    decimal: str
    only_commas_part_amounts: bool = False


STYLES = tuple(
    Style(grouping, decimal)
    for grouping in (",", ".", " ", "'", "_")
    for decimal in (".", ",", "")
    if grouping != decimal
) + tuple(Style(" ", decimal, only_commas_part_amounts=True) for decimal in (".", ""))


def groups_of(items: Sequence[Item]) -> list[Group]:
    groups: list[Group] = []
    for at, item in enumerate(items):
        if item.role is Role.DIGITS:
            groups.append(Group(item.text, joint_before(items, at)))
        elif item.role is Role.SCALE and at and items[at - 1].role is Role.DIGITS:
            groups[-1] = groups[-1]._replace(scales=item.meaning.scales)
    return groups


def joint_before(items: Sequence[Item], at: int) -> str:
    if at and items[at - 1].role is Role.DIGITS:
        return " " if items[at].gap is Gap.SPACE else APART
    if at < 2 or items[at - 2].role is not Role.DIGITS:
        return APART
    mark = items[at - 1]
    is_tight = mark.gap is Gap.NONE and items[at].gap is Gap.NONE
    return mark.text if is_tight and mark.text in _JOINING_MARKS else APART


def numbers_of(groups: Sequence[Group], style: Style, decimals: int) -> list[Decimal]:
    """What the groups can mean as a single number; nothing if the style does not allow them."""
    last = groups[-1]
    has_fraction = len(groups) > 1 and _is_fraction(last, style, decimals)
    whole = groups[:-1] if has_fraction else groups
    if not _is_well_grouped(whole, style.grouping):
        return []
    digits = "".join(group.digits for group in whole)
    if len(digits) > 1 and digits[0] == "0":
        return []
    number = f"{digits}.{last.digits}" if has_fraction else digits
    return [Decimal(f"{number}e{scale}") for scale in last.scales or (0,)]


def _is_fraction(group: Group, style: Style, decimals: int) -> bool:
    # People write "1.2k" whatever mark they otherwise use.
    if group.scales and group.joint in (".", ",") and len(group.digits) < 3:
        return True
    # A third decimal is refused, so that "950,900" is never taken for 950.90.
    most = max(2, decimals, *group.scales)
    is_decimal_mark = group.joint != APART and group.joint in (style.decimal, DECIMAL_ONLY)
    return is_decimal_mark and len(group.digits) <= most


def _is_well_grouped(groups: Sequence[Group], mark: str) -> bool:
    if len(groups) == 1:
        return True
    if any(group.joint != mark for group in groups[1:]):
        return False
    first, *middle, last = (len(group.digits) for group in groups)
    in_thousands = first <= 3 and all(size == 3 for size in middle)
    in_lakhs = mark in ",'" and first <= 2 and all(size == 2 for size in middle)
    return last == 3 and (in_thousands or in_lakhs)
