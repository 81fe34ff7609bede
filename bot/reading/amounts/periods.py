"""The ways of saying how often an amount is paid."""

from functools import cache
from typing import Literal

from bot.reading.amounts.tokens import spelling, spellings
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.names import clean, unquoted
from storage.records import Period

AnyPeriod = Period | Literal["other"]

_KEYS_IN_A_LANGUAGE: dict[AnyPeriod, tuple[str, str]] = {
    "month": ("month", "monthly"),
    "week": ("week", "weekly"),
    "other": ("other_period", "other_rate"),
}


def read_period(text: str) -> Period:
    """The period that a whole message names, as "weekly" or "al mes" do."""
    refuse_if_too_long(text)
    typed = spelling(unquoted(clean(text)).rstrip(".!"))
    period = period_phrases().get(typed) or period_phrases().get(("/", *typed))
    if period is None or period == "other":
        raise Unclear(Cause.NOT_A_PERIOD)
    return period


@cache
def period_phrases() -> dict[tuple[str, ...], AnyPeriod]:
    table = {}
    leads = [(), ("/",), *spellings("per")]
    for period, (unit_key, rate_key) in _KEYS_IN_A_LANGUAGE.items():
        table.update({lead + unit: period for unit in spellings(unit_key) for lead in leads})
        table.update(dict.fromkeys(spellings(rate_key), period))
    return table
