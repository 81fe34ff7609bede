"""Finds which parts an edit names, as in "rent 2600; name Oak" or "miete 2600"."""

from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.figures import read_figures
from bot.reading.listings.links import without_links
from bot.reading.listings.listing import Cost, Listing, Part
from bot.reading.listings.money.price_finder import find_prices
from bot.reading.listings.parts import read_part
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.bedrooms import take_rooms
from bot.reading.listings.rooms.entries import entries_in
from bot.reading.listings.rooms.room_list import RoomList, is_a_count, leading_rooms
from bot.reading.listings.tags import BILLS, ROOM_NOUNS, Tag
from bot.reading.names import tidy

_LABELS: dict[Tag, Part] = {
    Tag.NAME: "name",
    Tag.LINK: "link",
    Tag.EXTRAS: "extras",
    Tag.DEPOSIT: "deposit",
    Tag.BILLS: "bills",
    Tag.FREE: "free",
    Tag.LEASE: "lease",
    Tag.RENT: "rent",
    **dict.fromkeys(ROOM_NOUNS, "rooms"),
}
_ANY_TEXT = ("name", "rooms", "extras")
_LONGEST_PHRASE = 200
_NEAR_THE_RENT = Decimal("0.25")


def split_edit(text: str) -> tuple[dict[Part, str], list[str]]:
    """The text for each part that is named, and the fields that stand under no label."""
    text, links = without_links(tidy(text))
    sheet = Sheet(text)
    typed: dict[Part, str] = {}
    unlabelled = []
    for field in sheet.spans(Tag.FIELD_END):
        if len(field) == 2 and sheet.has(field[0], Tag.NONE) and sheet.has(field[1], *_LABELS):
            typed[_part_of(sheet, field[1])] = sheet.typed(field[0])  # "no deposit"
            continue
        starts = _labels_in(sheet, field)
        if not starts:
            unlabelled.append(sheet.typed(field[0], field[-1]))
        for label, end in zip(starts, [*starts[1:], field.stop], strict=False):
            first = sheet.skip(label + 1, Tag.COLON)
            first = _after_the_old_value(sheet, range(first, end))
            while first < end - 1 and _leads_to_the_value(sheet, first):
                first += 1
            last = sheet.skip(end - 1, Tag.AND, step=-1) if end < field.stop else end - 1
            said = sheet.typed(first, last).rstrip(", ") if first <= last else ""
            typed[_part_of(sheet, label)] = said
    if links:
        typed["link"] = links[0]
    return typed, unlabelled


def sounds_like_a_remark(text: str) -> bool:
    """As "name is wrong" does, where "name is Oak" gives a new one."""
    sheet = Sheet(tidy(text[:_LONGEST_PHRASE]))
    return any(
        sheet.has(at + 1, Tag.IS) and sheet.has(at + 2, Tag.WORD) and sheet.typed(at + 2).islower()
        for at in sheet.where(Tag.NAME, Tag.EXTRAS, *ROOM_NOUNS)
    )


def read_unlabelled_edit(text: str, terms: Terms, rent: Decimal) -> Listing | None:
    """Reads "2600", "1 month free", "100 less" or "Big, Small". None if it changes no part.

    A part is only inferred where some of the words are unknown.
    """
    if len(text) > _LONGEST_PHRASE:
        return None
    sheet = Sheet(tidy(text))
    if listing := _moved_rent(sheet, terms, rent) or _listed_rooms(sheet, terms):
        return listing
    listing = Listing()
    counts = read_figures(sheet, listing, terms, rent)
    if listing.doubt:
        raise listing.doubt
    if counts.bedrooms or counts.choices:
        take_rooms(listing, None, counts, terms)
        listing.inferred |= {"rooms"}
    if listing.bills and sheet.mentions(Tag.ONE_BILL):
        listing.inferred |= {"bills"}
    if listing.left_out or not (listing.given or listing.bedroom_choices):
        return None
    if listing.rent and sheet.has(0, Tag.PLUS):
        return None
    if sheet.has_only(Tag.PLUS, Tag.FILLER, Tag.AND, Tag.AT, Tag.CHANGE):
        return listing
    if listing.rent and not _is_near(listing.rent.whole(terms), rent):
        return None
    listing.inferred |= listing.given
    return listing


def _moved_rent(sheet: Sheet, terms: Terms, rent: Decimal) -> Listing | None:
    """As "+100" and "it went down 50" are, unless they speak of some other cost."""
    if sheet.mentions(*BILLS, Tag.DEPOSIT, Tag.EXTRA, Tag.OTHER_AMOUNT, Tag.MEASURE, *ROOM_NOUNS):
        return None
    change = read_change(sheet.text, terms)
    if change is None or not _is_near(rent + change, rent):
        return None
    moved = Cost(amount=rent + change, period=terms.period)
    return Listing(rent=moved, inferred=frozenset(["rent"]))


def _is_near(new: Decimal, rent: Decimal) -> bool:
    return abs(new - rent) <= rent * _NEAR_THE_RENT


def _listed_rooms(sheet: Sheet, terms: Terms) -> Listing | None:
    entries = entries_in(sheet, range(len(sheet)))
    found = RoomList(entries, is_certain=False)
    if found.count < 2 or leading_rooms(entries) != entries or not found.has_room_words:
        return None
    if len(entries) == 1 and is_a_count(sheet, entries[0]):
        return None
    listing = read_part("rooms", sheet.text, terms)
    listing.rent, listing.inferred = None, frozenset(["rooms"])
    return listing


def read_change(text: str, terms: Terms) -> Decimal | None:
    """By how much "+100" or "down 50" moves an amount. None for a text that gives a new one."""
    if len(text) > _LONGEST_PHRASE:
        return None
    sheet = Sheet(tidy(text))
    prices = find_prices(sheet, None)
    if len(prices) != 1:
        return None
    (price,) = prices
    before = sheet.skip(price.first - 1, Tag.BY, step=-1)
    is_signed = before == 0
    rises = sheet.has(before, Tag.RAISE) or (
        sheet.has(price.last + 1, Tag.RAISE) and price.last + 2 == len(sheet)
    )
    falls = sheet.has(before, Tag.LOWER) or sheet.has(price.last + 1, Tag.LOWER)
    rises |= is_signed and sheet.has(before, Tag.PLUS)
    falls |= price.fault is Cause.NEGATIVE or (is_signed and sheet.has(before, Tag.DASH))
    if rises == falls:
        return None
    if sheet.word(price.last + 1) == "%":
        raise Unclear(Cause.PERCENTAGE)
    if price.per:
        raise Unclear(Cause.ARITHMETIC)
    price.fault = None if price.fault is Cause.NEGATIVE else price.fault
    amount = price.cost(terms.currency, terms.period).whole(terms)
    return amount if rises else -amount


def _labels_in(sheet: Sheet, field: range) -> list[int]:
    """A field's label, and those after it that cannot be part of a name."""
    first = sheet.skip(field.start, Tag.FILLER, Tag.CHANGE, Tag.ADD)
    if not sheet.has(first, *_LABELS) or (
        sheet.has(first, Tag.ONE_ROOM) and sheet.has(first + 1, Tag.NUMBER) and len(field) > 2
    ):
        return []
    if sheet.has(first, Tag.FREE) and sheet.has(first + 1, Tag.ONE_BILL, Tag.EXTRA):
        return []  # "free wifi"
    labels = [first]
    for at in range(first + 2, field.stop - 1):
        if not sheet.has(at, *_LABELS):
            continue
        follows_a_comma = sheet.word(at - 1) == "," or sheet.has(at - 1, Tag.AND)
        if _part_of(sheet, labels[-1]) in _ANY_TEXT:
            is_a_label = follows_a_comma and not sheet.has(at, *ROOM_NOUNS)
        else:
            is_a_label = follows_a_comma or (
                sheet.has(at - 1, Tag.NUMBER) and sheet.has(at + 1, Tag.NUMBER, Tag.CURRENCY)
            )
        if is_a_label:
            labels.append(at)
    return labels


def _after_the_old_value(sheet: Sheet, value: range) -> int:
    """Where the "to" of "from 2700 to 2900" is."""
    start = sheet.skip(value.start, Tag.RAISE, Tag.LOWER, Tag.CHANGE)
    end = sheet.skip(start + 1, Tag.NUMBER, Tag.CURRENCY, Tag.SCALE)
    is_old = sheet.has(start, Tag.FROM) and start + 1 < end < value.stop - 1
    return end if is_old and sheet.has(end, Tag.BECOMES) else value.start


def _leads_to_the_value(sheet: Sheet, at: int) -> bool:
    """With a capital it may begin a name, as in "name To The Lighthouse"."""
    return sheet.has(at, Tag.BECOMES, Tag.IS) and not sheet.typed(at).istitle()


def _part_of(sheet: Sheet, at: int) -> Part:
    return next(part for tag, part in _LABELS.items() if sheet.has(at, tag))
