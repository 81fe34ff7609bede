import pytest

from bot.reading import is_automatic, is_cancel, is_no, is_none, is_yes, read_switch

YES = ["Yes!", "yesss please", "ok, that’s right", "👍🏽", "Sí, vale", "si", "ja, passt", "Да"]
NO = ["no", "Nooo", "no thanks", "that's not right", "👎", "qué va", "nö", "stimmt nicht", "нет"]
CANCEL = ["cancel", "no, never mind", "déjalo", "Abbrechen", "отмена"]
OTHER = [
    "",
    "thanks",
    "ok?",
    "yes no",
    "yes but 900",
    "no idea",
    "no 900 800",
    "да нет",
    "ok " * 99,
]


@pytest.mark.parametrize("text", YES + NO + CANCEL + OTHER)
def test_a_reply_means_one_thing_at_most(text):
    assert (is_yes(text), is_no(text), is_cancel(text)) == (text in YES, text in NO, text in CANCEL)


@pytest.mark.parametrize(
    "text", ["none", "no", "off", "No limit", "sin tope", "keins", "без лимита"]
)
def test_none(text):
    assert is_none(text)
    assert not is_none(f"{text} 900")


def test_switches():
    assert {read_switch(text) for text in ("ON", "yes", "activar", "an", "вкл")} == {True}
    assert {read_switch(text) for text in ("off", "no", "apagado", "aus", "выкл")} == {False}
    assert {read_switch(text) for text in ("", "maybe", "on off")} == {None}


def test_automatic():
    assert all(map(is_automatic, ("auto", "Automático", "automatisch", "по умолчанию")))
    assert not is_automatic("3")
