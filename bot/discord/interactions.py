"""Who is behind an interaction, what they filled in, and how to answer it later."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, Self

import discord

from bot.events import Sender, account_of
from storage.records import Chat

PLATFORM = "discord"
ID_PADDING = "\N{BROKEN BAR}"


class Origin(NamedTuple):
    """How to answer an interaction. It is stored with each reply, as `place:token`."""

    place: str
    """`dm`, `channel`, or `whisper` for a press on an ephemeral message in a channel."""
    token: str

    @classmethod
    def read(cls, written: str) -> Self:
        place, _, token = written.partition(":")
        return cls(place, token)

    @property
    def is_in_channel(self) -> bool:
        return self.place != "dm"

    @property
    def is_on_whisper(self) -> bool:
        return self.place == "whisper"


def origin_of(interaction: discord.Interaction) -> Origin:
    if interaction.guild_id is None:
        return Origin("dm", interaction.token)
    is_on_whisper = interaction.message and interaction.message.flags.ephemeral
    return Origin("whisper" if is_on_whisper else "channel", interaction.token)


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
    chat, origin, rights = chat_of(interaction), origin_of(interaction), interaction.permissions
    server = interaction.guild.name if interaction.guild else ""
    channel = getattr(interaction.channel, "name", "")
    return Sender(
        platform=PLATFORM,
        account=str(interaction.user.id),
        name=interaction.user.display_name,
        chat=chat,
        chat_title=f"{server} #{channel}" if chat and channel else server,
        origin=":".join(origin),
        is_discreet=True,
        is_admin=rights.administrator or rights.manage_guild or rights.manage_channels,
        language=interaction.locale.value,
        pressed=str(interaction.message.id) if interaction.message else None,
        pressed_is_private=origin.is_on_whisper,
    )


def data_of(interaction: discord.Interaction) -> Mapping[str, Any]:
    return interaction.data or {}


def custom_id(interaction: discord.Interaction) -> str:
    """That of a form or a button. Each entry of a select menu stands for a button."""
    data = data_of(interaction)
    return str(next(iter(data.get("values") or []), data.get("custom_id", ""))).rstrip(ID_PADDING)


def submitted(component: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """The text boxes of a modal, in order, however they are nested."""
    if "value" in component:
        yield component["custom_id"], component["value"] or ""
    for child in component.get("components") or filter(None, [component.get("component")]):
        yield from submitted(child)
