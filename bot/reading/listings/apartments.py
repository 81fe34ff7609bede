"""Reads a whole apartment from one message: each finder claims what it recognises, in turn."""

from decimal import Decimal

from bot.hunt.limits import MAX_MESSAGE_LENGTH, MAX_NAME_LENGTH
from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.extras import claim_extras, read_extras
from bot.reading.listings.links import read_link, without_links
from bot.reading.listings.listing import Cost, Listing
from bot.reading.listings.measures import claim_other_numbers, find_durations
from bot.reading.listings.money.costs import find_costs
from bot.reading.listings.money.rents import doubt_a_low_rent, take_other_costs, take_rent
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.counts import Counts, find_bare_count, find_counts
from bot.reading.listings.rooms.records import (
    asking_prices,
    counted_rooms,
    named_rooms,
    take_bare_asking_prices,
)
from bot.reading.listings.rooms.room_list import RoomList
from bot.reading.listings.rooms.typed_lists import find_room_list
from bot.reading.listings.titles.found import find_title, title_in_link
from bot.reading.listings.titles.given import claim_given_name, first_field_name
from bot.reading.names import read_name, tidy, unquoted

_USUAL_LEASE = 12


def read_apartment(text: str, terms: Terms | None, near: Decimal | None = None) -> Listing:
    """`terms` is None until a hunt has its first rent; `near` is a typical rent in the hunt."""
    listing = Listing()
    if len(text) > MAX_MESSAGE_LENGTH:
        listing.doubt = Unclear(Cause.MESSAGE_TOO_LONG)
        return listing
    text, links = without_links(tidy(text))
    sheet = Sheet(text)
    name = claim_given_name(sheet)
    extras = claim_extras(sheet)
    room_list = find_room_list(sheet)
    if room_list:
        if take_bare_asking_prices(sheet, room_list.entries):
            listing.inferred |= {"rooms"}
        sheet.claim(room_list.span.start, room_list.span[-1])
    counts = read_facts(sheet, listing, terms, near)
    if counts.bedrooms:
        doubt_a_low_rent(listing, counts.bedrooms[0])
    try:
        take_rooms(listing, room_list, counts, terms)
    except Unclear as doubt:
        listing.doubt = listing.doubt or doubt
    try:
        listing.link = read_link(links[0]) if links else None
        if extras:
            known = listing.rent.terms if listing.rent else terms or Terms()
            listing = listing.updated(read_extras(extras, known))
    except Unclear as doubt:
        listing.doubt = listing.doubt or doubt
    _take_name(sheet, listing, name or first_field_name(sheet))
    return listing


def read_facts(
    sheet: Sheet,
    listing: Listing,
    terms: Terms | None,
    near: Decimal | None,
    *,
    is_a_rent: bool = False,
) -> Counts:
    """Fills in all that is about money, and returns the counts."""
    claim_other_numbers(sheet)
    durations = find_durations(sheet)
    counts = find_counts(sheet)
    costs = find_costs(sheet, near, is_a_rent=is_a_rent)
    rent = take_rent(sheet, costs, listing, terms)
    take_other_costs(sheet, costs, rent, listing, terms)
    find_bare_count(sheet, counts, rent.last if rent else None)
    listing.lease_months = durations.lease
    if durations.free and durations.free < (durations.lease or _USUAL_LEASE):
        listing.free_months = durations.free
    if durations.deposit and listing.rent and not listing.deposit:
        monthly = Terms(listing.rent.currency)
        amount = monthly.rounded(listing.rent.whole(monthly) * durations.deposit)
        listing.deposit = Cost(amount=amount, currency=monthly.currency, per=listing.rent.per)
    return counts


def take_rooms(
    listing: Listing, room_list: RoomList | None, counts: Counts, terms: Terms | None
) -> None:
    """Names hold where they fit the count. Otherwise the count holds, and they are remarks."""
    number, is_certain = counts.settled()
    if room_list and _fits(room_list, counts, number):
        _take_named_rooms(listing, room_list, terms)
        is_certain = room_list.is_certain or number == room_list.count
    elif number is not None:
        listing.rooms = counted_rooms(number)
        is_certain = is_certain and not (room_list and room_list.has_room_words)
    else:
        listing.bedroom_choices = counts.choices
    if listing.rooms and not is_certain:
        listing.inferred |= {"rooms"}


def _fits(room_list: RoomList, counts: Counts, number: int | None) -> bool:
    if not counts:
        return True
    beds = sum(entry.copies * entry.beds for entry in room_list.entries)
    sizes = (room_list.count, room_list.bedrooms, beds)
    is_a_list = room_list.has_room_words or room_list.is_headed
    return is_a_list and (number is None or number in sizes)


def _take_named_rooms(listing: Listing, room_list: RoomList, terms: Terms | None) -> None:
    known = terms or (listing.rent.terms if listing.rent else None)
    asking = asking_prices(room_list.entries, known)
    priced = [cost for cost in asking if cost]
    known = known or (priced[0].terms if priced else Terms())
    listing.rooms = named_rooms(
        room_list.entries, [cost.whole(known) if cost else None for cost in asking], known.period
    )
    listing.currency = listing.currency or (priced[0].currency if priced else None)
    if len(priced) < len(asking):
        return
    total = sum((room.asking_price or Decimal(0) for room in listing.rooms.named), Decimal(0))
    if listing.rent is None and total:
        listing.rent = Cost(amount=total, currency=priced[0].currency, period=known.period)
        listing.inferred |= {"rent"}
    elif listing.rent and abs(listing.rent.whole(known, listing.rooms) - total) >= 1:
        listing.inferred |= {"rent"}


def _take_name(sheet: Sheet, listing: Listing, given: str | None) -> None:
    if given is not None and len(unquoted(given)) <= MAX_NAME_LENGTH:
        try:
            listing.name = read_name(given)
        except Unclear as doubt:
            listing.doubt = listing.doubt or doubt
        return
    title = find_title(Sheet(given[: 5 * MAX_NAME_LENGTH]) if given else sheet)
    if listing.link and (title is None or title.name.islower()):
        title = title_in_link(listing.link) or title
    if title:
        listing.name = title.name
        if given or not title.is_certain:
            listing.inferred |= {"name"}
    elif given:
        listing.doubt = listing.doubt or Unclear(Cause.NAME_TOO_LONG)
