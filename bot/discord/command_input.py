"""What someone gave to a command: its options, the people they picked, or a message."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import discord

from bot.discord.interactions import PLATFORM, data_of, event_id, sender_of
from bot.events import Command

Payload = Mapping[str, Any]

_MASKED_LINK = re.compile(r"\[([^\[\]\n]+)\]\(<?(https?://(?:[^\s()<>]|\([^\s()]*\))+)>?\)")
_QUIET_LINK = re.compile(r"<(https?://[^\s<>]+)>")
_DISCORDS_OWN = re.compile(r"<(?:@[!&]?|#|a?:\w+:)\d+>|^(?:#{1,3}|-#|>{1,3}) ", re.MULTILINE)
_EMPHASIS = re.compile(r"(?<![\w/])(\*{1,3}|__|\|\||`)(?=\S)([^\n*`]+?)(?<=\S)\1")
_MENTION = re.compile(r"<@!?(\d+)>")


def command_of(interaction: discord.Interaction) -> Command:
    """A slash command or, for the command in a message's menu, /addapartment on that message."""
    data, identity, sender = data_of(interaction), event_id(interaction.id), sender_of(interaction)
    resolved = data.get("resolved", {})
    if data.get("type") == discord.AppCommandType.message.value:
        quoted = text_of(resolved["messages"][data["target_id"]])
        return Command(id=identity, sender=sender, name="addapartment", quoted=quoted)
    options, people = {}, {}
    for option in data.get("options", []):
        name, value = option["name"], str(option["value"])
        # A mention comes as text while Discord still has the commands of an earlier release.
        mention = _MENTION.fullmatch(value.strip())
        if mention or option["type"] == discord.AppCommandOptionType.user.value:
            account = mention[1] if mention else value
            user = resolved.get("users", {}).get(account, {})
            nickname = resolved.get("members", {}).get(account, {}).get("nick")
            value = nickname or user.get("global_name") or user.get("username") or value
            if not user.get("bot"):
                people[name] = f"{PLATFORM}:{account}"
        options[name] = value
    return Command(id=identity, sender=sender, name=data["name"], options=options, people=people)


def text_of(message: Payload) -> str:
    """The words of a message, its embeds and what it forwards, and then any hidden links."""
    written = "\n".join(dict.fromkeys(filter(None, _parts(message))))
    hidden = [link for _, link in _MASKED_LINK.findall(written)]
    words = _QUIET_LINK.sub(r"\1", _MASKED_LINK.sub(r"\1", written))
    words = _EMPHASIS.sub(r"\2", _DISCORDS_OWN.sub("", words)).strip()
    # An embed is most often the preview of a link that is there already, by another address.
    links = hidden or ([] if "://" in words else list(filter(None, _embed_links(message))))
    return "\n".join([words, *(each for each in dict.fromkeys(links) if each not in words)]).strip()


def _with_forwarded(message: Payload) -> list[Payload]:
    return [message, *(each["message"] for each in message.get("message_snapshots") or [])]


def _parts(message: Payload) -> Iterator[str | None]:
    for each in _with_forwarded(message):
        yield each.get("content")
        for embed in each.get("embeds") or []:
            yield from (embed.get("title"), embed.get("description"))
            yield from (f"{field['name']}: {field['value']}" for field in embed.get("fields") or [])


def _embed_links(message: Payload) -> Iterator[str | None]:
    for each in _with_forwarded(message):
        yield from (embed.get("url") for embed in each.get("embeds") or [])
