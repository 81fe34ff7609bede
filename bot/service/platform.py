"""What the service needs from a platform, and the ways in which sending can fail.

No error here carries a message's text, so all of them are safe to log.
"""

from typing import Literal, Protocol

from bot.messages import Message
from storage.outbox import Parcel


class Platform(Protocol):
    """The sending side of an adapter. Its methods raise a `DeliveryError` when they fail."""

    name: str
    board_delay: float
    """Seconds for which an edit of the board waits, so that a burst of changes is one edit."""
    shows_pictures: bool

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str | None:
        """Returns the message's id, or None if it went somewhere that nobody can reply to."""

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        """After `MessageGone`, the courier sends a new message if the parcel asks for that."""

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        """Remove a board that a newer one has replaced."""


class DeliveryError(Exception):
    """A message did not go out."""


class TryLater(DeliveryError):
    """A passing fault. The message is kept, and tried again after at least `seconds`."""

    def __init__(self, reason: str, seconds: float = 0) -> None:
        super().__init__(reason)
        self.seconds = seconds


class NotYet(TryLater):
    """Nothing was tried, as the adapter keeps to a rate limit. It does not count as a failure."""

    def __init__(self, seconds: float) -> None:
        super().__init__("paced", seconds)


class PostBlocked(TryLater):
    """A group refuses a message for a reason that its people can mend.

    The courier reports `PostRefused`, and keeps what was meant for the whole group.
    """

    def __init__(self, cause: Literal["access", "closed"]) -> None:
        super().__init__(f"blocked: {cause}")
        self.cause = cause


class Undeliverable(DeliveryError):
    """Trying again would not help."""


class MessageGone(Undeliverable):
    """The message to edit was deleted, or can no longer be edited."""


class ChatGone(Undeliverable):
    """The bot was removed from the chat, or the chat was deleted."""


class PrivateChatIsClosed(Undeliverable):
    """Someone takes no private messages. For a question, `PrivateChatClosed` is reported."""


class ChatHasMoved(TryLater):
    """The chat has a new id."""

    def __init__(self, new_space: str) -> None:
        super().__init__("the chat has a new id")
        self.new_space = new_space
