"""Finds where one entry of a list of rooms ends and the next begins."""

from itertools import takewhile

from bot.hunt.limits import MAX_BEDS
from bot.reading.listings.money.price_finder import price_at
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entry_kinds import OF_THE_APARTMENT
from bot.reading.listings.tags import ROOM_WORDS, Tag
from bot.reading.names import is_visible

_SEPARATORS = frozenset(",、•·")
_END_OF_A_MEASURE = (
    Tag.FEET,
    Tag.METRES,
    Tag.SQUARE_METRES,
    Tag.SQUARE_FEET,
    Tag.CURRENCY,
    Tag.MONTH,
)
_MOST_ENTRIES = MAX_BEDS + 1
_LONGEST_BRACKET = 20


def split_list(sheet: Sheet, span: range) -> list[range]:
    parts = _separated(sheet, span)
    parts = [each for part in parts[:_MOST_ENTRIES] for each in _run_together(sheet, part)]
    if len(parts) == 1:
        parts = _cut(sheet, parts[0], [at for at in parts[0] if _parts_two_names(sheet, at)])
    parts = [
        half
        for part in parts[:_MOST_ENTRIES]
        for half in _cut(sheet, part, _parting_ands(sheet, part, is_last=part == parts[-1]))
    ]
    parts = [part for part in parts if is_visible(sheet.typed(part[0], part[-1]))]
    if len(parts) == 1 and all(len(sheet.word(at)) == 1 and sheet.has(at, Tag.WORD) for at in span):
        parts = [range(at, at + 1) for at in span]
    return parts[:_MOST_ENTRIES]


def _run_together(sheet: Sheet, part: range) -> list[range]:
    """Parts "Big $900 Small $700", which is what a one-line box makes of a pasted list."""
    is_named_first = sheet.has(part.start, *ROOM_WORDS)
    starts = _later_names(sheet, part) if is_named_first else _later_prices(sheet, part)
    return list(map(range, [part.start, *starts], [*starts, part.stop]))


def _later_prices(sheet: Sheet, part: range) -> list[int]:
    """Where the other entries of "£600 (double) £500 (single)" begin."""
    if not sheet.has(part.start, Tag.CURRENCY, Tag.NUMBER) or not sheet.any_has(part, *ROOM_WORDS):
        return []
    numbers = (at for at in part if sheet.has(at, Tag.NUMBER))
    found = (price_at(sheet, at, after=part.start - 1) for at in numbers)
    prices = [each for each in found if each and (each.signs or each.period)]
    ends = [*(each.first for each in prices[1:]), part.stop]
    names = [range(price.last + 1, end) for price, end in zip(prices, ends, strict=False)]
    names = list(takewhile(lambda name: sheet.any_has(name[:3], *ROOM_WORDS), names))
    if len(names) < 2 or prices[0].first != part.start:
        return []
    # What follows the last name, such as "bills included", is about the whole apartment.
    last = names[-1]
    tail = next((at + 1 for at in last if sheet.word(at) == ")"), None)
    tail = tail or next((at for at in last if sheet.has(at, *OF_THE_APARTMENT)), last.stop)
    return [start for start in (*ends[: len(names) - 1], tail) if start < part.stop]


def _later_names(sheet: Sheet, part: range) -> list[int]:
    return [
        at
        for at in part[2:-1]
        if sheet.has(at, *ROOM_WORDS)
        and sheet.any_has(range(at + 1, min(at + 5, part.stop)), Tag.NUMBER)
        if sheet.has(at - 1, *_END_OF_A_MEASURE)
        or (sheet.word(at - 1) == ")" and sheet.any_has(range(part.start, at), Tag.NUMBER))
        or (sheet.has(at - 1, Tag.NUMBER) and len(sheet.word(at - 1)) > 2)
    ]


def _separated(sheet: Sheet, span: range) -> list[range]:
    cuts = []
    closing = -1
    for at in span:
        if sheet.word(at) == "(":
            ahead = range(at, min(at + _LONGEST_BRACKET, span.stop))
            closing = next((each for each in ahead if sheet.word(each) == ")"), -1)
        if sheet.had(at, Tag.FIELD_END) or (sheet.word(at) in _SEPARATORS and at > closing):
            cuts.append(at)
    return _cut(sheet, span, cuts)


def _cut(sheet: Sheet, span: range, cuts: list[int]) -> list[range]:
    starts = [span.start, *(cut + 1 for cut in cuts)]
    return list(filter(None, map(range, starts, [*cuts, span.stop])))


def _parts_two_names(sheet: Sheet, at: int) -> bool:
    if sheet.word(at) == "/":
        is_in_an_address = "/" in (sheet.word(at - 1), sheet.word(at + 1))
        is_a_rate = sheet.had(at + 1, Tag.MONTH, Tag.WEEK, Tag.PERSON, Tag.NUMBER)
        return not is_in_an_address and not is_a_rate and sheet.word(at - 2) != "."
    is_a_dash = sheet.had(at, Tag.DASH) and sheet.had(at, Tag.CLAUSE_END)
    return is_a_dash and sheet.had(at + 1, Tag.WORD) and sheet.had(at - 1, Tag.WORD)


def _parting_ands(sheet: Sheet, part: range, *, is_last: bool) -> list[int]:
    """An "and" parts the last two names of a line, or two counts. Elsewhere it is in a name."""
    ends_a_line = is_last and sheet.word(part.start - 1) != "\n"
    return [
        at
        for at in part[:-1]
        if sheet.has(at, Tag.AND) and not sheet.touches(at) and not sheet.touches(at + 1)
        if ends_a_line or sheet.count(at + 1) is not None
    ]
