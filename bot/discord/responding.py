"""Commands, presses and forms: acknowledged within Discord's three seconds, and then handled."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

import discord
from discord.app_commands import Choice

from bot.actions import Action
from bot.conversation.commands import COMMANDS
from bot.discord import components, permissions
from bot.discord.command_input import command_of
from bot.discord.command_menu import LONGEST_LINE
from bot.discord.failures import ALREADY_ACKNOWLEDGED, delivery_errors
from bot.discord.interactions import (
    chat_of,
    custom_id,
    data_of,
    event_id,
    origin_of,
    sender_of,
    submitted,
)
from bot.discord.sending import DiscordSender
from bot.events import Command, PersonEvent, Press, Submission
from bot.messages import Message
from bot.reading import name_key
from bot.service.engine import Engine, Handled
from bot.service.platform import DeliveryError
from bot.text import shortened
from bot.wording.language import language
from bot.wording.platforms import discord as says
from storage.errors import StorageError

log = logging.getLogger(__name__)

# A form cannot follow an acknowledgement, so it has to be ready within the three seconds.
SECONDS_TO_MAKE_A_FORM = 2.0
_MOST_SUGGESTIONS = 25
# People use these when a hunt seems stuck, as it is when a member has left the server.
_ASKING_AFTER_MEMBERS = ("status", "remind", "solve")


class Responder:
    """Turns each interaction into an event. All are routed by name or id, so outlive a restart."""

    def __init__(self, engine: Engine, sender: DiscordSender) -> None:
        self._engine, self._whispers, self._absences = engine, sender.whispers, sender.absences

    async def to(self, interaction: discord.Interaction) -> None:
        match interaction.type:
            case discord.InteractionType.application_command:
                await self._command(interaction)
            case discord.InteractionType.component:
                await self._press(interaction)
            case discord.InteractionType.modal_submit:
                await self._form(interaction)
            case discord.InteractionType.autocomplete:
                await self._suggest(interaction)

    async def _command(self, interaction: discord.Interaction) -> None:
        command, origin = command_of(interaction), origin_of(interaction)
        handled = await self._handle(interaction, command, command.name)
        if handled is None:
            return
        is_whispered = handled.replies_here or handled.replies_in_private or handled.asks_in_private
        if origin.is_in_channel and is_whispered:
            meanwhile = Message(text=language(command.sender.language)(says.ON_ITS_WAY))
            self._whispers.reassure(origin, meanwhile)
        else:
            self._whispers.stopped_thinking(origin)
            await _tell_discord(interaction, interaction.delete_original_response)
        await self._look_for_leavers(interaction, command.name)

    async def _press(self, interaction: discord.Interaction) -> None:
        action = custom_id(interaction).removeprefix(components.OPENS_FORM)
        press = Press(id=event_id(interaction.id), sender=sender_of(interaction), action=action)
        if action != custom_id(interaction) and await self._open_form(interaction, press):
            return
        name = Action.read(action).name
        if handled := await self._handle(interaction, press, name):
            if handled.spends_buttons:
                strip = partial(interaction.edit_original_response, view=None)
                await _tell_discord(interaction, strip)
            await self._look_for_leavers(interaction, name)

    async def _open_form(self, interaction: discord.Interaction, press: Press) -> bool:
        """False if there is no form, and handling the press will give the reason."""
        making = asyncio.ensure_future(self._engine.form_for(press))
        await asyncio.wait([making], timeout=SECONDS_TO_MAKE_A_FORM)
        if not making.done():
            making.cancel()
            if await _tell_discord(interaction, interaction.response.defer):
                apology = says.form_was_slow(language(press.sender.language), press.action)
                whisper = partial(self._whispers.send, origin_of(interaction), apology)
                await _tell_discord(interaction, whisper)
            return True
        with suppress(StorageError):
            if form := making.result():
                modal = components.modal(form)
                await _tell_discord(interaction, partial(interaction.response.send_modal, modal))
                return True
        return False

    async def _form(self, interaction: discord.Interaction) -> None:
        submission = Submission(
            id=event_id(interaction.id),
            sender=sender_of(interaction),
            action=custom_id(interaction),
            fields=dict(submitted(data_of(interaction))),
        )
        await self._handle(interaction, submission, Action.read(submission.action).name)

    async def _suggest(self, interaction: discord.Interaction) -> None:
        data, chat = data_of(interaction), chat_of(interaction)
        typing = next(each for each in data["options"] if each.get("focused"))
        options = COMMANDS[data["name"]].options if data["name"] in COMMANDS else ()
        subject = next((each.suggests for each in options if each.name == typing["name"]), None)
        names = await self._engine.names_in(chat, subject) if chat and subject else []
        matching = [name for name in names if name_key(typing["value"]) in name_key(name)]
        choices = [
            Choice(name=shortened(name, LONGEST_LINE), value=name)
            for name in matching[:_MOST_SUGGESTIONS]
        ]
        await _tell_discord(interaction, partial(interaction.response.autocomplete, choices))

    async def _handle(
        self, interaction: discord.Interaction, event: PersonEvent, name: str
    ) -> Handled | None:
        """None if nothing was done. Discord shows an unacknowledged event as failed, so it is."""
        response, spec = interaction.response, COMMANDS.get(name)
        if spec and spec.place == "group" and (obstacle := permissions.obstacle(interaction)):
            refuse = partial(response.send_message, obstacle, ephemeral=True)
            await _tell_discord(interaction, refuse)
            return None
        # Privately, always: visibility is fixed here, before we know what we will say.
        if not await _tell_discord(interaction, partial(response.defer, ephemeral=True)):
            return None
        if event.sender.chat:
            is_command = isinstance(event, Command)
            self._whispers.note(event.sender.person, origin_of(interaction), is_thinking=is_command)
        return await self._engine.handle(event)

    async def _look_for_leavers(self, interaction: discord.Interaction, name: str) -> None:
        if name in _ASKING_AFTER_MEMBERS and (chat := chat_of(interaction)):
            with suppress(StorageError):
                await self._absences.check_members(chat)


async def _tell_discord(
    interaction: discord.Interaction, request: Callable[[], Awaitable[object]]
) -> bool:
    try:
        async with delivery_errors(interaction.client):
            try:
                await request()
            except discord.HTTPException as error:
                # The library has repeated a request whose first answer was lost.
                if error.code != ALREADY_ACKNOWLEDGED:
                    raise
    except DeliveryError as error:
        log.info("Discord did not take a response to an interaction: %s", error)
        return False
    return True
