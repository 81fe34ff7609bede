from decimal import Decimal

import pytest

from bot.hunt.money import Terms
from bot.reading import (
    Cause,
    Reading,
    Slip,
    Unclear,
    read_amount,
    read_trade_amount,
    read_values,
)
from storage.records import Room

DOLLARS = Terms("USD")
NAMES = ("Garden room", "Loft", "Back bedroom")
AWKWARD = ("<3", "@everyone", "<@1>", "**x**", "[a](http://b)", "a_b_c", "`", "$x$", "'; --", "🐱")


def read(text, names=NAMES, rent=2400, terms=DOLLARS):
    return read_values(text, [Room(name=name) for name in names], Decimal(rent), terms)


def plainly(*amounts):
    return Reading(tuple(Decimal(str(amount)) for amount in amounts))


def doubt(text, **hunt):
    with pytest.raises(Unclear) as caught:
        read(text, **hunt)
    return caught.value


@pytest.mark.parametrize(
    "text",
    [
        "1100 750 550",
        "1100,750,550",
        "1,100,750,550",
        "1.100,750,550",
        "1100.750.550",
        "1100,750 550",
        "1 100 750 550",
        "1\u202f100\u00a0750\t550",
        "1’100;750;550",
        "1,100.00 750.00 550.00",
        "1.100,00 750,00 550,00",
        "1100 | 750 | 550",
        "1100-750-550",
        "1100 – 750 – 550",
        "1100+750+550",
        "1100...750...550",
        "1100 > 750 > 550",
        "1100，750、550。",
        "1100\r\n\r\n750\r\n550",
        "1100,- 750,- 550,-",
        "1100/- 750/- 550/-",
        "1100:- 750:- 550:-",
        "1.1k .75k 0,55K",
        "1k1 750 550",
        "1.1 thousand, 750 & 550",
        "1100$ 750$ 550$",
        "USD1100 US$750 550 dollars",
        "$1100-$750-$550",
        "1100 ~750 550ish",
        "**1100** `750` _550_",
        "۱۱۰۰ ۷۵۰ ۵۵۰",
        "١٬١٠٠، ٧٥٠، ٥٥٠",
        "११०० ७५० ५५०",
        "๑๑๐๐ ๗๕๐ ๕๕๐",
        "\u200f1100 \u200f750 \u202b550\u202c",
        "1100 pcm, 750 a month, 550/month",
        "Hi! I’d say 1100, 750 and maybe 550, thanks 🙏",
        "- 1100\n- 750\n- 550",
        "-1100\n-750\n-550",
        "• 1100 • 750 • 550",
        "1. 1,100 2. 750 3. 550",
        "1.1100\n2.750\n3.550",
        "1 1100\n2 750\n3 550",
        "(3) 550 (1) 1100 (2) 750",
        "1 - 1100\n2 - 750\n3 - 550",
        "a) 1100 b) 750 c) 550",
        "1️⃣ 1100 2️⃣ 750 3️⃣ 550",
        "①1100 ②750 ③550",
        "#2 750 #1 1100 #3 550",
        "first 1100, last 550, 2nd 750",
        "LOFT: 750\nback bedroom: 550\nGarden Room: 1 100",
        "back=550,garden=1,100,loft=750",
        "g 1100 b 550 l 750",
        "gardenroom 1100 lo 750 back room 550",
        "550 back 750 loft 1100 garden",
        "750 for the loft, garden 1100 and 550 for the back one",
        "Loft - $750, Back - $550, Garden - $1.1k",
        "1) Loft 750\n2) Back 550\n3) Garden 1100",
        "Loft\n750\nGarden\n1100\nBack\n550",
        "Loft, Back, Garden: 750 550 1100",
        "garden 1100, loft 750, the other 550",
    ],
)
def test_one_answer_in_many_forms(text):
    assert read(text) == plainly(1100, 750, 550)


@pytest.mark.parametrize(
    ("text", "amounts"),
    [
        ("800 each", (800, 800, 800)),
        ("all 1 200", (1200, 1200, 1200)),
        ("800 for all three", (800, 800, 800)),
        ("800 x3", (800, 800, 800)),
        ("loft 1000, the rest 700", (700, 1000, 700)),
        ("garden and back 700, loft 1000", (700, 1000, 700)),
        ("1200,1200,0", (1200, 1200, 0)),
        ("800,5 799,50 800", (800.5, 799.5, 800)),
        ("1300 1000 100", (1300, 1000, 100)),
        ("1\u00a0100,1\u00a0200,900", (1100, 1200, 900)),
    ],
)
def test_other_answers(text, amounts):
    assert read(text) == plainly(*amounts)


@pytest.mark.parametrize(
    ("currency", "rent", "text", "amounts"),
    [
        ("INR", 300_000, "1.2 lakh, Rs. 95,000, ₹85k", (120_000, 95_000, 85_000)),
        ("INR", 300_000, "1,20,000,95,000,85,000", (120_000, 95_000, 85_000)),
        ("JPY", 240_000, "9万5千円、8万円、6.5万", (95_000, 80_000, 65_000)),
        ("JPY", 240_000, "9万8万7万", (90_000, 80_000, 70_000)),
        ("JPY", 240_000, "90000.5 80000 70000", (90_001, 80_000, 70_000)),
        ("IDR", 9_000_000, "Rp3.500.000 3jt 2500rb", (3_500_000, 3_000_000, 2_500_000)),
        ("COP", 2_400_000, "900 mil 800 mil 700 mil", (900_000, 800_000, 700_000)),
        ("KRW", 3_000_000, "1.2 mil 1m 80만원", (1_200_000, 1_000_000, 800_000)),
        ("NOK", 24_000, "9 000 kr 8 000 kr 7 000 kr", (9000, 8000, 7000)),
        ("MXN", 24_000, "$9,000 $8,000 7000 pesos", (9000, 8000, 7000)),
        ("ZAR", 24_000, "R9 000 R8 000 R7 000", (9000, 8000, 7000)),
        ("ALL", 90_000, "ALL 40000 ALL 30000 ALL 20000", (40_000, 30_000, 20_000)),
        ("KWD", 450, "160.250 150 139.750", (160.25, 150, 139.75)),
        ("EUR", 2400, "899€50 800€ 700€", (899.5, 800, 700)),
        ("EUR", 7500, "1.900 2.800 3.700", (1900, 2800, 3700)),
        (None, 2400, "€900 800 euros 700", (900, 800, 700)),
    ],
)
def test_other_currencies(currency, rent, text, amounts):
    assert read(text, rent=rent, terms=Terms(currency)) == plainly(*amounts)


@pytest.mark.parametrize(
    ("names", "text"),
    [
        (("Room 1", "Room 2"), "room 2 900 room 1 1 500"),
        (("Room 1", "Room 2"), "Room 2,900,Room 1,1500"),
        (("Room 1", "Room 2"), "r2 900 r1 1500"),
        (("Room 1", "Room 2"), "900 bedroom 2, 1500 rm 1"),
        (("Room 2", "Room 1"), "room 1 900 room 2 1500"),
        (("102", "101"), "101: 900, 102: 1500"),
        (("102", "101"), "1500 900"),
        (("A", "K"), "k 900 a month, a 1.5k a month"),
        (("Bedroom A", "Bedroom B"), "b 900 a 1500"),
        (("A", "C"), "C $900 A $1500"),
        (("A", "C"), "C$900 A$1500"),
        (("Max", "Will"), "Will 900 Max 1500"),
        (("Small double", "Small"), "small 900 small d 1500"),
        (("Ana's room", "Büro"), "buro 900 anas 1500"),
        (("Ana's room", "Büro"), "BÜRO 900, Ana’s room 1500"),
        (("主卧", "次卧"), "次卧900 主卧1500"),
        (("חדר גדול", "חדר קטן"), "קטן 900 גדול 1500"),
        (("-", ","), "1,500, 900"),
    ],
)
def test_names_that_look_like_something_else(names, text):
    assert read(text, names) == plainly(1500, 900)


@pytest.mark.parametrize("form", ["{name} {amount}", "{name}: {amount}", "{amount} {name}"])
def test_awkward_names_are_answered_by_name(form):
    amounts = range(700, 800, 10)
    lines = [form.format(name=n, amount=a) for n, a in zip(AWKWARD, amounts, strict=True)]
    assert read("\n".join(reversed(lines)), AWKWARD, 7500) == plainly(*amounts)
    assert read(" ".join(map(str, amounts)), AWKWARD, 7500) == plainly(*amounts)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", Cause.NO_AMOUNT),
        ("800", Cause.WRONG_COUNT),
        ("1,100 750", Cause.WRONG_COUNT),
        ("1 200 750", Cause.WRONG_COUNT),
        ("800.50 750", Cause.WRONG_COUNT),
        ("950,900,850,800", Cause.WRONG_COUNT),
        ("900 800 700 60", Cause.WRONG_COUNT),
        ("1.100,50 749.50 550", Cause.BAD_NUMBER),
        ("1 900\n2 800\n3 700", Cause.SEVERAL_READINGS),
        ("1 963,1 473,1 929", Cause.SEVERAL_READINGS),
        ("0900 800 700", Cause.BAD_NUMBER),
        ("9OO 800 700", Cause.LETTERS_IN_NUMBER),
        ("1e3 800 700", Cause.LETTERS_IN_NUMBER),
        ("1k800 700", Cause.LETTERS_IN_NUMBER),
        ("900² 800 700", Cause.UNKNOWN_WORD),
        ("not 900 800 700", Cause.UNKNOWN_WORD),
        ("Oak Avenue 900 800 700", Cause.UNKNOWN_WORD),
        ("₿900 800 700", Cause.UNKNOWN_WORD),
        ("900 800 −700", Cause.NEGATIVE),
        ("900, -$800, 700", Cause.NEGATIVE),
        ("900 $-800 700", Cause.NEGATIVE),
        ("900/-800/700", Cause.NEGATIVE),
        ("- 900 800 700", Cause.NEGATIVE),
        ("garden -900 loft 800 back 700", Cause.NEGATIVE),
        ("minus 900 800 700", Cause.NEGATIVE),
        ("800-900 700", Cause.RANGE),
        ("800~900 700", Cause.RANGE),
        ("800 or 900, 700", Cause.RANGE),
        ("garden 800-900 loft 800 back 700", Cause.RANGE),
        ("800+200 700", Cause.ARITHMETIC),
        ("50 30 20 percent", Cause.PERCENTAGE),
        ("900 800 700 CAD", Cause.OTHER_CURRENCY),
        ("£900 800 700", Cause.OTHER_CURRENCY),
        ("900 800 700 a year", Cause.OTHER_PERIOD),
        ("900pm 800pm 160pw", Cause.MIXED_PERIODS),
        ("900 800 160pw", Cause.MIXED_PERIODS),
        ("garden 900 cellar 800 back 700", Cause.UNKNOWN_ROOM),
        ("loft 900 loft 800 back 700", Cause.ROOM_TWICE),
        ("loft 900 800 700", Cause.ROOM_MISSING),
        ("garden 900 800 loft 700 back", Cause.ROOMS_UNPAIRED),
        ("garden loft 800 back 700", Cause.WRONG_COUNT),
        ("9" * 30 + " 800 700", Cause.TOO_LARGE),
        ("900 " * 1001, Cause.MESSAGE_TOO_LONG),
    ],
)
def test_refusals(text, cause):
    assert doubt(text).cause is cause


def test_refusals_that_depend_on_the_hunt():
    two = ("Loft", "Box")
    assert doubt("1100-1300", names=two).cause is Cause.RANGE
    assert doubt("100,50 90", rent=240).cause is Cause.WRONG_COUNT
    assert doubt("1 600 2 500", names=two).cause is Cause.SEVERAL_READINGS
    assert doubt("€900 £800 700", terms=Terms()).cause is Cause.MIXED_CURRENCIES
    assert doubt("Will 800 1000", names=("Max", "Will")).cause is Cause.ROOM_MISSING
    assert doubt("1 900 2 1500", names=("Room 2", "Room 1")).cause is Cause.ROOMS_UNPAIRED


@pytest.mark.parametrize(
    ("text", "slip"),
    [
        ("2 1 3", Slip.RANKS),
        ("9000 800 700", Slip.ONE_FAR_ABOVE),
        ("3500 350 300", Slip.ONE_FAR_ABOVE),
        ("900 80 700", Slip.ONE_FAR_BELOW),
        ("2600 2400 2300", Slip.ALL_FAR_ABOVE),
        ("2400 for all", Slip.ALL_FAR_ABOVE),
        ("200 185 170", Slip.ALL_FAR_BELOW),
        ("0 0 0", Slip.ALL_FAR_BELOW),
    ],
)
def test_slips(text, slip):
    assert read(text).slip is slip


@pytest.mark.parametrize(
    "text", ["210pw 180pw 150pw", "210 180 150 per week", "weekly 210/180/150"]
)
def test_weekly_amounts_are_converted(text):
    assert read(text) == Reading((910, 780, 650), converted_from="week")
    assert read(text, rent=540, terms=Terms("USD", "week")) == plainly(210, 180, 150)


def test_rand_are_not_shortened_room_names():
    reading = read("R2 450 R1 550", ("Room 1", "Room 2"), 1800, Terms("ZAR"))
    assert reading == plainly(2450, 1550)


def test_a_shared_room_is_valued_by_the_bed():
    rooms = [Room(name="Dorm", beds=12), Room(name="Box")]
    assert read_values("280 500", rooms, Decimal(3900), DOLLARS) == plainly(280, 500)


def test_twenty_amounts_grouped_and_parted_by_spaces():
    amounts = [1100 + 10 * place for place in range(20)]
    text = " ".join(f"{amount:,}" for amount in amounts).replace(",", " ")
    assert read(text, [f"Room {n}" for n in range(1, 21)], 24_000) == plainly(*amounts)


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("no more than $1 200 a month", plainly(1200)),
        ("1.2k max", plainly(1200)),
        ("210 pw", Reading((910,), converted_from="week")),
        ("90", Reading((90,), slip=Slip.FAR_BELOW_SHARE)),
        ("9,000", Reading((9000,), slip=Slip.FAR_ABOVE_SHARE)),
    ],
)
def test_budgets(text, reading):
    assert read_amount(text, DOLLARS, Decimal(800)) == reading


@pytest.mark.parametrize("text", ["800 900", "800,900", "800-900", "-800", "€800", "none"])
def test_unclear_budgets(text):
    with pytest.raises(Unclear):
        read_amount(text, DOLLARS, Decimal(800))


@pytest.mark.parametrize(
    ("text", "amount"), [("0.01", 0.01), ("$12,50", 12.5), ("1.200", 1200), ("10000m", 10**10)]
)
def test_trades(text, amount):
    assert read_trade_amount(text, DOLLARS) == plainly(amount)


@pytest.mark.parametrize("text", ["0", "-5", "20 30", "10000000001", "1,250k", "5%"])
def test_unclear_trades(text):
    with pytest.raises(Unclear):
        read_trade_amount(text, DOLLARS)
