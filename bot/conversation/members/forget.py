"""/forget: delete all that is stored about a person, in every hunt."""

from bot.conversation import pending
from bot.conversation.members import leaving, roster
from bot.conversation.turn import Refusal, Turn
from bot.wording import refusals
from bot.wording.members import leaving as says
from storage import upkeep
from storage.records import Change


async def forget(turn: Turn) -> None:
    hunts = await turn.session.hunts_of(turn.person)
    if turn.action.word(0) != "yes":
        turn.reply_privately(says.confirm_forgetting(turn.say_privately, hunts))
        return
    if turn.sender.is_seen_by_group:
        raise Refusal(refusals.STALE_BUTTON)
    transaction = turn.session.transaction
    for hunt_id in await upkeep.hunts_recalling(transaction, turn.person):
        await turn.session.hunt(hunt_id)
    for hunt in turn.session.hunts:
        roster.drop_invitations(hunt, turn.person)
        roster.drop_invitations_to_handle(hunt, turn.sender)
        if any(change.person == turn.person for change in hunt.changes):
            others = [change for change in hunt.changes if change.person != turn.person]
            hunt.changes = list(dict.fromkeys([*others, Change(kind="left")]))

    for hunt in hunts:
        follows = await leaving.depart(turn, hunt, turn.person, Change(kind="left"))
        turn.tell_group(hunt.chat, says.someone_left(turn.say_in(hunt), hunt, follows))
    dialogue = await turn.dialogue()
    pending.end_all(dialogue)
    dialogue.language = None
    # Leaving one hunt may have raised a question from the next.
    turn.parcels = [parcel for parcel in turn.parcels if parcel.person != turn.person]
    upkeep.erase_traces(transaction, turn.person)
    turn.has_erased = turn.spends_buttons = True
    turn.reply_privately(says.FORGOTTEN)
