"""Ephemeral messages, which answer one person's interaction and which only they can see."""

import asyncio
from collections import OrderedDict
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import cast

import discord

from bot.discord.failures import delivery_errors
from bot.discord.filters import whole_or_plain
from bot.discord.interactions import Origin
from bot.discord.rendering import Renderer, Where
from bot.messages import Message
from bot.service.platform import DeliveryError

SECONDS_OF_THINKING = 2.0
_SECONDS_A_TOKEN_LASTS = 15 * 60
# For a message that nothing depends on. Short, as the real reply may be waiting behind it.
_SECONDS_FOR_A_COURTESY = 2.0


class _Original:
    """Names an interaction's own message in an address. The library would escape a string."""

    def __str__(self) -> str:
        return "@original"


@dataclass
class _Thinking:
    """A command's "Fairflat is thinking", which its first whisper replaces."""

    since: float
    turn: asyncio.Lock = field(default_factory=asyncio.Lock)
    reassurance: asyncio.Task[None] | None = None


class Whispers:
    """Sends and edits messages by an interaction's token."""

    def __init__(
        self, client: discord.Client, renderer: Renderer, clock: Callable[[], float]
    ) -> None:
        self._client, self._renderer, self._clock = client, renderer, clock
        self._thinking: OrderedDict[str, _Thinking] = OrderedDict()
        self._courtesies: set[asyncio.Task[None]] = set()
        self._latest: OrderedDict[str, tuple[float, Origin]] = OrderedDict()

    def note(self, person: str, origin: Origin, *, is_thinking: bool) -> None:
        """Discord has taken our acknowledgement of an interaction in a channel."""
        self._drop_expired()
        self._latest[person] = self._clock(), origin
        self._latest.move_to_end(person)
        if is_thinking:
            self._thinking[origin.token] = _Thinking(self._clock())

    def latest(self, person: str) -> Origin | None:
        """A way to reach someone whose DMs are closed, if they used the bot just now."""
        self._drop_expired()
        return self._latest[person][1] if person in self._latest else None

    def stopped_thinking(self, origin: Origin) -> None:
        thinking = self._thinking.pop(origin.token, None)
        if thinking and thinking.reassurance:
            thinking.reassurance.cancel()

    async def send(self, origin: Origin, message: Message, picture: bytes | None = None) -> None:
        if thinking := self._thinking.get(origin.token):
            # Until that edit is through, Discord would take a follow-up for the same edit.
            async with thinking.turn:
                if origin.token in self._thinking:
                    await self.edit(origin, message, "whisper", picture)
                    self.stopped_thinking(origin)
                    return

        async def follow_up(form: Message) -> None:
            contents = self._renderer.to_send(form, "whisper", picture)
            await self._webhook(origin).send(**contents, ephemeral=True)

        await whole_or_plain(message, follow_up)

    async def edit(
        self, origin: Origin, message: Message, where: Where, picture: bytes | None = None
    ) -> None:
        """Replace the message whose button was pressed, or a command's response."""

        async def replace(form: Message) -> None:
            contents = self._renderer.to_edit(form, where, picture)
            await self._webhook(origin).edit_message(cast(int, _Original()), **contents)

        await whole_or_plain(message, replace)

    def send_if_possible(self, origin: Origin, message: Message) -> None:
        """Nothing waits for it, and it is not tried again."""
        self._as_courtesy(partial(self.send, origin, message), after=0)

    def reassure(self, origin: Origin, message: Message) -> None:
        """If a command's reply is slow, show this until it comes."""
        if thinking := self._thinking.get(origin.token):

            async def show() -> None:
                async with thinking.turn:
                    await self.edit(origin, message, "whisper")

            thinking.reassurance = self._as_courtesy(show, after=SECONDS_OF_THINKING)

    def _as_courtesy(
        self, request: Callable[[], Awaitable[None]], after: float
    ) -> asyncio.Task[None]:
        async def attempt() -> None:
            await asyncio.sleep(after)
            with suppress(DeliveryError):
                async with delivery_errors(self._client, _SECONDS_FOR_A_COURTESY):
                    await request()

        self._courtesies.add(task := asyncio.create_task(attempt()))
        task.add_done_callback(self._courtesies.discard)
        return task

    def _webhook(self, origin: Origin) -> discord.Webhook:
        application = self._renderer.application_id
        webhook = discord.Webhook.partial(application, origin.token, client=self._client)
        webhook.type = discord.WebhookType.application
        # The library hands a partial webhook the client's session, but not its proxy.
        webhook.proxy = self._client.http.proxy
        return webhook

    def _drop_expired(self) -> None:
        oldest = self._clock() - _SECONDS_A_TOKEN_LASTS
        while self._latest and next(iter(self._latest.values()))[0] < oldest:
            self._latest.popitem(last=False)
        while self._thinking and next(iter(self._thinking.values())).since < oldest:
            self._thinking.popitem(last=False)
