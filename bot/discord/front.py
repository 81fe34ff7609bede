"""Signing in to Discord, and staying there."""

import aiohttp
import discord

from bot.discord.client import FairflatClient
from bot.discord.interactions import PLATFORM
from bot.errors import SetupError
from bot.service.engine import Engine

REJECTED = (
    "Discord rejected FAIRFLAT_DISCORD_TOKEN. At https://discord.com/developers/applications, "
    "open your application, then Bot, then Reset Token."
)
PERMISSIONS = discord.Permissions(
    view_channel=True,
    send_messages=True,
    send_messages_in_threads=True,
    embed_links=True,
    attach_files=True,
    read_message_history=True,
)


class DiscordFront:
    name = PLATFORM

    def __init__(self, engine: Engine, token: str) -> None:
        self._engine = engine
        self._token = token
        self._client: FairflatClient | None = None

    @property
    def trouble(self) -> str | None:
        client = self._client
        if client is None or not client.is_ready():
            return "not connected"
        return f"{len(client.shards_down)} shards are disconnected" if client.shards_down else None

    async def serve(self) -> None:
        try:
            async with FairflatClient(self._engine) as self._client:
                await self._client.start(self._token)
        except discord.LoginFailure:
            raise SetupError(REJECTED) from None
        finally:
            self._client = None

    async def stop_listening(self) -> None:
        if self._client:
            await self._client.stop_listening()


async def examine(token: str) -> str:
    """A line for `fairflat doctor`. It uses no gateway session."""
    try:
        async with discord.Client(intents=discord.Intents.none()) as client:
            await client.login(token)
            if client.application and client.application.interactions_endpoint_url:
                raise SetupError(
                    "Discord sends this bot's commands to an Interactions Endpoint URL, "
                    "so Fairflat "
                    "gets none. Clear it under General Information."
                )
            invite = discord.utils.oauth_url(client.application_id or 0, permissions=PERMISSIONS)
            return f"signed in as {client.user}. Invite it: {invite}"
    except discord.LoginFailure:
        raise SetupError(REJECTED) from None
    except (discord.HTTPException, aiohttp.ClientError, OSError) as error:
        raise SetupError(f"Discord cannot be reached ({type(error).__name__}).") from None
