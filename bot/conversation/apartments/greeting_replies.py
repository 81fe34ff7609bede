"""Takes a listing that is pasted in reply to the greeting, with no command."""

from bot.actions import action
from bot.conversation.answers import values
from bot.conversation.apartments import add
from bot.conversation.apartments.proposals import terms_so_far, typical_rent
from bot.conversation.turn import Turn
from bot.events import Text
from bot.reading.listings import Listing, read_apartment


async def take_listing(turn: Turn, event: Text) -> bool:
    """Any message that offers to add an apartment counts as the greeting."""
    if action("addapartment") not in event.offered or turn.sender.is_anonymous:
        return False
    if await values.warn_if_in_group(turn, event):
        return True
    hunt = await turn.session.hunt_in(turn.chat)
    if not _looks_like_an_apartment(
        read_apartment(turn.text, terms_so_far(hunt), typical_rent(hunt))
    ):
        return False
    await add.add_apartment(turn)
    return True


def _looks_like_an_apartment(listing: Listing) -> bool:
    """A list of rooms with amounts and no name is likelier someone's private values."""
    has_rooms = bool(listing.rooms or listing.bedroom_choices)
    is_named = "name" not in listing.inferred and any(map(str.isalpha, listing.name or ""))
    if listing.rooms and listing.rooms.named and not is_named:
        return bool(listing.link)
    has_money = bool(listing.rent and (listing.currency or has_rooms))
    return bool(listing.link) or is_named + has_rooms + has_money > 1
