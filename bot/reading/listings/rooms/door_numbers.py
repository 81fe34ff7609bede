"""Parts rooms that are listed by number with no spaces, as "101,102" would read as one amount."""

import re
from itertools import pairwise

_NUMBERS = re.compile(r"\d{1,4}(?:,\d{1,4}){1,30}")
_A_RENT = re.compile(r"\d[\d,. ]{2}|\dk", re.IGNORECASE)


def spaced_out(rooms: str) -> str:
    """The numbers must rise as those on doors do, which "2,5" and "1,800" do not."""
    if not _NUMBERS.fullmatch(rooms.strip()):
        return rooms
    are_doors = all(
        int(two) == int(one) + 1 or (len(one) == len(two) > 1 and int(one) < int(two))
        for one, two in pairwise(rooms.strip().split(","))
    )
    return rooms.replace(",", ", ") if are_doors else rooms


def with_rooms_field_spaced_out(text: str) -> str:
    """The same for the third part of "name; rent; rooms"."""
    fields = text.split(";", 3)
    if len(fields) > 2 and _A_RENT.search(fields[1]):
        fields[2] = spaced_out(fields[2])
    return ";".join(fields)
