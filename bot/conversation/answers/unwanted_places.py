"""Offers to rule out a place that someone does not want."""

from bot.conversation.answers import questions, subject
from bot.conversation.turn import Turn
from bot.hunt.valuation import Valuation
from bot.wording.answers import refusing
from bot.wording.answers.notes import Note


async def not_for_me(turn: Turn) -> None:
    await offer_ruling_out(turn, await subject.of_action(turn))


async def offer_ruling_out(turn: Turn, about: Valuation, note: Note | None = None) -> None:
    message = (note or Note()).above(refusing.not_for_me(turn.say_privately, about))
    if about.answer:
        turn.reply_privately(message, in_place=True)
    else:
        await questions.ask(turn, about.hunt, about.apartment, message, in_place=True)
