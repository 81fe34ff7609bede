"""Made-up, model-labelled listings in the shapes of real sites and of people's own typing.

Each has a part of its `name`, the `rents` that are right for the whole place, and its `bedrooms`.
What is null or empty is not in the text, and may be shown on a card only as `may_guess` allows.
"""

import json
from pathlib import Path

import pytest

from bot.reading.listings import read_apartment

LINES = Path(__file__).with_name("listings.jsonl").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize(
    "case", [json.loads(line) for line in LINES], ids=lambda case: case["typed"][:40]
)
def test_what_is_there_is_read_and_nothing_else_is_certain(case):
    listing, guesses = read_apartment(case["typed"], None), case.get("may_guess", {})
    if case["name"]:
        assert case["name"].lower() in listing.name.lower()
    else:
        assert listing.name is None or "name" in listing.inferred

    rent = listing.rent and listing.rent.whole(listing.rent.terms, listing.rooms)
    if case["rents"]:
        assert float(rent) in case["rents"] and listing.rent.terms.period == case["period"]
    elif rent:
        assert "rent" in listing.inferred and rent in guesses["rents"]

    if case["bedrooms"]:
        assert listing.rooms.count == case["bedrooms"]
    elif listing.rooms:
        assert "rooms" in listing.inferred and listing.rooms.count in guesses["bedrooms"]
