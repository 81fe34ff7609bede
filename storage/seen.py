"""The events that have been dealt with. A set, since platforms do not number them in order."""

from storage.database import Transaction


async def add(transaction: Transaction, event: str, now: float) -> bool:
    """Whether the event is new."""
    return bool(await transaction.write("INSERT OR IGNORE INTO seen VALUES (?, ?)", [event, now]))
