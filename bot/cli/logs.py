"""Logs that hold no token, and nothing that anyone typed."""

import logging
import re
import traceback
from collections.abc import Sequence
from types import TracebackType

_MODULES_OF_SAFE_ERRORS = ("bot.errors", "solver.errors", "storage.errors")
# An interaction's token lets its holder answer in the bot's name for a quarter of an hour.
_INTERACTION_TOKEN = re.compile(r"(/(?:webhooks|interactions)/\d+/)[^/\s?]+")

ExceptionInfo = (
    tuple[type[BaseException], BaseException, TracebackType | None] | tuple[None, None, None]
)


class DiscreetFormatter(logging.Formatter):
    """Hides tokens, and leaves the exception's message out of a traceback."""

    def __init__(self, secrets: Sequence[str]) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")
        # Telegram's tokens are `id:secret`, and a URL may spell the colon otherwise.
        self._secrets = [
            part for secret in secrets for part in (secret, secret.rpartition(":")[2]) if part
        ]

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None
        text = _INTERACTION_TOKEN.sub(r"\1[hidden]", super().format(record))
        for secret in self._secrets:
            text = text.replace(secret, "[hidden]")
        return text

    def formatException(self, ei: ExceptionInfo) -> str:  # noqa: N802
        """Only the frames and the type, since the message may quote someone's amounts."""
        parts: list[str] = []
        error = ei[1]
        while error is not None and len(parts) < 5:
            parts.append("".join(traceback.format_tb(error.__traceback__)) + _named(error))
            error = error.__cause__ or error.__context__
        return "\nwhich followed from:\n".join(parts)


def _named(error: BaseException) -> str:
    is_safe = type(error).__module__ in _MODULES_OF_SAFE_ERRORS
    return f"{type(error).__name__}: {error}" if is_safe else type(error).__name__


def configure(secrets: Sequence[str], level: int = logging.INFO) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter(secrets))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(level)
    # This library's errors quote whole updates. The adapter logs what matters of them.
    logging.getLogger("telegram").setLevel(logging.CRITICAL + 1)
    # It warns of voice support, which the bot does not use.
    logging.getLogger("discord.client").setLevel(logging.ERROR)
