"""The ways of saying how often an amount is paid."""

from functools import cache
from typing import Literal

from bot.reading.amounts.tokens import spelling
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.names import clean, unquoted
from storage.records import Period

AnyPeriod = Period | Literal["other"]

_PER = "/, per, a, an, each, every, p, p/, pro, im, par, por, al, ao, в, za, na, i, om"
_UNITS: dict[AnyPeriod, str] = {
    "month": "month, mo, mth, mnth, mon, calendar month, monat, mois, mes, mês, mese, maand, mnd, "
    "månad, måned, mån, md, miesiąc, mies, месяц, мес, bulan, tháng, 月, 월",
    "week": "week, wk, woche, semaine, semana, settimana, vecka, uke, uge, неделю, 週, 周, 주",
    "other": "year, yr, annum, night, day, fortnight, quarter, term, semester, hour, jahr, año",
}
_WHOLE: dict[AnyPeriod, str] = {
    "month": "monthly, months, pcm, pm, p/m, p.m, p.c.m, /m, per m, mtl, monatlich, mensual, "
    "mensuales, mensal, mensuel, mensili, 毎月, 每月, 月額",
    "week": "weekly, weeks, pw, p/w, p.w, /w, per w, pcw, wöchentlich, semanal, 每周",
    "other": "yearly, annual, annually, pa, p.a, p/a, /y, /d, nightly, daily, pn, fortnightly, pf, "
    "biweekly, bi-weekly, bimonthly, bi-monthly, quarterly, 年",
}


def read_period(text: str) -> Period:
    refuse_if_too_long(text)
    typed = spelling(unquoted(clean(text)).rstrip(".!"))
    period = period_phrases().get(typed) or period_phrases().get(("/", *typed))
    if period is None or period == "other":
        raise Unclear(Cause.NOT_A_PERIOD)
    return period


@cache
def period_phrases() -> dict[tuple[str, ...], AnyPeriod]:
    table = {}
    leads = [(), *map(spelling, _PER.split(", "))]
    for period, units in _UNITS.items():
        for unit in map(spelling, units.split(", ")):
            table.update({lead + unit: period for lead in leads})
        table.update({spelling(phrase): period for phrase in _WHOLE[period].split(", ")})
    return table
