"""What each of Discord's errors means for whoever made the request."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import aiohttp
import discord

from bot.service.platform import ChatGone, DeliveryError, MessageGone, TryLater, Undeliverable

SECONDS_FOR_A_REQUEST = 120.0
OPENING_DMS_TOO_FAST = 40003
ALREADY_ACKNOWLEDGED = 40060
MISSING_PERMISSIONS = 50013
EXPIRED_INTERACTION = {50027, 10015, 10062}
_CLOSED_DMS = {50007, 50278, OPENING_DMS_TOO_FAST}
_GONE_CHAT = {10003, 10004}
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
    except (aiohttp.ClientError, OSError) as error:
        raise TryLater(type(error).__name__) from None


def is_closed_dm(error: discord.HTTPException) -> bool:
    """Discord has further codes for it, as when it holds back a bot that it takes for a spammer."""
    return error.code in _CLOSED_DMS or error.status == 403


def reason(error: discord.HTTPException) -> str:
    return f"HTTP {error.status}, code {error.code}"


def _meaning(error: discord.HTTPException) -> DeliveryError:
    if error.code in _GONE_CHAT:
        return ChatGone(reason(error))
    if error.code in _GONE_MESSAGE:
        return MessageGone(reason(error))
    if error.status == 429:
        # The library passes on only those of Discord's proxy, which bans for minutes at a time.
        wait = error.response.headers.get("Retry-After", "")
        return TryLater(reason(error), int(wait) if wait.isdecimal() else 0)
    is_bad_token = error.status == 401 and error.code not in EXPIRED_INTERACTION
    if error.status >= 500 or is_bad_token or error.code == OPENING_DMS_TOO_FAST:
        return TryLater(reason(error))
    return Undeliverable(reason(error))
