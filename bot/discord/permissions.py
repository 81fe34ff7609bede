"""What the bot asks for when it is invited, and whether it can post in a given place."""

import discord

from bot.wording.platforms.discord import missing_permissions

NEEDED = discord.Permissions(
    view_channel=True,
    send_messages=True,
    send_messages_in_threads=True,
    embed_links=True,
    attach_files=True,
    read_message_history=True,
)
THREAD_IS_LOCKED = "I cannot post in a locked thread. Unlock it, then try again."
NOT_IN_THREAD = "I am not in this private thread. Mention me here to add me, then try again."


def obstacle(interaction: discord.Interaction) -> str | None:
    """Why the group would not see the bot's messages here. Commands reach it regardless."""
    guild, place, has = interaction.guild, interaction.channel, interaction.app_permissions
    if guild is None or has.administrator:
        return None
    if missing := _missing(has, place):
        return missing_permissions(missing)
    if isinstance(place, discord.Thread) and not has.manage_threads:
        if place.locked:
            return THREAD_IS_LOCKED
        # Discord tells a bot of a private thread only once it is a member.
        if place.is_private() and guild.get_thread(place.id) is None:
            return NOT_IN_THREAD
    return None


def place_to_greet(guild: discord.Guild) -> discord.TextChannel | None:
    """Only the channel that the server has set aside for welcomes."""
    lobby = guild.system_channel
    return lobby if lobby and not _missing(lobby.permissions_for(guild.me), lobby) else None


def _missing(has: discord.Permissions, place: object) -> list[str]:
    needed = {"View Channel": has.view_channel, "Embed Links": has.embed_links}
    if isinstance(place, discord.Thread):
        needed["Send Messages in Threads"] = has.send_messages_in_threads
    else:
        needed["Send Messages"] = has.send_messages
    return [name for name, is_held in needed.items() if not is_held]
