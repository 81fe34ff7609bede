"""Times the readers on typical messages, and searches for inputs that make them slow.

Run with `python -m benchmarks.reading_speed`.
"""

import random
import statistics
import time
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal

from benchmarks.tables import print_table
from bot.hunt.limits import MAX_BEDS, MAX_MESSAGE_LENGTH
from bot.hunt.money import Terms
from bot.reading import Asked, Unclear, read_answer, read_name
from bot.reading.listings import read_apartment, read_rent, read_rooms
from storage.records import Room

Reader = Callable[[str], object]

_TRIES = 120
_TERMS = Terms("USD")
_THREE_ROOMS = read_rooms("Master, Middle, Box room").named
_MOST_ROOMS = [Room(name=f"Room {number + 1}") for number in range(MAX_BEDS)]
_FRAGMENTS = [
    *"019,.'-/;:|(\"“\n $x万ab\u0301",
    *("900", "100", "1 ", "k", "pw", "and ", "Room ", "Room 1 ", "rent:", "www.", " x2", "a) "),
    *("1 bed ", "$900 ", "big, ", "gas, ", "Elm St, ", "big $9, ", "1 month ", "1,", "big\n"),
]
_TYPICAL: dict[str, Reader] = {
    text: lambda text: read_answer(text, Asked(_THREE_ROOMS, Decimal(2700), _TERMS))
    for text in ("1000 850 700", "$1,200, $900 and $600", "box 700, master 1.2k, middle 900")
} | {
    text: lambda text: read_apartment(text, _TERMS)
    for text in (
        "12 Elm Street, $2,700, 3 rooms",
        "3 bed 2 bath house for rent, 40 Mill Road, Austin - $2,450/mo + utilities, deposit $900",
    )
}
_SEARCHED: dict[str, Reader] = {
    f"answer, {MAX_BEDS} rooms": lambda text: read_answer(
        text, Asked(_MOST_ROOMS, Decimal(10**6), _TERMS)
    ),
    "rent": lambda text: read_rent(text, _TERMS),
    "rooms": read_rooms,
    "name": read_name,
    "apartment": lambda text: read_apartment(text, _TERMS),
}


def milliseconds(read: Reader, text: str, repeats: int) -> float:
    """Median processor time, which other work on the machine disturbs less than elapsed time."""
    times = []
    for _ in range(repeats):
        started = time.process_time()
        with suppress(Unclear):
            read(text)
        times.append(time.process_time() - started)
    return statistics.median(times) * 1000


def repeated(pattern: str, length: int) -> str:
    return (pattern * length)[:length]


def slowest_pattern(read: Reader, length: int) -> str:
    chance = random.Random(0)
    patterns = {"".join(chance.choices(_FRAGMENTS, k=chance.randint(1, 4))) for _ in range(_TRIES)}
    return max(
        sorted(patterns.union(_FRAGMENTS)),
        key=lambda pattern: milliseconds(read, repeated(pattern, length), 1),
    )


def main() -> None:
    print_table(
        ["Typical message", "Median ms"],
        [[f"`{text}`", f"{milliseconds(read, text, 501):.2f}"] for text, read in _TYPICAL.items()],
    )
    lengths = [MAX_MESSAGE_LENGTH // part for part in (8, 4, 2, 1)]
    rows = []
    for name, read in _SEARCHED.items():
        milliseconds(read, "Room 1 900", 1)  # The first call loads the words.
        patterns = [slowest_pattern(read, length) for length in (lengths[0], lengths[-1])]
        times = (
            max(milliseconds(read, repeated(pattern, length), 5) for pattern in patterns)
            for length in lengths
        )
        rows.append([name, *(f"{taken:.1f}" for taken in times)])
    print()
    headings = (f"ms at {length:,} characters" for length in lengths)
    print_table(["Slowest input found for", *headings], rows)


if __name__ == "__main__":
    main()
