"""Words for someone who does not want a place, or cannot take one of its rooms."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt.valuation import Valuation
from bot.messages import Button, Message
from bot.wording.answers import rooms
from bot.wording.answers.apartment import asking_about, button_for
from bot.wording.answers.notes import Note
from bot.wording.common import a_few, lines, named, sentences
from bot.wording.language import Language, Phrase
from storage.records import Apartment

NEAR_ZERO = Phrase("Not saved: those amounts are next to nothing.")
NO_SHARED_BED = Phrase("All right: no bed in a shared room for you. I tell nobody.")


def rule_out(say: Language, about: Valuation) -> Note:
    """The offer to rule a place out, with its warning."""
    place = named(about.apartment)
    ruling_out = action("ruleout", about.hunt.id, about.apartment.number)
    text = say(
        "If you would not live at {place}, rule it out. The group will see that it was you.",
        place=place,
    )
    label = say("Rule out {place}", place=place)
    return Note(text, [Button(label=label, action=ruling_out, style="danger")])


def not_for_me(say: Language, about: Valuation) -> Message:
    """Offers to rule an apartment out, and warns that the group will see."""
    offer = rule_out(say, about)
    one_room = [rooms.barring_button(say, about)] * (len(about.open_rooms) > 1)
    buttons = [*offer.buttons, *one_room, rooms.back_to_question(say, about)]
    return asking_about(say, about, offer.text, buttons)


def which_room(say: Language, about: Valuation) -> Message:
    """A button for each room, which bars it or lifts the bar."""
    buttons = [
        Button(
            label=say("I can take {room}", room=named(room))
            if at in about.barred
            else say("Not {room}", room=named(room)),
            action=button_for("unbar" if at in about.barred else "bar", about, at),
            is_choice=True,
        )
        for at, room in enumerate(about.apartment.rooms)
        if at not in about.impossible
    ]
    text = lines(
        say("Which room can't you take at {place}?", place=named(about.apartment)),
        say("You will never get it, and I tell nobody."),
    )
    return asking_about(say, about, text, [*buttons, rooms.back_to_question(say, about)])


def confirm_bar(say: Language, about: Valuation, positions: Sequence[int]) -> Message:
    """Asks whether they really cannot take these rooms."""
    text = say(
        "Shall I make sure that you never get {rooms} at {place}? I tell nobody.",
        rooms=say.either(named(about.apartment.rooms[at]) for at in positions),
        place=named(about.apartment),
    )
    barring = button_for("bar", about, "-".join(map(str, positions[:12])))
    buttons = [
        Button(label=say("Yes, save it"), action=barring, style="main", typed="yes"),
        Button(label=say("No"), action=action("values", about.hunt.id), typed="no"),
    ]
    return Message(text=text, buttons=buttons, kind="question")


def only_shared_rooms(say: Language, apartments: Sequence[Apartment]) -> str:
    """They will not share, but every room here is shared."""
    return say("But every room is shared at {places}.", places=a_few(say, apartments))


def kept_by_them(say: Language, about: Valuation, room: int) -> Message:
    """They cannot refuse a room that they keep."""
    name = named(about.apartment.rooms[room])
    text = say("{room} is kept for you. Give it up first, which the group will see.", room=name)
    giving_up = action("unkeep", about.hunt.id, about.apartment.number)
    button = Button(label=say("Give up {room}", room=name), action=giving_up)
    return Message(text=sentences(say("Not saved."), text), buttons=[button])


def is_ruled_out(say: Language, apartment: Apartment) -> str:
    """The apartment that they are answering about is ruled out."""
    return say("{place} is ruled out, so it needs no answer.", place=named(apartment))
