"""Reads one part of an apartment by itself: an option, a form's field, a reply or an edit."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from bot.reading.listings.durations import LONGEST_LEASE, months_in, rents_in
from bot.reading.listings.extras import read_extras
from bot.reading.listings.figures import read_figures
from bot.reading.listings.links import read_link
from bot.reading.listings.listing import Cost, Listing, Part, Rooms
from bot.reading.listings.money.price import Price
from bot.reading.listings.money.price_finder import find_prices
from bot.reading.listings.money.spelt_amounts import with_digits
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.asking_prices import take_bare_asking_prices
from bot.reading.listings.rooms.bedrooms import take_rooms
from bot.reading.listings.rooms.counts import Counts
from bot.reading.listings.rooms.door_numbers import spaced_out
from bot.reading.listings.rooms.entries import entries_in, word_by_word
from bot.reading.listings.rooms.entry_kinds import Kind
from bot.reading.listings.rooms.room_list import RoomList
from bot.reading.listings.rooms.typed_lists import find_room_list
from bot.reading.listings.tags import ROOM_NOUNS, Tag
from bot.reading.names import read_name, tidy
from storage.records import Room

_OF_A_DURATION = (
    *(Tag.NUMBER, Tag.NUMERAL, Tag.WEEK, Tag.MONTH, Tag.YEAR, Tag.NONE, Tag.FILLER, Tag.AT),
    *(Tag.RENT, Tag.SO_MANY_MONTHS, Tag.MONTHS_RENT),
)
_OF_AN_AMOUNT = (
    *(*_OF_A_DURATION, Tag.CURRENCY, Tag.SCALE, Tag.FORTNIGHT, Tag.PER, Tag.PERSON, Tag.EACH),
    Tag.WHOLE,
)
# Any other word may make a remark of it, as in "deposit due by 15 March".
_PLAIN_WORDS: dict[Part, tuple[Tag, ...]] = {
    "bills": (*_OF_AN_AMOUNT, Tag.BILLS, Tag.INCLUDED, Tag.EXCLUDED),
    "deposit": (*_OF_AN_AMOUNT, Tag.DEPOSIT),
    "free": (*_OF_A_DURATION, Tag.FREE, Tag.LEASE),
    "lease": (*_OF_A_DURATION, Tag.LEASE),
}


def read_part(part: Part, text: str, terms: Terms | None, near: Decimal | None = None) -> Listing:
    """A listing with that part, and whatever came with it. Raises `Unclear` if there is none.

    "None" gives an empty link, no extras, and zero for the bills, deposit or free months.
    """
    refuse_if_too_long(text)
    sheet = Sheet(spaced_out(tidy(text)) if part == "rooms" else tidy(text))
    try:
        listing = _read(part, text, sheet, terms, near)
    except Unclear as doubt:
        if doubt.cause is not Cause.NO_AMOUNT or (spelt := with_digits(sheet.text)) == sheet.text:
            raise
        listing = _read(part, spelt, Sheet(spelt), terms, near)
        listing.inferred |= {part}
    if part in _PLAIN_WORDS and not sheet.has_only(*_PLAIN_WORDS[part]):
        listing.inferred |= {part}
    return listing


def _read(
    part: Part, text: str, sheet: Sheet, terms: Terms | None, near: Decimal | None
) -> Listing:
    is_none = sheet.has(0, Tag.NONE, Tag.DASH) and not sheet.mentions(Tag.NUMBER) and len(sheet) < 3
    match part:
        case "name":
            return Listing(name=read_name(text))
        case "link":
            return Listing(link="" if is_none else read_link(text))
        case "rent":
            return _rent(sheet, terms, near)
        case "rooms":
            return _rooms(sheet, terms)
        case "bills":
            is_none |= sheet.any_has(range(2), Tag.INCLUDED) and len(sheet) < 6
            bills = _amount(sheet, terms or Terms(), is_none, is_repeated=True)
            inferred = frozenset([part] if bills.per else [])
            return Listing(bills=bills, currency=bills.currency, inferred=inferred)
        case "deposit":
            deposit = _deposit(sheet, terms or Terms(), near, is_none)
            return Listing(deposit=deposit, currency=deposit.currency)
        case "free":
            return Listing(free_months=Decimal(0)) if is_none else _free_months(sheet)
        case "lease":
            months = round(months_in(sheet))
            if not 1 <= months <= LONGEST_LEASE:
                raise Unclear(Cause.NOT_A_COUNT)
            return Listing(lease_months=months)
        case "extras":
            return Listing(extras=()) if is_none else read_extras(sheet.text, terms or Terms())


def read_rent(text: str, terms: Terms | None, near: Decimal | None = None) -> Cost:
    """The rent as typed, with its currency and period."""
    rent = read_part("rent", text, terms, near).rent
    assert rent is not None
    return rent


def read_rooms(text: str, terms: Terms | None = None) -> Rooms:
    """The rooms by name or by number. Raises `Unclear` for a count that needs asking about."""
    rooms = read_part("rooms", text, terms).rooms
    if rooms is None:
        raise Unclear(Cause.NOT_A_COUNT)
    return rooms


def rooms_as_typed(rooms: Sequence[Room]) -> str:
    """The rooms, written so that they read back the same."""

    def listed(names: Sequence[str]) -> str:
        return ", ".join(name + _details(room) for name, room in zip(names, rooms, strict=True))

    plain = listed([room.name for room in rooms])
    with suppress(Unclear):
        if read_rooms(plain).named == tuple(rooms):
            return plain
    return listed(['"' + room.name.replace('"', '""') + '"' for room in rooms])


def _details(room: Room) -> str:
    beds = f" x{room.beds}" if room.beds > 1 else ""
    size = f" {room.square_metres:g}m²" if room.square_metres else ""
    return beds + size + (f" @ {room.asking_price.normalize():f}" if room.asking_price else "")


def _rent(sheet: Sheet, terms: Terms | None, near: Decimal | None) -> Listing:
    listing = Listing()
    read_figures(sheet, listing, terms, near, is_a_rent=True)
    if listing.rent is None:
        raise listing.doubt or Unclear(Cause.NO_AMOUNT)
    if sheet.has_unknown_words:
        listing.inferred |= {"rent"}
    return listing


def _rooms(sheet: Sheet, terms: Terms | None) -> Listing:
    listing = Listing()
    if sheet.has(0, *ROOM_NOUNS) and sheet.has(1, Tag.COLON) and len(sheet) > 2:
        sheet = Sheet(sheet.typed(2, len(sheet) - 1))
    entries = entries_in(sheet, range(len(sheet)))
    is_a_count = len(entries) == 1 and (
        sheet.has(0, Tag.SO_MANY_BEDROOMS)
        or (entries[0].kind is Kind.UNKNOWN and sheet.has(0, Tag.NUMBER, Tag.NUMERAL, Tag.DASH))
    )
    is_a_list = entries and not is_a_count and all(each.kind is not Kind.FACT for each in entries)
    is_plain = all(each.kind is not Kind.REMARK for each in entries) and (
        len(entries) > 1 or any(each.kind is Kind.ROOM for each in entries)
    )
    if words := word_by_word(sheet, entries):
        entries, is_plain = words, False
    room_list = RoomList(entries, is_plain) if is_a_list else find_room_list(sheet)
    if room_list:
        take_bare_asking_prices(sheet, room_list.entries)
        sheet.claim(room_list.span.start, room_list.span[-1])
    counts = Counts() if is_a_list else read_figures(sheet, Listing(), terms, None)
    take_rooms(listing, room_list, counts, terms)
    if listing.rooms is None and not listing.bedroom_choices:
        raise Unclear(Cause.NOT_A_COUNT if entries else Cause.NO_ROOMS)
    return listing


def _only_price(sheet: Sheet) -> Price:
    prices = find_prices(sheet, None)
    if len(prices) != 1:
        cause = Cause.WRONG_COUNT if prices else Cause.NO_AMOUNT
        raise Unclear(cause, found=len(prices), wanted=1)
    if sheet.word(prices[0].last + 1) == "%":
        raise Unclear(Cause.PERCENTAGE)
    return prices[0]


def _amount(sheet: Sheet, terms: Terms, is_none: bool, *, is_repeated: bool) -> Cost:
    if is_none:
        return Cost(amount=Decimal(0))
    return _only_price(sheet).cost(terms.currency, terms.period if is_repeated else None)


def _deposit(sheet: Sheet, terms: Terms, rent: Decimal | None, is_none: bool) -> Cost:
    is_a_duration = sheet.count(0, most=12) and sheet.has(1, Tag.MONTH, Tag.WEEK)
    months = months_in(sheet) if is_a_duration else rents_in(sheet)
    if rent and months:
        monthly = Terms(terms.currency).converted(rent, terms.period)
        return Cost(amount=terms.rounded(monthly * months), currency=terms.currency)
    return _amount(sheet, terms, is_none, is_repeated=False)


def _free_months(sheet: Sheet) -> Listing:
    months = round(months_in(sheet), 2)
    listing = Listing()
    read_figures(sheet, listing, None, None)
    return Listing(free_months=months, lease_months=listing.lease_months)
