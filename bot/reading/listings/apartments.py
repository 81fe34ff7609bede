"""Reads a whole apartment from one message: each finder claims what it recognises, in turn."""

from collections.abc import Sequence
from decimal import Decimal

from bot.hunt.limits import MAX_MESSAGE_LENGTH, MAX_NAME_LENGTH
from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.extras import claim_extras, read_extras
from bot.reading.listings.figures import read_figures
from bot.reading.listings.links import read_link, without_links
from bot.reading.listings.listing import Listing
from bot.reading.listings.money.rents import doubt_an_odd_rent
from bot.reading.listings.money.spelt_amounts import with_digits
from bot.reading.listings.names.guessed_names import guess_name, name_in_link
from bot.reading.listings.names.typed_names import claim_typed_name, first_field_name
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.asking_prices import take_bare_asking_prices
from bot.reading.listings.rooms.bedrooms import take_rooms
from bot.reading.listings.rooms.door_numbers import with_rooms_field_spaced_out
from bot.reading.listings.rooms.typed_lists import find_room_list
from bot.reading.names import read_name, tidy, unquoted


def read_apartment(text: str, terms: Terms | None, near: Decimal | None = None) -> Listing:
    """`terms` is None until a hunt has its first rent; `near` is a typical rent in the hunt."""
    if len(text) > MAX_MESSAGE_LENGTH:
        return Listing(doubt=Unclear(Cause.MESSAGE_TOO_LONG))
    text, links = without_links(tidy(text))
    listing = _read(text, links, terms, near)
    if not (listing.rent or listing.doubt) and (spelt := with_digits(text, listing.name)) != text:
        again = _read(spelt, links, terms, near)
        if again.rent:
            again.inferred |= {"rent"}
            return again
    return listing


def _read(text: str, links: Sequence[str], terms: Terms | None, near: Decimal | None) -> Listing:
    listing = Listing()
    sheet = Sheet(with_rooms_field_spaced_out(text))
    name = claim_typed_name(sheet)
    extras = claim_extras(sheet)
    room_list = find_room_list(sheet)
    if room_list:
        if take_bare_asking_prices(sheet, room_list.entries):
            listing.inferred |= {"rooms"}
        sheet.claim(room_list.span.start, room_list.span[-1])
    counts = read_figures(sheet, listing, terms, near)
    if counts.bedrooms:
        doubt_an_odd_rent(listing, counts.bedrooms[0])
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


def _take_name(sheet: Sheet, listing: Listing, given: str | None) -> None:
    if given is not None and len(unquoted(given)) <= MAX_NAME_LENGTH:
        try:
            listing.name = read_name(given)
        except Unclear as doubt:
            listing.doubt = listing.doubt or doubt
        return
    guess = guess_name(Sheet(given[: 5 * MAX_NAME_LENGTH]) if given else sheet)
    if listing.link and (guess is None or guess.name.islower()):
        guess = name_in_link(listing.link) or guess
    if guess:
        listing.name = guess.name
        if given or not guess.is_certain:
            listing.inferred |= {"name"}
    elif given:
        listing.doubt = listing.doubt or Unclear(Cause.NAME_TOO_LONG)
