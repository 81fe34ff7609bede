"""Commands, presses and forms: acknowledged within Discord's three seconds, and then handled."""

import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

import discord

from bot.actions import Action
from bot.conversation.commands import COMMANDS, CommandSpec
from bot.discord import permissions, rendering
from bot.discord.failures import ALREADY_ACKNOWLEDGED, delivery_errors
from bot.discord.interactions import custom_id, event_id, sender_of, submitted
from bot.events import Command, Event, Press, Submission
from bot.service.engine import Engine, Handled
from bot.service.platform import DeliveryError
from storage.errors import StorageError

log = logging.getLogger(__name__)


async def to_command(
    engine: Engine, interaction: discord.Interaction, spec: CommandSpec, options: dict[str, str]
) -> None:
    command = Command(
        id=event_id(interaction.id), sender=sender_of(interaction), name=spec.name, options=options
    )
    handled = await _handle(engine, interaction, command, spec.name)
    if handled is None:
        return
    is_whispered = handled.replies_here or handled.replies_in_private or handled.asks_in_private
    # A whisper takes the place of "Fairflat is thinking". Without one, that would stay.
    if not (interaction.guild_id and is_whispered):
        await _tell_discord(interaction, interaction.delete_original_response)


async def to_press(engine: Engine, interaction: discord.Interaction) -> None:
    action = custom_id(interaction).removeprefix(rendering.OPENS_FORM)
    press = Press(id=event_id(interaction.id), sender=sender_of(interaction), action=action)
    if action != custom_id(interaction):
        with suppress(StorageError):
            if form := await engine.form_for(press):
                modal = rendering.modal(form)
                await _tell_discord(interaction, partial(interaction.response.send_modal, modal))
                return
    handled = await _handle(engine, interaction, press, Action.read(action).name)
    if handled and handled.spends_buttons:
        await _tell_discord(interaction, partial(interaction.edit_original_response, view=None))


async def to_form(engine: Engine, interaction: discord.Interaction) -> None:
    submission = Submission(
        id=event_id(interaction.id),
        sender=sender_of(interaction),
        action=custom_id(interaction),
        fields=dict(submitted(interaction.data or {})),
    )
    await _handle(engine, interaction, submission, Action.read(submission.action).name)


async def _handle(
    engine: Engine, interaction: discord.Interaction, event: Event, name: str
) -> Handled | None:
    """None if nothing was done. Discord shows an unacknowledged event as failed, so it must be."""
    response, spec = interaction.response, COMMANDS.get(name)
    if spec and spec.place == "group" and (obstacle := permissions.obstacle(interaction)):
        await _tell_discord(interaction, partial(response.send_message, obstacle, ephemeral=True))
        return None
    # Privately, always: visibility is fixed here, before we know what we will say.
    if await _tell_discord(interaction, partial(response.defer, ephemeral=True)):
        return await engine.handle(event)
    return None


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
