from decimal import Decimal

import pytest

from bot.hunt.money import Terms
from bot.reading import Cause, Unclear, read_count, read_currency, read_period
from bot.reading.listings import Rent, read_rent

POUNDS = Terms("GBP")
NEAR = Decimal(2400)


@pytest.mark.parametrize(
    ("text", "amount", "currency", "period"),
    [
        ("2400", "2400", None, "month"),
        ("$2,400.50", "2400.50", "USD", "month"),
        ("$2400 CAD", "2400", "CAD", "month"),
        ("2.400,50 euros", "2400.50", "EUR", "month"),
        ("A$550 p/w", "550", "AUD", "week"),
        ("£2.4k pcm incl. bills", "2400", "GBP", "month"),
        ("2400 ALL IN", "2400", None, "month"),
        ("ALL 60000", "60000", "ALL", "month"),
        ("Fr. 2’400.–", "2400", "CHF", "month"),
        ("4 200 zł", "4200", "PLN", "month"),
        ("24 000 kr/mån", "24000", None, "month"),
        ("Rs.1,50,000/-", "150000", "INR", "month"),
        ("24万円", "240000", "JPY", "month"),
        ("90 тыс руб в месяц", "90000", "RUB", "month"),
        ("R$ 3.200 por mês", "3200", "BRL", "month"),
    ],
)
def test_the_first_rent_sets_the_terms(text, amount, currency, period):
    assert read_rent(text, None) == Rent(Decimal(amount), Terms(currency, period))


def test_a_later_rent_is_converted_to_the_period_of_the_hunt():
    assert read_rent("£600 a week", POUNDS, NEAR) == Rent(2600, POUNDS, "week", 600)
    weekly = Terms("GBP", "week")
    assert read_rent("2,600 pcm", weekly, Decimal(550)) == Rent(600, weekly, "month", 2600)


def test_a_hunt_without_a_currency_takes_the_first_one_named():
    assert read_rent("£550", Terms(None, "week")).terms == Terms("GBP", "week")


def test_plain_digits_are_taken_however_far_from_the_other_rents():
    assert read_rent("£24000", POUNDS, NEAR).amount == 24_000


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("800pp", Cause.PER_PERSON),
        ("£185 pppw", Cause.PER_PERSON),
        ("800 each", Cause.PER_PERSON),
        ("800 for the room", Cause.PER_PERSON),
        ("€2400", Cause.OTHER_CURRENCY),
        ("0.00", Cause.ZERO),
        ("-2400", Cause.NEGATIVE),
        ("2400-2600", Cause.RANGE),
        ("2400 + 200", Cause.ARITHMETIC),
        ("28800 p.a.", Cause.OTHER_PERIOD),
        ("80/night", Cause.OTHER_PERIOD),
        ("1200 a fortnight", Cause.OTHER_PERIOD),
        ("2.40", Cause.FAR_FROM_OTHER_RENTS),
        ("24k", Cause.FAR_FROM_OTHER_RENTS),
        ("2400m", Cause.SEVERAL_READINGS),
        ("2400 2600", Cause.WRONG_COUNT),
        ("ask Ben", Cause.NO_AMOUNT),
    ],
)
def test_refused_rents(text, cause):
    with pytest.raises(Unclear) as caught:
        read_rent(text, POUNDS, NEAR)
    assert caught.value.cause is cause


@pytest.mark.parametrize(
    ("read", "text", "result"),
    [
        (read_count, " 4 ", 4),
        (read_count, "٤", 4),
        (read_count, "Four people", 4),
        (read_currency, "eur", "EUR"),
        (read_currency, "€", "EUR"),
        (read_currency, "Euros", "EUR"),
        (read_currency, "Canadian dollars", "CAD"),
        (read_currency, "$", "USD"),
        (read_currency, "try", "TRY"),
        (read_period, "Weekly", "week"),
        (read_period, "w", "week"),
        (read_period, "per month", "month"),
    ],
)
def test_settings(read, text, result):
    assert read(text) == result


@pytest.mark.parametrize(
    ("read", "text"),
    [
        *((read_count, text) for text in ("", "-3", "2.5", "3 4", "²", "9" * 3000)),
        *((read_currency, text) for text in ("", "kr", "XYZ", "DEM")),
        *((read_period, text) for text in ("", "yearly", "often")),
    ],
)
def test_refused_settings(read, text):
    with pytest.raises(Unclear):
        read(text)
