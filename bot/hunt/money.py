"""A hunt's currency and period, and how amounts are shown in them."""

import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cache, lru_cache

from babel import Locale
from babel.numbers import (
    format_currency,
    format_decimal,
    get_currency_precision,
    get_currency_symbol,
)

from bot.hunt.limits import MAX_MINOR_UNITS
from storage.records import Period

_PERIODS_IN_A_YEAR: dict[Period, int] = {"month": 12, "week": 52}


@dataclass(frozen=True)
class Terms:
    """The currency and period of a hunt. `currency` is an ISO 4217 code, or None if unnamed."""

    currency: str | None = None
    period: Period = "month"

    @property
    def decimals(self) -> int:
        return _decimals_of(self.currency)

    @property
    def largest(self) -> Decimal:
        return Decimal(MAX_MINOR_UNITS).scaleb(-self.decimals)

    def rounded(self, amount: Decimal) -> Decimal:
        return amount.quantize(Decimal(1).scaleb(-self.decimals), ROUND_HALF_UP)

    def converted(self, amount: Decimal, period: Period) -> Decimal:
        """An amount for each `period`, as one for each of this hunt's."""
        return self.rounded(amount * _PERIODS_IN_A_YEAR[period] / _PERIODS_IN_A_YEAR[self.period])

    def show(self, amount: Decimal, language: str = "en") -> str:
        """`$2,700` or `$899.50`."""
        return _formatted(self.rounded(amount) + 0, self.currency, self.decimals, language)


@cache
def _decimals_of(currency: str | None) -> int:
    return get_currency_precision(currency) if currency else 2


@lru_cache(maxsize=4096)
def _formatted(amount: Decimal, currency: str | None, decimals: int, language: str) -> str:
    locale = Locale.parse(language)
    digits = "#,##,##0" if currency == "INR" else "#,##0"
    if amount != amount.to_integral_value():
        digits += "." + "0" * decimals
    if currency is None:
        return format_decimal(amount, digits, locale=locale)
    pattern = re.sub("[#0][#0,.]*", digits, locale.currency_formats["standard"].pattern)
    shown = format_currency(amount, currency, pattern, locale=locale, currency_digits=False)
    if currency == "USD":  # A bare $ is stored as this, and may be a peso.
        shown = shown.replace(get_currency_symbol(currency, locale), "$")
    return re.sub(rf"{currency}(?=\d)", f"{currency}\u00a0", shown)
