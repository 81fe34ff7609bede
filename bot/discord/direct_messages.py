"""What people type to the bot in private, also while it is away."""

import asyncio
import logging
from collections.abc import AsyncIterator
from datetime import UTC, datetime
from functools import partial

import discord

from bot.conversation.members.lifetime import DAY
from bot.discord.failures import delivery_errors
from bot.discord.interactions import PLATFORM, event_id
from bot.discord.private_channels import PrivateChannels
from bot.events import Chatter, Command, Event, Sender, Text, typed_command
from bot.service.engine import Engine
from bot.service.housekeeping import DAYS_TO_REMEMBER
from bot.service.platform import TryLater, Undeliverable

log = logging.getLogger(__name__)

# After a crash, a question is recorded later than it was shown. Anything read twice is known by
# its id.
_SECONDS_OF_OVERLAP = 3600
_MOST_MISSED = 100
_PAUSES_BEFORE_READING = (0, 1, 10, 60, 300)


def event(message: discord.Message, sent_at: float) -> Event | None:
    if message.guild or message.author.bot or message.is_system():
        return None
    identity, sender = event_id(message.id), _sender(message.author)
    if command := typed_command(message.content):
        return Command(id=identity, sender=sender, name=command[0], text=command[2])
    if not message.content or message.attachments or message.stickers:
        return Chatter(id=identity, sender=sender)
    reply_to = str(message.reference.message_id) if message.reference else None
    return Text(
        id=identity, sender=sender, text=message.content, sent_at=sent_at, reply_to=reply_to
    )


def edit_event(edit: discord.RawMessageUpdateEvent) -> Event | None:
    """Discord also reports a message as updated when it is pinned, or its link gains a preview."""
    message = edit.message
    if edit.guild_id or message.author.bot or not message.edited_at:
        return None
    identity = event_id(f"{message.id}@{message.edited_at.timestamp()}")
    return Chatter(id=identity, sender=_sender(message.author), is_edit=True)


async def missed(
    client: discord.Client, engine: Engine, channels: PrivateChannels
) -> AsyncIterator[discord.Message]:
    """A new session is not told what was typed before it began."""
    unread = await engine.unanswered(PLATFORM)
    remembered_since = engine.clock() - (DAYS_TO_REMEMBER - 1) * DAY
    for pause in _PAUSES_BEFORE_READING:
        await asyncio.sleep(pause)
        waiting, unread = unread, []
        for person, asked_at in waiting:
            since = max(asked_at - _SECONDS_OF_OVERLAP, remembered_since)
            try:
                async with delivery_errors(client):
                    typed = await channels.use(person, partial(_history, since))
                for message in typed:
                    yield message
            except TryLater:
                unread.append((person, asked_at))
            except Undeliverable as error:
                log.info("Could not look for missed messages in one chat: %s", error)
        if not unread or client.is_closed():
            return
    log.warning("Gave up looking for missed messages from %d people", len(unread))


async def _history(since: float, channel: discord.PartialMessageable) -> list[discord.Message]:
    after = datetime.fromtimestamp(since, UTC)
    newest = channel.history(after=after, limit=_MOST_MISSED, oldest_first=False)
    return [message async for message in newest][::-1]


def _sender(user: discord.abc.User) -> Sender:
    return Sender(platform=PLATFORM, account=str(user.id), name=user.display_name, chat=None)
