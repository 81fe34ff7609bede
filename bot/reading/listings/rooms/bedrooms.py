"""Settles a listing's bedrooms, from its list of rooms or else from its counts."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from itertools import count

from bot.hunt.limits import MAX_BEDS
from bot.hunt.money import Terms
from bot.reading.doubts import Cause, Unclear
from bot.reading.listings.listing import Cost, Listing, Rooms
from bot.reading.listings.rooms.asking_prices import asking_prices
from bot.reading.listings.rooms.counts import Counts
from bot.reading.listings.rooms.entries import Entry
from bot.reading.listings.rooms.entry_kinds import Kind
from bot.reading.listings.rooms.room_list import RoomList
from bot.reading.names import checked_name, name_key, with_suffix
from storage.records import Period, Room


def take_rooms(
    listing: Listing, room_list: RoomList | None, counts: Counts, terms: Terms | None
) -> None:
    """Names hold where they fit the count. Otherwise the count holds, and they are remarks."""
    number, is_certain = counts.settled()
    if room_list and _fits(room_list, counts, number):
        _take_named_rooms(listing, room_list, terms)
        is_certain = room_list.is_certain or number == room_list.count
    elif number is not None:
        listing.rooms = _counted_rooms(number)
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
    listing.rooms = _named_rooms(
        room_list.entries, [cost.whole(known) if cost else None for cost in asking], known.period
    )
    listing.currency = listing.currency or (priced[0].currency if priced else None)
    if len(priced) < len(asking):
        return
    total = sum((room.asking_price or Decimal(0) for room in listing.rooms.named), Decimal(0))
    if listing.rent is None and total:
        listing.rent = Cost(amount=total, currency=priced[0].currency, period=known.period)
        listing.period = listing.period or known.period
        listing.inferred |= {"rent"}
    elif listing.rent and abs(listing.rent.whole(known, listing.rooms) - total) >= 1:
        listing.inferred |= {"rent"}


def _counted_rooms(number: int) -> Rooms:
    _check_beds(number)
    return Rooms(count=number)


def _named_rooms(
    entries: Sequence[Entry], asking: Sequence[Decimal | None], period: Period
) -> Rooms:
    if not all(entry.beds and entry.copies for entry in entries):
        raise Unclear(Cause.BEDS_UNCLEAR)
    _check_beds(sum(entry.copies * entry.beds for entry in entries))
    listed = [pair for pair in zip(entries, asking, strict=True) for _ in range(pair[0].copies)]
    names = _distinct([checked_name(entry.name) for entry, _ in listed])
    rooms = tuple(
        Room(name=name, beds=each.beds, square_metres=each.square_metres, asking_price=price)
        for name, (each, price) in zip(names, listed, strict=True)
    )
    kinds = [(name, entry.kind) for name, (entry, _) in zip(names, listed, strict=True)]
    return Rooms(
        count=len(rooms),
        named=rooms,
        period=period,
        maybe_living=tuple(name for name, kind in kinds if kind is Kind.LIVING_SPACE),
        maybe_extras=tuple(name for name, kind in kinds if kind is Kind.EXTRA),
    )


def _check_beds(beds: int) -> None:
    if not beds:
        raise Unclear(Cause.NO_ROOMS)
    if beds > MAX_BEDS:
        raise Unclear(Cause.TOO_MANY_BEDS)


def _distinct(names: Sequence[str]) -> list[str]:
    taken = Counter(map(name_key, names))
    distinct = []
    for name in names:
        if taken[name_key(name)] > 1:
            numbered = (with_suffix(name, f" {number}") for number in count(1))
            name = next(other for other in numbered if name_key(other) not in taken)
            taken[name_key(name)] = 1
        distinct.append(name)
    return distinct
