"""Answering by taps. A button's action holds all the picks so far, so an old message works."""

from decimal import Decimal
from string import ascii_lowercase

from bot.conversation.answers import questions, saving, steps, subject
from bot.conversation.turn import Refusal, Turn
from bot.hunt import taps
from bot.hunt.valuation import Valuation
from bot.wording import refusals
from bot.wording.answers import receipts, rooms
from bot.wording.answers.notes import Note


async def tap(turn: Turn) -> None:
    """Show the next step, or save the answer after the last.

    The action is `tap:hunt:edition:stamp:picks`, then perhaps `any` or the position of a keenness.
    """
    about = await subject.of_action(turn)
    if await _is_outdated(turn, about):
        return
    turn.require_unsettled(about.hunt)
    picks = _picks(turn, about)
    keenness = turn.action.number(3)
    if keenness is not None and keenness < len(taps.KEENNESS):
        shift = taps.keenness_shifts(about.share)[keenness]
        prices = (max(price + shift, Decimal(0)) for price in about.offer(picks).prices)
        await _save(turn, about, dict(zip(about.open_rooms, prices, strict=True)), is_tapped=True)
        return
    asks = steps.PLACE if turn.action.word(3) == rooms.ANY else steps.ROOMS
    await questions.ask_step(turn, about, steps.Step(picks, asks))


async def same_for_each(turn: Turn) -> None:
    """Save one amount for every room: `each:hunt:edition:stamp:amount`."""
    about = await subject.of_action(turn)
    if not await _is_outdated(turn, about):
        amount = subject.amount_in_action(turn, about.hunt, 2)
        await _save(turn, about, dict.fromkeys(about.open_rooms, amount), is_tapped=False)


async def _save(turn: Turn, about: Valuation, by_room: dict[int, Decimal], is_tapped: bool) -> None:
    amounts = [by_room.get(at) for at in range(len(about.apartment.rooms))]
    await saving.save_values(turn, about, amounts, is_tapped=is_tapped)


async def _is_outdated(turn: Turn, about: Valuation) -> bool:
    """An old message, or a second tap on the last step, is only brought up to date."""
    if turn.action.word(1) == about.stamp:
        return False
    say = turn.say_privately
    if about.answer:
        turn.reply_privately(receipts.saved(say, about).alone(), in_place=True)
    else:
        await questions.ask_about(turn, about, Note(say(rooms.STARTING_AGAIN)), in_place=True)
    return True


def _picks(turn: Turn, about: Valuation) -> tuple[int, ...] | None:
    written, letters = turn.action.word(2), ascii_lowercase[: len(about.open_rooms)]
    is_sound = len(written) <= taps.MOST_PICKS and set(written) <= set(letters)
    if not is_sound and written != rooms.ALL_ALIKE:
        raise Refusal(refusals.STALE_BUTTON, is_private=True)
    return steps.picks_in(written)
