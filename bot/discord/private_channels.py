"""Each person's DM channel. Its id is stored, as Discord blocks a bot that opens many in a row."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import TypeVar

import discord

from bot.discord.failures import NO_ACCESS, UNKNOWN_CHANNEL
from bot.discord.interactions import user_of
from storage import chats
from storage.database import Database
from storage.errors import StorageError

T = TypeVar("T")


class PrivateChannels:
    """Opens a DM channel only when none is stored. It still works while the database is down."""

    def __init__(self, client: discord.Client, database: Database) -> None:
        self._client, self._database = client, database

    async def use(
        self, person: str, request: Callable[[discord.PartialMessageable], Awaitable[T]]
    ) -> T:
        """Make a request in a person's DM channel."""
        if stored := await self._stored(person):
            try:
                return await request(self._channel(int(stored)))
            except discord.HTTPException as error:
                # It was another application's, if the operator has changed the token.
                if error.code not in (UNKNOWN_CHANNEL, NO_ACCESS):
                    raise
        opened = await self._client.create_dm(user_of(person))
        with suppress(StorageError):
            async with self._database.transaction() as transaction:
                chats.keep_private_channel(transaction, person, str(opened.id))
        return await request(self._channel(opened.id))

    async def _stored(self, person: str) -> str | None:
        with suppress(StorageError):
            async with self._database.transaction() as transaction:
                return await chats.private_channel(transaction, person)
        return None

    def _channel(self, channel: int) -> discord.PartialMessageable:
        return self._client.get_partial_messageable(channel, type=discord.ChannelType.private)
