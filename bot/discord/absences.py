"""What Discord never reports: members who left a server, and removals while the bot was down.

A cache can be wrong, as during an outage, so each absence is confirmed by a request.
"""

import logging
from collections.abc import Awaitable, Callable, Collection, Sequence
from functools import partial

import discord

from bot.conversation.unit_of_work import new_token
from bot.discord import failures
from bot.discord.interactions import PLATFORM, event_id, user_of
from bot.events import BotAdded, BotRemoved, PersonLeft
from bot.hunt import facts
from bot.service.engine import Engine
from bot.service.platform import DeliveryError
from storage import chats
from storage.records import Chat, Hunt
from storage.session import Session

log = logging.getLogger(__name__)


class Absences:
    """Looks for people, servers and channels that have gone, and tells the engine."""

    def __init__(self, client: discord.Client, engine: Engine) -> None:
        self._client, self._engine = client, engine
        self._under_way: set[Chat] = set()

    async def check_members(self, chat: Chat) -> None:
        """Check each member of a hunt. Hearing of those who leave takes a privileged intent."""
        if chat in self._under_way:
            return
        self._under_way.add(chat)
        try:
            async with self._engine.database.transaction() as transaction:
                hunt = await Session(transaction).hunt_in(chat)
            if hunt and not hunt.is_settled:
                for person in facts.people(hunt):
                    await self._has_left(hunt, person)
        finally:
            self._under_way.discard(chat)

    async def has_left_everywhere(self, person: str) -> bool:
        """Whether someone has left the server of every hunt that they are in."""
        async with self._engine.database.transaction() as transaction:
            hunts = await Session(transaction).hunts_of(person)
        return all([await self._has_left(hunt, person) for hunt in hunts])

    async def compare_servers(self, shard: int, leftovers: Collection[int]) -> None:
        """Compare the stored hunts with the servers of a shard's new session.

        `leftovers` are the servers that the library has cached from earlier sessions only.
        """
        async with self._engine.database.transaction() as transaction:
            stored = await chats.with_hunts(transaction, PLATFORM)
        by_server: dict[int, list[Chat]] = {}
        for chat in stored:
            if (int(chat.space) >> 22) % (self._client.shard_count or 1) == shard:
                by_server.setdefault(int(chat.space), []).append(chat)
        for server, its_chats in by_server.items():
            live = [chat for chat in its_chats if not stored[chat]]
            guild = self._client.get_guild(server)
            if guild and guild.unavailable:
                continue
            if guild and server not in leftovers:
                await self._compare_channels(guild, its_chats, live)
            elif live and await self._is_gone(partial(self._client.fetch_guild, server)):
                await self._engine.handle(removal(server, None))

    async def _compare_channels(
        self, guild: discord.Guild, stored: Sequence[Chat], live: Sequence[Chat]
    ) -> None:
        seen = {chat for chat in stored if guild.get_channel_or_thread(int(chat.channel))}
        if back := next(iter(seen.difference(live)), None):
            await self._engine.handle(BotAdded(id=event_id(new_token()), chat=back, greet=False))
            live = stored
        for chat in set(live) - seen:
            fetch = partial(self._client.fetch_channel, int(chat.channel))
            if await self._is_gone(fetch, {failures.UNKNOWN_CHANNEL}):
                await self._engine.handle(removal(guild.id, chat.channel))

    async def _has_left(self, hunt: Hunt, person: str) -> bool:
        guild, member = self._client.get_guild(int(hunt.chat.space)), hunt.member(person)
        if guild is None or member is None:
            return False
        if person in member.absent:
            return True
        fetch = partial(guild.fetch_member, user_of(person).id)
        if not await self._is_gone(fetch, failures.UNKNOWN_PERSON):
            return False
        identity = event_id(new_token())
        await self._engine.handle(
            PersonLeft(id=identity, platform=PLATFORM, space=hunt.chat.space, person=person)
        )
        return True

    async def _is_gone(
        self, fetch: Callable[[], Awaitable[object]], codes: set[int] = failures.NOT_IN_SERVER
    ) -> bool:
        try:
            async with failures.delivery_errors(self._client):
                try:
                    await fetch()
                except discord.HTTPException as error:
                    if error.code in codes:
                        return True
                    raise
        except DeliveryError as error:
            log.info("Could not confirm an absence: %s", error)
        return False


def removal(server: int, channel: str | None) -> BotRemoved:
    """The bot has lost one channel or, given None, the whole server."""
    return BotRemoved(
        id=event_id(new_token()), platform=PLATFORM, space=str(server), channel=channel
    )
