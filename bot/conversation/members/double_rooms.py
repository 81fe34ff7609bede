"""A room that sleeps two may have been meant for a couple, who can take it only as one room."""

from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.members import roster
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.wording import refusals
from bot.wording.members import double_rooms as says
from storage.records import Change, Hunt


def ask(turn: Turn, hunt: Hunt) -> None:
    """Ask the group about any such rooms. Call when a couple has formed."""
    if question := says.one_room_question(turn.say_in(hunt), hunt):
        turn.tell_group(hunt.chat, question)


async def make_one_room(turn: Turn) -> None:
    """Turn a room of two beds into one that a couple can take. Its place is asked about again."""
    hunt, _ = await turn.own_hunt()
    apartment, position = facts.with_edition(hunt, turn.action.number(0)), turn.action.number(1)
    if apartment is None or position not in facts.rooms_for_couples(hunt, apartment):
        raise Refusal(refusals.STALE_BUTTON)
    rooms = list(apartment.rooms)
    rooms[position] = rooms[position].model_copy(update={"beds": 1})
    apartment.rooms, apartment.edition = tuple(rooms), hunt.take_number()
    for member in hunt.members:
        roster.forget_answer(member, apartment)
    turn.tell_group(hunt.chat, says.is_one_room(turn.say_in(hunt), apartment, rooms[position]))
    changes.record(turn, hunt, Change(kind="edited", subject=apartment.name))
    await questions.catch_up(turn, hunt, facts.people(hunt))
