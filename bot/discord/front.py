"""Signing in to Discord, and staying there."""

import asyncio
import logging

import discord

from bot.discord import command_menu, permissions
from bot.discord.client import FairflatClient, LoginsRunLow
from bot.discord.failures import NETWORK_FAULTS
from bot.discord.interactions import PLATFORM
from bot.discord.network import proxy_options
from bot.errors import SetupError
from bot.service.engine import Engine

log = logging.getLogger(__name__)

REJECTED = (
    "Discord rejected FAIRFLAT_DISCORD_TOKEN. At https://discord.com/developers/applications, "
    "open your application, then Bot, then Reset Token."
)
COMMANDS_GO_ELSEWHERE = (
    "Discord sends this bot's commands to an Interactions Endpoint URL, so Fairflat gets none. "
    "Clear it on your application's General Information page."
)
INVITE_NEEDS_A_GRANT = (
    "The invite link cannot work. On your application's Bot page, "
    "turn off Requires OAuth2 Code Grant."
)


class DiscordFront:
    """Discord as the runner's `Front`."""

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
        if down := len(client.shards_down):
            return f"disconnected on {down} of {client.shard_count} shards"
        return None

    async def serve(self) -> None:
        try:
            async with FairflatClient(self._engine) as self._client:
                await _sign_in(self._client, self._token)
                if seconds := await self._client.seconds_until_logins():
                    log.warning("Discord's logins are nearly used up; waiting %.0f s", seconds)
                    await asyncio.sleep(seconds)
                await self._client.connect()
        except LoginsRunLow:
            log.warning("Discord has ended too many sessions today")
        finally:
            self._client = None

    async def stop_listening(self) -> None:
        if self._client:
            await self._client.stop_listening()


async def examine(token: str) -> str:
    """A line for `fairflat doctor`. It brings the commands up to date, and uses no login."""
    try:
        async with discord.Client(
            intents=discord.Intents(guilds=True), **proxy_options()
        ) as client:
            await _sign_in(client, token)
            synced = await command_menu.sync(client)
    except (discord.HTTPException, *NETWORK_FAULTS) as error:
        raise SetupError(f"Discord cannot be reached ({type(error).__name__}).") from None
    if client.application and client.application.bot_require_code_grant:
        raise SetupError(INVITE_NEEDS_A_GRANT)
    if synced.refusal:
        raise SetupError(synced.refusal)
    invite = permissions.invite_link(client.application_id or 0)
    return f"signed in as {client.user}. Invite it: {invite}"


async def _sign_in(client: discord.Client, token: str) -> None:
    try:
        await client.login(token)
    except discord.LoginFailure:
        raise SetupError(REJECTED) from None
    if client.application and client.application.interactions_endpoint_url:
        raise SetupError(COMMANDS_GO_ELSEWHERE)
