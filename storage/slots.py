"""Finds a waiting edit that need not be sent, since a later one replaces the same message."""

from storage.outbox import Parcel
from storage.transactions import Transaction


async def is_superseded(transaction: Transaction, edit: Parcel) -> bool:
    """Whether the next parcel for this edit's slot would overwrite all that it does."""
    rows = await transaction.look_up(
        "SELECT edit FROM outbox WHERE lane = ? AND NOT in_place AND id > ?"
        " AND hunt = ? AND slot = ? ORDER BY id LIMIT 1",
        [edit.lane, edit.id, edit.hunt, edit.slot],
    )
    return bool(rows) and rows[0]["edit"] in ("or-send", edit.edit)
