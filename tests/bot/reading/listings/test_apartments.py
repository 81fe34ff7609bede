from decimal import Decimal

import pytest

from bot.hunt.money import Terms
from bot.reading import Cause, Unclear
from bot.reading.listings import read_apartment, read_link, read_rooms, rooms_as_typed

AWKWARD = [
    *("<3", "@everyone", "<@1>", "**x**", "[a](http://b)", "a_b_c", "`", "$x$", "'; --"),
    *("👩‍👩‍👧", "דירה יפה"),
]
TWO = "Room 1, Room 2"


def parts(text, terms=None, near=None):
    listing = read_apartment(text, terms, near)
    rent = listing.rent and listing.rent.amount
    return listing.name, rent, listing.rooms and rooms_as_typed(listing.rooms)


@pytest.mark.parametrize(
    "text",
    [
        "8 Oak Road; 1800; 2",
        "8 Oak Road, $1,800, 2 rooms",
        "8 Oak Road,1800,2",
        "8 Oak Road 1800 2",
        "8 Oak Road 1.8k two bedrooms",
        "8 Oak Road | £1,800 pcm | 2 bed 1 bath",
        "8 Oak Road - 1 800 € - 2br",
        "8 Oak Road (1800) 2",
        "8 Oak Road 2 bed for $1800 a month",
        "8 Oak Road\r\n1800\r\n2 beds\r\nbig garden",
        "8 Oak Road; 1800; 2; big garden",
        "8 Oak Road; 1800; 2; example.org/oak",
        "8 Oak Road; 2; 1800",
        "8 Oak Road; 1800, 2 rooms",
        "8 Oak Road, 1800; 2",
        "$1800; 8 Oak Road; 2",
        "“8 Oak Road” 1800 2",
        "Rent: 1800\nName: 8 Oak Road\nRooms: 2",
        "8 Oak Road, rent: 1800, rooms: 2",
    ],
)
def test_one_apartment_in_many_forms(text):
    assert parts(text) == ("8 Oak Road", 1800, TWO)


@pytest.mark.parametrize(
    "name",
    [
        *AWKWARD,
        "1600 Penn Ave",
        "Hauptstraße 12",
        "Apt 1204",
        "Flat 4K, 221B Baker St",
        "100 Grand Street",
        "500 Pound Lane",
        "Calle Mayor, 25",
        "Hill Top",
        "12-14 Oak Road, London E14 9GE",
        "Springfield, IL 62704",
    ],
)
@pytest.mark.parametrize(
    "form", ["{}; 1800; 2", "{}\n1800\n2", "{}, $1,800, 2 rooms", "{} $ 1800 2 bed"]
)
def test_names_stay_as_typed(name, form):
    assert parts(form.format(name)) == (name, 1800, TWO)
    assert parts(name) == (name, None, None)


def test_awkward_room_names_stay_as_typed():
    listing = read_apartment("Oak; 9000; " + ", ".join(AWKWARD), None)
    assert [room.name for room in listing.rooms] == AWKWARD
    assert listing.link is None


@pytest.mark.parametrize(
    "form",
    [
        "{} Oak 1800 2",
        "{}; Oak; 1800; 2",
        "Oak ({}) 1800 2",
        "Oak, {}, 1800, 2",
        "Oak|1800|2|{}",
        "Oak; 1800; 2 rooms <{}>",
        "Oak\n1800\n2\nLink: {}.",
    ],
)
def test_a_link_anywhere(form):
    link = "https://example.org/flat_(12)/3400?beds=5,6"
    assert read_apartment(form.format(link), None).link == link
    assert parts(form.format(link)) == ("Oak", 1800, TWO)


@pytest.mark.parametrize(
    ("text", "kept", "cause"),
    [
        ("", (None, None, None), None),
        ("www.example.org/1800", (None, None, None), None),
        ("Oak Road 447", ("Oak Road 447", None, None), None),
        ("Oak; 2", ("Oak", None, TWO), None),
        ("Oak; 2 bed; Loft, Box", ("Oak", None, "Loft, Box"), None),
        ("Oak 1800", ("Oak", 1800, None), None),
        ("Oak $1800 near the park", ("Oak", 1800, None), None),
        ("1800; 2", (None, 1800, TWO), None),
        ("Oak 900pp 2", ("Oak", None, TWO), Cause.PER_PERSON),
        ("Oak; 18OO; 2", ("Oak", None, TWO), Cause.LETTERS_IN_NUMBER),
        ("Oak; $1800 with parking; 2", ("Oak", None, TWO), Cause.UNKNOWN_WORD),
        ("Oak 1700-1800 2", ("Oak", None, TWO), Cause.RANGE),
        ("Oak 1 800 2", ("Oak", None, TWO), Cause.SEVERAL_READINGS),
        ("Oak, 250, 900, 2", ("Oak", None, TWO), Cause.SEVERAL_READINGS),
        ("Oak; 1800; 21", ("Oak", 1800, None), Cause.TOO_MANY_BEDS),
        ("O" * 61 + "; 1800; 2", (None, 1800, TWO), Cause.NAME_TOO_LONG),
        ("O" * 4001, (None, None, None), Cause.MESSAGE_TOO_LONG),
    ],
)
def test_what_is_clear_is_kept(text, kept, cause):
    doubt = read_apartment(text, None).doubt
    assert (parts(text), doubt and doubt.cause) == (kept, cause)


def test_other_rents_tell_a_house_number_from_thousands():
    assert parts("Oak 1 800 2", Terms(), Decimal(2000)) == ("Oak", 1800, TWO)
    assert parts("Oak 12 800 2", Terms(), Decimal(900)) == ("Oak 12", 800, TWO)


@pytest.mark.parametrize(
    ("text", "rooms"),
    [
        *((text, TWO) for text in ("2", "٢", "two", "2-bed flat", "2BHK", "2 Zimmer", "Rooms: 2")),
        *((text, TWO) for text in ("2B2B", "2LDK", "2 rooms -", "2 bed, 1 bath, garden")),
        *((text, TWO) for text in ("2 bd 1 ba, 1,100 sqft", "2 beds | 1 bath | 1,100 sqft")),
        ("2br, big garden", TWO),
        ("12 m2, 9 m2", "12 m2, 9 m2"),
        ("1 double room, 1 single room", "Double, Single"),
        ("Loft (bath, balcony), Box", "Loft (bath, balcony), Box"),
        ("Loft 11,5m2, Box 8m2", "Loft 11,5m2, Box 8m2"),
        ("101,102", "101, 102"),
        ("Studio", "Room 1"),
        ("Loft and Box", "Loft, Box"),
        ("Loft / Box", "Loft, Box"),
        ("Loft; Box;", "Loft, Box"),
        ("- Loft\n- Box", "Loft, Box"),
        ("1. Loft\n2. Box", "Loft, Box"),
        ("“Loft”, ‘Box’", "Loft, Box"),
        ("2 rooms (Loft, Box)", "Loft, Box"),
        ("Loft w/ bath, Den, and Box 2", "Loft w/ bath, Den, Box 2"),
        ("Loft X2, Den ×3, Box (sleeps 2)", "Loft x2, Den x3, Box x2"),
        ("101, 102", "101, 102"),
        ("1; 2; 3", "1, 2, 3"),
        ("A B C", "A, B, C"),
        ("Den, DEN, Den 1", "Den 2, DEN 3, Den 1"),
        ("2 doubles, 1 single", "Double 1, Double 2, Single"),
        ('"Loft, north" x2, "3"', '"Loft, north" x2, "3"'),
    ],
)
def test_rooms(text, rooms):
    assert rooms_as_typed(read_rooms(text)) == rooms


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" , ", Cause.NO_ROOMS),
        ("0", Cause.NO_ROOMS),
        ("21 rooms", Cause.TOO_MANY_BEDS),
        ("Dorm x20, Box", Cause.TOO_MANY_BEDS),
        ("Loft x0", Cause.BEDS_UNCLEAR),
        ("Loft 4 x 3, Box 3 x 2", Cause.BEDS_UNCLEAR),
        ("2 bedrooms and a study", Cause.NOT_ONLY_ROOMS),
        ("Loft, Box, 2 baths", Cause.NOT_ONLY_ROOMS),
        ("2x Loft, Box", Cause.BEDS_UNCLEAR),
        ("3-4 rooms", Cause.NOT_A_COUNT),
        ("2,5 Zimmer", Cause.NOT_A_COUNT),
        ("-2", Cause.NOT_A_COUNT),
        ("L" * 61, Cause.NAME_TOO_LONG),
    ],
)
def test_refused_rooms(text, cause):
    with pytest.raises(Unclear) as caught:
        read_rooms(text)
    assert caught.value.cause is cause


@pytest.mark.parametrize("link", ["https://example.org/a?b=c#d", "WWW.example.org", "http://例.jp"])
def test_links(link):
    assert read_link(f" {link}\n") == read_link(f"<{link}>") == link


@pytest.mark.parametrize(
    "text",
    [
        *("", "example", "https://", "javascript:alert(1)", "https://example.org/a b"),
        *("https://example.org/\x1b[0m", "https://example.org/\u202e", "www.e.org/" + "a" * 1000),
    ],
)
def test_refused_links(text):
    with pytest.raises(Unclear):
        read_link(text)
