from decimal import Decimal

import pytest

from bot.hunt.money import Terms
from bot.reading import Cause
from bot.reading.listings import read_apartment, read_rooms
from tests.stage import AWKWARD_NAMES


def parts(text, terms=None, near=None):
    listing = read_apartment(text, terms, near)
    rooms = listing.rooms and ([room.name for room in listing.rooms.named] or listing.rooms.count)
    return listing.name, listing.rent and listing.rent.amount, rooms


def is_certain(text):
    return not read_apartment(text, None).inferred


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
        "8 Oak Road; 1800; 2 bed, 1 bath, garden",
        "8 Oak Road; 2; 1800",
        "8 Oak Road; 1800, 2 rooms",
        "8 Oak Road; $1800 with parking; 2",
        "$1800; 8 Oak Road; 2",
        "“8 Oak Road” 1800 2",
        "Rent: 1800\nName: 8 Oak Road\nRooms: 2",
        "8 Oak Road, rent: 1800, rooms: 2",
        "8 Oak Road ١٨٠٠ ٢",
    ],
)
def test_one_apartment_in_many_forms(text):
    assert parts(text) == ("8 Oak Road", 1800, 2) and is_certain(text)


@pytest.mark.parametrize(
    "name",
    [
        *AWKWARD_NAMES,
        *("1600 Penn Ave", "Hauptstraße 12", "Apt 1204", "Flat 4K, 221B Baker St", "Hill Top"),
        *("100 Grand Street", "500 Pound Lane", "Calle Mayor, 25", "12 Bath Road", "Bond Street"),
        *("12-14 Oak Road, London E14 9GE", "Springfield, IL 62704"),
    ],
)
@pytest.mark.parametrize("form", ["{}; 1800; 2", "{}\n1800\n2", "{}, $1,800, 2 rooms"])
def test_names_stay_as_typed(name, form):
    assert parts(form.format(name)) == (name, 1800, 2) and is_certain(form.format(name))
    assert parts(name) == (name, None, None)


def test_awkward_room_names_stay_as_typed():
    assert parts("Oak; 9000; " + ", ".join(AWKWARD_NAMES)) == ("Oak", 9000, AWKWARD_NAMES)


@pytest.mark.parametrize(
    "form",
    [
        *("{} Oak 1800 2", "{}; Oak; 1800; 2", "Oak ({}) 1800 2", "Oak, {}, 1800, 2"),
        *("Oak|1800|2|{}", "Oak; 1800; 2 rooms <{}>", "Oak\n1800\n2\nLink: {}."),
    ],
)
def test_a_link_anywhere(form):
    link = "https://example.org/flat_(12)/3400?beds=5,6"
    assert read_apartment(form.format(link), None).link == link
    assert parts(form.format(link)) == ("Oak", 1800, 2)


@pytest.mark.parametrize(
    ("text", "kept", "cause"),
    [
        ("", (None, None, None), None),
        ("www.example.org/1800", (None, None, None), None),
        ("Oak Road 447", ("Oak Road 447", None, None), None),
        ("Oak; 2 bed; Loft, Box", ("Oak", None, ["Loft", "Box"]), None),
        ("Oak $1800 near the park", ("Oak", 1800, None), None),
        ("Oak; 1800; unfurnished, no pets", ("Oak", 1800, None), None),
        ("1800; 2", (None, 1800, 2), None),
        ("Oak; 18OO; 2", ("Oak", None, 2), Cause.LETTERS_IN_NUMBER),
        ("Oak 1700-1800 2", ("Oak", None, 2), Cause.RANGE),
        ("Oak; KWD 1.200; 2", ("Oak", None, 2), Cause.SEVERAL_READINGS),
        ("Oak; 1800; 21", ("Oak", 1800, None), Cause.TOO_MANY_BEDS),
        ("O" * 61 + "; 1800; 2", (None, 1800, 2), Cause.NAME_TOO_LONG),
        ("O" * 4001, (None, None, None), Cause.MESSAGE_TOO_LONG),
    ],
)
def test_what_is_clear_is_kept(text, kept, cause):
    doubt = read_apartment(text, None).doubt
    assert (parts(text), doubt and doubt.cause) == (kept, cause)


def test_each_part_is_certain_inferred_or_missing():
    listing = read_apartment("Oak; 600 each", None)
    assert (listing.given, listing.inferred) == ({"name", "rent"}, {"rent"})


def test_other_rents_tell_a_house_number_from_thousands():
    assert not is_certain("Oak 1 800 2")
    assert parts("Oak 1 800 2", Terms(), Decimal(2000)) == ("Oak", 1800, 2)
    assert parts("Oak 12 800 2", Terms(), Decimal(900)) == ("Oak 12", 800, 2)


@pytest.mark.parametrize(
    ("said", "bills", "deposit", "free"),
    [
        ("$2000 + $180 utilities", 180, None, None),
        ("$2000 all bills included", 0, None, None),
        ("$2000 including $180 for bills", 0, None, None),
        ("$2000, gas $40, water $25", 65, None, None),
        ("$2000, heat included", None, None, None),
        ("2000 kalt\nNebenkosten: + 210 €\nHeizkosten: in Nebenkosten enthalten", 210, None, None),
        ("2000 kalt\nNebenkosten\n+ 210 €", 210, None, None),
        ("2000 kalt, 2300 warm, Kaution 6000", 300, 6000, None),
        ("2000 € más 90 de gastos, un mes de fianza", 90, 2000, None),
        ("2000 в месяц, залог 1500, первый месяц бесплатно", None, 1500, 1),
        ("$2000 rent $500 deposit", None, 500, None),
        ("deposit $500 rent $2000", None, 500, None),
        ("$2000, two months free", None, None, 2),
        ("$2000, 1 month free parking", None, None, None),
    ],
)
def test_other_costs_are_told_from_the_rent(said, bills, deposit, free):
    listing = read_apartment(f"Oak Road, 3 bed, {said}", None)
    assert (listing.rent.amount, listing.free_months) == (2000, free)
    assert [each and each.amount for each in (listing.bills, listing.deposit)] == [bills, deposit]


@pytest.mark.parametrize("rooms", ["101,102", "1,2,3", "9,10", "12,14,21"])
def test_rooms_listed_by_number_need_no_spaces(rooms):
    assert parts(f"Oak; 1800; {rooms}") == ("Oak", 1800, rooms.split(","))
    assert [room.name for room in read_rooms(rooms).named] == rooms.split(",")


def test_an_amount_in_the_third_field_is_no_list_of_numbers():
    assert parts("Oak; 2; 100,250") == ("Oak", 100250, 2)


@pytest.mark.parametrize(
    "town", ["tulsa, ok", "Boise, ID", "st kilda, vic", "hyde park, leeds ls6"]
)
def test_a_town_is_no_list_of_rooms(town):
    assert parts(f"Oak; 1800; {town}") == ("Oak", 1800, None)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "Oak Road 3 doubles £1500 pcm",
            "Oak Road; 3 doubles £1500",
            "Oak Road 3 dbl beds 1500pcm",
        ),
        *("Oak Road, 2 doubles and 1 single £1500", "Oak Road; 3 doubles at £500"),
        *("Oak Road; 3 doubles £500 each", "Oak Road; 1500; 3 doubles £500"),
    ],
)
def test_a_lone_price_after_several_rooms_is_for_them_all_unless_it_says_not(text):
    listing = read_apartment(text, None)
    assert (listing.rent.amount, listing.rooms.count) == (1500, 3)


def test_the_price_of_a_sale_is_never_a_certain_rent():
    assert parts("For sale: 8 Oak Road, $410,000, 3 bed") == ("8 Oak Road", None, 3)
    assert not is_certain("8 Oak Road, $410,000, 3 bed")


@pytest.mark.parametrize(("bills", "whole"), [("bills £60", 180), ("council tax £190", 190)])
def test_only_small_bills_beside_a_rent_per_person_are_per_person(bills, whole):
    listing = read_apartment(f"Oak Road, 3 bed, £600 each, {bills}", None)
    assert listing.bills.whole(Terms(), listing.rooms) == whole


@pytest.mark.parametrize(
    ("text", "rent", "rooms"),
    [
        ("Oak; 1800; front back attic", 1800, ["front", "back", "attic"]),
        ("Oak / 1800 / front, back", 1800, ["front", "back"]),
        ("Oak, front, back, 1800", 1800, ["front", "back"]),
        ("Oak\nbig room 1000\nsmall 800", 1800, ["big room", "small"]),
        ("Oak, 90к, большая, маленькая", 90000, ["большая", "маленькая"]),
        ("Oak, 2 große und 1 kleines Zimmer, 1800 warm", 1800, ["Große 1", "Große 2", "Kleines"]),
        ("Oak\nZimmer 4\nSchlafzimmer 3\nMiete 1800", 1800, 3),
        ("Oak, 3 proper bedrooms, 1800", 1800, 3),
        ("Oak, 2 bed, 90000, тел. 8 900 000-00-00", 90000, 2),
    ],
)
def test_a_list_of_rooms_takes_in_no_rent_or_count(text, rent, rooms):
    assert parts(text) == ("Oak", rent, rooms)


@pytest.mark.parametrize("beds", ["for two", "(for 2)", "(sleeps: 2)"])
def test_a_room_for_two(beds):
    assert read_apartment(f"Oak; 1800; Loft {beds}, Box", None).rooms.beds == 3


def test_a_link_needs_no_scheme():
    listing = read_apartment("example.com/homes/8-Oak-Road/4411 $1800 2 bed", None)
    assert (listing.name, listing.link) == (
        "8 Oak Road",
        "https://example.com/homes/8-Oak-Road/4411",
    )


def test_bills_that_are_both_included_and_priced_are_shown_first():
    listing = read_apartment("Oak, 3 bed, $2000 bills included, wifi $30", None)
    assert (listing.inferred, listing.left_out) == ({"bills"}, ("wifi $30",))


@pytest.mark.parametrize("joint", [", ", ". ", "\n", "; "])
@pytest.mark.parametrize(
    "remark",
    [
        *(
            "front and back garden",
            "master bedroom has ensuite",
            "next door is $3,100",
            "3rd floor",
        ),
        *("$1,000 welcome bonus", "500 metres from the station", "utilities paid by the tenant"),
    ],
)
def test_a_remark_changes_no_part(remark, joint):
    text = joint.join(["8 Oak Road", "2400", "3 bed", remark])
    assert parts(text) == ("8 Oak Road", 2400, 3) and read_apartment(text, None).bills is None


def test_a_free_week_of_something_else_is_shown_first():
    assert not is_certain("8 Oak Road, $2400, 3 bed, 1 week free trial of the gym")


def test_room_names_in_scripts_with_no_spaces():
    assert parts("Oak; $950; 主卧, 김민준 さくら") == ("Oak", 950, ["主卧", "김민준 さくら"])
