"""Reads the apartment and any amount out of the action of a button or a form."""

from decimal import Decimal
from re import fullmatch

from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.reading import Asked
from bot.wording import refusals
from bot.wording.answers import refusing
from storage.records import Hunt


async def of_action(turn: Turn) -> Valuation:
    """The action's first argument is an edition. One that has gone is refused."""
    hunt, member = await turn.own_hunt()
    apartment = facts.with_edition(hunt, turn.action.number(0))
    if apartment is None:
        raise Refusal(refusals.APARTMENT_CHANGED, is_private=True)
    if apartment.ruled_out_by:
        raise Refusal(refusing.is_ruled_out(turn.say_privately, apartment), is_private=True)
    return Valuation(hunt, member, apartment)


def asked(about: Valuation, *, heeds_bars: bool = True) -> Asked:
    """The question, as the reader needs it."""
    terms = facts.terms(about.hunt)
    cost = terms.rounded(about.share * about.apartment.beds)
    barred = about.barred if heeds_bars else about.impossible
    return Asked(about.apartment.rooms, cost, terms, barred, about.answer, about.member.heads)


def amount_in_action(turn: Turn, hunt: Hunt, at: int) -> Decimal:
    """An amount that a button carries. Anyone can forge one, so it is checked."""
    written, terms = turn.action.word(at), facts.terms(hunt)
    if not fullmatch(r"[0-9]{1,13}(\.[0-9]{1,4})?", written) or Decimal(written) > terms.largest:
        raise Refusal(refusals.STALE_BUTTON, is_private=True)
    return terms.rounded(Decimal(written))
