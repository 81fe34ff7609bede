"""Messages that wait to be sent. Each is deleted once it has been."""

import json
from collections.abc import Sequence
from typing import Literal, NamedTuple

from storage.records import Chat, Frozen
from storage.transactions import Transaction

Audience = Literal["group", "aside", "private", "private-reply"]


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


class Receipt(NamedTuple):
    """A parcel is done with. `message` is the platform's id, if replies or edits will need it."""

    parcel: Parcel
    message: str | None = None
    action: str | None = None
    at: float = 0.0


def lane_of(chat: Chat) -> str:
    return f"{chat.platform}/{chat.space}/{chat.channel}"


def queue(transaction: Transaction, parcels: Sequence[Parcel]) -> None:
    # An edit replaces the one that waits, and takes over its place in time.
    transaction.write_each(
        """
        INSERT OR REPLACE INTO outbox VALUES (
            NULL, :token, :lane, :audience, :platform, :space, :channel, :person, :origin,
            :message, :board_of, :in_place, :named, :queued_at,
            coalesce(
                (SELECT not_before FROM outbox
                    WHERE board_of = :board_of AND in_place AND :in_place),
                :not_before),
            :attempts)
        """,
        [vars(parcel) | {"named": json.dumps(parcel.named)} for parcel in parcels],
    )


async def first_two(transaction: Transaction, lanes: Sequence[str]) -> dict[str, list[Parcel]]:
    rows = await transaction.read(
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
    rows = await transaction.read(
        "SELECT lane FROM outbox WHERE platform = ? GROUP BY lane ORDER BY min(id)", [platform]
    )
    return [row["lane"] for row in rows]


async def oldest(transaction: Transaction, platform: str) -> float | None:
    ((queued_at,),) = await transaction.read(
        "SELECT min(queued_at) FROM outbox WHERE platform = ?", [platform]
    )
    return None if queued_at is None else float(queued_at)


async def settle(transaction: Transaction, receipts: Sequence[Receipt]) -> None:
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
    transaction.write_each(
        "DELETE FROM outbox WHERE id = ?", [(each.parcel.id,) for each in receipts]
    )


def postpone(transaction: Transaction, parcel: Parcel, until: float) -> None:
    transaction.write(
        "UPDATE outbox SET attempts = attempts + 1, not_before = ? WHERE id = ?", [until, parcel.id]
    )
