"""A member's next question, until `answers.questions` offers it."""

from bot.conversation.answers import questions, values
from bot.conversation.turn import Turn
from bot.hunt import facts
from bot.messages import Form
from bot.wording.answers import questions as asks
from storage.records import Hunt


async def ask_next(turn: Turn, hunt: Hunt) -> None:
    member = hunt.member(turn.person)
    if member and (waiting := facts.unanswered(hunt, member)):
        await questions.ask(turn, hunt, waiting[0], asks.question(hunt, turn.person, waiting[0]))
    else:
        await values.show(turn)


async def next_form(turn: Turn) -> Form | None:
    hunt, member = await turn.own_hunt()
    waiting = facts.unanswered(hunt, member)
    return asks.values_form(hunt, member, waiting[0]) if waiting else None
