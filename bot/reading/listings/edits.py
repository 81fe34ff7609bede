"""Finds which parts an edit names, as in "rent 2600; name Oak" or "miete 2600"."""

from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.figures import read_figures
from bot.reading.listings.links import without_links
from bot.reading.listings.listing import PARTS, Certainty, Listing, Part
from bot.reading.listings.money.price_finder import find_prices
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.bedrooms import take_rooms
from bot.reading.listings.tags import (
    ROOM_NOUNS,
    Tag,
)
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
_LINKING_WORDS = frozenset(["to", "is", "are", "now", "ist", "es"])


def split_edit(text: str) -> tuple[dict[Part, str], str]:
    """The text for each part that is named, and the text that stands under no label."""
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
            first += sheet.typed(first) in _LINKING_WORDS if first < end - 1 else 0
            last = sheet.skip(end - 1, Tag.AND, step=-1) if end < field.stop else end - 1
            said = sheet.typed(first, last).rstrip(", ") if first <= last else ""
            typed[_part_of(sheet, label)] = said
    if links:
        typed["link"] = links[0]
    return typed, "; ".join(unlabelled)


def read_unlabelled_edit(text: str, terms: Terms, rent: Decimal) -> Listing | None:
    """Reads "2600", "1 month free" or "4 bedrooms". None if any of it could mean something else."""
    sheet, listing = Sheet(tidy(text)), Listing()
    counts = read_figures(sheet, listing, terms, rent)
    if listing.doubt:
        raise listing.doubt
    if counts.bedrooms or counts.choices:
        take_rooms(listing, None, counts, terms)
    if listing.bills and sheet.mentions(Tag.ONE_BILL):
        listing.inferred |= {"bills"}
    is_all_read = not any(
        sheet.has(at, Tag.WORD, Tag.NUMBER) and not sheet.has(at, Tag.FILLER, Tag.AND, Tag.AT)
        for at in range(len(sheet))
    )
    says_something = listing.bedroom_choices or any(
        listing.certainty(part) is not Certainty.MISSING for part in PARTS
    )
    return listing if is_all_read and says_something and not listing.left_out else None


def read_rent_change(text: str, terms: Terms) -> Decimal | None:
    """By how much "+100" or "down 50" moves a rent. None for a text that gives a new one."""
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
    first = sheet.skip(field.start, Tag.FILLER)
    if not sheet.has(first, *_LABELS) or (
        sheet.word(first) in ("room", "bedroom")
        and sheet.has(first + 1, Tag.NUMBER)
        and len(field) > 2
    ):
        return []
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


def _part_of(sheet: Sheet, at: int) -> Part:
    return next(part for tag, part in _LABELS.items() if sheet.has(at, tag))
