"""What must be asked about a list of rooms before it is stored, and what each tap does to it."""

from bot.conversation.apartments import proposals
from bot.conversation.apartments.proposals import Proposal
from bot.conversation.turn import Refusal, Turn
from bot.reading.listings import Listing, Rooms
from bot.wording import refusals
from bot.wording.apartments import cards


async def ask(turn: Turn, proposal: Proposal) -> bool:
    """Put the next question about the rooms. False if there is none."""
    listing, rooms = proposal.listing, proposal.listing.rooms
    if listing.bedroom_choices:
        token = proposals.renewed(proposal)
        question = cards.how_many_bedrooms(turn.say, token, listing.bedroom_choices)
    elif rooms and (name := _in_question(rooms)):
        word = cards.is_it_a_bedroom if name in rooms.maybe_living else cards.is_it_an_extra
        question = word(turn.say, proposals.renewed(proposal), name)
    else:
        return False
    await proposals.show(turn, proposal, question)
    return True


def take_count(listing: Listing, count: int | None) -> None:
    if count is None or count not in listing.bedroom_choices:
        raise Refusal(refusals.STALE_BUTTON)
    listing.rooms, listing.bedroom_choices = Rooms(count=count), ()


def take_verdict(listing: Listing, verdict: str, extras: tuple[str, ...]) -> None:
    """Keep the room in question, drop it, or add it to the apartment's `extras`."""
    rooms = listing.rooms
    name = _in_question(rooms) if rooms else None
    if rooms is None or name is None or verdict not in (cards.KEEP, cards.DROP, cards.EXTRA):
        raise Refusal(refusals.STALE_BUTTON)
    kept = tuple(room for room in rooms.named if verdict == cards.KEEP or room.name != name)
    listing.rooms = Rooms(
        count=len(kept),
        named=kept,
        maybe_living=tuple(each for each in rooms.maybe_living if each != name),
        maybe_extras=tuple(each for each in rooms.maybe_extras if each != name),
        period=rooms.period,
    )
    if not kept:
        listing.rooms = None
    if verdict == cards.EXTRA:
        listing.extras = tuple(dict.fromkeys([*(listing.extras or extras), name]))


def _in_question(rooms: Rooms) -> str | None:
    return next(iter(rooms.maybe_living + rooms.maybe_extras), None)
