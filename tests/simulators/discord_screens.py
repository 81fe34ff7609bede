"""What people see in Discord, read from simcord's model of it."""

import re

from discord import MessageFlags
from simcord.components import walk_components

from bot.text import unmarked

_COMMAND = re.compile(r"(?<!\\)<(/\w+):\d+>")
_LINK = re.compile(r"(?<!\\)\[([^\[\]]+)\]\(<([^<>]+)>\)")
_ESCAPE = re.compile(r"\\([^\w\s]|_)")


class Shown:
    """One message of the bot."""

    def __init__(self, stored):
        self.stored = stored
        self.id, self.channel_id = stored.id, stored.channel_id
        self.is_whisper = stored.is_ephemeral
        self.is_thinking = bool(stored.flags & MessageFlags.loading.flag)
        self.files = list(stored.attachments)
        embed = stored.embeds[0] if stored.embeds else {}
        self.title = embed.get("title", "")
        parts = (
            stored.content,
            self.title,
            embed.get("description"),
            embed.get("footer", {}).get("text"),
        )
        self.markdown = "\n".join(filter(None, parts))
        words = _LINK.sub(r"\1", _COMMAND.sub(r"\1", self.markdown))
        self.text = unmarked(_ESCAPE.sub(r"\1", words))
        self.links = [link for _, link in _LINK.findall(self.markdown)]
        self.links += filter(None, [embed.get("url")])
        self.colour = embed.get("color")
        self.is_silent = bool(stored.flags & MessageFlags.suppress_notifications.flag)
        controls = [each for each in walk_components(stored.components) if each["type"] != 1]
        self.styles = {each["label"]: each["style"] for each in controls if "label" in each}
        self.menus = {
            option["label"]: each["custom_id"]
            for each in controls
            for option in each.get("options", [])
        }
        """By the label of each entry, the select menu that it is in."""
        self.buttons = {
            choice["label"]: choice.get("value") or each.get("custom_id") or each["url"]
            for each in controls
            for choice in each.get("options", [each])
        }
        """All that can be tapped, the entries of select menus too."""
        self.pings = stored.ping_user_ids + stored.ping_role_ids
        self.pings += ["everyone"] * stored.mention_everyone

    @property
    def is_board(self):
        return self.title.startswith("The hunt")

    def __repr__(self):
        return f"<{'whisper' if self.is_whisper else 'message'} {self.text!r} {list(self.buttons)}>"


def shown_in(backend, channel_id, viewer_id=None):
    """Oldest first. With no viewer, only what everyone in the channel sees."""
    return [
        Shown(stored)
        for stored in backend.messages.get(channel_id, {}).values()
        if stored.author_id == backend.bot_user.id
        and stored.visible_to(viewer_id)
        and stored.system_metadata is None
    ]


def with_words(messages, words):
    return [each for each in messages if words in each.text]


def boxes_of(modal):
    """Each text box of a form, with its label."""
    return [
        row["component"] | {"label": row["label"], "hint": row.get("description")}
        for row in modal["components"]
    ]
