"""Finds lengths of time: free months, the lease, and a deposit in months of rent."""

from dataclasses import dataclass
from decimal import Decimal

from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import (
    Tag,
)

_MONTHS_IN = {Tag.MONTH: Decimal(1), Tag.WEEK: Decimal(12) / 52, Tag.YEAR: Decimal(12)}
LONGEST_LEASE = 120


@dataclass
class Durations:
    """In months."""

    free: Decimal | None = None
    lease: int | None = None
    deposit: Decimal | None = None
    is_free_unsure: bool = False
    """It may be something else that is free, as in "1 week free trial"."""


def find_durations(sheet: Sheet) -> Durations:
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
        if label is None and sheet.has(first - 1, Tag.AT) and sheet.had(first - 2, Tag.FREE):
            found.lease = found.lease or _as_a_lease(months)  # "2 months free on 14 months"
        if label is None:
            if sheet.has(first, Tag.NUMBER) and not sheet.has(first - 1, Tag.CURRENCY):
                sheet.claim(first, unit)
            continue
        if sheet.has(label, Tag.FREE) and sheet.has(label + 1, Tag.EXTRA, Tag.ONE_BILL):
            label += 1  # It is the parking that is free.
        elif sheet.has(label, Tag.FREE):
            found.free = found.free or round(months, 2)
            found.is_free_unsure |= sheet.is_unknown(label + 1) and label == after
        elif sheet.has(label, Tag.DEPOSIT):
            found.deposit = found.deposit or months
        else:
            found.lease = found.lease or _as_a_lease(months)
        sheet.claim(min(first, label), max(unit, label))
    return found


def _as_a_lease(months: Decimal) -> int | None:
    return round(months) if 1 <= months <= LONGEST_LEASE else None


def months_in(sheet: Sheet) -> Decimal:
    """The first duration in the text. A number with no unit is of months."""
    for at in sheet.where(Tag.NUMBER, Tag.NUMERAL):
        count = sheet.count(at, most=LONGEST_LEASE)
        if count is None or sheet.has(at - 1, Tag.DASH):
            break
        unit = sheet.skip(at + 1, Tag.DASH)
        if any(sheet.has(each, Tag.NUMBERED) for each in (at - 1, at + 1, at + 2)):
            break  # "from 1 June"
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
