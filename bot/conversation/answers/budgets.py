"""/budget: the most that someone can pay."""

from dataclasses import replace
from decimal import Decimal

from bot.actions import fits_in_action
from bot.conversation import changes
from bot.conversation.answers import questions, values
from bot.conversation.answers.held import hold
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.messages import Form
from bot.reading import Unclear, name_key, read_amount
from bot.wording.answers import budgets as says
from bot.wording.answers.questions import converted
from storage.records import Change, Hunt, Member

_NO_BUDGET = {"none", "no", "off", "clear", "remove", "delete", "no limit", "no budget"}


async def budget(turn: Turn) -> None:
    turn.text = turn.action.word(0) or "".join(turn.fields.values()) or turn.text
    if turn.text:
        # Someone in several hunts is asked which, and the buttons then carry the amount.
        if fits_in_action(turn.text):
            turn.action = replace(turn.action, arguments=(turn.text,))
        await take(turn)
        return
    hunt, member = await turn.own_hunt()
    member.knows_of_budget = True
    await questions.ask(turn, hunt, None, says.question(hunt, member))


async def form(turn: Turn) -> Form:
    return says.form(*await turn.own_hunt())


async def take(turn: Turn, *, is_sure: bool = True) -> None:
    hunt, member = await turn.own_hunt()
    text = "".join(turn.fields.values()) or turn.text
    if name_key(text) in _NO_BUDGET:
        await save(turn, hunt, member, None)
        return
    share = facts.even_share(hunt)
    if share is None:
        raise Refusal(says.TOO_EARLY, is_private=True)
    try:
        reading = read_amount(text, facts.terms(hunt), share)
    except Unclear as unclear:
        raise Refusal(says.not_understood(hunt, unclear), is_private=True) from None
    if reading.slip or not is_sure:
        token = await hold(turn, hunt, None, reading.amounts)
        turn.reply_privately(says.confirm(hunt, reading, token))
    else:
        await save(turn, hunt, member, reading.amounts[0], converted(hunt, reading.converted_from))


async def clear(turn: Turn) -> None:
    await save(turn, *await turn.own_hunt(), None)


async def save(
    turn: Turn, hunt: Hunt, member: Member, amount: Decimal | None, note: str = ""
) -> None:
    member.knows_of_budget = True
    if amount != member.budget:
        member.budget = amount
        changes.record(turn, hunt, Change(kind="budget"))
    await values.go_on(turn, hunt, says.saved(hunt, amount) + note, None)
