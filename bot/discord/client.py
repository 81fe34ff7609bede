"""Discord's events, passed to the engine."""

import asyncio
import logging
from contextlib import suppress
from datetime import UTC, datetime

import discord

from bot.conversation.commands import COMMANDS, CommandSpec
from bot.conversation.lifetime import DAY
from bot.conversation.work import new_token
from bot.discord import interactions, rendering
from bot.discord.interactions import PLATFORM, event_id, private_sender, sender_of
from bot.discord.sending import DiscordSender
from bot.discord.slash import slash_command
from bot.events import (
    BotAdded,
    BotRemoved,
    Chatter,
    Command,
    Event,
    Press,
    Submission,
    Text,
    account_of,
    typed_command,
)
from bot.service.engine import Engine, Handled
from bot.service.housekeeping import DAYS_TO_REMEMBER
from bot.wording.guide import missing_permissions
from storage.errors import StorageError
from storage.records import Chat

log = logging.getLogger(__name__)

# Direct messages all arrive on the first shard.
_DM_SHARD = 0
# Discord's clock may be behind ours. Anything read twice is known by its id.
_SECONDS_OF_OVERLAP = 5
_MOST_MISSED = 20


class FairflatClient(discord.AutoShardedClient):
    def __init__(self, engine: Engine, shard_count: int | None = None) -> None:
        super().__init__(
            intents=discord.Intents(guilds=True, dm_messages=True),
            allowed_mentions=discord.AllowedMentions.none(),
            max_messages=None,
            max_ratelimit_timeout=30,
            shard_count=shard_count,
        )
        self._engine = engine
        self._in_hand: set[asyncio.Task[Handled]] = set()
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
        await asyncio.gather(*self._in_hand)

    async def on_shard_disconnect(self, shard: int) -> None:
        self.shards_down.add(shard)
        if shard == _DM_SHARD:
            self._deaf_since = self._deaf_since or self._engine.clock()

    async def on_shard_resumed(self, shard: int) -> None:
        self.shards_down.discard(shard)
        if shard == _DM_SHARD:
            self._deaf_since = None

    async def on_shard_ready(self, shard: int) -> None:
        log.info("Shard %d is connected to Discord as %s", shard, self.user)
        await self.on_shard_resumed(shard)
        if shard == _DM_SHARD:
            await self._read_missed_messages()

    async def on_interaction(self, interaction: discord.Interaction) -> None:
        """Buttons and forms are routed by their id, so they work after a restart."""
        data = dict(interaction.data or {})
        action, identity = str(data.get("custom_id", "")), event_id(interaction.id)
        if interaction.type is discord.InteractionType.modal_submit:
            fields = dict(interactions.submitted(data))
            await self._answer(
                interaction,
                Submission(
                    id=identity, sender=sender_of(interaction), action=action, fields=fields
                ),
            )
        elif interaction.type is discord.InteractionType.component:
            press = Press(
                id=identity,
                sender=sender_of(interaction),
                action=action.removeprefix(rendering.OPENS_FORM),
            )
            if not (
                action.startswith(rendering.OPENS_FORM)
                and await self._opened_form(interaction, press)
            ):
                await self._answer(interaction, press)

    async def on_message(self, message: discord.Message) -> None:
        await self._on_direct_message(message, self._deaf_since or self._engine.clock())

    async def on_raw_message_edit(self, edit: discord.RawMessageUpdateEvent) -> None:
        message = edit.message
        if edit.guild_id is None and message.edited_at and not message.author.bot:
            identity = event_id(f"{message.id}@{message.edited_at.timestamp()}")
            await self._handle(
                Chatter(id=identity, sender=private_sender(message.author), is_edit=True)
            )

    async def on_guild_join(self, guild: discord.Guild) -> None:
        chat = Chat(platform=PLATFORM, space=str(guild.id))
        await self._handle(BotAdded(id=event_id(new_token()), chat=chat, greet=False))

    async def on_guild_remove(self, guild: discord.Guild) -> None:
        await self._removed_from(guild.id, None)

    async def on_guild_channel_delete(self, channel: discord.abc.GuildChannel) -> None:
        await self._removed_from(channel.guild.id, str(channel.id))

    async def on_raw_thread_delete(self, thread: discord.RawThreadDeleteEvent) -> None:
        await self._removed_from(thread.guild_id, str(thread.thread_id))

    async def _removed_from(self, guild: int, channel: str | None) -> None:
        await self._handle(
            BotRemoved(
                id=event_id(new_token()), platform=PLATFORM, space=str(guild), channel=channel
            )
        )

    async def _on_command(
        self, interaction: discord.Interaction, spec: CommandSpec, options: dict[str, str]
    ) -> None:
        if spec.place == "group" and (missing := interactions.missing_permissions(interaction)):
            await interaction.response.send_message(missing_permissions(missing), ephemeral=True)
            return
        sender = sender_of(interaction)
        await self._answer(
            interaction,
            Command(id=event_id(interaction.id), sender=sender, name=spec.name, options=options),
        )

    async def _opened_form(self, interaction: discord.Interaction, press: Press) -> bool:
        with suppress(StorageError):
            if form := await self._engine.form_for(press):
                with suppress(discord.NotFound):
                    await interaction.response.send_modal(rendering.modal(form))
                return True
        return False

    async def _answer(self, interaction: discord.Interaction, event: Event) -> None:
        """Deferred privately, always: visibility is fixed here, before we know what we will say."""
        if not self._is_listening:
            return
        try:
            await interaction.response.defer(ephemeral=True)
        except discord.NotFound:
            log.info("An interaction expired before it was answered; Discord tells its user so")
            return
        handled = await self._handle(event)
        is_whispered = interaction.guild_id and (handled.replies_here or handled.replies_in_private)
        with suppress(discord.HTTPException):
            if isinstance(event, Command) and not is_whispered:
                await interaction.delete_original_response()
            elif isinstance(event, Press) and handled.spends_buttons:
                await interaction.edit_original_response(view=None)

    async def _on_direct_message(self, message: discord.Message, sent_at: float) -> None:
        if message.guild or message.author.bot or message.is_system():
            return
        identity, sender = event_id(message.id), private_sender(message.author)
        if command := typed_command(message.content):
            await self._handle(
                Command(id=identity, sender=sender, name=command[0], text=command[2])
            )
        elif message.content and not message.attachments:
            reply_to = str(message.reference.message_id) if message.reference else None
            await self._handle(
                Text(
                    id=identity,
                    sender=sender,
                    text=message.content,
                    sent_at=sent_at,
                    reply_to=reply_to,
                )
            )
        else:
            await self._handle(Chatter(id=identity, sender=sender))

    async def _read_missed_messages(self) -> None:
        """A new session is not told what was typed while the bot was away."""
        for person, asked_at in await self._engine.unanswered(PLATFORM):
            remembered_since = self._engine.clock() - (DAYS_TO_REMEMBER - 1) * DAY
            since = datetime.fromtimestamp(
                max(asked_at - _SECONDS_OF_OVERLAP, remembered_since), UTC
            )
            with suppress(discord.HTTPException):
                channel = await self.create_dm(discord.Object(int(account_of(person))))
                async for message in channel.history(after=since, limit=_MOST_MISSED):
                    await self._on_direct_message(message, message.created_at.timestamp())

    async def _handle(self, event: Event) -> Handled:
        if not self._is_listening:
            return Handled()
        task = asyncio.create_task(self._engine.handle(event))
        self._in_hand.add(task)
        task.add_done_callback(self._in_hand.discard)
        return await task
