"""What every private message about one apartment shows of it."""

from collections.abc import Sequence
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import Button, Message
from bot.wording.common import hunt_name, links_of, named
from bot.wording.language import Language
from storage.records import Hunt, Member, Room

_WHERE_FEET_ARE_USED = ("USD", "CAD", "INR")
_SQUARE_FEET_IN_A_METRE = 10.764


def heading(say: Language, about: Valuation) -> str:
    """The apartment, with its whole cost."""
    hunt, apartment = about.hunt, about.apartment
    place, rate = named(apartment), say.rate(hunt, facts.whole_cost(hunt, apartment))
    if apartment.free_months and apartment.bills is not None:
        return say("{place}, {rate} with bills, less the free months.", place=place, rate=rate)
    if apartment.free_months:
        return say("{place}, {rate} after the free months.", place=place, rate=rate)
    if apartment.bills is not None:
        return say("{place}, {rate} with bills.", place=place, rate=rate)
    return f"{place}, {rate}."


def form_title(say: Language, about: Valuation) -> str:
    """Shorter than `heading`, since Discord cuts a form's title at 45 characters."""
    rate = say.rate(about.hunt, facts.whole_cost(about.hunt, about.apartment))
    return f"{named(about.apartment)}, {rate}"


def facts_of(say: Language, about: Valuation, room: Room) -> str:
    """A room's size and asking price, or nothing if neither is known."""
    known = []
    if room.square_metres:
        known.append(say("{area} m²", area=say.number(round(room.square_metres, 1))))
    if room.square_metres and about.hunt.currency in _WHERE_FEET_ARE_USED:
        feet = round(room.square_metres * _SQUARE_FEET_IN_A_METRE / 5) * 5
        known.append(say("about {area} sq ft", area=say.number(feet)))
    if room.asking_price:
        known.append(say("listed at {amount}", amount=say.money(about.hunt, room.asking_price)))
    return f"{named(room)}: {', '.join(known)}" if known else ""


def amounts_of(say: Language, about: Valuation, amounts: Sequence[Decimal | None]) -> str:
    """`Master $1,000, Middle $900`, with a word for each room that they cannot take."""
    rooms = about.apartment.rooms
    # "Room 1 600" could be misread, but not "Room 1 $600".
    opens_with_digit = say.money(about.hunt, Decimal(1))[0].isdigit()
    colon = ":" * (opens_with_digit and any(room.name[-1].isdigit() for room in rooms))
    return ", ".join(
        say("{room} (can't take it)", room=named(room))
        if amount is None
        else f"{named(room)}{colon} {say.money(about.hunt, amount)}"
        for room, amount in zip(rooms, amounts, strict=True)
    )


def for_whom(say: Language, member: Member) -> str:
    """Reminds a couple that an amount is not per head. Nothing for one person."""
    if member.heads == 1:
        return ""
    return say("Amounts are for all of you together: {names}.", names=named(member))


def asking_about(say: Language, about: Valuation, text: str, buttons: list[Button]) -> Message:
    """A message to which typed amounts are the values of the apartment's rooms."""
    left = len(facts.unanswered(about.hunt, about.member))
    progress = say.plural("{count} place to go", "{count} places to go", left)
    return Message(
        text=text,
        footer=progress if left > 1 and not about.answer else "",
        buttons=buttons,
        awaits=button_for("value", about),
        links=links_of(about.apartment),
        kind="question",
    )


def naming_the_hunt(say: Language, hunt: Hunt, message: Message) -> Message:
    """For someone who is in several."""
    named_hunt = say("For {hunt}", hunt=hunt_name(say, hunt))
    return message.model_copy(
        update={"footer": " · ".join(filter(None, (named_hunt, message.footer)))}
    )


def button_for(name: str, about: Valuation, *arguments: object) -> str:
    """The action of a button about this apartment, in its present edition."""
    return action(name, about.hunt.id, about.apartment.edition, *arguments)
