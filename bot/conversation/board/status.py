"""/status, turning the board's pages, and /remind."""

from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.wording.board import reminders as says
from bot.wording.board.board import copy_of_board

SECONDS_BETWEEN_REMINDERS = 3600


async def status(turn: Turn) -> None:
    """Bring the board down. A member who asks in private gets a copy there."""
    if turn.sender.chat is None:
        hunt, _ = await turn.own_hunt()
        turn.reply(
            copy_of_board(turn.say, hunt, turn.action.page), in_place=bool(turn.action.arguments)
        )
        return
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
        raise Refusal(says.nobody_to_remind(turn.say, hunt))
    if hunt.reminded_at is not None:
        wait = hunt.reminded_at + SECONDS_BETWEEN_REMINDERS - turn.now
        if wait > 0:
            raise Refusal(says.reminded_lately(turn.say, wait))
    hunt.reminded_at = turn.now
    turn.tell_group(hunt.chat, says.reminder(turn.say, hunt, late))
