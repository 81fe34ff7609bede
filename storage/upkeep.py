"""Work across many hunts: finding what is due, following a chat, and erasing."""

from storage.connection import Parameters
from storage.transactions import Transaction


async def hunts_with_jobs(transaction: Transaction) -> list[str]:
    return await _ids(transaction, "SELECT DISTINCT hunt FROM jobs")


async def hunts_to_warn(transaction: Transaction, idle_since: float) -> list[str]:
    return await _ids(
        transaction, "SELECT id FROM hunts WHERE active_at < ? AND warned_at IS NULL", [idle_since]
    )


async def expired_hunts(
    transaction: Transaction, warned_before: float, removed_before: float
) -> list[str]:
    return await _ids(
        transaction,
        "SELECT id FROM hunts WHERE warned_at < ? OR removed_at < ?",
        [warned_before, removed_before],
    )


async def hunts_within(
    transaction: Transaction, platform: str, space: str, channel: str | None
) -> list[str]:
    """In one channel or, given None, in the whole space."""
    return await _ids(
        transaction,
        "SELECT id FROM hunts WHERE platform = ? AND space = ? AND channel = coalesce(?, channel)",
        [platform, space, channel],
    )


async def hunts_recalling(transaction: Transaction, person: str) -> list[str]:
    """Those whose changes name a person, who may have left since."""
    return await _ids(transaction, "SELECT DISTINCT hunt FROM changes WHERE person = ?", [person])


def move_space(transaction: Transaction, platform: str, old: str, new: str) -> None:
    """Message ids do not survive the move, so the board is posted afresh."""
    names = {"platform": platform, "old": old, "new": new}
    within = "WHERE platform = :platform AND space = :old"
    transaction.write(f"DELETE FROM slots WHERE hunt IN (SELECT id FROM hunts {within})", names)
    for statement in (
        "UPDATE OR IGNORE hunts SET space = :new, board_message = NULL, removed_at = NULL",
        "UPDATE drafts SET space = :new",
        """
        UPDATE outbox SET space = :new, origin = NULL, pressed = NULL, not_before = 0,
            lane = iif(lane = person, lane, platform || '/' || :new || '/' || channel)
        """,
    ):
        transaction.write(f"{statement} {within}", names)


def erase_traces(transaction: Transaction, person: str) -> None:
    """What is kept about a person outside their hunts and their dialogue."""
    transaction.write("DELETE FROM prompts WHERE person = ?", [person])
    transaction.write(
        "DELETE FROM outbox WHERE person = :person"
        " OR EXISTS (SELECT 1 FROM json_each(named) WHERE value = :person)",
        {"person": person},
    )


def prune(transaction: Transaction, before: float) -> None:
    for statement in (
        "DELETE FROM seen WHERE at < ?",
        "DELETE FROM drafts WHERE asked_at < ?",
        "DELETE FROM confirmations WHERE asked_at < ?",
        "DELETE FROM outbox WHERE queued_at < ?",
        "DELETE FROM prompts WHERE shown_at < ?"
        " AND (person, token) NOT IN (SELECT person, token FROM questions)",
    ):
        transaction.write(statement, [before])


async def _ids(transaction: Transaction, query: str, parameters: Parameters = ()) -> list[str]:
    return [row[0] for row in await transaction.read(query, parameters)]
