"""Reads the size of a room, in square metres or feet, or by its sides."""

from decimal import Decimal

from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

_SQUARE_METRES_IN_A_FOOT = Decimal("0.09290304")
_LONGEST_SIDE_IN_METRES = 7


def area_at(sheet: Sheet, at: int) -> tuple[float, int] | None:
    """For "16m²" or "12x14 ft": the square metres, and its last piece."""
    first = sheet.count(at, most=9999) if sheet.has(at, Tag.NUMBER) else None
    if not first:
        return None
    if sheet.has(at + 1, Tag.SQUARE_METRES, Tag.SQUARE_FEET):
        area, in_feet, last = first, sheet.has(at + 1, Tag.SQUARE_FEET), at + 1
    else:
        times = sheet.skip(at + 1, Tag.FEET, Tag.METRES)
        second = sheet.count(times + 1) if sheet.has(times, Tag.TIMES) else None
        # "Room 1 x2" sleeps two.
        is_a_bed_count = not sheet.touches(times) and sheet.touches(times + 1) and times == at + 1
        if not second or is_a_bed_count or min(first, second) < Decimal("1.5"):
            return None
        last = times + 1 + sheet.has(times + 2, Tag.FEET, Tag.METRES)
        in_feet = not sheet.has(last, Tag.METRES) and max(first, second) > _LONGEST_SIDE_IN_METRES
        area = first * second
    return round(float(area * _SQUARE_METRES_IN_A_FOOT if in_feet else area), 1), last
