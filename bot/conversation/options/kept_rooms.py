"""/keeproom: a room that is someone's already, and giving it up."""

from bot.conversation import changes
from bot.conversation.options.acting import acting_member, apartment_called
from bot.conversation.pickers import choose, chosen_apartment, parts_of
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import Message
from bot.reading.names import match_name
from bot.reading.replies import is_none
from bot.wording import refusals
from bot.wording.options import kept_rooms as says
from bot.wording.options import ruling_out as says_of_ruling_out
from storage.records import Apartment, Change, Hunt, Member


async def keep_room(turn: Turn) -> None:
    """Takes `Elm; Master`, either half alone, a platform's options or a button."""
    hunt, member = await acting_member(turn)
    place, room = _place_and_room(turn, hunt)
    apartment = _apartment_meant(turn, hunt, member, place, room)
    position = _position(turn, apartment, room)
    if position is None and is_none(room):
        _give_up(turn, hunt, member, apartment)
        return
    if apartment.ruled_out_by:
        raise Refusal(says_of_ruling_out.ruled_out_already(turn.say, hunt, apartment))
    if position is None:
        raise Refusal(says.which_room(turn.say, hunt, apartment, member, room))
    _require_free(turn, hunt, member, apartment, position)
    if turn.sender.chat is None and not turn.action.word(1):
        turn.reply(says.warning(turn.say, hunt, apartment, position))
        return
    former = apartment.kept_rooms.get(member.number)
    apartment.kept_rooms[member.number] = position
    _record(turn, hunt, says.kept(turn.say_in(hunt), hunt, apartment, member, former))
    if turn.sender.chat is None:
        turn.reply(says.kept(turn.say, hunt, apartment, member, former), in_place=True)


async def give_up_room(turn: Turn) -> None:
    """The button names its room, so that another member's tap cannot give up theirs."""
    hunt, member = await acting_member(turn)
    apartment = chosen_apartment(turn, hunt, turn.say(says.WHICH_PLACE))
    own = apartment.kept_rooms.get(member.number)
    if own is not None and turn.action.number(1) != own:
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    _give_up(turn, hunt, member, apartment)


def _give_up(turn: Turn, hunt: Hunt, member: Member, apartment: Apartment) -> None:
    if member.number not in apartment.kept_rooms:
        raise Refusal(says.none_kept(turn.say, apartment))
    room = apartment.rooms[apartment.kept_rooms.pop(member.number)]
    _record(turn, hunt, says.given_up(turn.say_in(hunt), apartment, room))
    if turn.sender.chat is None:
        turn.reply(says.given_up(turn.say, apartment, room), in_place=True)


def _record(turn: Turn, hunt: Hunt, news: Message) -> None:
    turn.tell_group(hunt.chat, news)
    name = facts.individuals(hunt)[turn.person].name
    changes.record(turn, hunt, Change(kind="household", subject=name, person=turn.person))


def _place_and_room(turn: Turn, hunt: Hunt) -> tuple[str, str]:
    """The two names as typed, with or without a `;` between them. Either may be empty."""
    parts = parts_of(turn.text)
    place = turn.fields.get("apartment", parts[0] if parts else "")
    room = turn.fields.get("room", " ".join(parts[1:]))
    if room or apartment_called(hunt, place):
        return place, room
    words = place.replace(",", " ").split()
    cuts = (at for at in range(len(words), 0, -1) if apartment_called(hunt, " ".join(words[:at])))
    cut = next(cuts, 0)
    return " ".join(words[:cut]), " ".join(words[cut:])


def _apartment_meant(turn: Turn, hunt: Hunt, member: Member, place: str, room: str) -> Apartment:
    """With no apartment named, the only one that can be meant. If there are several, ask."""
    question, available = turn.say(says.WHICH_PLACE), facts.not_ruled_out(hunt)
    if place or turn.action.arguments or not hunt.apartments:
        return chosen_apartment(turn, hunt, question, place)
    likely = [each for each in available if _room_called(each, room) is not None]
    if not likely and is_none(room):
        likely = [each for each in hunt.apartments if member.number in each.kept_rooms]
    options = likely or available or hunt.apartments
    return options[0] if len(options) == 1 else choose(turn, hunt, options, question, "")


def _room_called(apartment: Apartment, typed: str) -> int | None:
    return match_name(typed, [each.name for each in apartment.rooms]) if typed else None


def _position(turn: Turn, apartment: Apartment, typed: str) -> int | None:
    if not turn.action.word(1):
        return _room_called(apartment, typed)
    position = turn.action.number(1)
    is_current = turn.action.word(2) in ("", str(apartment.edition))
    if position is None or position >= len(apartment.rooms) or not is_current:
        raise Refusal(refusals.STALE_BUTTON)
    return position


def _require_free(
    turn: Turn, hunt: Hunt, member: Member, apartment: Apartment, position: int
) -> None:
    """Refuse a room that they cannot keep. The one private reason comes last, as it hints."""
    room, keepers = apartment.rooms[position], facts.keepers(hunt, apartment, position)
    if member in keepers:
        raise Refusal(says.kept(turn.say, hunt, apartment, member))
    if len(keepers) >= room.beds:
        raise Refusal(says.taken(turn.say, apartment, room, keepers))
    if member.heads > 1 and room.beds > 1:
        raise Refusal(says.not_for_a_couple(turn.say, hunt, apartment, room))
    if _crowds_out_a_couple(hunt, member, apartment, position):
        raise Refusal(says.needed_by_a_couple(turn.say, apartment, room))
    if position in Valuation(hunt, member, apartment).barred:
        raise Refusal(says.barred(turn.say_privately, apartment, room), is_private=True)


def _crowds_out_a_couple(hunt: Hunt, member: Member, apartment: Apartment, position: int) -> bool:
    """Whether keeping this room would leave too few unshared ones for the couples."""
    if member.heads > 1 or apartment.rooms[position].beds > 1 or not facts.fits(hunt, apartment):
        return False
    kept = apartment.kept_rooms | {member.number: position}
    free = [
        at for at, room in enumerate(apartment.rooms) if room.beds == 1 and at not in kept.values()
    ]
    return len(free) < sum(each.number not in kept for each in facts.couples(hunt))
