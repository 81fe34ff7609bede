"""Works out the bills, the deposit and priced extras, once the rent is chosen."""

from contextlib import suppress
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.doubts import Unclear
from bot.reading.listings.listing import Cost, Listing, PricedExtra
from bot.reading.listings.money.labelled_prices import LabelledPrices
from bot.reading.listings.money.price import Price
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import BILLS, Tag


def take_other_costs(
    sheet: Sheet, costs: LabelledPrices, rent: Price | None, listing: Listing, terms: Terms | None
) -> None:
    known = listing.rent.terms if listing.rent else terms or Terms()
    unused = costs.labelled(Tag.EXTRA, Tag.OTHER_AMOUNT)
    is_cold = rent is not None and rent.label == Tag.RENT_WITHOUT_BILLS
    is_warm = rent is not None and rent.label == Tag.RENT_WITH_BILLS
    is_included = is_warm or (costs.bills.included and not is_cold)
    bills = costs.labelled(Tag.BILLS) or costs.labelled(*BILLS)
    unused += [each for each in costs.labelled(*BILLS) if each not in bills]
    warm = [each for each in costs.labelled(Tag.RENT_WITH_BILLS) if rent and each.size > rent.size]
    try:
        if warm and listing.rent:
            amount = warm[0].cost(known.currency, None).amount - listing.rent.amount
            listing.bills = listing.rent.model_copy(update={"amount": amount})
        elif is_included and not (bills and costs.bills.are_extra):
            listing.bills = Cost(amount=Decimal(0))
            if bills and not is_warm:
                unused += bills
                listing.inferred |= {"bills"}
        elif bills:
            listing.bills = _total(bills, known, rent)
    except Unclear:
        unused += bills
    if listing.bills and listing.bills.per:
        listing.inferred |= {"bills"}
    listing.bills_are_extra = listing.bills is None and (costs.bills.are_extra or is_cold)
    for price in costs.labelled(Tag.DEPOSIT)[:1]:
        try:
            listing.deposit = price.cost(known.currency, None)
        except Unclear:
            unused.append(price)
    listing.left_out += costs.as_typed(sheet, unused)
    for price in (each for each in unused if each.first in costs.extras):
        with suppress(Unclear):
            cost = price.cost(known.currency, known.period)
            listing.optional_extras += (PricedExtra(name=costs.extras[price.first], cost=cost),)


def _total(bills: list[Price], terms: Terms, rent: Price | None) -> Cost:
    """Bills take the rent's period. Small ones beside a rent per person are per person too."""
    costs = [price.cost(terms.currency, terms.period) for price in bills]
    per = costs[0].per or (rent.per if rent and costs[0].amount <= rent.size / 4 else None)
    if len(set(costs)) == 1:
        return costs[0].model_copy(update={"per": per})
    total = sum((cost.whole(terms) for cost in costs), Decimal(0))
    return Cost(amount=total, currency=costs[0].currency, period=terms.period, per=per)
