import pytest

from bot.hunt.limits import MAX_NAME_LENGTH
from bot.reading import Unclear, clean, distinct_name, match_name, name_key, read_name


@pytest.mark.parametrize(
    ("text", "cleaned"),
    [
        ("  Oak \t\n Road\u00a0", "Oak Road"),
        ("Cafe\u0301", "Café"),
        ("\x1b[31mred\x00\x9b", "[31mred"),
        ("\u202eOak\u2066\u2069\ud800", "Oak"),
        ("👩\u200d👧 می\u200cخواهم ❤️", "👩\u200d👧 می\u200cخواهم ❤️"),
        ("x" + "\u0316" * 500, "x" + "\u0316" * 5),
    ],
)
def test_clean(text, cleaned):
    assert clean(text) == cleaned


@pytest.mark.parametrize(
    ("one", "other"),
    [("Straße", "STRASSE"), ("Ana’s", "ana's"), ("Ｏａｋ", "oak"), ("É", "e\u0301"), ("İz", "iz")],
)
def test_equal_keys(one, other):
    assert name_key(one) == name_key(other) != name_key(other + "x")


@pytest.mark.parametrize("text", ["", " \u200d\ufe0f ", "\u3164", "x" * (MAX_NAME_LENGTH + 1)])
def test_refused_names(text):
    with pytest.raises(Unclear):
        read_name(text)


def test_people_with_one_name_are_told_apart():
    assert distinct_name("Sam", ["Ana"]) == "Sam"
    assert distinct_name("Sam", ["SAM", "sam (2)"]) == "Sam (3)"
    assert distinct_name("\u200b", ["Someone"]) == "Someone (2)"
    longest = "x" * MAX_NAME_LENGTH
    assert distinct_name(longest + "y", [longest]) == longest[:-4] + " (2)"


@pytest.mark.parametrize(
    ("text", "index"),
    [
        ("oak", 0),
        ("“OAK ROAD”", 1),
        ("oak r", 1),
        ("@pine", 2),
        ("cou", 2),
        ("@everyone", 3),
        ("every", 3),
        ("oa", None),
        ("ine", None),
        ("@", None),
        ("", None),
    ],
)
def test_match_name(text, index):
    assert match_name(text, ["Oak", "Oak Road", "Pine Court", "@everyone"]) == index


@pytest.mark.parametrize(
    ("text", "names", "index"),
    [
        ("chamberi", ["Usera", "Piso en Chamberí"], 1),
        ("Lavapiés", ["Usera", "Lavapies"], 1),
        ("Ivan", ["Ivana", "Iván"], 1),
        ("Ivan", ["Iván", "Ivan"], 1),
        ("Iván", ["Ivan", "Iván"], 1),
        ("José", ["Josefa", "José Luis"], 1),
        ("Jose", ["Josefa", "José Luis"], None),
        ("Rene", ["René", "Renè"], None),
        ("\u0301", ["Ana"], None),
    ],
)
def test_accents_may_be_left_out_of_a_name(text, names, index):
    assert match_name(text, names) == index
