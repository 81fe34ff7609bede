"""Messages that wait to be sent. Each is deleted once it has been."""

import json
from collections.abc import Sequence
from typing import Literal, NamedTuple

from storage.records import Chat, Frozen
from storage.transactions import Transaction

Audience = Literal["group", "aside", "private", "private-reply"]
"""For everyone; for one person in a group; for one person alone, unasked or in reply."""
Edit = Literal["no", "or-send", "only"]


class Parcel(Frozen):
    """One `message`, or the board of a hunt as it stands when its turn comes."""

    id: int | None = None
    token: str
    lane: str
    """Parcels in one lane go out in order. It is the person, or `lane_of` the chat."""
    audience: Audience
    platform: str
    space: str | None = None
    channel: str | None = None
    person: str | None = None
    origin: str | None = None
    """The platform's handle on the event that this answers."""
    message: str | None = None
    board_of: str | None = None
    in_place: bool = False
    """An edit of the board. It yields to other parcels, and merges with the next edit."""
    named: tuple[str, ...] = ()
    """The people whom it names: forgetting one of them withdraws it."""
    queued_at: float
    not_before: float
    attempts: int = 0
    hunt: str | None = None
    slot: str | None = None
    """A name within `hunt`, under which the message's id is kept for later edits."""
    edit: Edit = "no"
    """Whether it replaces an earlier message, and if so whether it is sent when that is gone."""
    pressed: str | None = None
    """The message to replace, if it is the one whose button was pressed."""


_VALUES = {name: f":{name}" for name in Parcel.model_fields} | {
    "id": "NULL",
    "not_before": "coalesce((SELECT not_before FROM outbox"
    " WHERE board_of = :board_of AND in_place AND :in_place), :not_before)",
}
_INSERT = (
    f"INSERT OR REPLACE INTO outbox ({', '.join(_VALUES)}) VALUES ({', '.join(_VALUES.values())})"
)


class Receipt(NamedTuple):
    """A parcel is done with. `message` is the platform's id, if replies or edits will need it."""

    parcel: Parcel
    message: str | None = None
    action: str | None = None
    at: float = 0.0


def lane_of(chat: Chat) -> str:
    """The name of a chat's queue."""
    return f"{chat.platform}/{chat.space}/{chat.channel}"


def queue(transaction: Transaction, parcels: Sequence[Parcel]) -> None:
    """Store parcels. An edit of the board replaces one that waits, and keeps its place in time."""
    transaction.write_each(
        _INSERT, [vars(parcel) | {"named": json.dumps(parcel.named)} for parcel in parcels]
    )


async def message_in_slot(transaction: Transaction, parcel: Parcel) -> str | None:
    """The platform's id of the message that was last sent under this parcel's slot."""
    rows = await transaction.look_up(
        "SELECT message FROM slots WHERE hunt = ? AND name = ?", [parcel.hunt, parcel.slot]
    )
    return str(rows[0][0]) if rows else None


async def first_two(transaction: Transaction, lanes: Sequence[str]) -> dict[str, list[Parcel]]:
    """The next two parcels of each lane. The second tells whether more wait."""
    rows = await transaction.look_up(
        """
        SELECT outbox.* FROM json_each(?) AS wanted, outbox
        WHERE outbox.id IN (
            SELECT id FROM outbox WHERE lane = wanted.value ORDER BY in_place, id LIMIT 2)
        ORDER BY in_place, outbox.id
        """,
        [json.dumps(lanes)],
    )
    found: dict[str, list[Parcel]] = {lane: [] for lane in lanes}
    for row in rows:
        found[row["lane"]].append(Parcel(**dict(row) | {"named": json.loads(row["named"])}))
    return found


async def waiting_lanes(transaction: Transaction, platform: str) -> list[str]:
    """A platform's lanes that hold parcels, the one that has waited longest first."""
    rows = await transaction.read(
        "SELECT lane FROM outbox WHERE platform = ? GROUP BY lane ORDER BY min(id)", [platform]
    )
    return [row["lane"] for row in rows]


async def oldest(transaction: Transaction, platform: str) -> float | None:
    """When a platform's oldest waiting parcel was queued."""
    ((queued_at,),) = await transaction.read(
        "SELECT min(queued_at) FROM outbox WHERE platform = ?", [platform]
    )
    return None if queued_at is None else float(queued_at)


async def settle(transaction: Transaction, receipts: Sequence[Receipt]) -> None:
    """Delete parcels that are done with, and keep the message ids that will be needed."""
    # Selected from the outbox, so that a parcel withdrawn on its way leaves no trace.
    if prompts := [each for each in receipts if each.message and each.action]:
        transaction.write_each(
            "INSERT OR REPLACE INTO prompts"
            " SELECT person, token, space, ?, ?, ? FROM outbox WHERE id = ?",
            [(each.message, each.action, each.at, each.parcel.id) for each in prompts],
        )
    if boards := [each for each in receipts if each.message and each.parcel.board_of]:
        transaction.write_each(
            "UPDATE hunts SET board_message = ? WHERE id = ? AND space = ?",
            [(each.message, each.parcel.board_of, each.parcel.space) for each in boards],
        )
    if slots := [each for each in receipts if each.message and each.parcel.slot]:
        transaction.write_each(
            "INSERT OR REPLACE INTO slots SELECT hunt, slot, ? FROM outbox"
            " JOIN hunts ON hunts.id = hunt WHERE outbox.id = ?",
            [(each.message, each.parcel.id) for each in slots],
        )
    transaction.write_each(
        "DELETE FROM outbox WHERE id = ?", [(each.parcel.id,) for each in receipts]
    )


def postpone(transaction: Transaction, parcel: Parcel, until: float) -> None:
    """Count a failed attempt, and hold the parcel back until then."""
    transaction.write(
        "UPDATE outbox SET attempts = attempts + 1, not_before = ? WHERE id = ?", [until, parcel.id]
    )
