"""The chats that the bot is in: groups with a hunt, and members' private chats."""

from storage.records import Chat
from storage.transactions import Transaction


async def with_hunts(transaction: Transaction, platform: str) -> dict[Chat, bool]:
    """Each chat that has a hunt, and whether the bot is noted as removed from it."""
    rows = await transaction.read(
        "SELECT space, channel, removed_at IS NOT NULL FROM hunts WHERE platform = ?", [platform]
    )
    return {
        Chat(platform=platform, space=space, channel=channel): bool(is_removed)
        for space, channel, is_removed in rows
    }


async def private_channel(transaction: Transaction, person: str) -> str | None:
    """The platform's id of a person's private chat, if it is stored."""
    rows = await transaction.read("SELECT channel FROM private_chats WHERE person = ?", [person])
    return str(rows[0][0]) if rows else None


def keep_private_channel(transaction: Transaction, person: str, channel: str) -> None:
    """Nothing is stored about someone who is in no hunt."""
    transaction.write(
        """
        INSERT OR REPLACE INTO private_chats SELECT :person, :channel
        WHERE EXISTS (SELECT 1 FROM members WHERE person = :person)
            OR EXISTS (SELECT 1 FROM partners WHERE person = :person)
        """,
        {"person": person, "channel": channel},
    )
