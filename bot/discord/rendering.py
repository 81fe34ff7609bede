"""A message as the arguments of the library's `send` and `edit`."""

import io
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import discord

from bot.conversation.commands import COMMANDS
from bot.discord import components, permissions
from bot.discord.interactions import user_of
from bot.discord.markdown import Markdown
from bot.messages import Kind, Message
from bot.text import pieces, shortened, width_in_utf16
from bot.wording.language import language
from bot.wording.platforms import discord as says

Where = Literal["channel", "whisper", "dm"]

COLOURS: dict[Kind, int] = {
    "plain": 0x8A939B,
    "question": 0x5865F2,
    "board": 0x1F7A8C,
    "result": 0xE8A317,
    "settled": 0x2E9E5B,
    "warning": 0xD8503F,
}
_CONTENT_LENGTH = 2000
_TITLE_LENGTH = 256
_DESCRIPTION_LENGTH = 4096
_ALT_TEXT_LENGTH = 1024


@dataclass
class Renderer:
    """Knows what Discord calls the bot and its commands, once it has signed in."""

    application_id: int = 0
    command_ids: Mapping[str, str] = field(default_factory=dict)

    def to_send(
        self, message: Message, where: Where, picture: bytes | None = None
    ) -> dict[str, Any]:
        found = self.to_edit(message, where, picture)
        found["files"], found["silent"] = found.pop("attachments"), message.is_quiet
        return {name: value for name, value in found.items() if value}

    def to_edit(
        self, message: Message, where: Where, picture: bytes | None = None
    ) -> dict[str, Any]:
        """Every part is given, so that nothing of the old message stays."""
        pinged = [user_of(each.person) for each in message.mentions]
        pings = " ".join(f"<@{user.id}>" for user in pinged)
        say = language(message.language)
        note = say(says.USE_THE_FORM) if message.awaits and where == "whisper" else ""
        content = self._content(message, where, pings, note)
        form_label = says.USE_A_FORM if where == "dm" else says.TYPE_A_REPLY
        invite = permissions.invite_link(self.application_id)
        return {
            "content": (pings if content is None else content) or None,
            "embed": _embed(message, note) if content is None else None,
            "view": components.view(message, form_label, invite),
            "attachments": _files(message, picture),
            "allowed_mentions": discord.AllowedMentions(
                everyone=False, roles=False, users=pinged, replied_user=False
            ),
        }

    def _content(self, message: Message, where: Where, pings: str, note: str) -> str | None:
        """The message as bare text, or None if it needs an embed.

        Only here do commands become mentions, since a phone ignores a tap on one in an embed.
        """
        if message.kind != "plain":
            return None
        commands = {
            name: known
            for name, known in self.command_ids.items()
            if name in COMMANDS and (where != "dm" or COMMANDS[name].place != "group")
        }

        def written(spare: int) -> str:
            write = _writer(message, commands, spare)
            title = message.title and f"### {write(message.title)}"
            return "\n".join(
                filter(None, (pings, title, _body(message, write), note and f"-# {note}"))
            )

        bare = written(0)
        spare = _CONTENT_LENGTH - width_in_utf16(bare)
        if spare < 0:
            return None
        content = written(spare)
        # A title looks best on an embed, but a list of commands is of more use without one.
        lists_commands = content.count("</") - bare.count("</") > 1
        return content if lists_commands or not message.title else None


def _writer(message: Message, commands: Mapping[str, str], spare: int) -> Markdown:
    return Markdown(
        commands, dict(message.links), message.struck, language(message.language), spare
    )


def _embed(message: Message, note: str) -> discord.Embed:
    write = _writer(message, {}, 0)
    # A title can hold no link, but can be one.
    names = (run for run, is_literal in pieces(message.title) if is_literal)
    link = next(filter(None, map(write.take_link, names)), None)
    body = _body(message, write)
    if width_in_utf16(body) > _DESCRIPTION_LENGTH:
        body = _body(message, Markdown(struck=message.struck))
    embed = discord.Embed(
        title=_title(message.title), url=link, description=body, colour=COLOURS[message.kind]
    )
    return embed.set_footer(text=note) if note else embed


def _title(words: str) -> str | None:
    title = Markdown()(words)
    # Shortening also drops the marks that keep a right-to-left name in its place.
    fits = width_in_utf16(title) <= _TITLE_LENGTH
    return (title if fits else shortened(title, _TITLE_LENGTH)) or None


def _body(message: Message, write: Markdown) -> str:
    text = write(message.text)
    rows = "\n".join(
        " · ".join([f"**{write(first)}**" if first else "", *map(write, filter(None, rest))])
        for first, *rest in message.rows
    )
    return "\n\n".join(filter(None, (text, rows, write(message.footer))))


def _files(message: Message, picture: bytes | None) -> list[discord.File]:
    if picture and message.chart:
        alt_text = shortened(message.chart.alt_text, _ALT_TEXT_LENGTH)
        return [discord.File(io.BytesIO(picture), "chart.png", description=alt_text)]
    if message.file:
        return [discord.File(io.BytesIO(message.file.text.encode()), message.file.name)]
    return []
