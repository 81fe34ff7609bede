"""The ways of saying how often an amount is paid."""

from functools import cache
from typing import Literal

from bot.reading.amounts.tokens import spelling, spellings
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.names import clean, unquoted
from storage.records import Period

AnyPeriod = Period | Literal["other"]

# Signs, and words of languages that have no file in `bot.reading.languages`.
_PER = "/, par, ao, za, na, i, om"
_UNITS: dict[AnyPeriod, str] = {
    "month": "mois, mês, mese, maand, mnd, månad, måned, mån, md, miesiąc, mies, bulan, tháng, "
    "月, 월",
    "week": "semaine, settimana, vecka, uke, uge, 週, 周, 주",
    "other": "année, anno",
}
_RATES: dict[AnyPeriod, str] = {
    "month": "/m, mensal, mensuel, mensili, 毎月, 每月, 月額",
    "week": "/w, 每周",
    "other": "/y, /d, 年",
}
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
    leads = [(), *map(spelling, _PER.split(", ")), *spellings("per")]
    for period, (unit_key, rate_key) in _KEYS_IN_A_LANGUAGE.items():
        for unit in (*map(spelling, _UNITS[period].split(", ")), *spellings(unit_key)):
            table.update({lead + unit: period for lead in leads})
        for rate in (*map(spelling, _RATES[period].split(", ")), *spellings(rate_key)):
            table[rate] = period
    return table
