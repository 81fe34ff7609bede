"""Which delivered message asked a person what, so that a reply finds its question."""

from storage.records import Chat
from storage.transactions import Transaction


async def action_of(
    transaction: Transaction, person: str, chat: Chat | None, message: str
) -> str | None:
    """What a message last asked of a person. An edit may have changed its question."""
    rows = await transaction.read(
        "SELECT action FROM prompts WHERE person = ? AND space IS ? AND message = ?"
        " ORDER BY shown_at DESC",
        [person, chat.space if chat else None, message],
    )
    return str(rows[0]["action"]) if rows else None


async def unanswered(transaction: Transaction, platform: str) -> list[tuple[str, float]]:
    """Each person with an open question, and when one last reached them in private."""
    rows = await transaction.read(
        """
        SELECT person, max(shown_at) AS shown_at FROM questions
        JOIN prompts USING (person) JOIN hunts ON hunts.id = hunt
        WHERE hunts.platform = ? AND prompts.space IS NULL GROUP BY person ORDER BY 2 DESC
        """,
        [platform],
    )
    return [(row["person"], row["shown_at"]) for row in rows]
