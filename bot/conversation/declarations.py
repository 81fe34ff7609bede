"""How a feature declares its commands, buttons and forms."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from bot.conversation.turn import Handler, Turn
from bot.conversation.unit_of_work import Work
from bot.events import Event, Text
from bot.messages import Form

Subject = Literal["apartment", "member"]
FormMaker = Callable[[Turn], Awaitable[Form | None]]
Listener = Callable[[Turn, Text], Awaitable[bool]]
Observer = Callable[[Work, Any], Awaitable[None]]


@dataclass(frozen=True)
class Option:
    """One named argument of a command, on platforms that have them."""

    name: str
    summary: str
    is_required: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)
    """Each value, with a line on it."""
    suggests: Subject | None = None


@dataclass(frozen=True)
class CommandSpec:
    """A chat command. Its summaries are English phrases, which whoever shows them translates."""

    name: str
    summary: str
    handler: Handler
    options: tuple[Option, ...] = ()
    place: Literal["group", "private", "anywhere"] = "group"
    is_for_admins_too: bool = False
    """Adapters that must ask who is an admin do so only for these."""
    needs_no_name: bool = False
    """An anonymous sender may use it."""


@dataclass(frozen=True, kw_only=True)
class Routes:
    """All the ways into one feature. Buttons, replies and forms go by their action's name."""

    commands: tuple[CommandSpec, ...] = ()
    """A button that is named after a command runs it too."""
    aliases: Mapping[str, Handler] = field(default_factory=dict)
    """Commands that people guess, which work but are in no menu."""
    buttons: Mapping[str, Handler] = field(default_factory=dict)
    replies: Mapping[str, Handler] = field(default_factory=dict)
    """For a filled-in form, or a typed reply to a message that `awaits` one."""
    forms: Mapping[str, FormMaker] = field(default_factory=dict)
    group_listeners: tuple[Listener, ...] = ()
    """For text in a group that answers no prompt. Each says whether it took it."""
    observers: Mapping[type[Event], Observer] = field(default_factory=dict)
    """For events that no person sent."""
