"""What the service needs from a platform, and the ways in which sending can fail.

No error here carries a message's text, so all of them are safe to log.
"""

from typing import Protocol

from bot.messages import Message
from storage.outbox import Parcel


class Platform(Protocol):
    name: str
    board_delay: float
    """Seconds for which an edit of the board waits, so that a burst of changes is one edit."""
    shows_pictures: bool

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str | None:
        """Returns the message's id, or None if it went somewhere that nobody can reply to."""

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None: ...

    async def delete(self, parcel: Parcel, message_id: str) -> None: ...


class DeliveryError(Exception):
    pass


class TryLater(DeliveryError):
    def __init__(self, reason: str, seconds: float = 0) -> None:
        super().__init__(reason)
        self.seconds = seconds


class Undeliverable(DeliveryError):
    """Trying again would not help."""


class MessageGone(Undeliverable):
    """The message to edit was deleted, or can no longer be edited."""


class ChatGone(Undeliverable):
    """The bot was removed from the chat, or the chat was deleted."""


class ChatHasMoved(TryLater):
    def __init__(self, new_space: str) -> None:
        super().__init__("the chat has a new id")
        self.new_space = new_space
