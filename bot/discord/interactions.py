"""Who is behind an interaction, what they filled in, and how to answer it later."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, Self

import discord

from bot.events import Sender, account_of
from storage.records import Chat

PLATFORM = "discord"


class Origin(NamedTuple):
    token: str
    is_in_channel: bool

    @classmethod
    def read(cls, written: str) -> Self:
        place, _, token = written.partition(":")
        return cls(token, place == "channel")

    def written(self) -> str:
        return f"{'channel' if self.is_in_channel else 'dm'}:{self.token}"


def event_id(snowflake: object) -> str:
    return f"{PLATFORM}:{snowflake}"


def user_of(person: str) -> discord.Object:
    return discord.Object(int(account_of(person)))


def chat_of(interaction: discord.Interaction) -> Chat | None:
    if interaction.guild_id is None:
        return None
    return Chat(
        platform=PLATFORM, space=str(interaction.guild_id), channel=str(interaction.channel_id)
    )


def sender_of(interaction: discord.Interaction) -> Sender:
    chat, rights = chat_of(interaction), interaction.permissions
    server = interaction.guild.name if interaction.guild else ""
    channel = getattr(interaction.channel, "name", "")
    return Sender(
        platform=PLATFORM,
        account=str(interaction.user.id),
        name=interaction.user.display_name,
        chat=chat,
        chat_title=f"{server} #{channel}" if chat and channel else server,
        origin=Origin(interaction.token, is_in_channel=chat is not None).written(),
        is_discreet=True,
        is_admin=rights.administrator or rights.manage_guild or rights.manage_channels,
    )


def custom_id(interaction: discord.Interaction) -> str:
    return str(dict(interaction.data or {}).get("custom_id", ""))


def submitted(component: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """The text boxes of a modal, in order, however they are nested."""
    if "value" in component:
        yield component["custom_id"], component["value"] or ""
    for child in component.get("components") or filter(None, [component.get("component")]):
        yield from submitted(child)
