"""Delivering messages to Discord: in a channel, in a DM, or whispered to one person."""

import io
from contextlib import suppress
from typing import Any

import discord

from bot.discord import failures, rendering
from bot.discord.failures import delivery_errors
from bot.discord.interactions import PLATFORM, Origin, user_of
from bot.messages import Message
from bot.service.platform import DeliveryError, Undeliverable
from bot.text import shortened
from bot.wording.platforms.discord import USE_THE_FORM, missing_permissions
from storage.outbox import Parcel

SEE_YOUR_DMS = "I have sent you a question in a direct message: "
# The question's own receipt waits for this.
_SECONDS_TO_POINT = 2.0
# A person's whispers wait behind their DMs, and the group's Answer button does without those.
_ATTEMPTS_TO_OPEN_DM = 3


class DiscordSender:
    name = PLATFORM
    board_delay = 2.0
    shows_pictures = True

    def __init__(self, client: discord.Client) -> None:
        self._client = client

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str | None:
        """A whisper is an ephemeral answer to an interaction, so it can stand in for a DM."""
        origin = Origin.read(parcel.origin) if parcel.origin else None
        async with delivery_errors(self._client):
            if origin and origin.is_in_channel and parcel.audience != "private":
                try:
                    await self._whisper(origin, message, picture)
                    return None
                except discord.HTTPException as error:
                    # An aside would go to the channel, which never saw what it answers.
                    if error.code not in failures.EXPIRED_INTERACTION or parcel.channel:
                        raise
                    origin = None
            if parcel.channel:
                return await self._post(parcel, message, picture)
            return await self._send_privately(parcel, message, picture, origin)

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        async with delivery_errors(self._client):
            posted = self._channel(parcel).get_partial_message(int(message_id))
            await posted.edit(**rendering.arguments(message), view=rendering.view(message))

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        async with delivery_errors(self._client):
            await self._channel(parcel).get_partial_message(int(message_id)).delete()

    async def _post(self, parcel: Parcel, message: Message, picture: bytes | None) -> str:
        try:
            # With a nonce, Discord drops a repeat that comes within a few minutes.
            posted = await self._channel(parcel).send(
                **_contents(message, picture, "Answer"), nonce=parcel.token
            )
        except discord.HTTPException as error:
            if not message.file or error.code != failures.MISSING_PERMISSIONS:
                raise
            excuse = Message(text=missing_permissions(["Attach Files"]))
            return await self._post(parcel, excuse, None)
        return str(posted.id)

    async def _send_privately(
        self, parcel: Parcel, message: Message, picture: bytes | None, origin: Origin | None
    ) -> str | None:
        try:
            chat = await self._client.create_dm(user_of(parcel.person or ""))
            sent = await chat.send(**_contents(message, picture, "Use a form"), nonce=parcel.token)
        except discord.HTTPException as error:
            if origin and failures.is_closed_dm(error):
                await self._whisper(origin, message, picture)
                return None
            is_last_attempt = parcel.attempts + 1 >= _ATTEMPTS_TO_OPEN_DM
            if error.code == failures.OPENING_DMS_TOO_FAST and is_last_attempt:
                raise Undeliverable(failures.reason(error)) from None
            raise
        if origin and origin.is_in_channel:
            with suppress(DeliveryError):
                async with delivery_errors(self._client, _SECONDS_TO_POINT):
                    await self._whisper(origin, Message(text=SEE_YOUR_DMS + sent.jump_url), None)
        return str(sent.id)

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
