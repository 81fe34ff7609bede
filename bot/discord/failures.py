"""What each of Discord's errors means for whoever made the request."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Literal

import aiohttp
import discord
from aiohttp_socks import ProxyConnectionError, ProxyError, ProxyTimeoutError

from bot.service.platform import (
    ChatGone,
    DeliveryError,
    MessageGone,
    PostBlocked,
    TryLater,
    Undeliverable,
)

SECONDS_FOR_A_REQUEST = 120.0
NETWORK_FAULTS = (aiohttp.ClientError, OSError, ProxyConnectionError, ProxyError, ProxyTimeoutError)

UNKNOWN_CHANNEL = 10003
OPENING_DMS_TOO_FAST = 40003
ALREADY_ACKNOWLEDGED = 40060
NO_ACCESS = 50001
MISSING_PERMISSIONS = 50013
INVALID_BODY = 50035
UNKNOWN_PERSON = {10007, 10013}
NOT_IN_SERVER = {10004, NO_ACCESS}
EXPIRED_INTERACTION = {50027, 10015, 10062}
# By AutoMod, by its rule on titles, and by the filter of harmful links.
FILTERED = {200000, 200001, 240000}
# 10008: the response to replace was deleted. 40094: the interaction has had all its follow-ups.
WHISPER_IS_IMPOSSIBLE = EXPIRED_INTERACTION | FILTERED | {10008, 40094}
SHUT_OUT: dict[int, Literal["access", "closed"]] = {
    NO_ACCESS: "access",
    MISSING_PERMISSIONS: "access",
    160005: "closed",
}
# Discord bans a bot that is refused too often. A change of permissions brings a try at once.
_SECONDS_AFTER_A_REFUSAL = 120
_CLOSED_DMS = {50007, 50278, OPENING_DMS_TOO_FAST}
# Too many edits of old messages, sending is disabled for now, or Discord's proxy blocks us.
_PASSING = {30046, 40004, 40333}
_GONE_CHAT = {UNKNOWN_CHANNEL, 10004}
# An archived thread refuses edits, but a new message wakes it.
_GONE_MESSAGE = {10008, 50083}


@asynccontextmanager
async def delivery_errors(
    client: discord.Client, seconds: float | None = None
) -> AsyncIterator[None]:
    """Whatever goes wrong between here and Discord comes out as a `DeliveryError`."""
    if client.is_closed():
        raise TryLater("not connected")
    try:
        async with asyncio.timeout(seconds or SECONDS_FOR_A_REQUEST):
            yield
    except discord.RateLimited as error:
        raise TryLater("rate limit", error.retry_after) from None
    except discord.HTTPException as error:
        raise _meaning(error) from None
    except NETWORK_FAULTS as error:
        raise TryLater(type(error).__name__) from None


def is_closed_dm(error: discord.HTTPException) -> bool:
    """Whether a DM cannot reach someone. Discord does not list all its codes for that."""
    return error.code in _CLOSED_DMS or (error.status == 403 and error.code not in _PASSING)


def reason(error: discord.HTTPException) -> str:
    return f"HTTP {error.status}, code {error.code}"


def _meaning(error: discord.HTTPException) -> DeliveryError:
    if error.code in _GONE_CHAT:
        return ChatGone(reason(error))
    if error.code in _GONE_MESSAGE:
        return MessageGone(reason(error))
    if error.code in SHUT_OUT:
        blocked = PostBlocked(SHUT_OUT[error.code])
        blocked.seconds = _SECONDS_AFTER_A_REFUSAL
        return blocked
    if error.status == 429:
        # The library passes on only those of Discord's proxy, which bans for minutes at a time.
        wait = error.response.headers.get("Retry-After", "")
        return TryLater(reason(error), int(wait) if wait.isdecimal() else 0)
    is_bad_token = error.status == 401 and error.code not in EXPIRED_INTERACTION
    if error.status >= 500 or is_bad_token or error.code in {OPENING_DMS_TOO_FAST, *_PASSING}:
        return TryLater(reason(error))
    return Undeliverable(reason(error))
