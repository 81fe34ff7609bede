"""Chooses the rent among a listing's prices."""

from contextlib import suppress
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.listing import Cost, Listing, is_far_from
from bot.reading.listings.money.labelled_prices import LabelledPrices
from bot.reading.listings.money.price import Price
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import RENTS, ROOM_NOUNS, Tag

_MONTHLY = Terms()
_SAME_WITHIN = Decimal("0.02")
_MOST_WEEKLY_RENT = 1800
_LEAST_RENT_OF_A_ROOM = 200
_MOST_RENT_OF_A_ROOM = 8000


def take_rent(
    sheet: Sheet, costs: LabelledPrices, listing: Listing, terms: Terms | None
) -> Price | None:
    """Returns the price that was taken for the rent, or that could not be read as one."""
    candidates = costs.labelled(None, *RENTS)
    is_weekly = sheet.mentions(Tag.WEEKLY_MARKET)
    listing.period = "week" if is_weekly else None
    listing.currency = next((sign.usual for each in costs.prices for sign in each.signs), None)
    if not candidates or sheet.any_has(range(len(sheet)), Tag.SALE):
        return None
    largest = max(map(_monthly, candidates))
    chosen = min(candidates, key=lambda price: _rank(price, largest, terms))
    if chosen.per is None and not chosen.is_whole and _is_for_one_room(sheet):
        chosen.per = "room"
    is_guessed_weekly = is_weekly and not chosen.period and chosen.size < _MOST_WEEKLY_RENT
    period = "week" if is_guessed_weekly else terms.period if terms else "month"
    listing.period = "week" if (chosen.period or period) in ("week", "fortnight") else "month"
    currency = (terms and terms.currency) or (None if chosen.signs else listing.currency)
    try:
        listing.rent = rent = chosen.cost(currency, period)
        listing.currency = rent.currency
        if not rent.amount:
            raise Unclear(Cause.ZERO)
    except Unclear as doubt:
        listing.rent, listing.doubt = None, listing.doubt or doubt
        return chosen
    rivals = [each for each in candidates if each is not chosen and not _agree(chosen, each)]
    listing.left_out = costs.as_typed(sheet, rivals)
    is_converted = rent.period in ("fortnight", "year") or rent.per
    if rivals or is_converted or chosen.is_unsure or is_guessed_weekly:
        listing.inferred |= {"rent"}
    return chosen


def _rank(price: Price, largest: Decimal, terms: Terms | None) -> tuple[bool, ...]:
    """Lowest for the likeliest rent. Of equals, the first in the text is taken."""
    return (
        price.period == "night",
        not (price.label or price.per) and is_far_from(_monthly(price), largest),
        price.per is not None,
        price.label != Tag.RENT_WITHOUT_BILLS,
        price.label is None and price.period is None and not price.is_whole,
        price.period in ("year", "fortnight"),
        price.period not in (None, terms.period) if terms else _is_said_in_passing(price),
        price.label == Tag.RENT_WITH_BILLS,
        price.is_unsure and not price.period,
    )


def _monthly(price: Price) -> Decimal:
    period = None if price.period == "night" else price.period
    return Cost(amount=min(price.size, _MONTHLY.largest), period=period).whole(_MONTHLY)


def _is_said_in_passing(price: Price) -> bool:
    """British sites give a weekly figure too, but a whole place is let by the month."""
    return price.period == "week" and not price.per and any(s.usual == "GBP" for s in price.signs)


def _is_for_one_room(sheet: Sheet) -> bool:
    """As a listing is that begins "Double room in a shared house"."""
    at = sheet.skip(0, Tag.ROOM_KIND, Tag.PRAISE, Tag.REMARK)
    return sheet.has(at, *ROOM_NOUNS) and sheet.has(at + 1, Tag.AT, Tag.BOILERPLATE, Tag.REMARK)


def _agree(rent: Price, other: Price) -> bool:
    """Whether another price only says the rent again: for a week, a person, or with bills."""
    if other.per and not rent.per:
        return other.size < rent.size
    if other.label == Tag.RENT_WITH_BILLS and rent.label != other.label:
        return other.size >= rent.size
    with suppress(Unclear):
        one, two = (each.cost(None, "month").whole(_MONTHLY) for each in (rent, other))
        return abs(one - two) <= one * _SAME_WITHIN
    return False


def doubt_an_odd_rent(listing: Listing, bedrooms: int) -> None:
    """A very low one is often the price of one room, and a very high one that of a sale."""
    rent = listing.rent
    if rent is None or rent.per or rent.currency not in ("GBP", "EUR", "USD"):
        return
    if rent.whole(_MONTHLY) < bedrooms * _LEAST_RENT_OF_A_ROOM:
        listing.inferred |= {"rent"}
        if rent.period == "week":
            listing.rent = rent.model_copy(update={"per": "person"})
    elif rent.whole(_MONTHLY) > bedrooms * _MOST_RENT_OF_A_ROOM:
        listing.inferred |= {"rent"}
