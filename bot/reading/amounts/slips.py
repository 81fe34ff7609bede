"""Spots amounts that were read clearly but were probably not meant."""

from collections.abc import Sequence
from decimal import Decimal

from bot.reading.amounts.splitting import BELIEVABLE_FACTOR
from bot.reading.doubts import Slip
from storage.records import Room

# Under 52 / 12, so that weekly amounts typed into a monthly hunt without a mark are caught.
_FAR_FROM_THE_RENT = 3
_FAR_FROM_THE_REST = 8


def slip_in_values(amounts: Sequence[Decimal], rooms: Sequence[Room], rent: Decimal) -> Slip | None:
    total = sum(amount * room.beds for amount, room in zip(amounts, rooms, strict=True))
    if total == rent:
        return None
    share = rent / sum(room.beds for room in rooms)
    stated = sorted(amount for amount in amounts if amount)
    too_high = sum(amount > share * BELIEVABLE_FACTOR for amount in stated)
    too_low = sum(amount * BELIEVABLE_FACTOR < share for amount in stated)
    if too_low > 1 and set(amounts) <= set(range(1, len(amounts) + 1)):
        return Slip.RANKS
    if len(stated) > 1 and stated[-1] >= stated[-2] * _FAR_FROM_THE_REST:
        return Slip.ONE_FAR_BELOW if too_low == 1 and not too_high else Slip.ONE_FAR_ABOVE
    if total >= rent * _FAR_FROM_THE_RENT:
        return Slip.ALL_FAR_ABOVE
    if total * _FAR_FROM_THE_RENT <= rent:
        return Slip.ALL_FAR_BELOW
    if too_high:
        return Slip.ONE_FAR_ABOVE
    return Slip.ONE_FAR_BELOW if too_low else None


def slip_in_amount(amount: Decimal, near: Decimal) -> Slip | None:
    if near and amount > near * BELIEVABLE_FACTOR:
        return Slip.FAR_ABOVE_SHARE
    return Slip.FAR_BELOW_SHARE if amount * _FAR_FROM_THE_RENT < near else None
