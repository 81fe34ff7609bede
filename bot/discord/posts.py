"""Posts in a hunt's channel, and what becomes of those that Discord refuses."""

import logging
from collections.abc import Awaitable, Callable
from functools import partial

import discord

from bot.discord import failures, permissions
from bot.discord.filters import whole_or_plain
from bot.discord.interactions import PLATFORM
from bot.discord.rendering import Renderer
from bot.events import PostRefused
from bot.messages import Message
from bot.service.engine import Engine
from bot.service.platform import DeliveryError, Undeliverable
from bot.wording.language import language
from bot.wording.platforms import discord as says
from storage.outbox import Parcel
from storage.records import Chat

log = logging.getLogger(__name__)

Request = Callable[[Message], Awaitable[discord.Message]]


class Posts:
    """Sends, edits and deletes the messages that a whole channel sees."""

    def __init__(self, client: discord.Client, engine: Engine, renderer: Renderer) -> None:
        self._client, self._engine, self._renderer = client, engine, renderer

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str:
        post = partial(self._post, parcel, picture)
        try:
            posted = await (post(message) if picture else self._past_filters(parcel, message, post))
        except discord.HTTPException as error:
            if picture and error.code in failures.SHUT_OUT:
                raise Undeliverable(failures.reason(error)) from None
            if not message.file or error.code != failures.MISSING_PERMISSIONS:
                raise
            excuse = says.missing_permissions(language(message.language), [says.ATTACH_FILES])
            posted = await post(Message(text=excuse))
        if message.wants_pin:
            await self._pin(posted)
        return str(posted.id)

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        old = self._channel(parcel).get_partial_message(int(message_id))
        await self._past_filters(
            parcel, message, lambda form: old.edit(**self._renderer.to_edit(form, "channel"))
        )

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        await self._channel(parcel).get_partial_message(int(message_id)).delete()

    async def _past_filters(
        self, parcel: Parcel, message: Message, request: Request
    ) -> discord.Message:
        """Try it whole, then without links, and then say that it was blocked."""
        try:
            return await whole_or_plain(message, request)
        except discord.HTTPException as error:
            if error.code not in failures.FILTERED:
                raise
        # Members get a new post in private. An edit is no news, unless it changes the result.
        is_passed_on = message.kind == "result" or (parcel.edit == "no" and not parcel.in_place)
        if is_passed_on:
            await self._report(parcel, message)
        notice = says.blocked_by_filter(language(message.language), is_passed_on=is_passed_on)
        return await request(Message(text=notice, kind="warning", buttons=message.buttons))

    async def _post(
        self, parcel: Parcel, picture: bytes | None, message: Message
    ) -> discord.Message:
        contents = self._renderer.to_send(message, "channel", picture)
        # With a nonce, Discord drops a repeat that comes within a few minutes.
        posted: discord.Message = await self._channel(parcel).send(**contents, nonce=parcel.token)
        return posted

    async def _pin(self, posted: discord.Message) -> None:
        if permissions.may_pin(self._client.get_channel(posted.channel.id)):
            try:
                async with failures.delivery_errors(self._client, 10):
                    await posted.pin()
            except DeliveryError as error:
                log.info("Could not pin a message: %s", error)

    async def _report(self, parcel: Parcel, blocked: Message) -> None:
        chat = Chat(platform=PLATFORM, space=parcel.space or "", channel=parcel.channel or "")
        stored = blocked.model_dump_json(exclude_defaults=True)
        await self._engine.handle(
            PostRefused(id=f"filtered:{parcel.token}", chat=chat, cause="filter", message=stored)
        )

    def _channel(self, parcel: Parcel) -> discord.PartialMessageable:
        return self._client.get_partial_messageable(
            int(parcel.channel or 0), guild_id=int(parcel.space or 0)
        )
