"""Holding a doubtful answer until its author confirms it."""

from decimal import Decimal

from bot.conversation.pending import basis_of
from bot.conversation.turn import Turn
from bot.conversation.unit_of_work import new_token
from storage.records import Hunt, Unconfirmed


async def hold(turn: Turn, hunt: Hunt, edition: int | None, amounts: tuple[Decimal, ...]) -> str:
    """Returns the token that confirms these amounts and no later ones."""
    held = Unconfirmed(
        basis=basis_of(hunt), hunt=hunt.id, edition=edition, token=new_token(), amounts=amounts
    )
    (await turn.dialogue()).unconfirmed = held
    return held.token
