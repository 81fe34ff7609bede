"""/trade: the group finds its own agreement, one accepted trade at a time."""

from bot.conversation import changes
from bot.conversation.results import solve
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.wording.trading import negotiation as says
from storage.records import Deal, Hunt, Job, Member, Negotiation, Offer, Result


async def at_the_table(turn: Turn) -> tuple[Hunt, Member, Negotiation]:
    hunt, member = await turn.as_member()
    if hunt.negotiation is None:
        raise Refusal(says.NOT_TRADING)
    return hunt, member, hunt.negotiation


def begin(hunt: Hunt) -> None:
    solve.require_answers(hunt)
    changes.schedule(hunt, Job(kind="open-trading"))


def opened(work: Work, hunt: Hunt, negotiation: Negotiation) -> None:
    # From here on people have seen rents, so changes are reported as they are after a result.
    hunt.last_choice = hunt.last_choice or ""
    work.tell_group(hunt.chat, says.table(hunt, negotiation))
    _move_to(work, hunt, negotiation)


def put_forward(
    work: Work, hunt: Hunt, negotiation: Negotiation, deal: Deal, awaiting: tuple[int, ...]
) -> None:
    """There is one offer at a time, so this one makes any earlier one stale."""
    offer = Offer(number=hunt.take_number(), deal=deal, awaiting=awaiting)
    hunt.negotiation = negotiation.model_copy(update={"offer": offer})
    work.tell_group(hunt.chat, says.offered(hunt, offer))
    changes.touch(work, hunt)


async def accept(turn: Turn) -> None:
    hunt, member, negotiation = await at_the_table(turn)
    offer = _open_offer(turn, negotiation)
    if member.number not in offer.awaiting:
        raise Refusal(says.not_for_you(hunt, offer))
    offer = offer.model_copy(update={"awaiting": tuple(set(offer.awaiting) - {member.number})})
    if offer.awaiting:
        hunt.negotiation = negotiation.model_copy(update={"offer": offer})
        turn.tell_group(hunt.chat, says.half_accepted(hunt, member, offer))
        changes.touch(turn, hunt)
        return
    turn.spends_buttons = True
    is_on_route = negotiation.route[:1] == (offer.deal,)
    negotiation = Negotiation(
        start=negotiation.start,
        accepted=(*negotiation.accepted, offer),
        route=negotiation.route[1:] if is_on_route else (),
    )
    turn.tell_group(hunt.chat, says.traded(hunt, negotiation, offer))
    _move_to(turn, hunt, negotiation)


async def decline(turn: Turn) -> None:
    hunt, member, negotiation = await at_the_table(turn)
    offer = _open_offer(turn, negotiation)
    if member.number not in (offer.deal.payer, offer.deal.payee):
        raise Refusal(says.not_for_you(hunt, offer))
    turn.spends_buttons = True
    # The trades of a route work in any order, so a declined hint goes to the back.
    route = sorted(negotiation.route, key=lambda deal: deal == offer.deal)
    hunt.negotiation = negotiation.model_copy(update={"offer": None, "route": tuple(route)})
    turn.tell_group(hunt.chat, says.declined(hunt, member))
    changes.touch(turn, hunt)


async def undo(turn: Turn) -> None:
    hunt, member, negotiation = await at_the_table(turn)
    if not negotiation.accepted:
        raise Refusal(says.NOTHING_TO_UNDO)
    *earlier, last = negotiation.accepted
    if turn.action.arguments and turn.action.number(0) != last.number:
        raise Refusal(says.ONLY_THE_LAST)
    if member.number not in (last.deal.payer, last.deal.payee, hunt.members[0].number):
        raise Refusal(says.NOT_YOURS_TO_UNDO)
    negotiation = Negotiation(start=negotiation.start, accepted=tuple(earlier))
    turn.tell_group(hunt.chat, says.undone(hunt, negotiation, member, last))
    _move_to(turn, hunt, negotiation)


async def hint(turn: Turn) -> None:
    hunt, _, negotiation = await at_the_table(turn)
    if negotiation.route:
        offer_hint(turn, hunt, negotiation)
    else:
        changes.schedule(hunt, Job(kind="hint"))


def offer_hint(work: Work, hunt: Hunt, negotiation: Negotiation) -> None:
    if negotiation.route:
        deal = negotiation.route[0]
        put_forward(work, hunt, negotiation, deal, awaiting=(deal.payer, deal.payee))
    else:
        changes.schedule(hunt, Job(kind="settle"))


def concluded(work: Work, hunt: Hunt, agreed: Result) -> None:
    """Rents that nobody has accepted never override a budget."""
    if agreed.over_budget and not (hunt.negotiation and hunt.negotiation.accepted):
        hunt.negotiation = None
        work.tell_group(hunt.chat, says.starts_over_budget(hunt))
        changes.touch(work, hunt)
    else:
        solve.announce(work, hunt, agreed)


async def stop(turn: Turn) -> None:
    hunt, member, _ = await at_the_table(turn)
    hunt.negotiation = None
    turn.tell_group(hunt.chat, says.stopped(hunt, member))
    changes.touch(turn, hunt)


def _move_to(work: Work, hunt: Hunt, negotiation: Negotiation) -> None:
    hunt.negotiation = negotiation
    if facts.is_unanimous(hunt, negotiation):
        changes.schedule(hunt, Job(kind="settle"))
    changes.touch(work, hunt)


def _open_offer(turn: Turn, negotiation: Negotiation) -> Offer:
    offer = negotiation.offer
    if offer is None or (turn.is_press and turn.action.number(0) != offer.number):
        raise Refusal(says.STALE_OFFER)
    return offer
