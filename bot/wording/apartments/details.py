"""Sentences on an apartment's parts, which cards, questions and announcements share."""

from collections.abc import Sequence
from decimal import Decimal

from bot.hunt import facts
from bot.hunt.money import Terms
from bot.reading.listings import Cost, Listing, Rooms
from bot.text import literal
from bot.wording.common import quoted, room_list, sentences
from bot.wording.language import Language
from storage.records import Apartment, Room


def numbered_rooms(say: Language, count: int) -> tuple[Room, ...]:
    """The rooms of an apartment of which only their number is known."""
    return tuple(Room(name=say("Room {number}", number=at + 1)) for at in range(count))


def rooms_in_full(say: Language, terms: Terms, rooms: Sequence[Room]) -> str:
    """`Double 16 m² £429, Loft (sleeps 2)`."""
    return ", ".join(
        sentences(
            room_list(say, [room]),
            say("{area} m²", area=say.number(room.square_metres)) if room.square_metres else "",
            say.money(terms, room.asking_price) if room.asking_price else "",
        )
        for room in rooms
    )


def rent_with_working(say: Language, terms: Terms, apartment: Apartment, listing: Listing) -> str:
    """`£675 a week (5 × £135)`."""
    rate, typed = say.rate(terms, apartment.rent), _working(say, terms, apartment, listing.rent)
    if surcharge := sum((each.whole(terms) for each in listing.surcharges), Decimal(0)):
        typed = say("with {amount} for the extras", amount=say.money(terms, surcharge))
    return f"{rate} ({typed})" if typed else rate


def _working(say: Language, terms: Terms, apartment: Apartment, cost: Cost | None) -> str:
    """How an amount was typed, if it had to be multiplied or converted."""
    if cost is None:
        return ""
    amount = say.money(terms, cost.amount)
    if cost.period not in (None, terms.period):
        amount = {
            "week": say("{amount} a week", amount=amount),
            "fortnight": say("{amount} a fortnight", amount=amount),
            "month": say("{amount} a month", amount=amount),
            "year": say("{amount} a year", amount=amount),
        }[cost.period or terms.period]
    elif cost.per is None:
        return ""
    shares = cost.shares(Rooms(count=len(apartment.rooms), named=apartment.rooms))
    return f"{shares} × {amount}" if cost.per else amount


def other_costs(say: Language, terms: Terms, apartment: Apartment, listing: Listing) -> str:
    """Its bills, free months, deposit and extras, as far as it has any."""
    return sentences(
        say("Bills come on top.") if listing.bills_are_extra and apartment.bills is None else "",
        bills(say, terms, apartment, listing) if apartment.bills is not None else "",
        free_months(say, terms, apartment) if apartment.free_months else "",
        deposit(say, terms, apartment.deposit) if apartment.deposit else "",
        extras(say, apartment.extras) if apartment.extras else "",
    )


def bills(say: Language, terms: Terms, apartment: Apartment, listing: Listing) -> str:
    if not apartment.bills:
        return say("Bills are included.")
    rate, typed = say.rate(terms, apartment.bills), _working(say, terms, apartment, listing.bills)
    return say("Bills are {rate} on top.", rate=f"{rate} ({typed})" if typed else rate)


def free_months(say: Language, terms: Terms, apartment: Apartment) -> str:
    if not apartment.free_months:
        return say("No months are free.")
    return say(
        "Free months: {free} of {lease}, which saves {rate}.",
        free=say.number(round(apartment.free_months, 1).normalize()),
        lease=apartment.lease_months,
        rate=say.rate(terms, facts.discount(terms, apartment)),
    )


def deposit(say: Language, terms: Terms, amount: Decimal | None) -> str:
    if amount is None:
        return say("There is no deposit.")
    return say("The deposit is {amount}.", amount=say.money(terms, amount))


def extras(say: Language, names: Sequence[str]) -> str:
    if not names:
        return say("There are no extras.")
    return say("Extras: {extras}.", extras=say.listed(map(literal, names)))


def left_out(say: Language, listing: Listing) -> str:
    if not listing.left_out:
        return ""
    texts = say.listed(quoted(say, text) for text in listing.left_out[:3])
    return say("I left out {texts}.", texts=texts)


def differences(
    say: Language, terms: Terms, before: Apartment, after: Apartment, listing: Listing
) -> list[str]:
    """One sentence for each part that an edit changes."""
    said = []
    if after.name != before.name:
        said.append(say("The name was {name}.", name=literal(before.name)))
    if after.rent != before.rent:
        rate, old = rent_with_working(say, terms, after, listing), say.money(terms, before.rent)
        said.append(say("The rent is {rate}; it was {amount}.", rate=rate, amount=old))
    if after.rooms != before.rooms:
        said.append(say("Rooms: {rooms}.", rooms=rooms_in_full(say, terms, after.rooms)))
    if after.bills != before.bills and after.bills is not None:
        said.append(bills(say, terms, after, listing))
    if after.free_months != before.free_months:
        said.append(free_months(say, terms, after))
    elif after.lease_months != before.lease_months:
        lease = after.lease_months
        said.append(
            say.plural("The lease is {count} month.", "The lease is {count} months.", lease)
        )
    if after.deposit != before.deposit:
        said.append(deposit(say, terms, after.deposit))
    if after.extras != before.extras:
        said.append(extras(say, after.extras))
    if after.link != before.link:
        said.append(say("It has a new link.") if after.link else say("It has no link."))
    return said
