"""/budget: the most that someone can pay, bills included."""

from dataclasses import replace
from decimal import Decimal
from statistics import median_high

from bot.actions import fits_in_action
from bot.conversation import changes
from bot.conversation.answers import questions, saving, subject
from bot.conversation.answers.held import hold
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import Form
from bot.reading import Topic, Unclear, is_none, read_one_amount
from bot.wording import refusals
from bot.wording.answers import budgets as says
from bot.wording.answers.notes import Note
from bot.wording.answers.receipts import converted
from storage.records import Change, Hunt, Member


async def budget(turn: Turn) -> None:
    turn.text = turn.action.word(0) or "".join(turn.fields.values()) or turn.text
    if not turn.text:
        await ask(turn, *await turn.own_hunt(), Note())
        return
    # Someone in several hunts is asked which, and the buttons then carry the amount.
    if fits_in_action(turn.text):
        turn.action = replace(turn.action, arguments=(turn.text,))
    await take(turn)


async def ask(turn: Turn, hunt: Hunt, member: Member, note: Note) -> None:
    member.knows_of_budget = True
    await questions.ask(
        turn, hunt, None, note.above(says.question(turn.say_privately, hunt, member))
    )


async def form(turn: Turn) -> Form:
    hunt, member = await turn.own_hunt()
    return says.form(turn.say_privately, hunt, member)


async def take(turn: Turn, *, is_sure: bool = True) -> None:
    """Read a typed budget. `is_sure` is false if it may have been meant for another question."""
    hunt, member = await turn.own_hunt()
    text, say = "".join(turn.fields.values()) or turn.text, turn.say_privately
    if is_none(text):
        await save(turn, hunt, member, None)
        return
    turn.require_unsettled(hunt)
    if not hunt.apartments:
        raise Refusal(says.TOO_EARLY, is_private=True)
    share = median_high(Valuation(hunt, member, each).share for each in hunt.apartments)
    try:
        found = read_one_amount(text, facts.terms(hunt), share, member.heads)
    except Unclear as unclear:
        raise Refusal(says.not_understood(say, hunt, unclear), is_private=True) from None
    if isinstance(found, Topic):
        raise Refusal(says.not_understood(say, hunt, found), is_private=True)
    reading = found.reading
    if reading.slip or found.is_guess or not is_sure:
        token = await hold(turn, hunt, None, reading.amounts)
        turn.reply_privately(says.confirm(say, hunt, member, reading, token))
    else:
        await save(turn, hunt, member, reading.amounts[0], converted(say, reading.converted_from))


async def take_cap(turn: Turn) -> None:
    """Make a cap that they mentioned in passing their budget: `cap:hunt:stamp:amount`."""
    hunt, member = await turn.own_hunt()
    if turn.action.word(0) != says.terms_stamp(hunt):
        raise Refusal(refusals.STALE_BUTTON, is_private=True)
    # The pressed message may be a receipt or hold a doubtful answer, so it is left as it is.
    turn.is_press = False
    dialogue = await turn.dialogue()
    held = dialogue.unconfirmed
    await save(turn, hunt, member, subject.amount_in_action(turn, hunt, 1))
    dialogue.unconfirmed = held


async def clear(turn: Turn) -> None:
    await save(turn, *await turn.own_hunt(), None)


async def save(
    turn: Turn, hunt: Hunt, member: Member, amount: Decimal | None, remark: str = ""
) -> None:
    asked = (await turn.dialogue()).question
    was_asked = asked is not None and asked.edition is None
    was_warned = was_asked or turn.action.name == "cap" or member.budget is not None
    member.knows_of_budget = True
    if amount != member.budget:
        member.budget = amount
        changes.record(turn, hunt, Change(kind="budget"))
    own = says.saved(turn.say_privately, hunt, member, remark, was_warned=was_warned)
    await saving.go_on(
        turn, hunt, member, lambda say: says.saved(say, hunt, member), own, is_budget=True
    )
