"""Labels each price in a listing as a rent, a bill, a deposit or something else."""

from dataclasses import dataclass, field
from decimal import Decimal

from bot.reading.listings.listing import is_far_from
from bot.reading.listings.money.bare_rents import bare_rents, is_in_an_address
from bot.reading.listings.money.bill_remarks import BillRemarks, find_bill_remarks
from bot.reading.listings.money.price import Price
from bot.reading.listings.money.price_finder import find_prices
from bot.reading.listings.money.qualifiers import take_qualifiers
from bot.reading.listings.pieces.labels import pair_up
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import BILLS, COLD_OR_WARM, RENTS, Tag
from bot.reading.names import clean

_LABELS = (*COLD_OR_WARM, Tag.RESTATED, Tag.OTHER_AMOUNT, Tag.DEPOSIT, *BILLS, Tag.EXTRA, Tag.RENT)
_LONGEST_LEAD = 5
_MOST_QUOTED = 3
_LEAST_LONE_RENT = 500
_LEAST_POSTCODE = 10_000


@dataclass
class LabelledPrices:
    """The prices of a listing, each with its `label` if it has one."""

    bills: BillRemarks
    prices: list[Price] = field(default_factory=list)
    extents: dict[int, range] = field(default_factory=dict)
    """Each price with its label, by the price's first piece."""
    extras: dict[int, str] = field(default_factory=dict)
    """The name of the parking or office that a price is for, by the price's first piece."""

    def labelled(self, *labels: Tag | None) -> list[Price]:
        return [price for price in self.prices if price.label in labels]

    def as_typed(self, sheet: Sheet, prices: list[Price]) -> tuple[str, ...]:
        """The first few of these prices, each with its label."""
        extents = (self.extents[price.first] for price in prices[:_MOST_QUOTED])
        return tuple(clean(sheet.typed(extent[0], extent[-1])) for extent in extents)


def label_prices(sheet: Sheet, near: Decimal | None, *, is_a_rent: bool) -> LabelledPrices:
    """Claims each price with its label. If the text `is_a_rent`, any number may be the rent."""
    prices = [
        price for price in find_prices(sheet, near) if not is_in_an_address(sheet, price, _LABELS)
    ]
    costs = LabelledPrices(find_bill_remarks(sheet, prices))
    _label(sheet, costs, prices)
    bare = [each for each in prices if not each.is_marked]
    _unlabel_the_only_rent(costs)
    if rents := costs.labelled(None, *RENTS):
        _weigh_a_bare_rent(sheet, costs, rents, bare_rents(sheet, bare, near))
    else:
        costs.prices += bare if is_a_rent else bare_rents(sheet, bare, near)
    for price in costs.prices:
        extent = costs.extents.setdefault(price.first, price.span)
        lead = sheet.skip(extent.start - 1, Tag.FILLER, step=-1)
        if price.label in BILLS and sheet.has(lead, Tag.INCLUDED):  # "incl. 200 for bills"
            price.label, costs.bills.included = Tag.INCLUDED, True
        sheet.claim(extent.start, extent[-1])
    for at in sheet.where(*COLD_OR_WARM):
        costs.bills.included |= sheet.has(at, Tag.RENT_WITH_BILLS)
        sheet.claim(at, at)
    _take_stray_qualifiers(sheet, costs)
    return costs


def _label(sheet: Sheet, costs: LabelledPrices, prices: list[Price]) -> None:
    candidates = [each.span for each in prices if each.is_marked or not 0 < each.size < 10]
    pairs = pair_up(sheet, _labels(sheet, prices), candidates, label_first=True)
    for price in prices:
        extent = price.span
        if label := pairs.get(extent):
            price.label = price.label or _meaning(sheet, label)
            extra = next((at for at in label if sheet.has(at, Tag.EXTRA)), None)
            if extra is not None:
                costs.extras[price.first] = sheet.typed(extra).capitalize()
            extent = range(min(label.start, extent.start), max(label.stop, extent.stop))
        elif sheet.has(price.first - 1, Tag.PLUS) and costs.prices:
            price.label = Tag.OTHER_AMOUNT
        elif not price.label:
            _weigh_its_clause(sheet, price)
        extent = _with_what_follows(sheet, price, extent)
        if price.is_marked:
            costs.prices.append(price)
            costs.extents[price.first] = extent


def _weigh_its_clause(sheet: Sheet, price: Price) -> None:
    """Other words around an unlabelled price may say that it is for something else."""
    at = price.first - 1
    while (
        at > price.first - _LONGEST_LEAD and sheet.has(at, Tag.WORD) and not sheet.has(at, *_LABELS)
    ):
        at -= 1
    if sheet.has(at, Tag.RESTATED, Tag.OTHER_AMOUNT, Tag.DEPOSIT, Tag.BILLS) and not sheet.has(
        at - 1, Tag.NONE
    ):
        price.is_unsure = True
    after = price.last + 1
    if not price.period and sheet.is_unknown(after) and sheet.typed(after).islower():
        price.is_unsure = True


def _unlabel_the_only_rent(costs: LabelledPrices) -> None:
    """The word after "$3,000/mo" may only begin a remark, as "Fees may apply" does."""
    if not costs.prices or costs.labelled(None, *RENTS):
        return
    price = costs.prices[0]
    is_trailed = costs.extents[price.first].start == price.first
    if is_trailed and price.period and price.size >= _LEAST_LONE_RENT:
        price.label, price.is_unsure = None, True


def _weigh_a_bare_rent(
    sheet: Sheet, costs: LabelledPrices, marked: list[Price], bare: list[Price]
) -> None:
    """In "Elm, 2400, lawn care $50" and "Elm, 2400, next door is $3,100" the rent has no sign."""
    if not bare or any(each.label or each.per or each.period == "week" for each in marked):
        return
    if any(each.period and each.size >= _LEAST_LONE_RENT for each in marked):
        return
    rent = bare[0]
    is_far_larger = all(each.size * 4 < rent.size < _LEAST_POSTCODE for each in marked)
    is_plainer = (
        rent.size % 25 == 0
        and _is_a_clause(sheet, rent)
        and not any(
            _is_a_clause(sheet, each) or is_far_from(each.size, rent.size) for each in marked
        )
    )
    if is_far_larger or is_plainer:
        for price in marked:
            price.label = Tag.OTHER_AMOUNT
        rent.is_unsure = True
        costs.prices.append(rent)


def _is_a_clause(sheet: Sheet, price: Price) -> bool:
    """Whether no unclaimed word stands beside it."""
    return not sheet.has(price.first - 1, Tag.WORD) and not sheet.has(price.last + 1, Tag.WORD)


def _labels(sheet: Sheet, prices: list[Price]) -> list[range]:
    """Words that stand together, such as "gas and water" or "rent cold", are one label."""
    in_prices = {at for price in prices for at in price.span}
    labels: list[range] = []
    for at in sheet.where(*_LABELS):
        is_a_feature = sheet.has(at - 1, Tag.NONE, Tag.FREE) or sheet.has(at + 1, Tag.INCLUDED)
        is_a_feature |= sheet.has(at - 1, Tag.WITH, Tag.INCLUDED) and sheet.has(at, Tag.EXTRA)
        if at in in_prices or (is_a_feature and not sheet.has(at, *RENTS)):
            continue
        is_joined = bool(labels) and _continues(sheet, labels[-1], at, in_prices)
        labels.append(range(labels.pop().start if is_joined else at, at + 1))
    return labels


def _continues(sheet: Sheet, label: range, at: int, in_prices: set[int]) -> bool:
    if at == label.stop:
        # In "900 rent deposit 500" each word has a price of its own.
        return at + 1 not in in_prices or label.start - 1 not in in_prices
    are_bills = sheet.has(at, *BILLS) and sheet.has(label[-1], *BILLS)
    return are_bills and at == label.stop + 1 and sheet.has(at - 1, Tag.AND, Tag.PER)


def _meaning(sheet: Sheet, label: range) -> Tag:
    return next(tag for tag in _LABELS if sheet.any_has(label, tag))


def _with_what_follows(sheet: Sheet, price: Price, extent: range) -> range:
    """Takes in the rest of "rent 900 warm" or "900 rent per month"."""
    first, last = price.first, price.last
    price.last = extent[-1]
    is_said_of_it = sheet.has(price.last + 1, *COLD_OR_WARM) and not sheet.has(
        price.last + 2, Tag.COLON
    )
    if price.label == Tag.RENT and is_said_of_it:
        price.last += 1
        price.label = _meaning(sheet, range(price.last, price.last + 1))
    take_qualifiers(sheet, price)
    end = price.last
    price.last = extent.start  # "Rent per week: 600"
    if extent.start < first:
        take_qualifiers(sheet, price)
    price.last = last
    return range(extent.start, end + 1)


def _take_stray_qualifiers(sheet: Sheet, costs: LabelledPrices) -> None:
    """A "per person" or "per week" that stands apart is said of the only rent."""
    rents = costs.labelled(None, *RENTS)
    if len(rents) != 1:
        return
    (rent,) = rents
    for at in sheet.where(Tag.EACH, Tag.PER, Tag.WEEK):
        said = Price(at - 1, at - 1, "")
        take_qualifiers(sheet, said)
        is_apart = sheet.is_edge(said.last + 1) or not sheet.is_free(said.last + 1)
        if said.per and not rent.per and not rent.is_whole and is_apart:
            rent.per, rent.is_unsure = said.per, True
        if said.period and said.period != "night" and not rent.period and is_apart:
            rent.period, rent.is_unsure = said.period, said.period != "month" or rent.is_unsure
        if is_apart:
            sheet.claim(at, said.last)
