from decimal import Decimal

import pytest

from bot.hunt.money import Terms
from bot.reading import Cause, Unclear
from bot.reading.listings import link_key, read_part, read_rent, read_rooms, rooms_as_typed

POUNDS = Terms("GBP")


def cause_of(part, text):
    with pytest.raises(Unclear) as caught:
        read_part(part, text, POUNDS)
    return caught.value.cause


@pytest.mark.parametrize(
    ("text", "amount", "currency", "period"),
    [
        ("2400", "2400", None, "month"),
        ("1.200", "1200", None, "month"),
        ("$2,400.50", "2400.50", "USD", "month"),
        ("$2400 CAD", "2400", "CAD", "month"),
        ("2.400,50 euros", "2400.50", "EUR", "month"),
        ("A$550 p/w", "550", "AUD", "week"),
        ("£2.4k pcm incl. bills", "2400", "GBP", "month"),
        ("2k4", "2400", None, "month"),
        ("2400 ALL IN", "2400", None, "month"),
        ("ALL 60000", "60000", "ALL", "month"),
        ("Fr. 2’400.–", "2400", "CHF", "month"),
        ("4 200 zł", "4200", "PLN", "month"),
        ("24 000 kr/mån", "24000", None, "month"),
        ("Rs.1,50,000/-", "150000", "INR", "month"),
        ("24万円", "240000", "JPY", "month"),
        ("90 тыс руб в месяц", "90000", "RUB", "month"),
        ("R$ 3.200 por mês", "3200", "BRL", "month"),
        ("300 € pro Woche", "300", "EUR", "week"),
        ("28800 p.a.", "28800", None, "year"),
        ("$1200 a fortnight", "1200", "USD", "fortnight"),
    ],
)
def test_a_rent_has_its_currency_and_period(text, amount, currency, period):
    rent = read_rent(text, None)
    assert (rent.amount, rent.currency, rent.period) == (Decimal(amount), currency, period)


@pytest.mark.parametrize(
    ("text", "monthly"),
    [("600 a week", 2600), ("800 each", 2400), ("800 per room", 1600), ("£150pppw", 1950)],
)
def test_a_rent_is_worked_out_for_the_whole_apartment(text, monthly):
    assert read_rent(text, POUNDS).whole(POUNDS, read_rooms("Loft x2, Box")) == monthly


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("€2400", Cause.OTHER_CURRENCY),
        ("0.00", Cause.ZERO),
        ("-2400", Cause.NEGATIVE),
        ("2400-2600", Cause.RANGE),
        ("80/night", Cause.OTHER_PERIOD),
        ("9" * 20, Cause.TOO_LARGE),
        ("ask Ben", Cause.NO_AMOUNT),
    ],
)
def test_refused_rents(text, cause):
    assert cause_of("rent", text) is cause


@pytest.mark.parametrize("text", ["2400 2600", "2400 + 200", "pizza for 12"])
def test_a_rent_among_other_things_is_only_inferred(text):
    assert read_part("rent", text, POUNDS).inferred == {"rent"}


@pytest.mark.parametrize(
    "text",
    [
        *("2", "٢", "two", "2-bed flat", "2BHK", "Rooms: 2", "2B2B", "2LDK", "2 bd 1 ba, 900 sqft"),
        *("2br, big garden", "dos habitaciones", "2 Schlafzimmer", "две спальни"),
    ],
)
def test_counts(text):
    rooms = read_rooms(text)
    assert (rooms.count, rooms.named) == (2, ())


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        *((text, (2, 3)) for text in ("3 Zimmer", "3,5 Zi.", "T3", "трёшка", "3-комнатная")),
        *((text, (2, 3)) for text in ("4 1/2", "2+1", "2 bed flex 3", "2-3 beds", "3 ambientes")),
    ],
)
def test_counts_that_need_asking_about(text, choices):
    listing = read_part("rooms", text, None)
    assert (listing.rooms, listing.bedroom_choices) == (None, choices)


@pytest.mark.parametrize(
    ("text", "rooms"),
    [
        ("1 double room, 1 single room", "Double, Single"),
        ("Loft (bath, balcony), Box", "Loft (bath, balcony), Box"),
        ("Loft 11,5m2, Box 10x10 ft", "Loft 11.5m², Box 9.3m²"),
        ("Loft £1,050, Box (8 sqm) at £700", "Loft @ 1050, Box 8m² @ 700"),
        ("Loft x2 £300 each, Box £450", "Loft x2 @ 600, Box @ 450"),
        ("Loft - £900 Box - £700", "Loft @ 900, Box @ 700"),
        ("Loft 900, Box 700", "Loft @ 900, Box @ 700"),
        *((f"Loft {joint} Box", "Loft, Box") for joint in ("and", "y", "und", "и", "/", ";")),
        ("- Loft\n- Box", "Loft, Box"),
        ("1. Loft\n2. Box", "Loft, Box"),
        ("“Loft”, ‘Box’", "Loft, Box"),
        ("2 rooms (Loft, Box)", "Loft, Box"),
        ("Loft, Box, 2 baths", "Loft, Box"),
        ("Loft w/ bath, Den, and Box 2", "Loft w/ bath, Den, Box 2"),
        ("Loft X2, Den ×3, Box (sleeps 2)", "Loft x2, Den x3, Box x2"),
        ("Room 101, Room 102", "Room 101, Room 102"),
        ("A B C", "A, B, C"),
        ("Den, DEN, Den 1", "Den 2, DEN 3, Den 1"),
        ("2 doubles, 1 single", "Double 1, Double 2, Single"),
        ('"Loft, north" x2, "3"', '"Loft, north" x2, "3"'),
    ],
)
def test_named_rooms(text, rooms):
    assert rooms_as_typed(read_rooms(text).named) == rooms


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" , ", Cause.NO_ROOMS),
        ("0 rooms", Cause.NO_ROOMS),
        ("21 rooms", Cause.TOO_MANY_BEDS),
        ("Dorm x20, Box", Cause.TOO_MANY_BEDS),
        ("Loft x0", Cause.BEDS_UNCLEAR),
        ("-2", Cause.NOT_A_COUNT),
        ("L" * 61, Cause.NAME_TOO_LONG),
    ],
)
def test_refused_rooms(text, cause):
    assert cause_of("rooms", text) is cause


@pytest.mark.parametrize("link", ["https://example.org/a?b=c#d", "WWW.example.org", "http://例.jp"])
def test_links(link):
    assert read_part("link", f" {link}\n", None).link == link
    assert read_part("link", f"<{link}>", None).link == link


@pytest.mark.parametrize(
    "text",
    [
        *("", "example", "https://", "javascript:alert(1)", "https://example.org/a b"),
        *("https://example.org/\x1b[0m", "https://example.org/\u202e"),
    ],
)
def test_refused_links(text):
    assert cause_of("link", text) is Cause.NOT_A_LINK


def test_links_to_one_page_have_one_key():
    assert link_key("https://www.e.org/p/7/?utm_medium=app#photos") == link_key("http://e.org/p/7")
    assert link_key("https://e.org/p?id=7") != link_key("https://e.org/p?id=8")
    assert link_key("https://e.org/#/p/7") != link_key("https://e.org/#/p/8")
