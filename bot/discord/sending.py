"""Delivering messages to Discord, and what each of its errors means for them."""

import asyncio
import io
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import aiohttp
import discord

from bot.discord import rendering
from bot.discord.interactions import PLATFORM, Origin
from bot.events import account_of
from bot.messages import Message
from bot.service.platform import ChatGone, MessageGone, TryLater, Undeliverable
from bot.text import shortened
from bot.wording.guide import USE_THE_FORM
from storage.outbox import Parcel

_SECONDS_TO_SEND = 120
_CLOSED_DMS = {50007, 50278, 40003}
_EXPIRED_INTERACTION = {50027, 10015, 10062}
_GONE_CHAT = {10003, 10004}
# An archived thread refuses edits, but a new message wakes it.
_GONE_MESSAGE = {10008, 50083}
_OPENING_DMS_TOO_FAST = 40003


class DiscordSender:
    name = PLATFORM
    board_delay = 2.0
    shows_pictures = True

    def __init__(self, client: discord.Client) -> None:
        self._client = client

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str | None:
        """Only the person sees an answer to their interaction, so it can stand in for a DM."""
        origin = Origin.read(parcel.origin) if parcel.origin else None
        async with self._delivery_errors():
            if origin and origin.is_in_channel and parcel.audience != "private":
                try:
                    await self._whisper(origin, message, picture)
                    return None
                except discord.HTTPException as error:
                    if error.code not in _EXPIRED_INTERACTION:
                        raise
                    origin = None
            try:
                return await self._post(parcel, message, picture)
            except discord.HTTPException as error:
                if origin is None or error.code not in _CLOSED_DMS:
                    raise
                await self._whisper(origin, message, picture)
                return None

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        async with self._delivery_errors():
            posted = self._channel(parcel).get_partial_message(int(message_id))
            await posted.edit(**rendering.arguments(message), view=rendering.view(message))

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        async with self._delivery_errors():
            await self._channel(parcel).get_partial_message(int(message_id)).delete()

    async def _post(self, parcel: Parcel, message: Message, picture: bytes | None) -> str:
        place: discord.abc.Messageable
        if parcel.channel:
            place, contents = self._channel(parcel), _contents(message, picture, "Answer")
        else:
            place = await self._client.create_dm(
                discord.Object(int(account_of(parcel.person or "")))
            )
            contents = _contents(message, picture, "Use a form")
        # With a nonce, Discord drops a repeat that comes within a few minutes.
        return str((await place.send(**contents, nonce=parcel.token)).id)

    async def _whisper(self, origin: Origin, message: Message, picture: bytes | None) -> None:
        webhook = discord.Webhook.partial(
            self._client.application_id or 0, origin.token, client=self._client
        )
        webhook.type = discord.WebhookType.application
        note = USE_THE_FORM if message.awaits else ""
        await webhook.send(**_contents(message, picture, "Answer", note), ephemeral=True)

    def _channel(self, parcel: Parcel) -> discord.PartialMessageable:
        return self._client.get_partial_messageable(
            int(parcel.channel or 0), guild_id=int(parcel.space or 0)
        )

    @asynccontextmanager
    async def _delivery_errors(self) -> AsyncIterator[None]:
        if self._client.is_closed():
            raise TryLater("not connected")
        try:
            async with asyncio.timeout(_SECONDS_TO_SEND):
                yield
        except discord.RateLimited as error:
            raise TryLater("rate limit", error.retry_after) from None
        except discord.HTTPException as error:
            raise _meaning(error) from None
        except (aiohttp.ClientError, OSError) as error:
            raise TryLater(type(error).__name__) from None


def _contents(
    message: Message, picture: bytes | None, form_label: str, note: str = ""
) -> dict[str, Any]:
    if picture and message.chart:
        alt_text = shortened(message.chart.alt_text, 1024)
        return {"file": discord.File(io.BytesIO(picture), "chart.png", description=alt_text)}
    if message.file:
        return {"file": discord.File(io.BytesIO(message.file.text.encode()), message.file.name)}
    buttons = rendering.view(message, form_label)
    return rendering.arguments(message, note) | ({"view": buttons} if buttons else {})


def _meaning(error: discord.HTTPException) -> Exception:
    reason = f"HTTP {error.status}, code {error.code}"
    if error.code in _GONE_CHAT:
        return ChatGone(reason)
    if error.code in _GONE_MESSAGE:
        return MessageGone(reason)
    is_bad_token = error.status == 401 and error.code not in _EXPIRED_INTERACTION
    if (
        error.status >= 500
        or error.status == 429
        or is_bad_token
        or error.code == _OPENING_DMS_TOO_FAST
    ):
        return TryLater(reason)
    return Undeliverable(reason)
