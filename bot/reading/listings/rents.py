"""The rent of a whole apartment, which also sets a new hunt's currency and period."""

import re
from dataclasses import dataclass
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.amounts.numerals import groups_of
from bot.reading.amounts.remarks import refuse_ranges, remarks_on
from bot.reading.amounts.shorthand import spelt_out
from bot.reading.amounts.splitting import Block, split
from bot.reading.amounts.tokens import tokenise
from bot.reading.amounts.values import expecting, in_terms
from bot.reading.amounts.vocabulary import items_of
from bot.reading.doubts import Cause, Unclear
from storage.records import Period

_FAR_FROM_OTHER_RENTS = 8
_LEK = re.compile(r"(?<![A-Za-z])ALL(?![A-Za-z]|[ -]?[A-Z]{2})")


@dataclass(frozen=True)
class Rent:
    amount: Decimal
    terms: Terms
    """The hunt's terms once this rent is added."""
    converted_from: Period | None = None
    typed: Decimal | None = None
    """The amount before conversion, if it was converted."""


def read_rent(text: str, terms: Terms | None, near: Decimal | None = None) -> Rent:
    """`terms` is None for a hunt's first rent; `near` is a typical rent already in the hunt."""
    text = spelt_out(text)
    known = terms or Terms()
    items = items_of(tokenise(text), known.currency or ("ALL" if _LEK.search(text) else None))
    remarks = remarks_on(items, text, known, is_rent=True)
    if remarks.each or any(item.text.startswith(("room", "bed")) for item in items):
        raise Unclear(Cause.PER_PERSON)
    refuse_ranges(items, 1)
    after = Terms(remarks.currency, terms.period if terms else remarks.period or known.period)
    groups = groups_of(items)
    (typed,) = split([Block(groups, 1)], expecting(near, after, remarks.period))
    # The letter in "900m" or "2700 L" is likelier a month or a currency than millions or lakhs.
    if any(
        item.text in ("m", "l") and typed >= 100 * 10 ** item.meaning.scales[0] for item in items
    ):
        raise Unclear(Cause.SEVERAL_READINGS)
    amount = in_terms(typed, after, remarks.period)
    if not amount:
        raise Unclear(Cause.ZERO)
    has_marks = len(groups) > 1 or bool(groups[0].scales)
    if near and has_marks and is_far_from(amount, near):
        raise Unclear(Cause.FAR_FROM_OTHER_RENTS)
    if remarks.period in (None, after.period):
        return Rent(amount, after)
    return Rent(amount, after, remarks.period, after.rounded(typed))


def is_far_from(rent: Decimal, typical: Decimal) -> bool:
    return max(rent / typical, typical / rent) >= _FAR_FROM_OTHER_RENTS
