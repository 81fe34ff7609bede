"""The words around a price that say how often it is paid, and by whom."""

from typing import Literal

from bot.reading.doubts import Cause
from bot.reading.listings.listing import Frequency
from bot.reading.listings.money.price import Price
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

_PERIODS: dict[Tag, Frequency | Literal["night"]] = {
    Tag.WEEK: "week",
    Tag.FORTNIGHT: "fortnight",
    Tag.MONTH: "month",
    Tag.YEAR: "year",
    Tag.NIGHT: "night",
}


def take_qualifiers(sheet: Sheet, price: Price) -> None:
    """Extends the price over "per person", "a week" and the like."""
    at = price.last + 1
    for _ in range(6):
        is_bracketed = sheet.word(at) == "("
        at += is_bracketed
        is_led = sheet.has(at, Tag.PER) and _qualify(sheet, price, at + 1, is_led=True)
        if not is_led and not _qualify(sheet, price, at, is_led=False):
            return
        price.last = at + is_led
        price.last += sheet.word(price.last + 1) == ")" and is_bracketed
        at = price.last + 1


def _qualify(sheet: Sheet, price: Price, at: int, *, is_led: bool) -> bool:
    if is_led and sheet.has(at, Tag.SQUARE_METRES, Tag.SQUARE_FEET):
        price.label = Tag.RESTATED
        return True
    period = next((period for tag, period in _PERIODS.items() if sheet.has(at, tag)), None)
    if period and (price.period or (sheet.has(at, Tag.NIGHT) and not (is_led or price.signs))):
        return False
    price.period = price.period or period
    if sheet.has(at, Tag.EACH) or (is_led and sheet.has(at, Tag.PERSON)):
        price.per = "person"
    elif is_led and sheet.has(at, Tag.ROOMS, Tag.BEDROOMS, Tag.ALL_ROOMS):
        price.per = "room"
    elif sheet.has(at, Tag.WHOLE) and not sheet.has(at + 1, Tag.COLON):
        price.is_whole = True
    elif period is None:
        return False
    return True


def take_what_leads(sheet: Sheet, price: Price, after: int) -> None:
    """Takes in a minus, a "from", or a heading such as "Weekly rent:" or "Per person:"."""
    at = price.first - 1
    if sheet.has(at, Tag.DASH) and sheet.touches(at + 1) and sheet.is_edge(at - 1):
        price.first, price.fault = at, Cause.NEGATIVE
    at = sheet.skip(at, Tag.COLON, Tag.FILLER, step=-1)
    if at <= after:
        return
    if sheet.has(at, Tag.FROM):
        price.first, price.is_unsure = at, True
    says_rent = sheet.has(at, Tag.RENT)
    word = at - says_rent
    is_led = sheet.has(word - 1, Tag.PER)
    first = word - is_led
    is_a_heading = first > after and sheet.is_edge(first - 1 - sheet.has(first - 1, Tag.RENT))
    if is_a_heading and _qualify(sheet, price, word, is_led=is_led) and not says_rent:
        price.first = first
