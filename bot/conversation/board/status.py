"""/status, turning the board's pages, and /remind."""

from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.wording.board import board as says

SECONDS_BETWEEN_REMINDERS = 3600


async def status(turn: Turn) -> None:
    hunt = await turn.hunt()
    hunt.board_page = 0
    turn.show_board(hunt, in_place=False)


async def turn_page(turn: Turn) -> None:
    hunt = await turn.hunt()
    hunt.board_page = turn.action.page
    turn.show_board(hunt)


async def remind(turn: Turn) -> None:
    hunt, _ = await turn.as_member()
    late = facts.waiting_for(hunt)
    if not late:
        raise Refusal(says.nobody_to_remind(hunt))
    if hunt.reminded_at is not None:
        wait = hunt.reminded_at + SECONDS_BETWEEN_REMINDERS - turn.now
        if wait > 0:
            raise Refusal(says.reminded_lately(wait))
    hunt.reminded_at = turn.now
    turn.tell_group(hunt.chat, says.reminder(hunt, late))
