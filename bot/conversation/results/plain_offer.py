"""When no fair split fits the budgets: consent to offering the `plain` one, and taking it."""

from bot.conversation.results import announcements
from bot.conversation.turn import Refusal, Turn
from bot.wording.results import plain_offer as says
from bot.wording.results.agreement import OUTDATED_BUTTON
from storage.records import Hunt, Member, Result

_OFFER_SLOT = "plain"


def ask_again(turn: Turn, hunt: Hunt, member: Member, result: Result) -> bool:
    """Repeat the question if this member has not said yes to it. Says whether it did."""
    shown = hunt.announcement
    if hunt.is_settled or shown is None or shown.plain is None:
        return False
    if member.number not in shown.asked or member.number in shown.consented:
        return False
    say = turn.say_privately
    turn.reply_privately(says.question(say, hunt, shown.number, result, shown.plain, member))
    return True


async def consent(turn: Turn) -> None:
    """Note a yes or no, and make the offer once all have said yes.

    Every reply is private, since only someone over their budget has this button.
    """
    try:
        hunt, member, result, shown = await announcements.pressed_result(turn)
        turn.require_unsettled(hunt)
    except Refusal as refusal:
        reply = says.LAPSED if refusal.reply is OUTDATED_BUTTON else refusal.reply
        raise Refusal(reply, is_private=True) from None
    if not shown.plain or member.number not in shown.asked:
        raise Refusal(says.LAPSED, is_private=True)
    if _OFFER_SLOT in shown.slots:
        turn.reply_privately(says.OFFERED, in_place=True)
        return
    is_yes = turn.action.word(1) == "yes"
    consented = {*shown.consented, member.number} - (set() if is_yes else {member.number})
    hunt.announcement = shown.model_copy(update={"consented": tuple(consented)})
    if consented < set(shown.asked):
        turn.reply_privately(says.NOTED if is_yes else says.DECLINED)
        return
    turn.reply_privately(says.OFFERED, in_place=True)
    offer = says.offer(turn.say_in(hunt), hunt, shown.number, result, shown.plain)
    turn.post(hunt, _OFFER_SLOT, offer)
    announcements.note_slot(hunt, _OFFER_SLOT)


async def take(turn: Turn) -> None:
    """Make the offered split the result, to which everyone must then agree. Any member may."""
    hunt, _, _, shown = await announcements.pressed_result(turn)
    if not shown.plain or _OFFER_SLOT not in shown.slots:
        raise Refusal(OUTDATED_BUTTON)
    announcements.announce(turn, hunt, shown.plain, is_requested=True)
