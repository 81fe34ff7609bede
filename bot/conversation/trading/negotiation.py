"""/trade: the group finds its own agreement, one accepted trade at a time."""

from bot.conversation import changes
from bot.conversation.results.announcements import announce
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import trades
from bot.wording.trading import negotiation as says
from bot.wording.trading import offers as says_offer
from storage.records import Hunt, Job, Member, Negotiation, Offer, Result, Trade


def opened(work: Work, hunt: Hunt, negotiation: Negotiation, trade: Trade | None) -> None:
    """Show the starting rents, and then make the offer that came with the command, if any."""
    say, result = work.say_in(hunt), hunt.result
    if trade and not {trade.more_in, trade.less_in} <= negotiation.start.keys():
        work.tell_group(hunt.chat, says_offer.set_aside(say))
    elif trade and {trade.payer, trade.payee} <= {member.number for member in hunt.members}:
        hunt.last_choice = hunt.last_choice or ""
        negotiation = _with_offer(hunt, negotiation, trade, (trade.payee,))
        work.tell_group(hunt.chat, says.table(say, hunt, negotiation))
        _ask(work, hunt, negotiation)
    elif result and result.start and not result.trades:
        work.tell_group(hunt.chat, says.not_needed(say, hunt, result))
    else:
        # From here on people have seen rents, so changes are reported as they are after a result.
        hunt.last_choice = hunt.last_choice or ""
        work.tell_group(hunt.chat, says.table(say, hunt, negotiation))
        _move_to(work, hunt, negotiation)


def put_forward(
    work: Work, hunt: Hunt, negotiation: Negotiation, trade: Trade, awaiting: tuple[int, ...]
) -> None:
    """Offer a trade to those in `awaiting`. It replaces any offer that is open."""
    _ask(work, hunt, _with_offer(hunt, negotiation, trade, awaiting))


async def accept(turn: Turn) -> None:
    """Accept the open offer, and make the trade if nobody else must. Either partner may."""
    hunt, member, negotiation = await _while_trading(turn)
    offer = _open_offer(turn, negotiation)
    if member.number not in offer.awaiting:
        raise Refusal(says_offer.not_for_you(turn.say, hunt, offer))
    offer = offer.model_copy(update={"awaiting": tuple(set(offer.awaiting) - {member.number})})
    if offer.awaiting:
        hunt.negotiation = negotiation.model_copy(update={"offer": offer})
        turn.reply(says_offer.half_accepted(turn.say, hunt, member, offer), in_place=True)
        changes.touch(turn, hunt)
        return
    turn.spends_buttons = True
    is_on_route = offer.trade in negotiation.route
    route = tuple(each for each in negotiation.route if is_on_route and each != offer.trade)
    negotiation = negotiation.model_copy(
        update={"accepted": (*negotiation.accepted, offer), "offer": None, "route": route}
    )
    turn.tell_group(hunt.chat, says.traded(turn.say, hunt, negotiation, offer))
    _move_to(turn, hunt, negotiation)


async def decline(turn: Turn) -> None:
    """Turn the open offer down. Once all prefer one place, declining a hint ends the trading."""
    hunt, member, negotiation = await _while_trading(turn)
    offer = _open_offer(turn, negotiation)
    if member.number not in (offer.trade.payer, offer.trade.payee):
        raise Refusal(says_offer.not_for_you(turn.say, hunt, offer))
    turn.spends_buttons = True
    # The trades of a route work in any order, so a declined hint goes to the back.
    route = sorted(negotiation.route, key=lambda trade: trade == offer.trade)
    if offer.trade in route and trades.is_unanimous(hunt, negotiation):
        route = []
    turn.tell_group(hunt.chat, says.declined(turn.say, hunt, member))
    _move_to(turn, hunt, negotiation.model_copy(update={"offer": None, "route": tuple(route)}))


async def undo(turn: Turn) -> None:
    """Take back the last accepted trade."""
    hunt, member, negotiation = await _while_trading(turn)
    if not negotiation.accepted:
        raise Refusal(says.NOTHING_TO_UNDO)
    *earlier, last = negotiation.accepted
    if turn.action.arguments and turn.action.number(0) != last.number:
        raise Refusal(says.ONLY_THE_LAST)
    if member.number not in (last.trade.payer, last.trade.payee, hunt.members[0].number):
        raise Refusal(says.NOT_YOURS_TO_UNDO)
    negotiation = negotiation.model_copy(
        update={"accepted": tuple(earlier), "offer": None, "route": ()}
    )
    turn.tell_group(hunt.chat, says.undone(turn.say, hunt, negotiation, member, last))
    _move_to(turn, hunt, negotiation)


async def hint(turn: Turn) -> None:
    """Offer the next trade towards agreement. One that is open already is not offered anew."""
    hunt, _, negotiation = await _while_trading(turn)
    if negotiation.offer and negotiation.offer.trade in negotiation.route[:1]:
        turn.reply(says_offer.still_open(turn.say, hunt, negotiation.offer))
    elif negotiation.route:
        offer_hint(turn, hunt, negotiation)
    else:
        changes.schedule(hunt, Job(kind="hint"))


def offer_hint(work: Work, hunt: Hunt, negotiation: Negotiation) -> None:
    """Put the route's next trade to both of its members. With none left, the trading is done."""
    if negotiation.route:
        trade = negotiation.route[0]
        put_forward(work, hunt, negotiation, trade, awaiting=(trade.payer, trade.payee))
    else:
        changes.schedule(hunt, Job(kind="settle"))


def concluded(work: Work, hunt: Hunt, agreed: Result) -> None:
    """Announce the traded rents. If no trade was made, they override no result and no budget."""
    has_traded = bool(hunt.negotiation and hunt.negotiation.accepted)
    if has_traded or not (hunt.result or agreed.over_budget):
        announce(work, hunt, agreed, is_requested=True)
        return
    hunt.negotiation = None
    ending = says.nothing_traded if hunt.result else says.starts_over_budget
    work.tell_group(hunt.chat, ending(work.say_in(hunt), hunt))
    changes.touch(work, hunt)


async def stop(turn: Turn) -> None:
    hunt, member, _ = await _while_trading(turn)
    hunt.negotiation = None
    turn.tell_group(hunt.chat, says.stopped(turn.say, hunt, member))
    changes.touch(turn, hunt)


async def all_rents(turn: Turn) -> None:
    hunt, _, negotiation = await _while_trading(turn)
    turn.reply(says.all_rents(turn.say, hunt, negotiation))


async def _while_trading(turn: Turn) -> tuple[Hunt, Member, Negotiation]:
    hunt, member = await turn.as_member()
    if hunt.negotiation is None:
        raise Refusal(says.NOT_TRADING)
    return hunt, member, hunt.negotiation


def _with_offer(
    hunt: Hunt, negotiation: Negotiation, trade: Trade, awaiting: tuple[int, ...]
) -> Negotiation:
    offer = Offer(number=hunt.take_number(), trade=trade, awaiting=awaiting)
    return negotiation.model_copy(update={"offer": offer})


def _ask(work: Work, hunt: Hunt, negotiation: Negotiation) -> None:
    assert negotiation.offer
    hunt.negotiation = negotiation
    work.tell_group(hunt.chat, says_offer.offered(work.say_in(hunt), hunt, negotiation.offer))
    changes.touch(work, hunt)


def _move_to(work: Work, hunt: Hunt, negotiation: Negotiation) -> None:
    hunt.negotiation = negotiation
    if trades.is_over(hunt, negotiation):
        changes.schedule(hunt, Job(kind="settle"))
    changes.touch(work, hunt)


def _open_offer(turn: Turn, negotiation: Negotiation) -> Offer:
    offer = negotiation.offer
    if offer is None or (turn.is_press and turn.action.number(0) != offer.number):
        raise Refusal(says_offer.STALE)
    return offer
