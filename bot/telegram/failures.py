"""What each of Telegram's errors means for the message that was being sent."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError

from bot.service.platform import (
    ChatGone,
    ChatHasMoved,
    DeliveryError,
    MessageGone,
    PostBlocked,
    TryLater,
    Undeliverable,
)

_GONE_CHAT = ("chat not found", "thread not found", "topic_deleted", "deactivated")
_GONE_MESSAGE = ("message to edit not found", "message can't be edited", "message_id_invalid")
_MUTED = (
    "rights to send text",
    "rights to send a message",
    "chat_write_forbidden",
    "chat_restricted",
    "chat_send_plain_forbidden",
)


class NotStarted(Undeliverable):
    """The person has not started the bot, or has blocked it."""


def seconds_of(error: RetryAfter) -> float:
    """How long Telegram asks us to wait."""
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


@contextmanager
def delivery_errors(*, in_group: bool) -> Iterator[None]:
    """Turns the library's errors into the courier's."""
    try:
        yield
    except RetryAfter as error:
        raise TryLater("rate limit", seconds_of(error)) from None
    except ChatMigrated as error:
        raise ChatHasMoved(str(error.new_chat_id)) from None
    except (BadRequest, Forbidden) as error:
        raise _refusal(error, in_group=in_group) from None
    except TelegramError as error:
        raise TryLater(type(error).__name__) from None


def _refusal(error: BadRequest | Forbidden, *, in_group: bool) -> DeliveryError:
    # What follows a colon, but for the prefix, may quote the message.
    reason = error.message.lower().removeprefix("forbidden: ").partition(":")[0]
    if any(sign in reason for sign in _GONE_MESSAGE):
        return MessageGone(reason)
    if "topic_closed" in reason:
        return PostBlocked("closed")
    if any(sign in reason for sign in _MUTED):
        return PostBlocked("access")
    if isinstance(error, Forbidden) or any(sign in reason for sign in _GONE_CHAT):
        return ChatGone(reason) if in_group else NotStarted(reason)
    return Undeliverable(reason)
