"""Questions that reached someone."""

from storage.database import Transaction
from storage.records import Chat


async def action_of(
    transaction: Transaction, person: str, chat: Chat | None, message: str
) -> str | None:
    rows = await transaction.read(
        "SELECT action FROM prompts WHERE person = ? AND space IS ? AND message = ?",
        [person, chat.space if chat else None, message],
    )
    return str(rows[0]["action"]) if rows else None


async def unanswered(transaction: Transaction, platform: str) -> list[tuple[str, float]]:
    """Each person who has an open question on screen, and since when; the latest first."""
    rows = await transaction.read(
        """
        SELECT person, shown_at FROM questions
        JOIN prompts USING (person, token) JOIN hunts ON hunts.id = hunt
        WHERE hunts.platform = ? ORDER BY shown_at DESC
        """,
        [platform],
    )
    return [(row["person"], row["shown_at"]) for row in rows]
