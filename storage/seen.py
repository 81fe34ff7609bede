"""The events that have been dealt with. A set, since platforms do not number them in order."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from storage.transactions import Transaction


def add(transaction: Transaction, event: str, now: float) -> None:
    """If the event is there already, the whole transaction fails."""
    transaction.write("INSERT INTO seen VALUES (?, ?)", [event, now])


@contextmanager
def dropping_repeats() -> Iterator[None]:
    """Suppresses that failure."""
    try:
        yield
    except sqlite3.IntegrityError as error:
        if not str(error).endswith("seen.event"):
            raise
