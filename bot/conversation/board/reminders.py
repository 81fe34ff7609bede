"""/remind: ping those whom the hunt is waiting for."""

from bot.conversation.turn import Refusal, Turn
from bot.wording.board import reminders as says

SECONDS_BETWEEN_REMINDERS = 3600


async def remind(turn: Turn) -> None:
    hunt, _ = await turn.as_member()
    reminder = says.reminder(turn.say, hunt)
    if reminder is None:
        raise Refusal(says.nobody_to_remind(turn.say, hunt))
    if hunt.reminded_at is not None:
        wait = hunt.reminded_at + SECONDS_BETWEEN_REMINDERS - turn.now
        if wait > 0:
            raise Refusal(says.reminded_lately(turn.say, wait))
    hunt.reminded_at = turn.now
    turn.tell_group(hunt.chat, reminder)
