"""What the group is told when an apartment is added, changed or removed."""

from bot.hunt import facts
from bot.messages import Message
from bot.reading.listings import Listing
from bot.wording.apartments import details, offers
from bot.wording.common import (
    answer_button,
    board_button,
    extent,
    join_button,
    lines,
    links_of,
    named,
    sentences,
)
from bot.wording.language import Language
from bot.wording.members.couples import no_longer_kept
from storage.records import Apartment, Hunt, Member


def added(
    say: Language,
    hunt: Hunt,
    apartment: Apartment,
    listing: Listing,
    newcomer: Member | None,
    notes: str,
) -> Message:
    """Tells the group of a new apartment."""
    terms = facts.terms(hunt)
    is_open, fits = not facts.is_full(hunt), facts.fits(hunt, apartment)
    rooms = extent(say, apartment)
    if listing.rooms and listing.rooms.named:
        rooms += f" ({details.rooms_in_full(say, terms, apartment.rooms)})"
    bills = offers.bills(say, hunt, apartment, are_extra=listing.bills_are_extra)
    extras = offers.extras(say, hunt, apartment, listing)
    about_rooms = [offers.room_names(say, hunt, apartment), offers.couple(say, hunt, apartment)]
    text = lines(
        say(
            "Added {place}: {rate}, {rooms}.",
            place=named(apartment),
            rate=details.rent_with_working(say, terms, apartment, listing),
            rooms=rooms,
        ),
        sentences(details.other_costs(say, terms, apartment, listing), bills.text),
        sentences(details.left_out(say, listing), notes),
        "" if fits else say("It has too few beds for all of you, so it is set aside."),
        *(offer.text for offer in about_rooms),
        _welcome(say, newcomer) if newcomer else "",
        say("Moving in too? Tap Join.") if is_open else "",
    )
    buttons = [
        *[join_button(say, hunt)] * is_open,
        *[answer_button(say, hunt)] * fits,
        *(button for offer in (*about_rooms, bills, extras) for button in offer.buttons),
        *[board_button(say, hunt)] * (len(hunt.apartments) > 1),
    ]
    return Message(text=text, buttons=buttons, links=links_of(apartment))


def _welcome(say: Language, newcomer: Member) -> str:
    return say(
        "{name}, you have joined, and I will ask you about the rooms in private.",
        name=named(newcomer),
    )


def edited(
    say: Language, hunt: Hunt, before: Apartment, after: Apartment, listing: Listing, note: str
) -> Message:
    """Tells the group what changed in an apartment."""
    asks_again = after.edition != before.edition
    has_first_bills = before.bills is None and after.bills is not None
    offered = [
        offers.bills(say, hunt, after) if has_first_bills else offers.Offer(),
        offers.room_names(say, hunt, after) if asks_again else offers.Offer(),
        offers.couple(say, hunt, after) if asks_again else offers.Offer(),
    ]
    kept = before.kept_rooms.values() if asks_again else []
    freed = [no_longer_kept(say, after, before.rooms[at]) for at in dict.fromkeys(kept)]
    if asks_again:
        answers = say("I will ask about it again.")
    elif set(after.extras) - set(before.extras):
        answers = say("I will ask each of you what the extras are worth.")
    else:
        is_answered = any(after.number in member.answers for member in hunt.members)
        answers = say("Everyone's answers stay.") if is_answered else ""
    return Message(
        text=lines(
            sentences(
                say("Changed {place}.", place=named(after)),
                *details.differences(say, facts.terms(hunt), before, after, listing),
            ),
            sentences(details.left_out(say, listing), note, *freed, answers),
            *(offer.text for offer in offered),
        ),
        buttons=[button for offer in offered for button in offer.buttons],
        links=links_of(after) if after.link != before.link else {},
    )


def new_currency(say: Language, hunt: Hunt) -> str:
    """Says that a rent has given the hunt its currency."""
    return say(
        "All amounts in this hunt now count in {currency}. None was converted.",
        currency=hunt.currency,
    )


def removed(say: Language, remover: Member, apartment: Apartment) -> Message:
    """Tells the group who took an apartment off the list."""
    return Message(
        text=say("{name} took {place} off the list.", name=named(remover), place=named(apartment))
    )
