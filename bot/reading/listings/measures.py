"""Finds numbers that are neither money nor counts: areas, dates, telephones and durations."""

import re
from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal

from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

_SQUARE_METRES_IN_A_FOOT = Decimal("0.09290304")

_NO_AMOUNT = re.compile(
    r"""(?<![\w.,/$€£])(?:
        \d{1,2}([./-])\d{1,2}\1(?:20)?\d\d | 20\d\d-\d\d-\d\d | 20[2-4]\d[/-](?:20)?[2-4]\d
      | \(?\d{3}\)?[ .-]\d{3}[.-]\d{4} | (?:\+\d|0\d)[\d ()-]{7,14}\d
      | \d{1,2}:\d\d | \d{1,2}(?:st|nd|rd|th)\ floor | \d{1,2}/\d{1,2}\ ?(?:эт|floor)\w{0,3}
    )(?![\w€])""",
    re.VERBOSE | re.IGNORECASE,
)
_MONTHS_IN = {Tag.MONTH: Decimal(1), Tag.WEEK: Decimal(12) / 52, Tag.YEAR: Decimal(12)}
_LONGEST_LEASE = 120
_LONGEST_SIDE_IN_METRES = 7


@dataclass
class Durations:
    """In months."""

    free: Decimal | None = None
    lease: int | None = None
    deposit: Decimal | None = None


def claim_other_numbers(sheet: Sheet) -> None:
    starts = [piece.start for piece in sheet.pieces]
    for match in _NO_AMOUNT.finditer(sheet.text):
        sheet.claim(bisect_left(starts, match.start()), bisect_left(starts, match.end()) - 1)
    for at in sheet.where(Tag.NUMBER):
        if sheet.has(at - 1, Tag.CURRENCY) and not sheet.has(at - 1, Tag.WORD):
            continue
        unit = sheet.skip(at + 1, Tag.DASH)
        label = sheet.skip(at - 1, Tag.COLON, Tag.UNIT, step=-1)
        if sheet.has(unit, Tag.SQUARE_METRES, Tag.SQUARE_FEET, Tag.MEASURE):
            is_grouped = len(sheet.word(at)) == 3 and sheet.word(at - 1) == "1"
            sheet.claim(at - (is_grouped and not sheet.has(at - 2, Tag.WORD)), unit)
        elif sheet.has(label, Tag.NUMBERED) and _is_plain(sheet, at):
            sheet.claim(label, at)
        elif _is_the_year_of_a_date(sheet, at):
            sheet.claim(at, at)


def _is_plain(sheet: Sheet, at: int) -> bool:
    """Names end in "May" and "Floor" too, and then the rent or the bedrooms follow."""
    units = (Tag.CURRENCY, Tag.SCALE, Tag.PER, Tag.MONTH, Tag.WEEK, Tag.BEDROOMS, Tag.ALL_ROOMS)
    is_round = len(sheet.word(at)) in (3, 4) and sheet.word(at).endswith(("00", "50"))
    return sheet.word(at).isdecimal() and not is_round and not sheet.has(at + 1, *units)


def _is_the_year_of_a_date(sheet: Sheet, at: int) -> bool:
    return bool(re.fullmatch(r"20[2-4]\d", sheet.word(at))) and any(
        sheet.had(before, Tag.NUMBERED) for before in range(at - 4, at)
    )


def area_at(sheet: Sheet, at: int) -> tuple[float, int] | None:
    """For "16m²" or "12x14 ft": the square metres, and its last piece."""
    first = sheet.count(at, most=9999) if sheet.has(at, Tag.NUMBER) else None
    if not first:
        return None
    if sheet.has(at + 1, Tag.SQUARE_METRES, Tag.SQUARE_FEET):
        area, in_feet, last = first, sheet.has(at + 1, Tag.SQUARE_FEET), at + 1
    else:
        times = sheet.skip(at + 1, Tag.FEET, Tag.METRES)
        second = sheet.count(times + 1) if sheet.has(times, Tag.TIMES) else None
        # "Room 1 x2" sleeps two.
        is_a_bed_count = not sheet.touches(times) and sheet.touches(times + 1) and times == at + 1
        if not second or is_a_bed_count or min(first, second) < Decimal("1.5"):
            return None
        last = times + 1 + sheet.has(times + 2, Tag.FEET, Tag.METRES)
        in_feet = not sheet.has(last, Tag.METRES) and max(first, second) > _LONGEST_SIDE_IN_METRES
        area = first * second
    return round(float(area * _SQUARE_METRES_IN_A_FOOT if in_feet else area), 1), last


def find_durations(sheet: Sheet) -> Durations:
    """Free months, the lease, and a deposit that is given in months of rent."""
    found = Durations()
    for unit in sheet.where(*_MONTHS_IN):
        first, months = _duration_ending_at(sheet, unit)
        if months is None:
            continue
        small_words = (Tag.FILLER, Tag.COLON, Tag.FEET, Tag.AT)
        after = sheet.skip(unit + 1, *small_words, Tag.RENT)
        after += sheet.word(after) == "s"
        before = sheet.skip(first - 1, *small_words, step=-1)
        labels = (Tag.FREE, Tag.LEASE, Tag.DEPOSIT)
        label = next((at for at in (after, before) if sheet.has(at, *labels)), None)
        if label is None:
            if sheet.has(first, Tag.NUMBER) and not sheet.has(first - 1, Tag.CURRENCY):
                sheet.claim(first, unit)
            continue
        if sheet.has(label, Tag.FREE) and sheet.has(label + 1, Tag.EXTRA, Tag.ONE_BILL):
            label += 1  # It is the parking that is free.
        elif sheet.has(label, Tag.FREE):
            found.free = found.free or round(months, 2)
        elif sheet.has(label, Tag.DEPOSIT):
            found.deposit = found.deposit or months
        elif 1 <= months <= _LONGEST_LEASE:
            found.lease = found.lease or round(months)
        sheet.claim(min(first, label), max(unit, label))
    return found


def months_in(sheet: Sheet) -> Decimal:
    """The first duration in the text. A number with no unit is of months."""
    for at in sheet.where(Tag.NUMBER, Tag.NUMERAL):
        count = sheet.count(at, most=_LONGEST_LEASE)
        if count is None or sheet.has(at - 1, Tag.DASH):
            break
        unit = sheet.skip(at + 1, Tag.DASH)
        return count * next((each for tag, each in _MONTHS_IN.items() if sheet.has(unit, tag)), 1)
    raise Unclear(Cause.NOT_A_COUNT)


def _duration_ending_at(sheet: Sheet, unit: int) -> tuple[int, Decimal | None]:
    months = next(each for tag, each in _MONTHS_IN.items() if sheet.has(unit, tag))
    first = sheet.skip(unit - 1, Tag.DASH, Tag.FREE, step=-1)
    count = sheet.count(first, most=60)
    if count is not None and sheet.any_has(range(first, unit), Tag.FREE):
        return first + 2, count * months
    if count is not None:
        return first, count * months
    follows_a_price = sheet.had(first - 1, Tag.NUMBER, Tag.CURRENCY, Tag.SCALE)
    if sheet.word(first) == "a" and not follows_a_price and sheet.has(unit + 1, Tag.FREE):
        return first, months
    return unit, None
