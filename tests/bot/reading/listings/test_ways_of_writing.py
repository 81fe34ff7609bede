"""Unusual lists of rooms, and amounts and lengths of time that have no digits."""

from decimal import Decimal

import pytest

from bot.hunt.money import Terms
from bot.reading.listings import read_apartment, read_part


@pytest.mark.parametrize(
    "text",
    [
        "Elm Road £600 (double) £575 (double) £500 (single)",
        "Elm Road; £600 (double) £575 (double) £500 (single)",
        "Elm Road, £600 (double), £575 (double), £500 (single)",
        "Elm Road; £1675; £600 (double) £575 (double) £500 (single)",
        "Elm Road; £600 double £575 double £500 single",
        "Elm Road; £600 (double) £575 (double) £500 (single) deposit £900",
        "Elm Road 3 bed £600 pcm (big double) £575 pcm (double) £500 pcm (single) bills included",
        "Elm Road; Master £600 (ensuite) Middle £575 (quiet) Box £500",
    ],
)
def test_priced_rooms_on_one_line(text):
    listing = read_apartment(text, None)
    assert (listing.name, listing.rent.amount) == ("Elm Road", 1675)
    assert [room.asking_price for room in listing.rooms.named] == [600, 575, 500]


def test_a_remark_in_brackets_is_no_room():
    listing = read_apartment("Elm, 3 bed, £1800 (large flat) £2000 (deposit)", None)
    assert (listing.rent.amount, listing.deposit.amount, listing.rooms.named) == (1800, 2000, ())


def test_rooms_priced_by_the_week_make_a_weekly_listing():
    listing = read_apartment("Yew; one ensuite at $260pw, two singles at $190pw", None)
    assert (listing.rent.amount, listing.period) == (640, "week")


@pytest.mark.parametrize(
    ("text", "name", "rent"),
    [
        ("Elm Street; twenty-seven hundred; 3", "Elm Street", 2700),
        ("Forty Hill; two thousand seven hundred dollars; Master, Middle, Box", "Forty Hill", 2700),
        ("Elm Street, three bedrooms, rent is eighteen hundred a month", "Elm Street", 1800),
        ("Calle Sol; mil doscientos euros; 3", "Calle Sol", 1200),
        ("Ahornweg; eintausendzweihundert Euro; 3", "Ahornweg", 1200),
    ],
)
def test_a_rent_in_words_is_read_for_a_card(text, name, rent):
    listing = read_apartment(text, None)
    assert (listing.name, listing.rent.amount, listing.rooms.count) == (name, rent, 3)
    assert "rent" in listing.inferred


@pytest.mark.parametrize(
    "text",
    [
        "Thousand Oaks, 3 bed",
        "Twenty Ten Apartments, 3 bed",
        "Elm, 3 bed, two hundred metres away",
    ],
)
def test_other_numbers_in_words_are_no_rent(text):
    assert read_apartment(text, None).rent is None


@pytest.mark.parametrize(
    ("part", "text", "amount"),
    [
        ("rent", "fifteen hundred a month", 1500),
        ("bills", "two hundred", 200),
        ("deposit", "3 KM", 3600),
        ("deposit", "в размере месячной платы", 1200),
    ],
)
def test_an_amount_by_itself(part, text, amount):
    assert getattr(read_part(part, text, Terms("EUR"), Decimal(1200)), part).amount == amount


@pytest.mark.parametrize(
    ("text", "months"), [("полгода", 6), ("ein halbes Jahr", 6), ("half a year", 6), ("a year", 12)]
)
def test_a_lease_by_itself(text, months):
    assert read_part("lease", text, Terms()).lease_months == months


def test_cold_rents_are_only_a_guess_beside_a_warm_one():
    assert "deposit" in read_apartment("Ahornweg, 3 SZ, 1500 warm, Kaution 3 KM", None).inferred


def test_one_amenity_among_typed_names_is_a_room_for_a_card():
    listing = read_apartment("Villa; €5400; Sea, Pool, Tower", None)
    assert [room.name for room in listing.rooms.named] == ["Sea", "Pool", "Tower"]
    assert "rooms" in listing.inferred
    assert read_apartment("Villa; €5400; Furnished, Pool, Gym", None).rooms is None
