"""Getting a message past AutoMod and Discord's filter of harmful links."""

import re
from collections.abc import Awaitable, Callable
from typing import TypeVar

import discord

from bot.discord.failures import FILTERED, INVALID_BODY
from bot.messages import Message

T = TypeVar("T")

_ADDRESS = re.compile(r"(?:https?://|www\.)[^\s\u2069]+", re.IGNORECASE)


async def whole_or_plain(message: Message, request: Callable[[Message], Awaitable[T]]) -> T:
    """Make a request with a message and, if a filter blocks it, again without links and pings."""
    try:
        return await request(message)
    except discord.HTTPException as error:
        # Discord's idea of a well-formed address is stricter than ours.
        is_bad_link = error.code == INVALID_BODY and message.links
        if not (error.code in FILTERED or is_bad_link) or (plain := _plain(message)) == message:
            raise
    return await request(plain)


def _plain(message: Message) -> Message:
    words = {part: _unlinked(getattr(message, part)) for part in ("title", "text", "footer")}
    rows = [tuple(map(_unlinked, row)) for row in message.rows]
    return message.model_copy(update={**words, "rows": rows, "links": {}, "mentions": []})


def _unlinked(words: str) -> str:
    return _ADDRESS.sub("…", words)
