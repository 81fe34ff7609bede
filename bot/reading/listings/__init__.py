"""Reads an apartment from a typed line or a pasted listing."""

from bot.reading.listings.apartments import Listing, read_apartment
from bot.reading.listings.links import read_link
from bot.reading.listings.rents import Rent, is_far_from, read_rent
from bot.reading.listings.rooms import read_rooms, rooms_as_typed

__all__ = [
    "Listing",
    "Rent",
    "is_far_from",
    "read_apartment",
    "read_link",
    "read_rent",
    "read_rooms",
    "rooms_as_typed",
]
