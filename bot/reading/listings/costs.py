"""Says which amount is the rent, which the bills and which the deposit."""

from dataclasses import dataclass, field
from decimal import Decimal

from bot.reading.listings.bare_rents import LEAST_BARE_RENT, bare_rents
from bot.reading.listings.labels import pair_up
from bot.reading.listings.prices import Price, find_prices, take_qualifiers
from bot.reading.listings.sheet import Sheet
from bot.reading.listings.tags import Tag

RENTS = (Tag.RENT_WITHOUT_BILLS, Tag.RENT_WITH_BILLS, Tag.RENT)
BILLS = (Tag.BILLS, Tag.ONE_BILL)

_LABELS = (*RENTS[:2], Tag.OTHER_AMOUNT, Tag.DEPOSIT, *BILLS, Tag.EXTRA, Tag.RENT)


@dataclass
class Costs:
    """The prices of a listing, each with its `label` if it has one."""

    prices: list[Price] = field(default_factory=list)
    extents: dict[int, range] = field(default_factory=dict)
    """Each price with its label, by the price's first piece."""
    bills_included: bool = False
    bills_are_extra: bool = False

    def labelled(self, *labels: Tag | None) -> list[Price]:
        return [price for price in self.prices if price.label in labels]


def find_costs(sheet: Sheet, near: Decimal | None, *, is_a_rent: bool) -> Costs:
    """If the text `is_a_rent`, any number will do for one."""
    costs = Costs()
    prices = [price for price in find_prices(sheet, near) if not _is_in_an_address(sheet, price)]
    _take_remarks_on_bills(sheet, costs, prices)
    labels = _labels(sheet, prices)
    candidates = [each.span for each in prices if each.is_marked or not 0 < each.size < 10]
    pairs = pair_up(sheet, labels, candidates, label_first=True)
    for price in prices:
        extent = price.span
        if label := pairs.get(extent):
            price.label = price.label or _meaning(sheet, label)
            extent = range(min(label.start, extent.start), max(label.stop, extent.stop))
        elif sheet.has(price.first - 1, Tag.PLUS) and costs.prices:
            price.label = Tag.OTHER_AMOUNT
        extent = _with_what_follows(sheet, price, extent)
        if price.is_marked:
            costs.prices.append(price)
            costs.extents[price.first] = extent
    if not costs.labelled(None, *RENTS):
        bare = [each for each in prices if not each.is_marked]
        costs.prices += bare if is_a_rent else bare_rents(sheet, bare, near)
    for price in costs.prices:
        extent = costs.extents.setdefault(price.first, price.span)
        if price.label in BILLS and sheet.has(
            sheet.skip(extent.start - 1, Tag.FILLER, step=-1), Tag.INCLUDED
        ):
            price.label, costs.bills_included = Tag.OTHER_AMOUNT, True
        sheet.claim(extent.start, extent[-1])
    for at in sheet.where(*RENTS[:2]):
        costs.bills_included |= sheet.has(at, Tag.RENT_WITH_BILLS)
        sheet.claim(at, at)
    _take_stray_qualifiers(sheet, costs)
    return costs


def _is_in_an_address(sheet: Sheet, price: Price) -> bool:
    if price.signs or price.period or price.per:
        return False
    if sheet.has(price.first - 1, Tag.UNIT) and not sheet.has(price.first - 1, Tag.DWELLING):
        return True
    if price.scale:
        return (
            sheet.has(price.first - 1, Tag.UNIT) and price.digits.isdecimal() and price.size < 10**4
        )
    at = price.last + 1
    for _ in range(4):
        if not sheet.has(at, Tag.WORD, Tag.NUMBER) or sheet.has(at, *_LABELS, Tag.AT, Tag.PLUS):
            return False
        if sheet.has(at, Tag.STREET_AFTER, Tag.STREET_BEFORE):
            return True
        at += 1
    return False


def _labels(sheet: Sheet, prices: list[Price]) -> list[range]:
    """Words that stand together, such as "gas and water" or "rent (cold)", are one label."""
    in_prices = {at for price in prices for at in price.span}
    labels: list[range] = []
    for at in sheet.where(*_LABELS):
        is_a_feature = sheet.has(at - 1, Tag.NONE, Tag.FREE) or sheet.has(at + 1, Tag.INCLUDED)
        is_a_feature |= sheet.has(at - 1, Tag.WITH, Tag.INCLUDED) and sheet.has(at, Tag.EXTRA)
        if at in in_prices or (is_a_feature and not sheet.has(at, *RENTS)):
            continue
        gap = range(labels[-1].stop, at) if labels else None
        is_joined = gap is not None and (
            (
                (not gap and at + 1 not in in_prices)
                or (not gap and labels[-1].start - 1 not in in_prices)
            )
            or (
                len(gap) == 1
                and sheet.has(gap[0], Tag.AND, Tag.PER)
                and sheet.has(at, *BILLS)
                and sheet.has(at - 2, *BILLS)
            )
        )
        labels.append(range(labels.pop().start if is_joined else at, at + 1))
    return labels


def _meaning(sheet: Sheet, label: range) -> Tag:
    return next(tag for tag in _LABELS if sheet.any_has(label, tag))


def _with_what_follows(sheet: Sheet, price: Price, extent: range) -> range:
    """Takes in the rest of "rent 900 warm" or "900 rent per month"."""
    first, last = price.first, price.last
    price.last = extent[-1]
    is_said_of_it = sheet.has(price.last + 1, *RENTS[:2]) and not sheet.has(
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


def _take_remarks_on_bills(sheet: Sheet, costs: Costs, prices: list[Price]) -> None:
    """Claims "bills included" and "plus utilities", which label no amount."""
    starts, ends = {each.first for each in prices}, {each.last for each in prices}
    for at in sheet.where(*BILLS):
        last = at
        while (
            sheet.has(last + 2, *BILLS)
            and (sheet.has(last + 1, Tag.AND, Tag.PER) or sheet.word(last + 1) == ",")
            and (last > at or at - 1 not in ends or _is_the_first(prices, at - 1))
        ):
            last += 2
        before = sheet.skip(at - 1, Tag.FILLER, step=-1)
        after = sheet.skip(last + 1, Tag.FILLER, Tag.COLON)
        is_priced = after in starts and not sheet.has(after - 1, Tag.CLAUSE_END)
        is_all = sheet.has(at, Tag.BILLS)
        if sheet.has(after, Tag.INCLUDED):
            is_denied = sheet.word(after + 1) == "\n" or sheet.word(after + 1) in ("?", ":")
            is_denied = is_denied and sheet.has(after + 2, Tag.NONE)
            costs.bills_are_extra |= is_denied or sheet.has(before, Tag.NONE)
            costs.bills_included |= is_all and not costs.bills_are_extra
            sheet.claim(at, after)
        elif sheet.has(before, Tag.INCLUDED, Tag.WITH) and not sheet.has(at + 1, Tag.COLON):
            costs.bills_included |= is_all
            sheet.claim(before, at)
        elif sheet.has(before, Tag.PLUS, Tag.EXCLUDED) and not is_priced and before not in ends:
            costs.bills_are_extra = True
            sheet.claim(before, at)
        elif sheet.has(after, Tag.EXCLUDED) and (
            before not in ends or _is_the_first(prices, before)
        ):
            if sheet.skip(after + 1, Tag.FILLER) not in starts:
                costs.bills_are_extra = True
                sheet.claim(at, after)
    for at in sheet.where(Tag.INCLUDED, Tag.EXCLUDED):
        if at - 1 in ends and sheet.is_edge(at + 1):
            costs.bills_included |= sheet.has(at, Tag.INCLUDED) and _is_the_first(prices, at - 1)
            sheet.claim(at, at)


def _is_the_first(prices: list[Price], last: int) -> bool:
    return not any(each.last < last and each.size >= LEAST_BARE_RENT for each in prices)


def _take_stray_qualifiers(sheet: Sheet, costs: Costs) -> None:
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
