import pytest

from bot.reading import Unclear, read_count, read_currency, read_period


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


def test_currencies_go_by_their_names_in_every_language():
    names = ("pesos mexicanos", "Schweizer Franken", "российский рубль")
    assert [read_currency(name) for name in names] == ["MXN", "CHF", "RUB"]
