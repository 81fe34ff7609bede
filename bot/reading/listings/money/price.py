"""The `Price` record: one amount as it stands in a listing's text."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from bot.hunt.money import Terms
from bot.reading.amounts.currencies import Sign, common_currency
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.listing import Cost, Frequency
from bot.reading.listings.pieces.numbers import value_of
from bot.reading.listings.tags import Tag


@dataclass
class Price:
    """A number that may be money, from piece `first` to piece `last`."""

    first: int
    last: int
    digits: str
    scale: int = 0
    signs: tuple[Sign, ...] = ()
    period: Frequency | Literal["night"] | None = None
    per: Literal["person", "room"] | None = None
    is_whole: bool = False
    is_unsure: bool = False
    """It may not be the rent as it stands: a "from" price, say, or part of an address."""
    fault: Cause | None = None
    label: Tag | None = None

    @property
    def span(self) -> range:
        return range(self.first, self.last + 1)

    @property
    def is_marked(self) -> bool:
        """Whether a sign, period or label says that it is money."""
        return bool(self.signs or self.period or self.per or self.scale or self.label)

    @property
    def size(self) -> Decimal:
        """The amount, or zero if it has none."""
        try:
            return value_of(self.digits, scale=self.scale)
        except Unclear:
            return Decimal(0)

    def cost(self, currency: str | None, period: Frequency | None) -> Cost:
        """`currency` is the hunt's, and `period` the one to assume if none was typed."""
        if self.fault:
            raise Unclear(self.fault, quote=self.digits)
        if self.period == "night":
            raise Unclear(Cause.OTHER_PERIOD)
        terms = Terms(common_currency(list(self.signs), currency))
        amount = value_of(self.digits, terms.decimals, self.scale)
        if amount > terms.largest:
            raise Unclear(Cause.TOO_LARGE)
        period = period and (self.period or period)
        return Cost(
            amount=terms.rounded(amount), currency=terms.currency, period=period, per=self.per
        )
