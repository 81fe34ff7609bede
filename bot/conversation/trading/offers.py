"""Making an offer in /trade: typed in one line, or put together with buttons."""

import re
from collections.abc import Sequence
from functools import partial

from bot.actions import Action
from bot.conversation import changes, drafts
from bot.conversation.pickers import Named, choose, parts_of
from bot.conversation.results.solve import require_answers
from bot.conversation.trading import negotiation as trading
from bot.conversation.turn import Handler, Refusal, Turn
from bot.hunt import facts
from bot.messages import Form
from bot.reading import Unclear, read_trade_amount
from bot.reading.names import match_name, name_key
from bot.wording import doubts
from bot.wording.language import Phrase
from bot.wording.trading import negotiation as says_table
from bot.wording.trading import offers as says
from storage.records import Apartment, Hunt, Job, Member, Trade

OFFER_PARTS = ("person", "amount", "more_in", "less_in")
_WORDS: dict[str, Handler] = {
    "hint": trading.hint,
    "undo": trading.undo,
    "stop": trading.stop,
    "accept": trading.accept,
    "decline": trading.decline,
}


async def trade(turn: Turn) -> None:
    """/trade alone opens the trading. It may be followed by an offer, or a word such as `hint`."""
    hunt, _ = await turn.as_member()
    turn.require_unsettled(hunt)
    if step := _WORDS.get(name_key(turn.text)):
        await step(turn)
    elif turn.text or turn.fields:
        typed = dict(zip(OFFER_PARTS, _typed_parts(turn.text), strict=False))
        turn.fields = {**typed, **turn.fields}
        turn.action, turn.text = Action("offer"), ""
        await offer(turn)
    elif hunt.negotiation:
        turn.tell_group(hunt.chat, says_table.table(turn.say, hunt, hunt.negotiation))
    else:
        _apartments_to_trade(turn, hunt)
        changes.schedule(hunt, Job(kind="open-trading"))


def _typed_parts(text: str) -> list[str]:
    for parts in (parts_of(text), text.split(", "), text.split()):
        if len(parts) == len(OFFER_PARTS):
            return parts
    parts = parts_of(text)
    if len(parts) > len(OFFER_PARTS) or (len(parts) == 1 and re.search(r" \W?\d", text)):
        raise Refusal(says_table.HOW_TO_OFFER)
    return parts


async def offer(turn: Turn) -> None:
    """Ask for whichever part is missing, then make the offer, opening the trading if need be."""
    hunt, member = await turn.as_member()
    other, more_in, less_in = await _sides(turn)
    typed = turn.fields.get("amount", turn.text)
    how_much = partial(says.how_much, turn.say, hunt, other, more_in, less_in)
    try:
        (amount,) = read_trade_amount(typed, facts.terms(hunt)).amounts
    except Unclear as unclear:
        raise Refusal(how_much(doubts.explained(turn.say, unclear) if typed else "")) from None
    if amount > max(more_in.rent, less_in.rent):
        raise Refusal(how_much(turn.say(says.MORE_THAN_THE_RENT)))
    await drafts.drop_if_for(turn, "offer")
    offered = Trade(
        payer=member.number,
        payee=other.number,
        amount=amount,
        more_in=more_in.number,
        less_in=less_in.number,
    )
    if hunt.negotiation:
        trading.put_forward(turn, hunt, hunt.negotiation, offered, awaiting=(other.number,))
    else:
        changes.schedule(hunt, Job(kind="open-trading", trade=offered))


async def form(turn: Turn) -> Form:
    hunt = await turn.hunt()
    return says.amount_form(turn.say, hunt, *await _sides(turn))


def _apartments_to_trade(turn: Turn, hunt: Hunt) -> list[Apartment]:
    turn.require_unsettled(hunt)
    require_answers(turn, hunt)
    known = hunt.negotiation or hunt.result
    found = facts.in_play(hunt)
    if known and known.start:
        found = [each for each in found if each.number in known.start]
    if min(len(found), len(hunt.members)) < 2:
        raise Refusal(says.TOO_FEW)
    return found


async def _sides(turn: Turn) -> tuple[Member, Apartment, Apartment]:
    hunt, member = await turn.as_member()
    places = _apartments_to_trade(turn, hunt)
    other = _identified(turn, hunt)
    if other is member:
        raise Refusal(says.NOT_WITH_YOURSELF)
    others = [each for each in hunt.members if each is not member]
    other = other or _pick(turn, hunt, others, says.WITH_WHOM, "person", [])
    more_in = _pick(turn, hunt, places, says.WHERE_MORE, "more_in", [other.number])
    rest = [each for each in places if each is not more_in]
    less_in = _pick(turn, hunt, rest, says.WHERE_LESS, "less_in", [other.number, more_in.number])
    return other, more_in, less_in


def _identified(turn: Turn, hunt: Hunt) -> Member | None:
    """The member whom the platform pointed out, or who has a partner of the name that was typed."""
    if person := turn.people.get("person"):
        if member := hunt.member(person):
            return member
        raise Refusal(says.NOT_A_MEMBER)
    everyone, typed = [*facts.individuals(hunt).values()], turn.fields.get("person", "")
    at = match_name(typed, [each.name for each in everyone]) if typed else None
    return None if at is None else hunt.member(everyone[at].person)


def _pick(
    turn: Turn, hunt: Hunt, options: Sequence[Named], question: Phrase, part: str, chosen: list[int]
) -> Named:
    typed = turn.fields.get(part, "")
    if len(options) == 1 and not typed and not turn.action.word(len(chosen)):
        return options[0]
    return choose(turn, hunt, options, turn.say(question), typed, chosen)
