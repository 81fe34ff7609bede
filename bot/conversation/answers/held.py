"""Holds a doubtful answer until its author confirms it. `pending` ends one that goes stale."""

from decimal import Decimal

from bot.conversation import pending
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import new_token
from bot.wording import refusals
from bot.wording.answers.receipts import NO_LONGER_HELD
from storage.records import Hunt, Unconfirmed


async def hold(
    turn: Turn, hunt: Hunt, edition: int | None, amounts: tuple[Decimal | None, ...]
) -> str:
    """Returns the token that confirms these amounts and no later ones."""
    turn.require_unsettled(hunt)
    held = Unconfirmed(
        hunt=hunt.id,
        edition=edition,
        token=new_token(),
        amounts=amounts,
        basis=pending.basis_of(hunt),
    )
    (await turn.dialogue()).unconfirmed = held
    return held.token


async def release(turn: Turn) -> Unconfirmed:
    """The answer that the pressed button is about. It is held no longer."""
    dialogue = await turn.dialogue()
    held, dialogue.unconfirmed = dialogue.unconfirmed, None
    if held is None or (held.hunt, held.token) != (turn.action.hunt, turn.action.word(0)):
        raise Refusal(refusals.STALE_BUTTON if turn.is_press else NO_LONGER_HELD, is_private=True)
    return held
