"""Turns the entries of a list into rooms, and rooms back into such a list."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from itertools import count

from bot.hunt.limits import MAX_BEDS
from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.listing import Cost, Rooms
from bot.reading.listings.money.prices import price_at
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entries import Entry
from bot.reading.listings.rooms.sorts import ROOM_NOUNS, Sort
from bot.reading.listings.tags import Tag
from bot.reading.names import checked_name, name_key, with_suffix
from storage.records import Period, Room

_LEAST_BARE_ASKING_PRICE = 100


def counted_rooms(number: int) -> Rooms:
    _check_beds(number)
    return Rooms(count=number)


def named_rooms(
    entries: Sequence[Entry], asking: Sequence[Decimal | None], period: Period
) -> Rooms:
    if not all(entry.beds and entry.copies for entry in entries):
        raise Unclear(Cause.BEDS_UNCLEAR)
    _check_beds(sum(entry.copies * entry.beds for entry in entries))
    listed = [pair for pair in zip(entries, asking, strict=True) for _ in range(pair[0].copies)]
    names = _distinct([checked_name(entry.name) for entry, _ in listed])
    rooms = tuple(
        Room(name=name, beds=each.beds, square_metres=each.square_metres, asking_price=price)
        for name, (each, price) in zip(names, listed, strict=True)
    )
    sorts = [(name, entry.sort) for name, (entry, _) in zip(names, listed, strict=True)]
    return Rooms(
        count=len(rooms),
        named=rooms,
        period=period,
        maybe_living=tuple(name for name, sort in sorts if sort is Sort.LIVING_SPACE),
        maybe_extras=tuple(name for name, sort in sorts if sort is Sort.EXTRA),
    )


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


def _check_beds(beds: int) -> None:
    if not beds:
        raise Unclear(Cause.NO_ROOMS)
    if beds > MAX_BEDS:
        raise Unclear(Cause.TOO_MANY_BEDS)


def _distinct(names: Sequence[str]) -> list[str]:
    taken = Counter(map(name_key, names))
    distinct = []
    for name in names:
        if taken[name_key(name)] > 1:
            numbered = (with_suffix(name, f" {number}") for number in count(1))
            name = next(other for other in numbered if name_key(other) not in taken)
            taken[name_key(name)] = 1
        distinct.append(name)
    return distinct
