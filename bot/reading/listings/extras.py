"""Reads a list of extras, such as "Parking 150, Office"."""

from bot.hunt.limits import MAX_NAME_LENGTH
from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.listing import Listing
from bot.reading.listings.money.price_finder import find_prices
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entries import entries_in
from bot.reading.listings.tags import Tag
from bot.reading.names import clean, is_visible, name_key

_LEAST_BARE_PRICE = 10
_ABOUT_THE_PRICE = (Tag.RENT, Tag.FILLER, Tag.EXCLUDED, Tag.AT, Tag.COLON, Tag.PLUS, Tag.CLAUSE_END)


def read_extras(text: str, terms: Terms) -> Listing:
    """An amount among them is what the landlord charges on top, and must be confirmed."""
    sheet = Sheet(text)
    prices = [p for p in find_prices(sheet, None) if p.is_marked or p.size >= _LEAST_BARE_PRICE]
    priced = {at for price in prices for at in price.span}
    names = []
    for entry in entries_in(sheet, range(len(sheet))):
        kept = [at for at in entry.span if at not in priced]
        if len(kept) < len(entry.span):
            kept = [at for at in kept if not sheet.has(at, *_ABOUT_THE_PRICE)]
            entry.name = clean(" ".join(map(sheet.typed, kept)))
        if is_visible(entry.name):
            names.append(entry.name[:MAX_NAME_LENGTH].rstrip())
    if not names:
        raise Unclear(Cause.NO_NAME)
    return Listing(
        extras=tuple({name_key(name): name for name in names}.values()),
        surcharges=tuple(price.cost(terms.currency, terms.period) for price in prices),
        inferred=frozenset(["extras"] if prices else []),
    )


def claim_extras(sheet: Sheet) -> str | None:
    """The text of a typed part such as "; extras Parking, Office"."""
    for at in sheet.where(Tag.EXTRAS):
        first = last = sheet.skip(at + 1, Tag.COLON)
        is_labelled = not sheet.has(at, Tag.EXCLUDED) or sheet.has(first, Tag.EXTRA)
        if sheet.word(at - 1) == ";" and is_labelled and not sheet.is_edge(first):
            while not sheet.is_edge(last + 1, Tag.FIELD_END):
                last += 1
            sheet.claim(at, last)
            return sheet.typed(first, last)
    return None
