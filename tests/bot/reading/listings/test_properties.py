from contextlib import suppress
from decimal import Decimal

from babel.numbers import format_currency, format_decimal
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.hunt.limits import MAX_BEDS, MAX_NAME_LENGTH
from bot.hunt.money import Terms
from bot.reading import Unclear, clean, distinct_name
from bot.reading.listings import (
    PARTS,
    read_apartment,
    read_change,
    read_part,
    read_rent,
    read_room_edit,
    read_rooms,
    read_unlabelled_edit,
    rooms_as_typed,
    split_edit,
)
from storage.records import Room

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

LOCALES = "en_US en_IN de_DE de_CH fr_FR es_ES pt_BR sv_SE pl_PL ru_RU tr_TR ar_EG hi_IN ja_JP"
FRAGMENTS = [
    *"0123456789,.'-/;:|()\"“”\n\t $€%x+~#@万٫①²½\u200f\u0301\ud800\x1b",
    *("900", "1 200", "000", "k", "pw", "pp", " each ", " and ", " x2", " bed ", " m2", "  "),
    *("Room 1", "Loft", "big ", "rent:", "name:", "rooms:", "https://e.org/a-1-st", " bills "),
    *(" deposit ", " month ", " free ", " included", "Elm St", " on ", " Zimmer ", "extras "),
    *("add ", "remove ", " to ", "rename "),
]
texts = st.lists(st.sampled_from(FRAGMENTS) | st.text(max_size=3), max_size=16).map("".join)


@seeded
@given(
    st.integers(100, 9_000_000),
    st.sampled_from(["USD", "EUR", "GBP", "CHF", "INR", "JPY", "BRL"]),
    st.sampled_from(LOCALES.split()),
    st.booleans(),
)
def test_a_rent_in_any_locale_is_read(amount, currency, locale, with_sign):
    shown = {"locale": locale, "numbering_system": "default"}
    text = (
        format_currency(amount, currency, **shown) if with_sign else format_decimal(amount, **shown)
    )
    assert read_rent(text, Terms(currency)).amount == amount


@seeded
@given(st.data(), st.integers(10, 90), st.integers(1, 5), st.sampled_from(["\n", ", ", " | "]))
def test_things_in_any_order_are_read_and_remarks_are_never_rooms(data, hundreds, count, joint):
    rent = hundreds * 100
    things = [
        "14 Mill Road",
        data.draw(st.sampled_from([f"${rent:,}/mo", f"rent {rent}", f"£{rent} pcm"])),
        data.draw(st.sampled_from([f"{count} bed", f"{count}BR", f"Bedrooms: {count}"])),
    ]
    remarks = [
        "2 baths",
        "950 sqft",
        "furnished",
        "no pets",
        "deposit 750",
        "great light",
        "garden",
    ]
    things += data.draw(st.lists(st.sampled_from(remarks), unique=True))
    listing = read_apartment(joint.join(data.draw(st.permutations(things))), None)
    assert "14 Mill Road" in listing.name
    assert (listing.rent.amount, listing.rooms.count, listing.rooms.named) == (rent, count, ())


@seeded
@given(st.lists(st.tuples(texts, st.integers(1, 3)), min_size=1, max_size=4))
def test_rooms_read_back_as_typed(typed):
    names = []
    for name, _ in typed:
        names.append(distinct_name(name, names))
    rooms = tuple(Room(name=name, beds=beds) for name, (_, beds) in zip(names, typed, strict=True))
    assert read_rooms(rooms_as_typed(rooms)).named == rooms


@settings(seeded, max_examples=400)
@given(texts)
def test_any_text_is_read_or_refused_with_a_cause(text):
    split_edit(text)
    for part in PARTS:
        with suppress(Unclear):
            read_part(part, text, Terms("USD"), Decimal(900))
    with suppress(Unclear):
        read_change(text, Terms())
    with suppress(Unclear):
        read_unlabelled_edit(text, Terms(), Decimal(900))
    with suppress(Unclear):
        read_room_edit(text, [Room(name="Loft"), Room(name="Room 1")], Terms())
    listing = read_apartment(text, None)
    rooms = listing.rooms.named if listing.rooms else ()
    names = [room.name for room in rooms] + [listing.name or "Oak"]
    assert all(0 < len(name) <= MAX_NAME_LENGTH and clean(name) == name for name in names)
    assert not listing.rooms or 0 < listing.rooms.beds <= MAX_BEDS
    assert not listing.rent or listing.rent.amount > 0
