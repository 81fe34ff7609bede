"""Making an offer in /trade: typed in one line, or put together with buttons."""

import re
from collections.abc import Sequence
from functools import partial

from bot.actions import Action
from bot.conversation import drafts
from bot.conversation.pickers import Named, choose, parts_of
from bot.conversation.trading import negotiation as trading
from bot.conversation.turn import Handler, Refusal, Turn
from bot.hunt import facts
from bot.messages import Form
from bot.reading import Unclear, name_key, read_trade_amount
from bot.wording import doubts
from bot.wording.trading import negotiation as says
from storage.records import Apartment, Deal, Hunt, Member

OFFER_PARTS = ("person", "amount", "more_in", "less_in")
_WORDS: dict[str, Handler] = {
    "hint": trading.hint,
    "undo": trading.undo,
    "stop": trading.stop,
    "accept": trading.accept,
    "decline": trading.decline,
}


async def trade(turn: Turn) -> None:
    hunt, _ = await turn.as_member()
    if step := _WORDS.get(name_key(turn.text)):
        await step(turn)
    elif hunt.negotiation is None:
        trading.begin(hunt)
    elif turn.text or turn.fields:
        turn.fields = turn.fields or dict(zip(OFFER_PARTS, _typed_parts(turn.text), strict=False))
        turn.action, turn.text = Action("offer"), ""
        await offer(turn)
    else:
        turn.tell_group(hunt.chat, says.table(hunt, hunt.negotiation))


def _typed_parts(text: str) -> list[str]:
    for parts in (parts_of(text), text.split(", "), text.split()):
        if len(parts) == len(OFFER_PARTS):
            return parts
    parts = parts_of(text)
    if len(parts) > len(OFFER_PARTS) or (len(parts) == 1 and re.search(r" \W?\d", text)):
        raise Refusal(says.HOW_TO_OFFER)
    return parts


async def offer(turn: Turn) -> None:
    hunt, member, negotiation = await trading.at_the_table(turn)
    partner, more_in, less_in = await _sides(turn)
    typed = turn.fields.get("amount", turn.text)
    how_much = partial(says.how_much, hunt, partner, more_in, less_in)
    try:
        (amount,) = read_trade_amount(typed, facts.terms(hunt)).amounts
    except Unclear as unclear:
        raise Refusal(how_much(doubts.explain(unclear) if typed else "")) from None
    if amount > max(more_in.rent, less_in.rent):
        raise Refusal(how_much(says.MORE_THAN_THE_RENT))
    await drafts.drop(turn)
    deal = Deal(
        payer=member.number,
        payee=partner.number,
        amount=amount,
        more_in=more_in.number,
        less_in=less_in.number,
    )
    trading.put_forward(turn, hunt, negotiation, deal, awaiting=(partner.number,))


async def form(turn: Turn) -> Form:
    return says.amount_form(await turn.hunt(), *await _sides(turn))


async def _sides(turn: Turn) -> tuple[Member, Apartment, Apartment]:
    hunt, member, negotiation = await trading.at_the_table(turn)
    others = [each for each in hunt.members if each is not member]
    partner = _pick(turn, hunt, others, says.WITH_WHOM, "person", [])
    places = [each for each in hunt.apartments if each.number in negotiation.start]
    more_in = _pick(turn, hunt, places, says.WHERE_MORE, "more_in", [partner.number])
    rest = [each for each in places if each is not more_in]
    less_in = _pick(turn, hunt, rest, says.WHERE_LESS, "less_in", [partner.number, more_in.number])
    return partner, more_in, less_in


def _pick(
    turn: Turn, hunt: Hunt, options: Sequence[Named], question: str, part: str, settled: list[int]
) -> Named:
    typed = turn.fields.get(part, "")
    if len(options) == 1 and not typed and not turn.action.word(len(settled)):
        return options[0]
    return choose(turn, hunt, options, question, typed, settled)
