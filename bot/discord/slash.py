"""The declared commands as slash commands."""

from collections.abc import Awaitable, Callable, Coroutine
from inspect import Parameter, Signature
from typing import Any

import discord
from discord import app_commands

from bot.conversation.commands import CommandSpec, Option, Subject
from bot.discord.interactions import chat_of
from bot.reading import name_key
from bot.service.engine import Engine
from bot.text import shortened

Run = Callable[[discord.Interaction, CommandSpec, dict[str, str]], Awaitable[None]]
Choices = list[app_commands.Choice[str]]

_MOST_CHOICES = 25
_CHOICE_LENGTH = 100


def slash_command(
    spec: CommandSpec, run: Run, engine: Engine
) -> app_commands.Command[Any, ..., None]:
    async def callback(interaction: discord.Interaction, **options: str | None) -> None:
        await run(interaction, spec, {name: text for name, text in options.items() if text})

    # discord.py reads a command's options from its callback's signature.
    first = Parameter(
        "interaction", Parameter.POSITIONAL_OR_KEYWORD, annotation=discord.Interaction
    )
    vars(callback)["__signature__"] = Signature([first, *map(_parameter, spec.options)])
    command: app_commands.Command[Any, ..., None] = app_commands.Command(
        name=spec.name,
        description=spec.summary,
        callback=callback,
        allowed_contexts=app_commands.AppCommandContext(
            guild=True, dm_channel=spec.place != "group"
        ),
        allowed_installs=app_commands.AppInstallationType(guild=True),
    )
    app_commands.describe(**{option.name: option.summary for option in spec.options})(command)
    app_commands.choices(**{each.name: _choices(each) for each in spec.options if each.choices})(
        command
    )
    for option in spec.options:
        if option.suggests:
            command.autocomplete(option.name)(_suggesting(option.suggests, engine))
    return command


def _parameter(option: Option) -> Parameter:
    default = Parameter.empty if option.is_required else None
    return Parameter(option.name, Parameter.KEYWORD_ONLY, annotation=str, default=default)


def _choices(option: Option) -> Choices:
    return [
        app_commands.Choice(
            name=shortened(f"{value}: {line}" if line else value, _CHOICE_LENGTH), value=value
        )
        for value, line in option.choices.items()
    ]


def _suggesting(
    subject: Subject, engine: Engine
) -> Callable[[discord.Interaction, str], Coroutine[Any, Any, Choices]]:
    async def suggest(interaction: discord.Interaction, typed: str) -> Choices:
        chat = chat_of(interaction)
        names = await engine.names_in(chat, subject) if chat else []
        matching = [name for name in names if name_key(typed) in name_key(name)]
        return [
            app_commands.Choice(name=shortened(name, _CHOICE_LENGTH), value=name)
            for name in matching[:_MOST_CHOICES]
        ]

    return suggest
