"""[I agree], the settled hunt, and reopening it."""

from bot.conversation import changes
from bot.conversation.results import announcements, plain_offer
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.wording.results import agreement as says
from bot.wording.results import news
from bot.wording.results import result as says_result
from bot.wording.results.summary import summary

_SUMMARY_SLOT = "summary"
_PING_SLOT = "ping"


async def agree(turn: Turn) -> None:
    """Note one person's agreement, and settle the hunt with the last. Partners agree singly."""
    hunt, _, result, shown = await announcements.pressed_result(turn)
    if turn.person in shown.agreed:
        turn.reply(says.receipt(turn.say, hunt))
        return
    say, agreed = turn.say_in(hunt), (*shown.agreed, turn.person)
    hunt.announcement = shown.model_copy(update={"agreed": agreed, "has_pinged": True})
    hunt.is_settled = set(facts.people(hunt)) <= set(agreed)
    turn.edit(hunt, announcements.RESULT_SLOT, says_result.result(say, hunt, result), or_post=True)
    if hunt.is_settled:
        hunt.negotiation, hunt.jobs = None, []
        turn.edit(hunt, _PING_SLOT, says.ping_answered(say), or_post=False)
        to_keep = summary(say, hunt, result).model_copy(update={"wants_pin": True})
        turn.post(hunt, _SUMMARY_SLOT, to_keep)
        announcements.note_slot(hunt, _SUMMARY_SLOT)
    elif not shown.has_pinged:
        turn.post(hunt, _PING_SLOT, says.ping(say, hunt, turn.person, result.apartment))
    if turn.sender.chat != hunt.chat or turn.sender.pressed_is_private:
        turn.reply_privately(says.receipt(turn.say_privately, hunt))
    turn.show_board(hunt)


async def remind_of_result(turn: Turn) -> bool:
    """If a result waits for this person, give them its open question. Says whether one does."""
    for hunt in await turn.session.hunts_of(turn.person):
        member, shown = hunt.member(turn.person), hunt.announcement
        if member and hunt.result and shown and turn.person not in shown.agreed:
            turn.speak_as(hunt)
            if not plain_offer.ask_again(turn, hunt, member, hunt.result):
                turn.reply_privately(says.reminder(turn.say_privately, hunt, hunt.result.apartment))
            return True
    return False


async def reopen(turn: Turn) -> None:
    """Let a settled hunt change again. The result stands, but everyone must agree to it anew."""
    is_typed_in_group = turn.sender.chat and not turn.action.hunt
    hunt, _ = await (turn.as_member() if is_typed_in_group else turn.own_hunt())
    if not hunt.is_settled:
        raise Refusal(says.NOT_SETTLED)
    hunt.is_settled = False
    say = turn.say_in(hunt)
    turn.tell_group(hunt.chat, says.reopened(say, hunt, turn.person))
    if turn.sender.chat != hunt.chat:
        turn.reply_privately(says.reopened(turn.say_privately, hunt, turn.person))
    changes.mark_outdated(turn, hunt, is_replaced=True, but_for=announcements.RESULT_SLOT)
    turn.edit(hunt, announcements.RESULT_SLOT, news.shown_below(say), or_post=False)
    if hunt.result and hunt.announcement:
        afresh = {"number": hunt.take_number(), "agreed": (), "has_pinged": False, "consented": ()}
        hunt.announcement = hunt.announcement.model_copy(update=afresh)
        announcements.show_again(turn, hunt, hunt.result)
    changes.touch(turn, hunt)
