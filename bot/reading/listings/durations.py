"""Finds lengths of time: free months, the lease, and a deposit in months of rent."""

from dataclasses import dataclass
from decimal import Decimal

from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

_MONTHS_IN = {Tag.MONTH: Decimal(1), Tag.WEEK: Decimal(12) / 52, Tag.YEAR: Decimal(12)}
LONGEST_LEASE = 120
_MOST_RENTS = 6
_SMALL_WORDS = (Tag.FILLER, Tag.COLON, Tag.FEET, Tag.AT)


@dataclass
class Durations:
    """In months."""

    free: Decimal | None = None
    lease: int | None = None
    deposit: Decimal | None = None
    is_deposit_cold: bool = False
    """It is counted in rents without the bills."""
    is_free_unsure: bool = False
    """It may be something else that is free, as in "1 week free trial"."""


def find_deposit_in_rents(sheet: Sheet) -> Durations:
    """Call this first, as the "3 KM" of "Kaution 3 KM" is a distance anywhere else."""
    for unit in sheet.where(Tag.MONTHS_RENT):
        first, rents = _rents_ending_at(sheet, unit)
        before = sheet.skip(first - 1, *_SMALL_WORDS, step=-1)
        sides = (before, unit + 1) if first < unit else (before,)
        label = next((at for at in sides if sheet.has(at, Tag.DEPOSIT)), None)
        if label is None or sheet.has(label - 1, Tag.NONE):
            continue
        if not _leads_to_an_amount(sheet, max(unit, label)):
            sheet.claim(min(first, label), max(unit, label))
            return Durations(deposit=rents, is_deposit_cold=sheet.had(unit, Tag.COLD_RENT))
    return Durations()


def find_durations(sheet: Sheet, found: Durations) -> None:
    for unit in sheet.where(*_MONTHS_IN, Tag.SO_MANY_MONTHS):
        first, months = _duration_ending_at(sheet, unit)
        if months is None:
            continue
        after = sheet.skip(unit + 1, *_SMALL_WORDS, Tag.RENT)
        after += sheet.word(after) == "s"
        before = sheet.skip(first - 1, *_SMALL_WORDS, Tag.FROM, step=-1)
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
            found.is_deposit_cold |= sheet.has(unit, Tag.COLD_RENT)
        else:
            found.lease = found.lease or _as_a_lease(months)
        sheet.claim(min(first, label), max(unit, label))


def _as_a_lease(months: Decimal) -> int | None:
    return round(months) if 1 <= months <= LONGEST_LEASE else None


def months_in(sheet: Sheet) -> Decimal:
    """The first duration in the text. A number with no unit is of months."""
    for at in sheet.where(Tag.NUMBER, Tag.NUMERAL, Tag.SO_MANY_MONTHS):
        if sheet.has(at, Tag.SO_MANY_MONTHS):
            return Decimal(sheet.pieces[at].number)
        count = sheet.count(at, most=LONGEST_LEASE)
        if count is None or sheet.has(at - 1, Tag.DASH):
            break
        unit = sheet.skip(at + 1, Tag.DASH)
        if any(sheet.has(each, Tag.NUMBERED) for each in (at - 1, at + 1, at + 2)):
            break  # "from 1 June"
        return count * next((each for tag, each in _MONTHS_IN.items() if sheet.has(unit, tag)), 1)
    last = len(sheet) - 1
    if sheet.skip(0, *_SMALL_WORDS) == last and sheet.has(last, Tag.YEAR):
        return _MONTHS_IN[Tag.YEAR]
    raise Unclear(Cause.NOT_A_COUNT)


def rents_in(sheet: Sheet) -> Decimal | None:
    """How many months' rent a deposit is, if the text says only that."""
    last = len(sheet) - 1
    if not sheet.has(last, Tag.MONTHS_RENT):
        return None
    first, rents = _rents_ending_at(sheet, last)
    return rents if sheet.skip(0, *_SMALL_WORDS, Tag.DEPOSIT) == first else None


def _rents_ending_at(sheet: Sheet, unit: int) -> tuple[int, Decimal]:
    count = sheet.count(unit - 1, most=_MOST_RENTS)
    return (unit - 1, count) if count else (unit, Decimal(1))


def _leads_to_an_amount(sheet: Sheet, at: int) -> bool:
    after = sheet.skip(at + 1, *_SMALL_WORDS, Tag.RENT, Tag.CURRENCY)
    return sheet.has(after, Tag.NUMBER) and sheet.count(after, most=20) is None


def _is_one_by_its_label(sheet: Sheet, unit: int) -> bool:
    """As in "deposit a month's rent" and "договор на год", which give no number."""
    label = sheet.skip(unit - 1, *_SMALL_WORDS, Tag.FROM, step=-1)
    pairs = ((Tag.DEPOSIT, Tag.MONTH), (Tag.LEASE, Tag.YEAR))
    is_labelled = any(sheet.has(label, kind) and sheet.has(unit, span) for kind, span in pairs)
    is_denied = sheet.has(label - 1, Tag.NONE)
    return is_labelled and not is_denied and not _leads_to_an_amount(sheet, unit)


def _duration_ending_at(sheet: Sheet, unit: int) -> tuple[int, Decimal | None]:
    if sheet.has(unit, Tag.SO_MANY_MONTHS):
        return unit, Decimal(sheet.pieces[unit].number)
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
    return unit, months if _is_one_by_its_label(sheet, unit) else None
