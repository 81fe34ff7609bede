"""Moves answers that were given by taps when the household changes.

Taps say how far each room lies above or below a member's share. A new couple, the size or the
common share moves that share, and places tapped before would then seem better or worse than places
tapped after. Typed amounts are what people said, and never move.
"""

from decimal import Decimal

from bot.conversation.members import roster
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from storage.records import Hunt

_HOUSEHOLD = ("members", "size", "common_share")


def follow_shares(work: Work, hunt: Hunt) -> bool:
    """Call once, after the last change to the household. Returns whether any amount moved."""
    before = work.session.as_read(hunt)
    if before is None:
        return False
    # Today's rents and bills on both sides, so that only the household differs.
    old_hunt = hunt.model_copy(update={name: getattr(before, name) for name in _HOUSEHOLD})
    apartments, has_moved = facts.apartments(hunt), False
    for member in (each for each in hunt.members if each.tapped):
        author = roster.with_most_answers(filter(None, map(before.member, member.people)))
        for number in member.answers.keys() & member.tapped:
            about = Valuation(hunt, member, apartments[number])
            shift = _anchor(about) - _anchor(Valuation(old_hunt, author, about.apartment))
            member.answers[number] = _moved(about, shift)
            has_moved |= bool(shift)
    return has_moved


def _anchor(about: Valuation) -> Decimal:
    """Their share, rounded as a question would offer it."""
    return about.offer(None).prices[0]


def _moved(about: Valuation, shift: Decimal) -> tuple[Decimal, ...]:
    """A barred room's zero stays, as it means that they never said what the room is worth."""
    largest, barred = facts.terms(about.hunt).largest, about.barred
    return tuple(
        min(max(amount + shift, Decimal(0)), largest) if amount or at not in barred else amount
        for at, amount in enumerate(about.member.answers[about.apartment.number])
    )
