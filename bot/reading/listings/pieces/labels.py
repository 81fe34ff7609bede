"""Pairs each number with its label, which sites put either before or after it."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import BILLS, Tag

_BETWEEN = (Tag.FILLER, Tag.COLON, Tag.DASH, Tag.TIMES, Tag.FROM, Tag.WHOLE, Tag.AT, Tag.EXCLUDED)
_PERIODS = (Tag.PER, Tag.WEEK, Tag.MONTH, Tag.YEAR, Tag.FORTNIGHT, Tag.EACH, Tag.PERSON)


class _Link(NamedTuple):
    span: range
    is_label: bool


def pair_up(
    sheet: Sheet, labels: Sequence[range], numbers: Sequence[range], *, label_first: bool
) -> dict[range, range]:
    """The label of each number that has one.

    In a chain such as "rent 900 deposit 500" or "900 rent 500 deposit" the ends show the order.
    Where they do not, `label_first` decides. A line is settled before its neighbours are tried.
    """
    paired: dict[range, range] = {}
    for are_linked in (_in_one_clause, _on_lines_of_their_own):
        taken = {*paired, *paired.values()}
        links = [_Link(span, True) for span in labels] + [_Link(span, False) for span in numbers]
        links = sorted((each for each in links if each.span not in taken), key=lambda e: e.span[0])
        for chain in _chains(sheet, links, are_linked):
            if len(chain) % 2 and chain[0].is_label != label_first:
                del chain[0]
            for one, other in zip(chain[::2], chain[1::2], strict=False):
                label, number = (one, other) if one.is_label else (other, one)
                paired[number.span] = label.span
    return paired


def _chains(
    sheet: Sheet, links: list[_Link], are_linked: Callable[[Sheet, _Link, _Link], bool]
) -> list[list[_Link]]:
    chains = [links[:1]]
    for before, after in pairwise(links):
        is_a_heading = after.is_label and sheet.has(after.span.stop, Tag.COLON)
        if (
            before.is_label != after.is_label
            and not is_a_heading
            and are_linked(sheet, before, after)
        ):
            chains[-1].append(after)
        else:
            chains.append([after])
    return [chain for chain in chains if len(chain) > 1]


def _in_one_clause(sheet: Sheet, before: _Link, after: _Link) -> bool:
    gap = range(before.span.stop, after.span.start)
    if before.is_label:
        if sheet.is_edge(before.span.start - 1):  # "Bills: + 200"
            gap = range(sheet.skip(gap.start, Tag.COLON, Tag.PLUS), gap.stop)
        between = all(sheet.has(at, *_BETWEEN, *_PERIODS) or sheet.word(at) in "()" for at in gap)
        return len(gap) < 6 and between
    if len(gap) == 1 and sheet.word(gap[0]) == "(":
        return sheet.word(after.span.stop) == ")"
    small = (Tag.FILLER, Tag.DASH, Tag.AT, Tag.EXCLUDED)
    return len(gap) < 3 and all(sheet.has(at, *small) and not sheet.is_edge(at) for at in gap)


def _on_lines_of_their_own(sheet: Sheet, before: _Link, after: _Link) -> bool:
    gap = range(before.span.stop, after.span.start)
    if len(gap) > 5 or [sheet.word(at) for at in gap].count("\n") != 1:
        return False
    plus = [Tag.PLUS] * (before.is_label and sheet.any_has(before.span, *BILLS))
    return (
        all(sheet.has(at, Tag.FIELD_END, *_BETWEEN, *_PERIODS, *plus) for at in gap)
        and sheet.is_edge(sheet.skip(before.span.start - 1, *_PERIODS, step=-1), Tag.FIELD_END)
        and sheet.is_edge(sheet.skip(after.span.stop, Tag.COLON))
    )
