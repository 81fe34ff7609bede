"""What an extra, such as a parking space, is worth to a member."""

from decimal import Decimal

from bot.conversation.answers import questions, saving, subject
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import Form
from bot.reading import Cause, Topic, Unclear, has_no_use, has_number, is_none, read_one_amount
from bot.wording import refusals
from bot.wording.answers import extras as says
from bot.wording.answers import receipts

_USUAL_PART_OF_A_SHARE = Decimal("0.1")
_MOST_SAVED_UNASKED = Decimal("0.5")


async def press(turn: Turn) -> None:
    """`extra:hunt:edition:key` asks, and with an amount after it, saves."""
    about, extra = await _subject(turn)
    if turn.action.word(2):
        await _save(turn, about, extra, subject.amount_in_action(turn, about.hunt, 2))
    else:
        message = says.question(turn.say_privately, about, extra)
        await questions.ask(turn, about.hunt, about.apartment, message, extra=extra)


async def form(turn: Turn) -> Form:
    about, extra = await _subject(turn)
    return says.form(turn.say_privately, about, extra)


async def take(turn: Turn, *, is_sure: bool = True) -> None:
    """A typed amount. `is_sure` is false if it may have been meant for another question."""
    about, extra = await _subject(turn)
    text, say = "".join(turn.fields.values()) or turn.text, turn.say_privately
    if has_no_use(text) and not has_number(text):
        turn.reply_privately(says.confirm(say, about, extra, Decimal(0)))
        return
    usual = about.share * _USUAL_PART_OF_A_SHARE
    try:
        found = read_one_amount("0" if is_none(text) else text, facts.terms(about.hunt), usual)
        if isinstance(found, Topic):
            raise Unclear(Cause.NO_AMOUNT)
    except Unclear as unclear:
        raise Refusal(says.not_understood(say, about, extra, unclear), is_private=True) from None
    (amount,) = found.reading.amounts
    if is_sure and not found.is_guess and amount < about.share * _MOST_SAVED_UNASKED:
        await _save(turn, about, extra, amount)
    else:
        turn.reply_privately(says.confirm(say, about, extra, amount))


async def _save(turn: Turn, about: Valuation, extra: str, amount: Decimal) -> None:
    before = about.extra_values
    about.member.extra_values[about.apartment.number] = before | {extra: amount}
    if before.get(extra) != amount:
        saving.record(turn, about, is_news=extra in before)
    elif turn.is_press and (await turn.dialogue()).question is None:
        turn.reply_privately(receipts.saved(turn.say_privately, about).alone(), in_place=True)
        return
    await saving.go_on(turn, about.hunt, about.member, lambda say: receipts.saved(say, about))


async def _subject(turn: Turn) -> tuple[Valuation, str]:
    about = await subject.of_action(turn)
    for extra in about.apartment.extras:
        if about.answer and about.extra_key(extra) == turn.action.word(1):
            return about, extra
    raise Refusal(refusals.APARTMENT_CHANGED, is_private=True)
