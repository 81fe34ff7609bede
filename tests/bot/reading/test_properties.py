from decimal import Decimal

import pytest
from babel.numbers import format_currency, format_decimal
from hypothesis import given, settings
from hypothesis import strategies as st

from bot import reading
from bot.hunt.limits import MAX_MESSAGE_LENGTH
from bot.hunt.money import Terms
from bot.reading import Asked, Cause, Slip, Unclear
from bot.reading.amounts import splitting
from bot.text import pieces
from bot.wording.doubts import explained, explained_slip
from bot.wording.language import ENGLISH
from storage.records import Room

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=250)

LOCALES = (
    "en_US en_GB en_IN en_ZA de_DE de_CH de_AT fr_FR fr_CH fr_CA es_ES es_MX pt_BR pt_PT it_IT "
    "nl_NL sv_SE nb_NO da_DK fi_FI pl_PL cs_CZ hu_HU ru_RU uk_UA tr_TR he_IL ar_EG fa_IR hi_IN "
    "bn_BD th_TH vi_VN id_ID ja_JP ko_KR zh_CN"
)
CHATTER = ["", "nice view", "ugh, tricky!", "me encanta", "schöne Küche", "ну вот", "🙂 tbh"]
FRAGMENTS = [
    *"0123456789,.'-/;:|()\"“”\n $€%x+~#万٫①²\u200f\u0301\ud800\x1b",
    *("900", "1 200", "000", "k", "m", "pw", "pp", "each", "and", "rest", "all", " x2", " bed"),
    *(
        " no ",
        " more ",
        " less ",
        " than ",
        " max ",
        " earn ",
        "master ",
        " box ",
        " same ",
        "big ",
    ),
    *(" can't do ", " wait ", "nine hundred", " 900 ", " 50 ", " or "),
    *("Room 1", "Room 2", "Loft", "a", "rent:", "name:", "rooms:", "https://e.org", "mil", "  "),
]
ROOMS = [Room(name="Master", beds=2), Room(name="Loft"), Room(name="Box")]
texts = st.lists(st.sampled_from(FRAGMENTS) | st.text(max_size=3), max_size=14).map("".join)
locales = st.sampled_from(LOCALES.split())
currencies = st.sampled_from(["USD", "EUR", "GBP", "CHF", "INR", "JPY", "SEK", "BRL", "KWD"])


def numbered_rooms(count):
    return [Room(name=f"Room {place + 1}") for place in range(count)]


@st.composite
def hunts(draw):
    """Terms, an even share, and amounts from half to twice that share."""
    terms = Terms(draw(currencies))
    share = draw(st.sampled_from([80, 300, 900, 2000, 15_000, 120_000, 4_000_000]))
    places = draw(st.sampled_from([0, terms.decimals]))
    minor = st.integers(share * 10**places // 2, share * 10**places * 2)
    amounts = draw(st.lists(minor, min_size=1, max_size=6))
    return terms, Decimal(share), tuple(Decimal(amount).scaleb(-places) for amount in amounts)


def formatted(amount, terms, locale, with_sign):
    if with_sign:
        return format_currency(amount, terms.currency, locale=locale, numbering_system="default")
    return format_decimal(amount, locale=locale, numbering_system="default")


@settings(seeded, max_examples=600)
@given(hunts(), locales, st.booleans(), st.sampled_from([" ", ",", ", ", "/", "\n", "-", " and "]))
def test_formatted_amounts_are_never_misread(hunt, locale, with_sign, separator):
    terms, share, amounts = hunt
    text = separator.join(formatted(amount, terms, locale, with_sign) for amount in amounts)
    asked = Asked(numbered_rooms(len(amounts)), share * len(amounts), terms)
    try:
        values = reading.read_answer(text, asked).values
    except Unclear:
        values = None
    is_saved = values and not values.slip and not values.is_guess
    assert not is_saved or values.amounts == amounts
    is_plain = locale == "en_US" and not with_sign and separator in (" ", ", ", "/", "\n")
    assert not is_plain or values.amounts == amounts


@seeded
@given(hunts(), st.sampled_from(CHATTER), st.sampled_from(CHATTER), st.sampled_from([" ", ", "]))
def test_chatter_around_plain_amounts_changes_nothing(hunt, before, after, separator):
    terms, share, amounts = hunt
    text = f"{before} {separator.join(map(str, amounts))} {after}"
    asked = Asked(numbered_rooms(len(amounts)), share * len(amounts), terms)
    values = reading.read_answer(text, asked).values
    assert (values.amounts, values.is_guess) == (amounts, False)


@seeded
@given(hunts(), locales, st.randoms())
def test_formatted_amounts_beside_names_are_always_read(hunt, locale, random):
    terms, share, amounts = hunt
    rooms = numbered_rooms(len(amounts))
    lines = [
        f"{room.name}: {formatted(amount, terms, locale, False)}"
        for room, amount in zip(rooms, amounts, strict=True)
    ]
    random.shuffle(lines)
    assert (
        reading.read_values("\n".join(lines), rooms, share * len(rooms), terms).amounts == amounts
    )


READERS = [
    lambda text: reading.read_answer(text, Asked(numbered_rooms(2), Decimal(1800), Terms("USD"))),
    lambda text: reading.read_answer(text, Asked(ROOMS, Decimal(2700), Terms(), frozenset([1]))),
    lambda text: reading.read_one_amount(text, Terms(), Decimal(900)),
    lambda text: reading.read_values(text, numbered_rooms(2), Decimal(1800), Terms("USD")),
    lambda text: reading.read_amount(text, Terms("JPY", "week"), Decimal(900)),
    lambda text: reading.read_trade_amount(text, Terms()),
    reading.read_name,
    reading.read_count,
    reading.read_currency,
    reading.read_period,
]


@settings(seeded, max_examples=500)
@given(texts)
def test_any_text_is_read_or_explained(text):
    for read in READERS:
        try:
            read(text)
        except Unclear as unclear:
            assert str(unclear) == str(unclear.cause)
            assert explained(ENGLISH, unclear).encode().endswith(b".")


@pytest.mark.parametrize("read", READERS)
def test_long_messages_are_refused(read):
    with pytest.raises(Unclear) as caught:
        read("9" * (MAX_MESSAGE_LENGTH + 1))
    assert caught.value.cause is Cause.MESSAGE_TOO_LONG


@pytest.mark.parametrize("cause", Cause)
def test_every_cause_is_explained_with_quotes_marked_and_short(cause):
    sentence = explained(ENGLISH, Unclear(cause, quote="\x1b@everyone{0}" * 50, currency="EUR"))
    assert 10 < len(sentence) < 140
    assert "\x1b" not in sentence
    assert all(is_typed or "@" not in run for run, is_typed in pieces(sentence))


def test_every_slip_has_its_own_explanation():
    assert len({explained_slip(ENGLISH, slip) for slip in Slip}) == len(Slip)


def test_work_grows_in_line_with_the_number_of_amounts(monkeypatch):
    numbers_of = splitting.numbers_of
    tried = []
    monkeypatch.setattr(splitting, "numbers_of", lambda *a: tried.append(a) or numbers_of(*a))

    def work(count):
        tried.clear()
        text = ",".join(["100,100"] * count)
        read = reading.read_values(text, numbered_rooms(count), Decimal(100_000 * count), Terms())
        assert read.amounts == (100_100,) * count
        return len(tried)

    assert work(20) <= 2.5 * work(10)
