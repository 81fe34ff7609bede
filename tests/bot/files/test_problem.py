import json
from decimal import Decimal

import pytest

from bot.errors import SetupError
from bot.files.problem import parse_problem
from bot.hunt import limits
from solver import problem as solver_limits

CLEAN = """{"people": ["Ana", "Zoë"],
 "apartments": [{"name": "Elm", "rent": 1200, "rooms": ["Front", "Back"], "beds": {"Back": 2},
                 "values": {"Ana": [700, 500], "Zoë": [650.5, 550]}}],
 "budgets": {"Ana": 800}, "rule": "maximin"}"""


def edited(old, new):
    assert old in CLEAN
    return parse_problem(CLEAN.replace(old, new, 1), "hunt.json")


@pytest.mark.parametrize(
    ("typed", "amount"),
    [
        ("1200", "1200"),
        (" 1200.50 ", "1200.5"),
        ("1200,50", "1200.5"),
        ("1,200.50", "1200.5"),
        ("1.200,50 €", "1200.5"),
        ("$1,200,000", "1200000"),
        ("1\u202f200", "1200"),
        ("1'200.50", "1200.5"),
        ("₹1,20,000", "120000"),
        ("١٢٠٠", "1200"),
        ("0.500", "0.5"),
        ("0950", "950"),
        ("1.20.000", "120000"),
    ],
)
def test_an_amount_may_be_a_string(typed, amount):
    assert edited("1200", json.dumps(typed)).apartments[0].rent == Decimal(amount)


@pytest.mark.parametrize(
    "typed", ["1.200", "1,200", "1.2k", "12OO", "1,2,3", "12 34", "1_200", "1e3", "NaN", "", "1$2"]
)
def test_a_doubtful_amount_is_refused(typed):
    with pytest.raises(SetupError, match=r"apartments\[0\].rent: .*(could be|is not an amount)"):
        edited("1200", json.dumps(typed))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[700, 500]", '["700", "500.00"]'),
        ("800", '"800"'),
        ('"Zoë": ', '"zoe\u0308": '),
        ('"Back": 2', '"back": "2"'),
    ],
)
def test_another_spelling_gives_the_same_problem(old, new):
    assert edited(old, new) == parse_problem(CLEAN, "hunt.json")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"budgets"', '"budget"', "unknown key 'budget'; did you mean 'budgets'?"),
        ('"rooms"', '"roms"', "apartments[0]: unknown key 'roms'; did you mean 'rooms'?"),
        ('"maximin"', '"maxmin"', "rule: 'maxmin' is not one of the rules; did you mean"),
        ('"Ana": [', '"Anna": [', "apartments[0].values: 'Anna' is not one of the people; did"),
        ('"Ana": [700, 500], ', "", "apartments[0].values: 'Ana' is missing"),
        ("[700, 500]", "[700]", "apartments[0]: values: 'Ana' has 1 amounts for 2 rooms"),
        ("500]", "NaN]", "apartments[0].values.Ana[1]: NaN is not a number"),
        ("500]", "true]", "apartments[0].values.Ana[1]: should be an amount"),
        ("650.5", "650.505", "apartments[0].values.Zoë: finer than 0.01"),
        ("1200", "-1", "apartments[0].rent: cannot be less than 0"),
        ("1200", "1e20", "apartments[0].rent: the limit for an amount is 10,000,000,000"),
        ("1200", "1e99999999999999999999", "apartments[0].rent: the number is out of range"),
        ('"rule"', '"step": 0, "rule"', "step: should be greater than 0"),
        ('"rule"', '"step": 0.001, "rule"', "step: finer than 0.01"),
        ('"rule"', '"common_share": 50, "rule"', "common_share: cannot be more than 1"),
        ('"rule"', '"heads": {"Anna": 2}, "rule"', "heads: 'Anna' is not one of the people"),
        ('"beds"', '"fixed": {"Ana": "Frnt"}, "beds"', "apartments[0].fixed.Ana: 'Frnt' is not"),
        ('"beds"', '"bills": "1,200", "beds"', "apartments[0].bills: '1,200' could be"),
        ('"beds"', '"extras": {"Shed": 5}, "beds"', "apartments[0].extras.Shed: should be an obj"),
        ('"rent": 1200,', "", "apartments[0].rent: is missing"),
        ('"rent": 1200,', '"rent": 1200, "rent": 1,', "apartments[0].rent: appears twice"),
        ('"Ana": 800', '"Ana": 800, "ana": 1', "budgets.ana: appears twice"),
        ('["Front", "Back"]', '"Front"', "apartments[0].rooms: should be a list"),
        ('"maximin"}', '"maximin",}', "line 4, column 44: not valid JSON: remove the comma"),
        ('"people"', "“people”", "line 1, column 2: not valid JSON: use straight double quotes"),
        ('"Ana", ', '"Ana", ' + '"x", ' * 15, "people: has 17 entries; the limit is 16"),
        pytest.param("800", "[" * 30 + "]" * 30, "budgets.Ana[0]: nested deeper", id="deep"),
        pytest.param("800", "[" * 100_000, "nested deeper than the limit of 20", id="very deep"),
        pytest.param(CLEAN, " \n", "the file is empty", id="empty"),
        pytest.param(CLEAN, "[]", "should hold one object", id="a list"),
    ],
)
def test_a_mistake_is_named_with_its_place(old, new, message):
    with pytest.raises(SetupError) as refusal:
        edited(old, new)
    assert str(refusal.value).startswith(f"hunt.json: {message}")


def test_the_keys_of_a_household_take_strings_and_other_spellings():
    keys = '"bills": "−1 200,50", "extras": {"Shed": {"ana": "€40"}}, "fixed": {"ANA": "front"}, '
    (apartment,) = edited('"beds"', keys + '"beds"').apartments
    assert (apartment.bills, apartment.fixed) == (Decimal("-1200.5"), {"Ana": "Front"})
    assert apartment.extras == {"Shed": {"Ana": 40}}


@pytest.mark.parametrize("name", ["MAX_PEOPLE", "MAX_APARTMENTS", "MAX_BEDS", "MAX_MINOR_UNITS"])
def test_the_bot_and_the_solver_have_the_same_limits(name):
    assert getattr(limits, name) == getattr(solver_limits, name)
