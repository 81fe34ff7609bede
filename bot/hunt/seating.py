"""Whether everyone can be given a room, which needs no solving."""

import numpy as np

from bot.hunt import facts, trades
from solver.seating import best_seating
from storage.records import Apartment, Hunt, Member


def is_impossible(hunt: Hunt) -> bool:
    """Whether every answer is in, and no apartment has a bed for each that they can take."""
    if hunt.result or not facts.is_answered(hunt):
        return False
    return not any(_seats_everyone(hunt, each) for each in facts.in_play(hunt))


def _seats_everyone(hunt: Hunt, apartment: Apartment) -> bool:
    beds = [at for at, room in enumerate(apartment.rooms) for _ in range(room.beds)]
    is_open = [[_may_get(member, apartment, at) for at in beds] for member in hunt.members]
    return bool(best_seating(np.where(is_open, 0.0, -np.inf)))


def _may_get(member: Member, apartment: Apartment, position: int) -> bool:
    kept = apartment.kept_rooms.get(member.number, position)
    return position == kept and trades.can_take(member, apartment, position)
