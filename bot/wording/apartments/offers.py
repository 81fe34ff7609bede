"""Follow-ups under a new or edited apartment, such as naming its rooms or giving its bills."""

from typing import NamedTuple

from bot.actions import action, fits_in_action
from bot.hunt import facts
from bot.messages import Button
from bot.reading.listings import Listing
from bot.text import literal
from bot.wording.apartments.details import numbered_rooms
from bot.wording.apartments.prompts import editing
from bot.wording.common import a_few, named
from bot.wording.language import Language
from bot.wording.members import couples
from storage.records import Apartment, Hunt

BILLS_INCLUDED = "billsincluded"
TAKE_EXTRA = "takeextra"

_MOST_ASKED_ABOUT = 5
_LONGEST_ACTION = 60


class Offer(NamedTuple):
    text: str = ""
    buttons: tuple[Button, ...] = ()


def room_names(say: Language, hunt: Hunt, apartment: Apartment) -> Offer:
    """Invites names for numbered rooms, as nobody can value "Room 3" unseen."""
    if len(apartment.rooms) < 2 or apartment.rooms != numbered_rooms(say, len(apartment.rooms)):
        return Offer()
    naming = editing(hunt, apartment, "rooms")
    return Offer(
        say("Name the rooms, so that everyone knows which is which."),
        (Button(label=say("Name the rooms"), action=naming, opens_form=True),),
    )


def couple(say: Language, hunt: Hunt, apartment: Apartment) -> Offer:
    """Asks whether a room that sleeps two is meant for a couple."""
    if facts.couples(hunt):
        buttons = couples.one_room_buttons(say, hunt, apartment)
        return Offer(
            say("Is a room that sleeps two meant for a couple?") if buttons else "", tuple(buttons)
        )
    shared = [room for room in apartment.rooms if room.beds > 1]
    if len(shared) != 1 or shared[0].beds != 2:
        return Offer()
    text = say(
        "{room} sleeps two. If that is a couple, /couple keeps them together.",
        room=named(shared[0]),
    )
    return Offer(text, (couples.share_button(say, hunt),))


def bills(say: Language, hunt: Hunt, apartment: Apartment, *, are_extra: bool = False) -> Offer:
    """Asks for missing bills when an apartment or its bills are new, and so only once."""
    others = [each for each in facts.not_ruled_out(hunt) if each.number != apartment.number]
    is_compared = any(each.bills is not None for each in others)
    if apartment.bills is None and (is_compared or are_extra):
        adding = _adding_bills(hunt, apartment, say("Add the bills"))
        if are_extra:
            return Offer(say("Add the bills, and I will count them."), (adding,))
        return Offer(
            say("Are bills included? Until you say, I count none."),
            (_including_bills(hunt, apartment, say("Bills included")), adding),
        )
    if apartment.bills is None or is_compared or not others:
        return Offer()
    return Offer(
        say("And the bills at {places}? Until you say, I count none.", places=a_few(say, others)),
        tuple(
            button
            for each in others[:_MOST_ASKED_ABOUT]
            for button in (
                _including_bills(hunt, each, say("{place}: bills included", place=named(each))),
                _adding_bills(hunt, each, say("{place}: add the bills", place=named(each))),
            )
        ),
    )


def extras(say: Language, hunt: Hunt, apartment: Apartment, listing: Listing) -> Offer:
    """Offers parking or the like that the listing prices apart from the rent."""
    terms, buttons = facts.terms(hunt), []
    for extra in listing.optional_extras[:2]:
        amount = extra.cost.whole(terms)
        # The button holds an amount, so it names the terms that give that its meaning.
        said = int(amount.scaleb(terms.decimals)), f"{hunt.currency or ''}{hunt.period[0]}"
        taking = action(TAKE_EXTRA, hunt.id, apartment.number, *said, extra.name)
        if fits_in_action(extra.name) and len(taking.encode()) <= _LONGEST_ACTION:
            label = say(
                "Add {extra}: {rate}", extra=literal(extra.name), rate=say.rate(hunt, amount)
            )
            buttons.append(Button(label=label, action=taking))
    return Offer("", tuple(buttons))


def _including_bills(hunt: Hunt, apartment: Apartment, label: str) -> Button:
    return Button(label=label, action=action(BILLS_INCLUDED, hunt.id, apartment.number))


def _adding_bills(hunt: Hunt, apartment: Apartment, label: str) -> Button:
    return Button(label=label, action=editing(hunt, apartment, "bills"), opens_form=True)
