"""/newhunt, and deleting a hunt."""

from bot.conversation.answers import questions
from bot.conversation.turn import Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.wording.members import joining as says
from storage.records import Hunt


async def start_over(turn: Turn) -> None:
    """Asks first. Only the organiser or a chat admin may."""
    hunt = await turn.as_organiser()
    if turn.action.word(0) != "yes":
        turn.reply(says.confirm_starting_over(turn.say, hunt))
        return
    turn.spends_buttons = True
    turn.tell_group(hunt.chat, says.started_over(turn.say))
    await delete_hunt(turn, hunt)


async def delete_hunt(work: Work, hunt: Hunt) -> None:
    """Delete a hunt, and move its people on to their other hunts' questions."""
    people = facts.people(hunt)
    work.session.delete(hunt)
    work.has_erased = True
    hunt.members = []
    await questions.catch_up(work, hunt, people)
