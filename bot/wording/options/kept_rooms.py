"""Words about a room that is someone's already."""

from collections.abc import Sequence

from bot.actions import action
from bot.messages import Button, Message
from bot.wording.common import a_few, lines, named, quoted, sentences
from bot.wording.language import Language, Phrase
from bot.wording.members.couples import no_longer_kept, one_room_buttons
from storage.records import Apartment, Hunt, Member, Room

WHICH_PLACE = Phrase("In which place is a room yours already?")
_IS_PUBLIC = Phrase("The group will see that you keep it.")


def which_room(
    say: Language, hunt: Hunt, apartment: Apartment, member: Member, typed: str
) -> Message:
    """Asks which room. All are offered, as leaving one out would show that they cannot take it."""
    buttons = [
        Button(label=named(room), action=_keeping(hunt, apartment, position), is_choice=True)
        for position, room in enumerate(apartment.rooms)
    ]
    if member.number in apartment.kept_rooms:
        buttons.append(_give_up_button(say, hunt, apartment, member))
    unknown = say("I cannot tell which one {text} means.", text=quoted(say, typed)) if typed else ""
    question = say("Which room at {place} is yours already?", place=named(apartment))
    return Message(text=lines(unknown, sentences(question, say(_IS_PUBLIC))), buttons=buttons)


def warning(say: Language, hunt: Hunt, apartment: Apartment, position: int) -> Message:
    """Asks in private before keeping a room, since the group will see."""
    room = named(apartment.rooms[position])
    question = say("Is {room} at {place} yours already?", room=room, place=named(apartment))
    keep = Button(label=say("Keep {room}", room=room), action=_keeping(hunt, apartment, position))
    return Message(text=sentences(question, say(_IS_PUBLIC)), buttons=[keep])


def kept(
    say: Language, hunt: Hunt, apartment: Apartment, member: Member, former: int | None = None
) -> Message:
    """Tells the group whose room it is. `former` is the position of one that they kept before."""
    room = apartment.rooms[apartment.kept_rooms[member.number]]
    freed = "" if former is None else no_longer_kept(say, apartment, apartment.rooms[former])
    priced = say("Everyone still says what it is worth to them, which sets its rent.")
    return Message(
        text=sentences(_kept_by(say, apartment, room, [member]), freed, priced),
        buttons=[_give_up_button(say, hunt, apartment, member)],
    )


def given_up(say: Language, apartment: Apartment, room: Room) -> Message:
    """Tells the group that a kept room is free again."""
    return Message(text=no_longer_kept(say, apartment, room), is_quiet=True)


def none_kept(say: Language, apartment: Apartment) -> str:
    """They keep no room to give up."""
    return say("You keep no room at {place}, so nothing has changed.", place=named(apartment))


def taken(say: Language, apartment: Apartment, room: Room, keepers: Sequence[Member]) -> str:
    """Someone else keeps that room."""
    first = say("You can keep it only if they give it up first.")
    return sentences(_kept_by(say, apartment, room, keepers), first)


def not_for_a_couple(say: Language, hunt: Hunt, apartment: Apartment, room: Room) -> Message:
    """A couple cannot keep one bed of a shared room."""
    return Message(
        text=say(
            "{room} is listed as a shared room, and a couple takes a whole room. If it is meant "
            "for you, make it one room first.",
            room=named(room),
        ),
        buttons=one_room_buttons(say, hunt, apartment),
    )


def needed_by_a_couple(say: Language, apartment: Apartment, room: Room) -> str:
    """Keeping that room would leave a couple without one."""
    return say(
        "If you kept {room}, a couple would have no room of their own at {place}. "
        "Nothing has changed.",
        room=named(room),
        place=named(apartment),
    )


def barred(say: Language, apartment: Apartment, room: Room) -> str:
    """They said that they cannot take that room. Only ever sent in private."""
    return say(
        "You told me that you cannot take {room} at {place}, so I have not kept it for you. "
        "Change that answer with /values first.",
        room=named(room),
        place=named(apartment),
    )


def _kept_by(say: Language, apartment: Apartment, room: Room, keepers: Sequence[Member]) -> str:
    return say(
        "{room} at {place} is kept for {names}.",
        room=named(room),
        place=named(apartment),
        names=a_few(say, keepers),
    )


def _keeping(hunt: Hunt, apartment: Apartment, position: int) -> str:
    return action("keeproom", hunt.id, apartment.number, position, apartment.edition)


def _give_up_button(say: Language, hunt: Hunt, apartment: Apartment, member: Member) -> Button:
    position = apartment.kept_rooms[member.number]
    label = say("Give up {room}", room=named(apartment.rooms[position]))
    return Button(label=label, action=action("unkeep", hunt.id, apartment.number, position))
