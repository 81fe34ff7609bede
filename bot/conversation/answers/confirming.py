"""The yes and the no to a held answer."""

from bot.actions import Action
from bot.conversation.answers import budgets, held, questions, saving, subject
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.wording import refusals
from bot.wording.answers import receipts, rooms
from bot.wording.answers.notes import Note


async def confirm(turn: Turn) -> None:
    """Save the held answer. A second argument is the edition of the apartment to save it for."""
    answer = await held.release(turn)
    if answer.edition is None:
        await budgets.save(turn, *await turn.own_hunt(), answer.amounts[0])
        return
    turn.action = Action("value", answer.hunt, (turn.action.word(1) or str(answer.edition),))
    about = await subject.of_action(turn)
    if len(answer.amounts) != len(about.apartment.rooms):
        raise Refusal(refusals.STALE_BUTTON, is_private=True)
    await saving.save_values(turn, about, answer.amounts)


async def decline(turn: Turn) -> None:
    """Nothing is saved, and the question that was open is put again."""
    answer = await held.release(turn)
    hunt, member = await turn.own_hunt()
    say, open_question = turn.say_privately, (await turn.dialogue()).question
    apartment = facts.with_edition(hunt, answer.edition)
    note = Note(say(receipts.NOT_SAVED))
    if answer.edition is None:
        await budgets.ask(turn, hunt, member, note)
    elif apartment and open_question and open_question.edition == answer.edition:
        message = note.above(rooms.question(say, Valuation(hunt, member, apartment)))
        await questions.ask(turn, hunt, apartment, message, in_place=True)
    elif following := await questions.next_for(turn, turn.person, hunt):
        await questions.ask_about(turn, following, note, in_place=True)
    else:
        turn.reply_privately(note.alone(), in_place=True)
