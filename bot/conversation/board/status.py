"""/status, and turning the board's pages."""

from bot.conversation.turn import Turn
from bot.wording.board.board import copy_of_board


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
