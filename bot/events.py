"""What happens on a platform, in terms that belong to none."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from storage.records import Chat


@dataclass(frozen=True, kw_only=True, repr=False)
class Sender:
    platform: str
    account: str
    name: str
    chat: Chat | None
    """None in private."""
    chat_title: str = ""
    origin: str | None = None
    """Whatever the adapter needs to answer this very event. It comes back with each reply."""
    is_discreet: bool = False
    """The group saw nothing of this event, and the platform can answer it unseen."""
    is_admin: bool = False
    is_anonymous: bool = False

    @property
    def person(self) -> str:
        return f"{self.platform}:{self.account}"

    @property
    def is_seen_by_group(self) -> bool:
        return self.chat is not None and not self.is_discreet


def account_of(person: str) -> str:
    return person.partition(":")[2]


@dataclass(frozen=True, kw_only=True, repr=False)
class Event:
    """`id` is unique on its platform, and the same if the event arrives again.

    Events have no repr, since what people typed must never reach a log.
    """

    id: str


@dataclass(frozen=True, kw_only=True, repr=False)
class PersonEvent(Event):
    sender: Sender


@dataclass(frozen=True, kw_only=True, repr=False)
class Command(PersonEvent):
    """Its arguments are `text` as typed or, where the platform has them, named `options`."""

    name: str
    text: str = ""
    options: Mapping[str, str] = field(default_factory=dict)


def typed_command(text: str) -> tuple[str, str | None, str] | None:
    """`/name@bot rest` as its three parts."""
    found = re.fullmatch(r"/(\w+)(?:@(\w+))?(.*)", text.strip(), re.DOTALL)
    return (found[1], found[2], found[3]) if found else None


@dataclass(frozen=True, kw_only=True, repr=False)
class Press(PersonEvent):
    action: str


@dataclass(frozen=True, kw_only=True, repr=False)
class Submission(PersonEvent):
    """A form, filled in."""

    action: str
    fields: Mapping[str, str]


@dataclass(frozen=True, kw_only=True, repr=False)
class Text(PersonEvent):
    text: str
    sent_at: float
    """By our clock, the earliest that it can have been sent."""
    reply_to: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Chatter(PersonEvent):
    """A sticker, a photo, a voice note, an edit: anything that cannot be an answer."""

    is_edit: bool = False


@dataclass(frozen=True, kw_only=True, repr=False)
class BotAdded(Event):
    chat: Chat
    greet: bool = True


@dataclass(frozen=True, kw_only=True, repr=False)
class BotRemoved(Event):
    """From one channel or, given None, from the whole space."""

    platform: str
    space: str
    channel: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class ChatMoved(Event):
    platform: str
    old_space: str
    new_space: str
