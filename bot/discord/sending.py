"""Delivering messages to Discord: in a channel, in a DM, or whispered to one person."""

import discord

from bot.discord import failures
from bot.discord.absences import Absences
from bot.discord.failures import delivery_errors
from bot.discord.filters import whole_or_plain
from bot.discord.interactions import PLATFORM, Origin
from bot.discord.posts import Posts
from bot.discord.private_channels import PrivateChannels
from bot.discord.rendering import Renderer, Where
from bot.discord.whispers import Whispers
from bot.messages import Message
from bot.service.engine import Engine
from bot.service.platform import MessageGone, PrivateChatIsClosed, Undeliverable
from bot.wording.language import language
from bot.wording.platforms.discord import see_your_dms
from storage.outbox import Parcel

# After these, the person is pinged in the group, whose Answer button needs no DM.
_ATTEMPTS_TO_OPEN_DM = 3


class DiscordSender:
    """Discord as the courier's `Platform`. It chooses the way by which each message goes."""

    name = PLATFORM
    board_delay = 2.0
    shows_pictures = True

    def __init__(self, client: discord.Client, engine: Engine, renderer: Renderer) -> None:
        self._client, self._renderer = client, renderer
        self._posts = Posts(client, engine, renderer)
        self.whispers = Whispers(client, renderer, engine.clock)
        self.private_channels = PrivateChannels(client, engine.database)
        self.absences = Absences(client, engine)

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str | None:
        """A reply to an interaction in a channel is whispered. Any other is posted, or a DM."""
        origin = Origin.read(parcel.origin) if parcel.origin else None
        async with delivery_errors(self._client):
            if origin and origin.is_in_channel and parcel.audience != "private":
                try:
                    await self.whispers.send(origin, message, picture)
                    return None
                except discord.HTTPException as error:
                    # An aside would go to the channel, which never saw what it answers.
                    if error.code not in failures.WHISPER_IS_IMPOSSIBLE or parcel.channel:
                        raise
                    origin = None
            if parcel.channel:
                return await self._posts.send(parcel, message, picture)
            return await self._send_privately(parcel, message, picture, origin)

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        """A whisper can be edited only by the token of a press on it."""
        origin = Origin.read(parcel.origin) if parcel.origin and parcel.pressed else None
        async with delivery_errors(self._client):
            if origin and origin.is_in_channel:
                where: Where = "whisper" if origin.is_on_whisper else "channel"
                try:
                    await self.whispers.edit(origin, message, where)
                    return
                except discord.HTTPException as error:
                    if error.code not in failures.EXPIRED_INTERACTION | failures.FILTERED:
                        raise
                    if origin.is_on_whisper:
                        raise MessageGone(failures.reason(error)) from None
            if parcel.channel:
                await self._posts.edit(parcel, message_id, message)
            else:
                await self._edit_privately(parcel, int(message_id), message)

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        async with delivery_errors(self._client):
            await self._posts.delete(parcel, message_id)

    async def _edit_privately(self, parcel: Parcel, message_id: int, message: Message) -> None:
        async def edit(dm: discord.PartialMessageable) -> None:
            old = dm.get_partial_message(message_id)
            await whole_or_plain(
                message, lambda form: old.edit(**self._renderer.to_edit(form, "dm"))
            )

        try:
            await self.private_channels.use(parcel.person or "", edit)
        except discord.Forbidden as error:
            raise MessageGone(failures.reason(error)) from None

    async def _send_privately(
        self, parcel: Parcel, message: Message, picture: bytes | None, origin: Origin | None
    ) -> str | None:
        async def send(dm: discord.PartialMessageable) -> discord.Message:
            async def post(form: Message) -> discord.Message:
                contents = self._renderer.to_send(form, "dm", picture)
                posted: discord.Message = await dm.send(**contents, nonce=parcel.token)
                return posted

            return await whole_or_plain(message, post)

        try:
            sent = await self.private_channels.use(parcel.person or "", send)
        except discord.HTTPException as error:
            may_open = parcel.attempts + 1 < _ATTEMPTS_TO_OPEN_DM and not origin
            if not failures.is_closed_dm(error) or (
                error.code == failures.OPENING_DMS_TOO_FAST and may_open
            ):
                raise
            await self._without_dms(parcel, message, picture, origin)
            return None
        if origin and origin.is_in_channel:
            pointer = see_your_dms(language(message.language), sent.jump_url)
            self.whispers.send_if_possible(origin, pointer)
        return str(sent.id)

    async def _without_dms(
        self, parcel: Parcel, message: Message, picture: bytes | None, origin: Origin | None
    ) -> None:
        """Whisper it, if they used the bot just now.

        That notifies nobody, so for a question that they did not ask for they get a ping instead.
        """
        person = parcel.person or ""
        if origin is None and not message.awaits:
            origin = self.whispers.latest(person)
        if origin and await self._could_whisper(origin, message, picture):
            return
        if await self.absences.has_left_everywhere(person):
            raise Undeliverable("they have left")
        raise PrivateChatIsClosed("closed DMs")

    async def _could_whisper(self, origin: Origin, message: Message, picture: bytes | None) -> bool:
        try:
            await self.whispers.send(origin, message, picture)
        except discord.HTTPException as error:
            if error.code not in failures.WHISPER_IS_IMPOSSIBLE:
                raise
            return False
        return True
