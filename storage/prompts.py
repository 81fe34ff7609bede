"""Which delivered message asked a person what, so that a reply finds its question."""

from storage.records import Chat
from storage.transactions import Transaction


async def action_of(
    transaction: Transaction, person: str, chat: Chat | None, message: str
) -> str | None:
    """What a message last asked of a person. An edit may have changed its question."""
    rows = await transaction.look_up(
        "SELECT action FROM prompts WHERE person = ? AND space IS ? AND message = ?"
        " ORDER BY shown_at DESC",
        [person, chat.space if chat else None, message],
    )
    return str(rows[0]["action"]) if rows else None


async def unanswered(transaction: Transaction, platform: str) -> list[tuple[str, float]]:
    """Each person with an open question, and when one last reached them in private.

    A message that is still queued counts too: a crash may have come just after it was sent.
    """
    rows = await transaction.read(
        """
        SELECT person, max(shown_at) AS shown_at FROM questions
        JOIN hunts ON hunts.id = hunt
        JOIN (
            SELECT person, shown_at FROM prompts WHERE space IS NULL
            UNION ALL SELECT person, queued_at FROM outbox WHERE audience LIKE 'private%'
        ) USING (person)
        WHERE hunts.platform = ? GROUP BY person ORDER BY 2 DESC
        """,
        [platform],
    )
    return [(row["person"], row["shown_at"]) for row in rows]
