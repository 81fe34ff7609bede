"""What people see in Discord, read from simcord's model of it."""

import re

from discord import MessageFlags
from simcord.components import walk_components

from bot.text import unmarked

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
        parts = (stored.content, self.title, embed.get("description"))
        self.markdown = "\n".join(filter(None, parts))
        self.text = unmarked(_ESCAPE.sub(r"\1", self.markdown))
        self.buttons = {
            each["label"]: each["custom_id"]
            for each in walk_components(stored.components)
            if "custom_id" in each
        }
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
        if stored.author_id == backend.bot_user.id and stored.visible_to(viewer_id)
    ]


def with_words(messages, words):
    return [each for each in messages if words in each.text]


def boxes_of(modal):
    """Each text box of a form, with its label."""
    return [row["component"] | {"label": row["label"]} for row in modal["components"]]
