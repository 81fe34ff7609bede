"""Decides where one amount ends and the next begins, as in "1 200 900 600" or "950,900,850".

For each locale style, a dynamic programme over the groups of digits finds the ways to cut them
into the right number of amounts with the fewest that are hard to believe. Two ways are enough to
know that the text is ambiguous, so no more are kept.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from bot.reading.amounts.numerals import (
    APART,
    MOST_DIGITS,
    MOST_GROUPS,
    STYLES,
    Group,
    Style,
    numbers_of,
)
from bot.reading.doubts import Cause, Unclear

BELIEVABLE_FACTOR = 5
_ABSURD_FACTOR = 100

Amounts = tuple[Decimal, ...]


@dataclass(frozen=True)
class Expectation:
    """`typical` is in the period that was typed. Without it every size is believable."""

    typical: Decimal | None
    decimals: int

    def believes(self, amount: Decimal) -> bool:
        if not self.typical or not amount:
            return True
        return self.typical <= amount * BELIEVABLE_FACTOR <= self.typical * BELIEVABLE_FACTOR**2

    def finds_absurd(self, amount: Decimal) -> bool:
        return bool(self.typical and amount > self.typical * _ABSURD_FACTOR)


class Block(NamedTuple):
    """Groups that should hold exactly `wanted` amounts."""

    groups: Sequence[Group]
    wanted: int


class _Best(NamedTuple):
    unbelievable: int
    ways: tuple[Amounts, ...]


def split(blocks: Sequence[Block], expectation: Expectation) -> Amounts:
    """The amounts of all the blocks in order, read in one style."""
    groups = [group for block in blocks for group in block.groups]
    wanted = sum(block.wanted for block in blocks)
    if any(len(group.digits) > MOST_DIGITS for group in groups):
        raise Unclear(Cause.TOO_LARGE)
    if len(groups) > wanted * MOST_GROUPS:
        raise Unclear(Cause.WRONG_COUNT, found=len(list(_clusters(groups))), wanted=wanted)
    best: _Best | None = None
    other_counts: list[tuple[int, int]] = []
    for style in _styles_for(groups):
        tables = [_best_by_count(block, style, expectation) for block in blocks]
        if not all(tables):
            continue
        if all(block.wanted in table for block, table in zip(blocks, tables, strict=True)):
            parts = [table[block.wanted] for block, table in zip(blocks, tables, strict=True)]
            best = _better(best, _in_sequence(parts))
        easiest = [min((way.unbelievable, count) for count, way in t.items()) for t in tables]
        other_counts.append((sum(e[0] for e in easiest), sum(e[1] for e in easiest)))
    return _only_way(best, min(other_counts, default=None), wanted)


def _only_way(best: _Best | None, easiest: tuple[int, int] | None, wanted: int) -> Amounts:
    if easiest is None:
        raise Unclear(Cause.BAD_NUMBER)
    unbelievable, found = easiest
    if best is None or (best.unbelievable and not unbelievable):
        cause = Cause.BAD_NUMBER if found == wanted else Cause.WRONG_COUNT
        raise Unclear(cause, found=found, wanted=wanted)
    if len(best.ways) > 1:
        raise Unclear(Cause.SEVERAL_READINGS)
    return best.ways[0]


def _styles_for(groups: Sequence[Group]) -> list[Style]:
    """The styles that could read these groups differently from one another."""
    joints = {group.joint for group in groups}
    thousands = {
        group.joint
        for before, group in pairwise(groups)
        if len(group.digits) == 3 and len(before.digits) <= 3
    }
    return [
        style
        for style in STYLES
        if style.grouping in thousands and (not style.decimal or style.decimal in joints)
        if "," in joints or not style.only_commas_part_amounts
    ] + [Style("none", decimal) for decimal in (".", ",", "") if not decimal or decimal in joints]


def _best_by_count(block: Block, style: Style, expectation: Expectation) -> dict[int, _Best]:
    groups = block.groups
    can_end = _possible_ends(block, style, expectation)
    reached: list[dict[int, _Best]] = [{0: _Best(0, ((),))}, *({} for _ in groups)]
    for start in range(len(groups)):
        if not reached[start]:
            continue
        _drop_surplus(reached[start], block.wanted)
        for end, amount in _amounts_from(groups, start, can_end, style, expectation):
            cost = not expectation.believes(amount)
            for count, (unbelievable, ways) in reached[start].items():
                longer = _Best(unbelievable + cost, tuple((*way, amount) for way in ways))
                reached[end][count + 1] = _better(reached[end].get(count + 1), longer)
    return reached[-1]


def _drop_surplus(by_count: dict[int, _Best], wanted: int) -> None:
    """Of the counts that are already too high, one is enough to tell the person so."""
    surplus = sorted((by_count[n].unbelievable, n) for n in by_count if n >= wanted)
    for _, count in surplus[1:]:
        del by_count[count]


def _amounts_from(
    groups: Sequence[Group], start: int, can_end: list[bool], style: Style, expected: Expectation
) -> Iterator[tuple[int, Decimal]]:
    could_have_ended = False
    for end in range(start + 1, min(start + MOST_GROUPS, len(groups)) + 1):
        if can_end[end]:
            for amount in numbers_of(groups[start:end], style, expected.decimals):
                # "900 800" is two amounts, even when one too many, and not a slip for 900,800.
                if not (could_have_ended and expected.finds_absurd(amount)):
                    yield end, amount
        if end == len(groups) or groups[end].joint == APART:
            return
        if groups[end].joint == " ":
            if style.grouping != " ":
                return
            could_have_ended = not groups[end].digits.startswith("0")


def _possible_ends(block: Block, style: Style, expectation: Expectation) -> list[bool]:
    """For each place between two groups, whether an amount may end there."""
    if style.only_commas_part_amounts:
        return [*(group.joint in (",", APART) for group in block.groups), True]
    clusters = list(_clusters(block.groups))
    can_end = []
    for cluster in clusters:
        marks = {group.joint for group in cluster[1:]}
        separator = ","
        if len(clusters) == 1 and block.wanted > 2 and marks == {"."}:
            separator = "."
        # Where spaces part the other amounts, "100,50" is one amount even if two would fit.
        is_list = (
            separator in marks
            and separator != style.decimal
            and (block.wanted > 1 or expectation.typical is not None)
            and (len(clusters) == 1 or not _is_one_amount(cluster, expectation))
        )
        can_end += [True, *(is_list and group.joint == separator for group in cluster[1:])]
    return [*can_end, True]


def _is_one_amount(cluster: Sequence[Group], expectation: Expectation) -> bool:
    return len(cluster) <= MOST_GROUPS and any(
        not expectation.finds_absurd(amount)
        for style in _styles_for(cluster)
        for amount in numbers_of(cluster, style, expectation.decimals)
    )


def _clusters(groups: Sequence[Group]) -> Iterator[Sequence[Group]]:
    """Runs of groups with no space in them."""
    starts = [at for at, group in enumerate(groups) if not at or group.joint in (APART, " ")]
    return (groups[start:end] for start, end in pairwise([*starts, len(groups)]))


def _better(known: _Best | None, new: _Best) -> _Best:
    if known is None or new.unbelievable < known.unbelievable:
        return new
    if new.unbelievable > known.unbelievable:
        return known
    return _Best(known.unbelievable, tuple(dict.fromkeys(known.ways + new.ways))[:2])


def _in_sequence(parts: Sequence[_Best]) -> _Best:
    ways: tuple[Amounts, ...] = ((),)
    for part in parts:
        ways = tuple(way + more for way in ways for more in part.ways)[:2]
    return _Best(sum(part.unbelievable for part in parts), ways)
