"""Makes the apartment that a listing describes, or that an edit would leave."""

from bot.conversation.turn import Refusal
from bot.hunt.limits import MAX_EXTRAS
from bot.hunt.money import Terms
from bot.reading.listings import Listing, Rooms
from bot.reading.names import name_key
from bot.wording import refusals
from bot.wording.apartments import prompts
from bot.wording.apartments.details import numbered_rooms
from bot.wording.language import Language
from storage.records import Apartment, Room


def with_listing(say: Language, apartment: Apartment, listing: Listing, terms: Terms) -> Apartment:
    """A copy of the apartment, with the parts that the listing gives."""
    new = apartment.model_copy()
    new.name = listing.name or new.name
    if listing.rooms:
        new.rooms = _rooms(say, apartment.rooms, listing.rooms, terms)
    rooms = Rooms(count=len(new.rooms), named=new.rooms)
    if listing.rent:
        new.rent = listing.rent.whole(terms, rooms)
    new.rent += sum(each.whole(terms, rooms) for each in listing.surcharges)
    if listing.bills:
        new.bills = listing.bills.whole(terms, rooms)
    if listing.deposit:
        new.deposit = listing.deposit.whole(terms, rooms) or None
    if listing.link is not None:
        new.link = listing.link or None
    if listing.free_months is not None:
        new.free_months = listing.free_months
    if listing.extras is not None:
        new.extras = listing.extras
    new.lease_months = listing.lease_months or new.lease_months
    _require_sense(say, new, terms)
    return new


def _require_sense(say: Language, apartment: Apartment, terms: Terms) -> None:
    if max(apartment.rent, apartment.bills or 0, apartment.deposit or 0) > terms.largest:
        raise Refusal(refusals.too_large_for(say, terms))
    if not apartment.rent:
        raise Refusal(prompts.NO_RENT)
    if apartment.free_months >= apartment.lease_months:
        raise Refusal(prompts.too_many_free_months(say, apartment.lease_months))
    if len(apartment.extras) > MAX_EXTRAS:
        raise Refusal(prompts.too_many_extras(say, MAX_EXTRAS))


def are_the_same_rooms(old: tuple[Room, ...], new: tuple[Room, ...]) -> bool:
    """Whether answers still hold: the rooms may have new names, but none has moved."""
    positions = {name_key(room.name): at for at, room in enumerate(old)}
    return [room.beds for room in old] == [room.beds for room in new] and all(
        positions.get(name_key(room.name), at) == at for at, room in enumerate(new)
    )


def _rooms(say: Language, old: tuple[Room, ...], rooms: Rooms, terms: Terms) -> tuple[Room, ...]:
    if not rooms.named:
        return old if len(old) == rooms.count else numbered_rooms(say, rooms.count)
    new = tuple(
        room.model_copy(update={"asking_price": terms.converted(room.asking_price, rooms.period)})
        if room.asking_price
        else room
        for room in rooms.named
    )
    # The same names with nothing beside them is the way to take sizes and prices off.
    is_bare_again = new == tuple(Room(name=room.name, beds=room.beds) for room in old)
    if is_bare_again or not are_the_same_rooms(old, new):
        return new
    return tuple(
        before.model_copy(update=after.model_dump(exclude_none=True))
        for before, after in zip(old, new, strict=True)
    )
