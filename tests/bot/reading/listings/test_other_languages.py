"""Listings as sites and people write them in other languages, from the `.txt` files here."""

from pathlib import Path

import pytest

from bot.reading.listings import read_apartment

TEXT = "".join(file.read_text("utf-8") for file in sorted(Path(__file__).parent.glob("*.txt")))
CASES = [line.split(" => ") for line in TEXT.splitlines() if not line.startswith("#")]


def parts_in(typed):
    listing = read_apartment(typed.replace("\\n", "\n"), None)

    def whole(cost):
        return cost and int(cost.whole(listing.rent.terms, listing.rooms))

    parts = {
        "name": listing.name,
        "cost": listing.rent and whole(listing.rent) + (whole(listing.bills) or 0),
        "rooms": "ask" if listing.bedroom_choices else listing.rooms and listing.rooms.count,
        "bills": 0 if listing.bills and not listing.bills.amount else None,
        "deposit": listing.rent and whole(listing.deposit),
        "free": listing.free_months,
        "lease": listing.lease_months,
    }
    return {part: str(value) for part, value in parts.items() if value is not None}


@pytest.mark.parametrize(("typed", "expected"), CASES, ids=[typed[:40] for typed, _ in CASES])
def test_listing(typed, expected):
    parts, wanted = parts_in(typed), dict(each.split(" ", 1) for each in expected.split("; "))
    assert wanted.pop("name") in parts.pop("name")
    assert parts == wanted
