"""Words about a room that sleeps two, and may have been meant for a couple."""

from bot.messages import Message
from bot.wording.common import CHOICES_PER_PAGE, named
from bot.wording.language import Language
from bot.wording.members.couples import one_room_buttons
from storage.records import Apartment, Hunt, Room


def one_room_question(say: Language, hunt: Hunt) -> Message | None:
    """Asks whether a room with two beds was meant for a couple."""
    buttons = [one for each in hunt.apartments for one in one_room_buttons(say, hunt, each)]
    text = say(
        "Is a room that sleeps 2 meant for a couple? Then tap it. Until then it counts as two "
        "beds for two single people, and no couple gets it."
    )
    shown = buttons[:CHOICES_PER_PAGE]
    return Message(text=text, buttons=shown, kind="question") if shown else None


def is_one_room(say: Language, apartment: Apartment, room: Room) -> Message:
    """Tells the group that such a room now counts as one."""
    return Message(
        text=say(
            "{room} at {place} now counts as one room, which a couple can take. I will ask about "
            "that place again. /editapartment can change it back.",
            room=named(room),
            place=named(apartment),
        )
    )
