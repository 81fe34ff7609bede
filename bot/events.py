"""What happens on a platform, in terms that belong to none."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from storage.records import Chat


@dataclass(frozen=True, kw_only=True, repr=False)
class Sender:
    """Who caused an event, and where."""

    platform: str
    account: str
    name: str
    handle: str | None = None
    """Their @username without the @, empty if they have none. It is compared, and never stored.

    None on a platform where a typed @name does not stand for one account.
    """
    chat: Chat | None
    """None in private."""
    chat_title: str = ""
    origin: str | None = None
    """Whatever the adapter needs to answer this very event. It comes back with each reply."""
    is_discreet: bool = False
    """The group saw nothing of this event, and the platform can answer it unseen."""
    is_admin: bool = False
    is_anonymous: bool = False
    language: str = ""
    """That of their app, such as `de` or `es-419`, if the platform tells."""
    pressed: str | None = None
    """The id of the message whose button they pressed, or whose form they filled in."""
    pressed_is_private: bool = False
    """That message is in a group, but only they can see it."""

    @property
    def person(self) -> str:
        return f"{self.platform}:{self.account}"

    @property
    def is_seen_by_group(self) -> bool:
        return self.chat is not None and not self.is_discreet

    def has_handle(self, typed: str) -> bool:
        """Whether this is their @username, with its @ and in any case."""
        return bool(self.handle) and typed.lower() == f"@{self.handle}".lower()


def account_of(person: str) -> str:
    """The platform's own id in a `platform:account`."""
    return person.partition(":")[2]


@dataclass(frozen=True, kw_only=True, repr=False)
class Event:
    """`id` is unique on its platform, and the same if the event arrives again.

    Events have no repr, since what people typed must never reach a log.
    """

    id: str


@dataclass(frozen=True, kw_only=True, repr=False)
class PersonEvent(Event):
    """Something that a person did."""

    sender: Sender


@dataclass(frozen=True, kw_only=True, repr=False)
class Command(PersonEvent):
    """Its arguments are `text` as typed or, where the platform has them, named `options`."""

    name: str
    text: str = ""
    options: Mapping[str, str] = field(default_factory=dict)
    people: Mapping[str, str] = field(default_factory=dict)
    """By option name, the `platform:account` of someone whom the platform identified."""
    quoted: str = ""
    """The text of the message that the command was used on, with any hidden links after it."""
    is_addressed: bool = True
    """False if it names no bot, and so may be meant for another."""


def typed_command(text: str) -> tuple[str, str | None, str] | None:
    """`/name@bot rest` as its three parts."""
    found = re.fullmatch(r"/(\w+)(?:@(\w+))?(.*)", text.strip(), re.DOTALL)
    return (found[1], found[2], found[3]) if found else None


@dataclass(frozen=True, kw_only=True, repr=False)
class Press(PersonEvent):
    """A button, pressed."""

    action: str


@dataclass(frozen=True, kw_only=True, repr=False)
class Submission(PersonEvent):
    """A form, filled in."""

    action: str
    fields: Mapping[str, str]


@dataclass(frozen=True, kw_only=True, repr=False)
class Text(PersonEvent):
    """A typed message that is no command."""

    text: str
    sent_at: float
    """By our clock, the earliest that it can have been sent."""
    reply_to: str | None = None
    offered: tuple[str, ...] = ()
    """The actions of the buttons on the bot's message that this replies to."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Chatter(PersonEvent):
    """A sticker, a photo, a voice note, an edit: anything that cannot be an answer."""

    is_edit: bool = False


@dataclass(frozen=True, kw_only=True, repr=False)
class BotAdded(Event):
    """The bot has joined a chat."""

    chat: Chat
    greet: bool = True
    language: str = ""
    """That of the chat, or of whoever added the bot."""


@dataclass(frozen=True, kw_only=True, repr=False)
class BotRemoved(Event):
    """The bot was removed from one channel or, given None, from the whole space."""

    platform: str
    space: str
    channel: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class ChatMoved(Event):
    """A chat has a new id."""

    platform: str
    old_space: str
    new_space: str


@dataclass(frozen=True, kw_only=True, repr=False)
class PersonLeft(Event):
    """Someone is no longer in a group or server."""

    platform: str
    space: str
    person: str


@dataclass(frozen=True, kw_only=True, repr=False)
class PostRefused(Event):
    """The platform would not take a message for a chat, for a reason that people can mend."""

    chat: Chat
    cause: Literal["filter", "access", "closed"]
    message: str = ""
    """As stored, if a filter blocked it for good. The members get it in private instead."""


@dataclass(frozen=True, kw_only=True, repr=False)
class PrivateChatClosed(Event):
    """A question could not be delivered to someone in private."""

    person: str
