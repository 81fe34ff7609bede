"""Work across many hunts: finding what is due, following a chat, and erasing."""

from storage.connection import Parameters
from storage.transactions import Transaction


async def hunts_with_jobs(transaction: Transaction) -> list[str]:
    """The hunts for which mathematics is due."""
    return await _ids(transaction, "SELECT DISTINCT hunt FROM jobs")


async def hunts_to_warn(transaction: Transaction, idle_since: float) -> list[str]:
    """The idle hunts that have had no warning yet."""
    return await _ids(
        transaction, "SELECT id FROM hunts WHERE active_at < ? AND warned_at IS NULL", [idle_since]
    )


async def expired_hunts(
    transaction: Transaction, warned_before: float, removed_before: float
) -> list[str]:
    """The hunts whose time has run out, after a warning or the removal of the bot."""
    return await _ids(
        transaction,
        "SELECT id FROM hunts WHERE warned_at < ? OR removed_at < ?",
        [warned_before, removed_before],
    )


async def hunts_within(
    transaction: Transaction, platform: str, space: str, channel: str | None
) -> list[str]:
    """The hunts in one channel or, given None, in the whole space."""
    return await _ids(
        transaction,
        "SELECT id FROM hunts WHERE platform = ? AND space = ? AND channel = coalesce(?, channel)",
        [platform, space, channel],
    )


async def has_live_hunt(transaction: Transaction, platform: str, space: str) -> bool:
    """Whether any channel of a space has a stored hunt that the bot can still reach."""
    query = "SELECT id FROM hunts WHERE platform = ? AND space = ? AND removed_at IS NULL LIMIT 1"
    return bool(await _ids(transaction, query, [platform, space]))


async def hunts_recalling(transaction: Transaction, person: str) -> list[str]:
    """Those whose changes or invitations name a person, who need not be in them."""
    return await _ids(
        transaction,
        """
        SELECT hunt FROM changes WHERE person = :person
        UNION SELECT hunt FROM members, json_each(invitations) WHERE invitations <> '[]'
            AND :person IN (json_extract(value, '$.person'), json_extract(value, '$.to_person'))
        """,
        {"person": person},
    )


async def space_now(transaction: Transaction, platform: str, space: str) -> str:
    """The id that a space has today, which is another if it has moved."""
    query = "SELECT new_space FROM moves WHERE platform = ? AND old_space = ?"
    return next(iter(await _ids(transaction, query, [platform, space])), space)


async def has_moved_to(transaction: Transaction, platform: str, space: str, since: float) -> bool:
    """Whether a space got this id by a move, at `since` or later."""
    query = "SELECT old_space FROM moves WHERE platform = ? AND new_space = ? AND at >= ?"
    return bool(await _ids(transaction, query, [platform, space, since]))


def note_move(transaction: Transaction, platform: str, old: str, new: str, at: float) -> None:
    """Remember a move, and withdraw what waits for the new id if it has no hunt: a greeting."""
    names = {"platform": platform, "old": old, "new": new, "at": at}
    transaction.write("INSERT OR REPLACE INTO moves VALUES (:platform, :old, :new, :at)", names)
    there = "platform = :platform AND space = :new"
    transaction.write(
        f"DELETE FROM outbox WHERE {there} AND audience = 'group'"
        f" AND NOT EXISTS (SELECT 1 FROM hunts WHERE {there})",
        names,
    )


def move_space(transaction: Transaction, platform: str, old: str, new: str) -> None:
    """Give a space its new id. Message ids do not survive, so the board is posted afresh."""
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
    """Delete what is kept about a person outside their hunts and their dialogue."""
    transaction.write("DELETE FROM prompts WHERE person = ?", [person])
    transaction.write(
        "DELETE FROM outbox WHERE person = :person"
        " OR EXISTS (SELECT 1 FROM json_each(named) WHERE value = :person)",
        {"person": person},
    )


def withdraw_private(transaction: Transaction, hunt: str, person: str) -> None:
    """Drop a person's waiting private messages, but for those known to be of another hunt."""
    transaction.write(
        "DELETE FROM outbox WHERE person = ? AND space IS NULL AND coalesce(hunt, ?) = ?",
        [person, hunt, hunt],
    )


def drop_private_slots(transaction: Transaction, hunt: str, member: int) -> None:
    """No later edit may reach the private messages that a member was sent so far."""
    names = {"hunt": hunt, "slots": f"%/{member}/_"}
    transaction.write("DELETE FROM slots WHERE hunt = :hunt AND name LIKE :slots", names)
    transaction.write("DELETE FROM outbox WHERE hunt = :hunt AND slot LIKE :slots", names)


def prune(transaction: Transaction, before: float) -> None:
    """Delete short-lived rows from before a time."""
    for statement in (
        "DELETE FROM seen WHERE at < ?",
        "DELETE FROM drafts WHERE asked_at < ?",
        "DELETE FROM confirmations WHERE asked_at < ?",
        "DELETE FROM outbox WHERE queued_at < ?",
        "DELETE FROM moves WHERE at < ?"
        " AND (platform, new_space) NOT IN (SELECT platform, space FROM hunts)",
        "DELETE FROM prompts WHERE shown_at < ?"
        " AND (person, token) NOT IN (SELECT person, token FROM questions)",
    ):
        transaction.write(statement, [before])


async def _ids(transaction: Transaction, query: str, parameters: Parameters = ()) -> list[str]:
    return [row[0] for row in await transaction.read(query, parameters)]
