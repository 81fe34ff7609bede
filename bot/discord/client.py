"""The connection to Discord, and where each of its events goes."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from functools import partial

import discord

from bot.conversation.commands import COMMANDS, CommandSpec
from bot.conversation.unit_of_work import new_token
from bot.discord import direct_messages, permissions, responding
from bot.discord.interactions import PLATFORM, event_id
from bot.discord.sending import DiscordSender
from bot.discord.slash import slash_command
from bot.events import BotAdded, BotRemoved, Event
from bot.service.engine import Engine
from storage.records import Chat

log = logging.getLogger(__name__)

# Direct messages all arrive on the first shard.
_DM_SHARD = 0


class FairflatClient(discord.AutoShardedClient):
    def __init__(self, engine: Engine, shard_count: int | None = None) -> None:
        super().__init__(
            intents=discord.Intents(guilds=True, dm_messages=True),
            allowed_mentions=discord.AllowedMentions.none(),
            activity=discord.CustomActivity("Start with /addapartment, or /help"),
            max_messages=None,
            max_ratelimit_timeout=30,
            shard_count=shard_count,
        )
        self._engine = engine
        self._in_hand: set[asyncio.Future[object]] = set()
        self._deaf_since: float | None = None
        self._is_listening = True
        self.shards_down: set[int] = set()
        self.tree = discord.app_commands.CommandTree(self)
        for spec in COMMANDS.values():
            self.tree.add_command(slash_command(spec, self._on_command, engine))

    async def setup_hook(self) -> None:
        await self.tree.sync()
        await self._engine.attach(DiscordSender(self))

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
            async for message in direct_messages.missed(self, self._engine):
                await self._pass_on(direct_messages.event(message, message.created_at.timestamp()))

    async def on_interaction(self, interaction: discord.Interaction) -> None:
        """Buttons and forms are routed by their id, so they work after a restart."""
        if interaction.type is discord.InteractionType.component:
            await self._take(partial(responding.to_press, self._engine, interaction))
        elif interaction.type is discord.InteractionType.modal_submit:
            await self._take(partial(responding.to_form, self._engine, interaction))

    async def _on_command(
        self, interaction: discord.Interaction, spec: CommandSpec, options: dict[str, str]
    ) -> None:
        await self._take(partial(responding.to_command, self._engine, interaction, spec, options))

    async def on_message(self, message: discord.Message) -> None:
        sent_at = self._deaf_since or self._engine.clock()
        await self._pass_on(direct_messages.event(message, sent_at))

    async def on_raw_message_edit(self, edit: discord.RawMessageUpdateEvent) -> None:
        await self._pass_on(direct_messages.edit_event(edit))

    async def on_guild_join(self, guild: discord.Guild) -> None:
        lobby = permissions.place_to_greet(guild)
        chat = Chat(platform=PLATFORM, space=str(guild.id), channel=str(lobby.id) if lobby else "")
        await self._pass_on(BotAdded(id=event_id(new_token()), chat=chat, greet=bool(lobby)))

    async def on_guild_remove(self, guild: discord.Guild) -> None:
        await self._removed_from(guild.id, None)

    async def on_guild_channel_delete(self, channel: discord.abc.GuildChannel) -> None:
        await self._removed_from(channel.guild.id, str(channel.id))

    async def on_raw_thread_delete(self, thread: discord.RawThreadDeleteEvent) -> None:
        await self._removed_from(thread.guild_id, str(thread.thread_id))

    async def _removed_from(self, guild: int, channel: str | None) -> None:
        await self._pass_on(
            BotRemoved(
                id=event_id(new_token()), platform=PLATFORM, space=str(guild), channel=channel
            )
        )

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
