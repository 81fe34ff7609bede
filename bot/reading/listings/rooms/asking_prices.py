"""What the landlord asks for each room in a list."""

from collections.abc import Sequence

from bot.hunt.money import Terms
from bot.reading.listings.listing import Cost
from bot.reading.listings.money.price_finder import price_at
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entries import Entry
from bot.reading.listings.tags import ROOM_NOUNS, Tag

_LEAST_BARE_ASKING_PRICE = 100


def take_bare_asking_prices(sheet: Sheet, entries: Sequence[Entry]) -> bool:
    """In "Big 900, Small 700" the numbers are prices. In "Room 101, Room 102" they are not."""
    unpriced = [entry for entry in entries if not entry.asking]
    prices = []
    for entry in unpriced:
        at = entry.span[-1]
        is_named = len(entry.span) > 1 and not (
            len(entry.span) == 2 and sheet.has(at - 1, *ROOM_NOUNS)
        )
        price = price_at(sheet, at) if is_named and sheet.has(at, Tag.NUMBER) else None
        if price is None or price.size < _LEAST_BARE_ASKING_PRICE or entry.square_metres:
            return False
        prices.append(price)
    for entry, price in zip(unpriced, prices, strict=True):
        entry.asking, entry.name = price, entry.name.removesuffix(price.digits).rstrip(" -")
    return bool(prices)


def asking_prices(entries: Sequence[Entry], terms: Terms | None) -> list[Cost | None]:
    """Each entry's price for one whole room. One period or currency holds for them all."""
    prices = [entry.asking for entry in entries if entry.asking]
    period = next((each.period for each in prices if each.period and each.period != "night"), None)
    currency = terms.currency if terms else None
    currency = currency or next(
        (each.cost(None, None).currency for each in prices if each.signs), None
    )
    costs: list[Cost | None] = []
    for entry in entries:
        cost = entry.asking and entry.asking.cost(currency, period or (terms or Terms()).period)
        beds = entry.beds if cost and cost.per == "person" else 1
        costs.append(
            cost.model_copy(update={"amount": cost.amount * beds, "per": None}) if cost else None
        )
    return costs
