"""Chooses the rent among a listing's prices, and works out the bills and the deposit."""

from contextlib import suppress
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.listing import Cost, Listing, PricedExtra, is_far_from
from bot.reading.listings.money.bill_remarks import BILLS
from bot.reading.listings.money.costs import RENTS, Costs
from bot.reading.listings.money.price import Price
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.sorts import ROOM_NOUNS
from bot.reading.listings.tags import Tag
from bot.reading.names import clean

_MONTHLY = Terms()
_SAME_WITHIN = Decimal("0.02")
_MOST_WEEKLY_RENT = 1800
_LEAST_RENT_OF_A_ROOM = 200
_MOST_LEFT_OUT = 3


def take_rent(sheet: Sheet, costs: Costs, listing: Listing, terms: Terms | None) -> Price | None:
    """Returns the price that was taken for the rent, or that could not be read as one."""
    candidates = costs.labelled(None, *RENTS)
    is_weekly = any(sheet.had(at, Tag.WEEKLY_MARKET) for at in range(len(sheet)))
    listing.period = "week" if is_weekly else None
    listing.currency = next((sign.usual for each in costs.prices for sign in each.signs), None)
    if not candidates or any(sheet.where(Tag.SALE)):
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
    listing.left_out = tuple(_as_typed(sheet, costs, each) for each in rivals[:_MOST_LEFT_OUT])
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


def doubt_a_low_rent(listing: Listing, bedrooms: int) -> None:
    """Student lets often give the price of one room without saying so."""
    rent = listing.rent
    if rent is None or rent.per or rent.currency not in ("GBP", "EUR", "USD"):
        return
    if rent.whole(_MONTHLY) < bedrooms * _LEAST_RENT_OF_A_ROOM:
        listing.inferred |= {"rent"}
        if rent.period == "week":
            listing.rent = rent.model_copy(update={"per": "person"})


def take_other_costs(
    sheet: Sheet, costs: Costs, rent: Price | None, listing: Listing, terms: Terms | None
) -> None:
    known = listing.rent.terms if listing.rent else terms or _MONTHLY
    unused = costs.labelled(Tag.EXTRA, Tag.OTHER_AMOUNT)
    is_included = costs.bills.included or (rent and rent.label == Tag.RENT_WITH_BILLS)
    bills = costs.labelled(Tag.BILLS) or costs.labelled(*BILLS)
    unused += [each for each in costs.labelled(*BILLS) if each not in bills]
    warm = [each for each in costs.labelled(Tag.RENT_WITH_BILLS) if rent and each.size > rent.size]
    try:
        if warm and listing.rent:
            amount = warm[0].cost(known.currency, None).amount - listing.rent.amount
            listing.bills = listing.rent.model_copy(update={"amount": amount})
        elif is_included and not (bills and costs.bills.are_extra):
            listing.bills = Cost(amount=Decimal(0))
        elif bills:
            listing.bills = _total(bills, known, rent)
    except Unclear:
        unused += bills
    if listing.bills and listing.bills.per:
        listing.inferred |= {"bills"}
    is_cold = rent is not None and rent.label == Tag.RENT_WITHOUT_BILLS
    listing.bills_are_extra = listing.bills is None and (costs.bills.are_extra or is_cold)
    for price in costs.labelled(Tag.DEPOSIT)[:1]:
        try:
            listing.deposit = price.cost(known.currency, None)
        except Unclear:
            unused.append(price)
    listing.left_out += tuple(_as_typed(sheet, costs, each) for each in unused[:_MOST_LEFT_OUT])
    for price in (each for each in unused if each.first in costs.extras):
        with suppress(Unclear):
            cost = price.cost(known.currency, known.period)
            listing.optional_extras += (PricedExtra(name=costs.extras[price.first], cost=cost),)


def _as_typed(sheet: Sheet, costs: Costs, price: Price) -> str:
    extent = costs.extents[price.first]
    return clean(sheet.typed(extent[0], extent[-1]))


def _total(bills: list[Price], terms: Terms, rent: Price | None) -> Cost:
    """Bills with no period are paid as the rent is, and per person if it is."""
    costs = [price.cost(terms.currency, terms.period) for price in bills]
    per = costs[0].per or (rent.per if rent and costs[0].amount < rent.size else None)
    if len(set(costs)) == 1:
        return costs[0].model_copy(update={"per": per})
    total = sum((cost.whole(terms) for cost in costs), Decimal(0))
    return Cost(amount=total, currency=costs[0].currency, period=terms.period, per=per)
