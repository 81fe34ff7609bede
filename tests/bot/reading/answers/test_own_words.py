"""Answers in people's own words, from the `chatty-*.txt` files beside this one."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest

from bot.hunt.money import Terms
from bot.reading import Asked, Topic, Unclear, read_answer
from storage.records import Room


def cases():
    for file in sorted(Path(__file__).parent.glob("chatty-*.txt")):
        for line in file.read_text(encoding="utf-8").splitlines():
            if line.startswith("= "):
                rent, currency, names = line[2:].split(" ", 2)
                rooms = [
                    Room(name=name.removesuffix(" x2"), beds=1 + name.endswith(" x2"))
                    for name in names.split(", ")
                ]
                asked = Asked(rooms, Decimal(rent), Terms(currency))
            elif line.startswith("< "):
                asked = replace(asked, earlier=[Decimal(each) for each in line[2:].split()])
            elif not line.startswith("#"):
                text, meaning = line.split(" => ")
                yield pytest.param(
                    asked, text.replace("\\n", "\n"), meaning, id=f"{file.stem} {text}"
                )


@pytest.mark.parametrize(("asked", "text", "meaning"), list(cases()))
def test_meaning(asked, text, meaning):
    if meaning == "unclear":
        with pytest.raises(Unclear):
            read_answer(text, asked)
        return
    if meaning == "unsaved":
        with suppress(Unclear):
            values = read_answer(text, asked).values
            assert values is None or values.is_guess or values.slip
        return
    intent = read_answer(text, asked)
    main, _, aside = meaning.partition(" + ")
    words = main.split()
    if words[0].isdigit() or words[0] == "no":
        wanted = [None if word == "no" else int(word) for word in words if word not in "!?"]
        assert intent.values, intent
        assert list(intent.values.amounts) == wanted
        if words[-1] in "!?":
            assert bool(intent.values.is_guess or intent.values.slip) == (words[-1] == "?")
        words = aside.split()
        assert intent.cap is None or words[0] == "cap"
    else:
        assert intent.topic is Topic[words[0].upper()]
    if words:
        assert Topic[words[0].upper()] in intent.topics
    if numbers := [int(word) for word in words[1:]]:
        assert numbers == ([intent.cap] if words[0] == "cap" else list(intent.rooms))


def test_a_long_message_is_read_from_its_sentences_with_amounts():
    asked = Asked([Room(name="Up"), Room(name="Down")], Decimal(1800), Terms("USD"))
    story = "We went round and the neighbours seemed lovely. " * 30
    values = read_answer(f"{story}I'd say 950 and 850. {story}", asked).values
    assert (values.amounts, values.is_guess) == ((950, 850), True)
