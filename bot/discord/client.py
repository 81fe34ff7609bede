"""The connection to Discord, and where each of its events goes."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from functools import partial

import discord

from bot.conversation.unit_of_work import new_token
from bot.discord import command_menu, direct_messages, permissions
from bot.discord.absences import removal
from bot.discord.interactions import PLATFORM, event_id
from bot.discord.network import proxy_options
from bot.discord.rendering import Renderer
from bot.discord.responding import Responder
from bot.discord.sending import DiscordSender
from bot.events import BotAdded, Event
from bot.service.engine import Engine
from bot.wording.platforms.discord import ACTIVITY
from storage.records import Chat

log = logging.getLogger(__name__)

# Direct messages all arrive on the first shard.
_DM_SHARD = 0
# Discord resets the token of a bot that uses up its logins, as a loop of reconnections would.
_LOGINS_TO_SPARE = 20


class LoginsRunLow(Exception):
    """Ends the connection, so that the next one waits for the next day's logins."""


class FairflatClient(discord.AutoShardedClient):
    """Passes what happens on Discord to the engine, and attaches the sender to it."""

    def __init__(self, engine: Engine, shard_count: int | None = None) -> None:
        super().__init__(
            intents=discord.Intents(guilds=True, dm_messages=True),
            allowed_mentions=discord.AllowedMentions.none(),
            activity=discord.CustomActivity(ACTIVITY),
            max_messages=None,
            max_ratelimit_timeout=30,
            shard_count=shard_count,
            **proxy_options(),
        )
        self._engine = engine
        self._in_hand: set[asyncio.Future[object]] = set()
        self._deaf_since: float | None = None
        self._is_listening = True
        self.shards_down: set[int] = set()
        self._leftovers: set[int] = set()
        """Servers in the library's cache that the current session has not told of."""
        self._has_launched = False
        self._renderer = Renderer()
        self._sender = DiscordSender(self, engine, self._renderer)
        self._responder = Responder(engine, self._sender)

    async def setup_hook(self) -> None:
        synced = await command_menu.sync(self)
        if synced.refusal:
            log.error("%s", synced.refusal)
        self._renderer.application_id = self.application_id or 0
        self._renderer.command_ids = synced.ids
        await self._engine.attach(self._sender)

    async def seconds_until_logins(self) -> float:
        """How long to wait before connecting: 0 unless the day's logins are nearly used up."""
        logins = await self.fetch_session_start_limits()
        return logins.reset_after / 1000 if logins.remaining <= _LOGINS_TO_SPARE else 0

    async def launch_shards(self) -> None:
        await super().launch_shards()
        self._has_launched = True

    async def before_identify_hook(self, shard_id: int | None, *, initial: bool = False) -> None:
        """The library logs in again by itself whenever Discord ends a session."""
        if self._has_launched and await self.seconds_until_logins():
            raise LoginsRunLow
        self._leftovers |= {guild.id for guild in self.guilds if guild.shard_id == shard_id}
        await super().before_identify_hook(shard_id, initial=initial)

    async def stop_listening(self) -> None:
        self._is_listening = False
        await asyncio.gather(*self._in_hand, return_exceptions=True)

    async def on_shard_disconnect(self, shard: int) -> None:
        self.shards_down.add(shard)
        if shard == _DM_SHARD:
            self._deaf_since = self._deaf_since or self._engine.clock()

    async def on_shard_resumed(self, shard: int) -> None:
        self.shards_down.discard(shard)
        if shard == _DM_SHARD:
            self._deaf_since = None

    async def on_shard_connect(self, shard: int) -> None:
        log.info("Shard %d is connected to Discord as %s", shard, self.user)
        await self.on_shard_resumed(shard)
        if shard == _DM_SHARD:
            channels = self._sender.private_channels
            async for message in direct_messages.missed(self, self._engine, channels):
                await self._pass_on(direct_messages.event(message, message.created_at.timestamp()))

    async def on_shard_ready(self, shard: int) -> None:
        await self._sender.absences.compare_servers(shard, self._leftovers)

    async def on_guild_available(self, guild: discord.Guild) -> None:
        self._leftovers.discard(guild.id)

    async def on_interaction(self, interaction: discord.Interaction) -> None:
        await self._take(partial(self._responder.to, interaction))

    async def on_message(self, message: discord.Message) -> None:
        sent_at = self._deaf_since or self._engine.clock()
        await self._pass_on(direct_messages.event(message, sent_at))

    async def on_raw_message_edit(self, edit: discord.RawMessageUpdateEvent) -> None:
        await self._pass_on(direct_messages.edit_event(edit))

    async def on_guild_join(self, guild: discord.Guild) -> None:
        lobby = permissions.place_to_greet(guild)
        chat = Chat(platform=PLATFORM, space=str(guild.id), channel=str(lobby.id) if lobby else "")
        locale = guild.preferred_locale.value
        await self._pass_on(
            BotAdded(id=event_id(new_token()), chat=chat, greet=bool(lobby), language=locale)
        )

    async def on_guild_channel_update(self, _: object, channel: discord.abc.GuildChannel) -> None:
        self._engine.courier.retry_blocked(PLATFORM, str(channel.guild.id))

    async def on_guild_role_update(self, _: object, role: discord.Role) -> None:
        self._engine.courier.retry_blocked(PLATFORM, str(role.guild.id))

    async def on_member_update(self, _: object, bot: discord.Member) -> None:
        """Without the privileged intent, Discord tells only of changes to the bot's own roles."""
        self._engine.courier.retry_blocked(PLATFORM, str(bot.guild.id))

    async def on_raw_thread_update(self, thread: discord.RawThreadUpdateEvent) -> None:
        self._engine.courier.retry_blocked(PLATFORM, str(thread.guild_id))

    async def on_guild_remove(self, guild: discord.Guild) -> None:
        await self._pass_on(removal(guild.id, None))

    async def on_guild_channel_delete(self, channel: discord.abc.GuildChannel) -> None:
        await self._pass_on(removal(channel.guild.id, str(channel.id)))

    async def on_raw_thread_delete(self, thread: discord.RawThreadDeleteEvent) -> None:
        await self._pass_on(removal(thread.guild_id, str(thread.thread_id)))

    async def _pass_on(self, event: Event | None) -> None:
        if event:
            await self._take(partial(self._engine.handle, event))

    async def _take(self, work: Callable[[], Awaitable[object]]) -> None:
        """All or nothing: whatever Discord is told we have received is stored before we stop."""
        if self._is_listening:
            task = asyncio.ensure_future(work())
            self._in_hand.add(task)
            task.add_done_callback(self._in_hand.discard)
            await task
