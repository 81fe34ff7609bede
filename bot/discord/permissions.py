"""What the bot asks for when it is invited, and whether it can post in a given place."""

from contextlib import suppress

import discord

from bot.wording.language import Phrase, language
from bot.wording.platforms import discord as says

NEEDED = discord.Permissions(
    view_channel=True,
    send_messages=True,
    send_messages_in_threads=True,
    embed_links=True,
    attach_files=True,
    read_message_history=True,
)


def invite_link(application_id: int) -> str:
    return discord.utils.oauth_url(application_id, permissions=NEEDED)


def obstacle(interaction: discord.Interaction) -> str | None:
    """Why the group would not see the bot's messages here. Commands reach it regardless."""
    guild, place, has = interaction.guild, interaction.channel, interaction.app_permissions
    if guild is None or has.administrator:
        return None
    say = language(interaction.locale.value)
    if missing := _missing(has, place):
        return says.missing_permissions(say, missing)
    if isinstance(place, discord.Thread) and not has.manage_threads:
        if place.locked:
            return say(says.THREAD_IS_LOCKED)
        # Discord tells a bot of a private thread only once it is a member.
        if place.is_private() and guild.get_thread(place.id) is None:
            return say(says.NOT_IN_THREAD)
    return None


def place_to_greet(guild: discord.Guild) -> discord.TextChannel | None:
    """Only the channel that the server has set aside for welcomes."""
    lobby = guild.system_channel
    return lobby if lobby and not _missing(lobby.permissions_for(guild.me), lobby) else None


def may_pin(place: object) -> bool:
    """The invite does not ask for it, but an admin may have allowed it."""
    if not isinstance(place, discord.abc.GuildChannel | discord.Thread):
        return False
    with suppress(discord.ClientException):  # A thread whose channel the bot cannot see.
        return place.permissions_for(place.guild.me).pin_messages
    return False


def _missing(has: discord.Permissions, place: object) -> list[Phrase]:
    needed = {says.VIEW_CHANNEL: has.view_channel, says.EMBED_LINKS: has.embed_links}
    if isinstance(place, discord.Thread):
        needed[says.SEND_IN_THREADS] = has.send_messages_in_threads
    else:
        needed[says.SEND_MESSAGES] = has.send_messages
    return [name for name, is_held in needed.items() if not is_held]
