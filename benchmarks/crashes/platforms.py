"""The two simulated platforms, with one way for a person to look, type and tap on either."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import count
from typing import Any, NamedTuple, Protocol

from simcord import interactions
from simcord.backend import serializers

from storage.records import Chat
from tests.simulators.discord_loopback import Loopback
from tests.simulators.discord_screens import shown_in
from tests.simulators.telegram import BotApi, Person

_COMMAND, _PRESS = 2, 3


class Seen(NamedTuple):
    """A message of the bot's. Calling one of its buttons taps it."""

    text: str
    buttons: dict[str, Callable[[], object]]


class Phone(Protocol):
    """One person's app, open on one group."""

    person: str

    def group(self) -> list[Seen]: ...

    def private(self) -> list[Seen]: ...

    def paste(self, listing: str) -> None:
        """Send /addapartment."""

    def type(self, text: str) -> None:
        """In private."""


class Telegram:
    name = "telegram"
    sessions = 1
    """Telegram keeps what is sent for whichever life of the bot asks next."""

    def __init__(self) -> None:
        self.server: Any = BotApi()

    @property
    def requests(self) -> int:
        return len(self.server.calls)

    @property
    def is_heard(self) -> bool:
        """Whether this life of the bot has begun to listen."""
        return ("getUpdates", None) in self.server.calls

    def notice_restart(self) -> None:
        self.server.calls.clear()

    def new_group(self, names: list[str]) -> tuple[Chat, list[Phone]]:
        group = self.server.group()
        phones: list[Phone] = [_TelegramPhone(Person(self.server, name), group) for name in names]
        return Chat(platform=self.name, space=str(group.id)), phones

    async def lose_a_confirmation(self, seconds: float) -> Callable[[], None]:
        """Hold the next poll on its way, so that what the bot has just stored is sent again.

        Returns what ends the fault.
        """
        fault = self.server.fail("getUpdates", asyncio.Event())
        with suppress(TimeoutError):
            await asyncio.wait_for(self.server.until(lambda: not fault.times), seconds)
        return partial(setattr, fault, "times", 0)


class _TelegramPhone:
    def __init__(self, user: Any, group: Any) -> None:
        self._user, self._group = user, group
        self.person = f"telegram:{user.id}"
        user.whisper("/start")

    def group(self) -> list[Seen]:
        return self._seen_in(self._group)

    def private(self) -> list[Seen]:
        return self._seen_in(self._user.private)

    def paste(self, listing: str) -> None:
        self._user.say(self._group, f"/addapartment {listing}")

    def type(self, text: str) -> None:
        self._user.whisper(text)

    def _seen_in(self, chat: Any) -> list[Seen]:
        tap = self._user.send_press
        return [
            Seen(it.text, {label: partial(tap, it, data) for label, data in it.buttons.items()})
            for it in chat.messages
        ]


class Discord:
    name = "discord"

    def __init__(self) -> None:
        self.server: Any = Loopback()
        self._numbers = count()
        self._past_sessions = 0

    @property
    def requests(self) -> int:
        return len(self.server.requests)

    @property
    def is_heard(self) -> bool:
        return self.sessions > self._past_sessions

    @property
    def sessions(self) -> int:
        """A command or a tap that its session did not store fails in plain sight."""
        return len(self.server.identities)

    def notice_restart(self) -> None:
        self._past_sessions = self.sessions

    def new_group(self, names: list[str]) -> tuple[Chat, list[Phone]]:
        guild = self.server.guild.id
        channel = self.server.backend.create_channel(guild, f"flat-{next(self._numbers)}").id
        users = [self.server.person(name) for name in names]
        phones: list[Phone] = [
            _DiscordPhone(self.server.backend, it, guild, channel) for it in users
        ]
        return Chat(platform=self.name, space=str(guild), channel=str(channel)), phones


class _DiscordPhone:
    def __init__(self, backend: Any, user: Any, guild: int, channel: int) -> None:
        self._backend, self._user, self._guild, self._channel = backend, user, guild, channel
        self.person, self.private_chat = f"discord:{user.id}", user.dm_channel.id

    def group(self) -> list[Seen]:
        return self._as_seen(shown_in(self._backend, self._channel, self._user.id))

    def private(self) -> list[Seen]:
        return self._as_seen(shown_in(self._backend, self.private_chat, self._user.id))

    def paste(self, listing: str) -> None:
        parts = listing.split("; ")
        options = [
            {"name": name, "type": 3, "value": part}
            for name, part in zip(("name", "rent", "rooms"), parts, strict=False)
        ]
        self._interact(_COMMAND, {"id": "1", "type": 1, "name": "addapartment", "options": options})

    def type(self, text: str) -> None:
        self._user.type(text)

    def _as_seen(self, messages: list[Any]) -> list[Seen]:
        return [
            Seen(it.text, {name: partial(self._tap, it, id_) for name, id_ in it.buttons.items()})
            for it in messages
        ]

    def _tap(self, shown: Any, custom_id: str) -> None:
        self._interact(_PRESS, {"custom_id": custom_id, "component_type": 2}, shown.stored)

    def _interact(self, kind: int, data: dict[str, Any], message: Any = None) -> None:
        channel = message.channel_id if message else self._channel
        record, payload = interactions.base_payload(
            self._backend,
            type=kind,
            channel_id=channel,
            guild_id=self._guild if channel == self._channel else None,
            user_id=self._user.id,
            data=data,
        )
        record.initial_response_deadline = None
        if message:
            record.source_message_id = message.id
            payload["message"] = dict(serializers.message_payload(self._backend, message))
        self._backend.emit("INTERACTION_CREATE", payload)
