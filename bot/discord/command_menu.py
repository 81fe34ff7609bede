"""The declared commands as Discord's application commands, and keeping its copy up to date.

The library's `CommandTree` is not used: it overwrites commands that are not its own, and refuses
any command whose options Discord still has in an older form.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import discord
from discord import AppCommandOptionType, AppCommandType
from discord.http import Route

from bot.conversation.commands import COMMANDS, CommandSpec, Option
from bot.discord import failures
from bot.text import shortened
from bot.wording.language import ENGLISH, Language, language
from bot.wording.platforms.discord import ADD_FROM_MESSAGE

Payload = dict[str, Any]

LONGEST_LINE = 100
_LONGEST_NAME = 32
_IN_SERVERS, _IN_DMS = 0, 1
_INSTALLED_IN_A_SERVER = 0
# Discord makes this command for an application with Activities, and will not have it dropped.
_ENTRY_POINT = 4
_CAUSES = {
    50240: "The application has Activities. Turn them off in the developer portal.",
    30034: "The day's allowance of new commands is used up. Restart Fairflat tomorrow.",
    failures.INVALID_BODY: "It finds one of them malformed, which is a fault in Fairflat.",
}


class Synced(NamedTuple):
    """The commands that Discord now has."""

    ids: dict[str, str]
    refusal: str | None = None
    """For the operator, if they are not the declared ones."""


def declared() -> list[Payload]:
    from_message = {
        "type": AppCommandType.message.value,
        **_in_every_language("name", lambda say: say(ADD_FROM_MESSAGE), _LONGEST_NAME),
        "contexts": [_IN_SERVERS],
    }
    commands = [*map(_command, COMMANDS.values()), from_message]
    return [each | {"integration_types": [_INSTALLED_IN_A_SERVER]} for each in commands]


async def sync(client: discord.Client) -> Synced:
    """Writes only if something differs. An outage raises; a refusal leaves the old commands."""
    path, application = "/applications/{application_id}/commands", client.application_id
    held = await client.http.request(
        Route("GET", path, application_id=application), params={"with_localizations": "true"}
    )
    wanted, refusal = declared(), None
    entry_points = [each for each in held if each["type"] == _ENTRY_POINT]
    if not _is_same(_by_name(wanted), _by_name([c for c in held if c not in entry_points])):
        try:
            overwrite = Route("PUT", path, application_id=application)
            held = await client.http.request(overwrite, json=wanted + entry_points)
        except discord.HTTPException as error:
            if error.status >= 500:
                raise
            refusal = _refusal(failures.reason(error), _CAUSES.get(error.code, error.text))
        except discord.RateLimited:
            refusal = _refusal("rate limit", "Restart Fairflat later.")
    slash = (each for each in held if each["type"] == AppCommandType.chat_input.value)
    return Synced({each["name"]: each["id"] for each in slash}, refusal)


def _refusal(reason: str, cause: str) -> str:
    return f"Discord refused to update the commands ({reason}), so it has old ones or none. {cause}"


def _by_name(commands: Sequence[Payload]) -> list[Payload]:
    return sorted(commands, key=lambda each: (each["type"], each["name"]))


def _is_same(ours: object, theirs: object) -> bool:
    """Discord adds keys of its own, and leaves out what is false or empty."""
    if isinstance(ours, Mapping) and isinstance(theirs, Mapping):
        return all(
            (value or None) == (theirs.get(key) or None)
            if key.endswith("_localizations")
            else _is_same(value, theirs.get(key))
            for key, value in ours.items()
        )
    if isinstance(ours, list) and isinstance(theirs, list):
        return len(ours) == len(theirs) and all(map(_is_same, ours, theirs))
    return (ours or None) == (theirs or None)


def _command(spec: CommandSpec) -> Payload:
    return {
        "type": AppCommandType.chat_input.value,
        "name": spec.name,
        **_in_every_language("description", lambda say: say(spec.summary)),
        "options": list(map(_option, spec.options)),
        "contexts": [_IN_SERVERS] if spec.place == "group" else [_IN_SERVERS, _IN_DMS],
    }


def _option(option: Option) -> Payload:
    kind = AppCommandOptionType.user if option.suggests == "member" else AppCommandOptionType.string
    found = {
        "type": kind.value,
        "name": option.name,
        **_in_every_language("description", lambda say: say(option.summary)),
        "required": option.is_required,
    }
    if kind is AppCommandOptionType.user:
        return found
    choices = [_choice(value, line) for value, line in option.choices.items()]
    return found | {"autocomplete": option.suggests is not None, "choices": choices}


def _choice(value: str, line: str) -> Payload:
    names = _in_every_language("name", lambda say: f"{value}: {say(line)}" if line else value)
    return names | {"value": value}


def _in_every_language(
    key: str, words: Callable[[Language], str], limit: int = LONGEST_LINE
) -> Payload:
    english = shortened(words(ENGLISH), limit)
    local = {each.value: shortened(words(language(each.value)), limit) for each in discord.Locale}
    translated = {locale: text for locale, text in local.items() if text != english}
    return {key: english, f"{key}_localizations": translated}
