from decimal import Decimal

import pytest

from bot.hunt.money import Terms


@pytest.mark.parametrize(
    ("language", "shown"),
    [("en", "$24,000"), ("es", "24.000 $"), ("de", "24.000 $"), ("ru", "24 000 $")],
)
def test_a_bare_dollar_sign_names_no_country(language, shown):
    assert Terms("USD").show(Decimal(24000), language).replace("\xa0", " ") == shown
