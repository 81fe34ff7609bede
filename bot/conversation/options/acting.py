"""Which hunt and member a public change is for, when it may be asked for in private."""

from dataclasses import replace

from bot.conversation.pickers import parts_of
from bot.conversation.turn import Turn
from bot.reading.names import match_name
from storage.records import Apartment, Hunt, Member


async def acting_member(turn: Turn) -> tuple[Hunt, Member]:
    """The sender's hunt, which must be unsettled.

    Someone in several is asked which, unless only one has the apartment that they named.
    """
    if turn.sender.chat is None and not turn.action.hunt:
        typed = turn.fields.get("apartment") or next(iter(parts_of(turn.text)), "")
        hunts = await turn.session.hunts_of(turn.person)
        meant = [each for each in hunts if apartment_called(each, typed)]
        if len(meant) == 1:
            turn.action = replace(turn.action, hunt=meant[0].id)
    hunt, member = await (turn.as_member() if turn.sender.chat else turn.own_hunt())
    turn.require_unsettled(hunt)
    return hunt, member


def apartment_called(hunt: Hunt, typed: str) -> Apartment | None:
    """The one apartment that typed text names."""
    at = match_name(typed, [each.name for each in hunt.apartments])
    return None if at is None else hunt.apartments[at]
