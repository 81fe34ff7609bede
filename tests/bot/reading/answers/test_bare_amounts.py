"""The short cut for bare amounts reads them as the full reader does."""

from decimal import Decimal
from random import Random

from bot.hunt.money import Terms
from bot.reading import Asked
from bot.reading.answers.reader import _from_bare_amounts, _from_own_words
from storage.records import Room

NAMES = (
    ["A", "B", "C", "D"],
    ["Room 1", "Room 2", "Room 3", "Room 4"],
    ["101", "102", "900", "201"],
)


def test_the_short_cut_changes_no_reading():
    random, taken = Random(0), 0
    for _ in range(1000):
        count, share = random.randint(2, 4), random.choice([150, 900, 25_000, 900_000])
        rooms = [Room(name=name, beds=random.choice([1, 1, 2])) for name in random.choice(NAMES)]
        terms, heads = Terms(random.choice(["USD", "RUB", None])), random.choice([1, 2])
        asked = Asked(rooms[:count], Decimal(share * count), terms, heads=heads)
        near = [str(round(share * random.uniform(0.7, 1.4))) for _ in range(6)]
        amounts = random.choices([*near, "000", "101", "900"], k=count + random.choice([0, 0, 1]))
        text = " ".join(amounts)
        if quick := _from_bare_amounts(text, asked):
            taken += 1
            assert quick == _from_own_words(text, asked), text
    assert taken > 100
