"""A Discord server under simcord, served by the real client, engine and database."""

from contextlib import AsyncExitStack, ExitStack, contextmanager
from unittest.mock import patch

import discord
import simcord
from simcord.backend import serializers
from simcord.backend.models import Overwrite
from simcord.enums import OverwriteType
from simcord.http import router

from bot.discord import permissions
from bot.discord.client import FairflatClient
from bot.service.engine import Engine
from storage.records import Chat
from storage.session import Session
from tests.simulators.discord_person import Person
from tests.simulators.discord_screens import shown_in, with_words
from tests.stage import APARTMENTS, VALUES


class Server:
    def __init__(self, path):
        self.path = path
        self._database, self._patches = AsyncExitStack(), ExitStack()

    async def __aenter__(self):
        # Not `simcord.run`, which must be left in the same task; a fixture is not.
        self.env = simcord.Env(await self._new_client(), shard_count=1, settle_timeout=6)
        self.backend = self.env.backend
        await self.env.start()
        self.guild = self.env.create_guild("Friends")
        self.channel = self.guild.create_text_channel("flat")
        # The bot has what its invite asks for, and nothing more.
        for role in self.backend.guilds[self.guild.id].roles.values():
            if role.managed:
                self.backend.edit_role(
                    self.guild.id, role.id, {"permissions": permissions.NEEDED.value}
                )
        await self.env.settle()
        return self

    async def __aexit__(self, *_):
        self._patches.close()
        async with self._database:
            await self.env.shutdown()
        self.env.raise_errors()

    async def _new_client(self):
        self.engine = await self._database.enter_async_context(Engine.open(self.path, self._now))
        self.client = FairflatClient(self.engine)
        return self.client

    def _now(self):
        return self.backend.clock.now().timestamp()

    async def restart(self):
        await self.env.settle()
        await self._database.aclose()
        await self.env.restart_bot(await self._new_client())

    def person(self, name, *, is_admin=False):
        rights = discord.Permissions(manage_guild=True)
        roles = [self.guild.create_role("Admin", permissions=rights)] if is_admin else []
        return Person(self, self.guild.add_member(self.env.create_user(name), roles=roles))

    def deny(self, *names):
        denied = discord.Permissions(**dict.fromkeys(names, True))
        overwrite = Overwrite(self.backend.bot_user.id, OverwriteType.MEMBER, deny=denied.value)
        self.backend.set_overwrite(self.channel.id, overwrite)
        if denied.attach_files:  # simcord does not enforce this one.
            self.backend.cdn.store_attachment = self._refuse_upload

    async def allow(self, *names):
        allowed = discord.Permissions(**dict.fromkeys(names, True))
        overwrite = Overwrite(self.backend.bot_user.id, OverwriteType.MEMBER, allow=allowed.value)
        self.backend.set_overwrite(self.channel.id, overwrite)
        await self.env.settle()

    def filter_out(self, word, code, *, everywhere=False):
        """Refuse the bot's posts and edits that hold a word, in the channel or `everywhere`."""
        self._refuse(400, code, lambda written: word in written, everywhere)

    def shut(self, code):
        """Refuse them all. Returns what ends that."""
        return self._refuse(403, code, lambda _: True)

    def _refuse(self, status, code, is_refused, everywhere=False):
        dispatch = router.dispatch
        posts = "/" if everywhere else f"/channels/{self.channel.id}/messages"

        def guarded(backend, method, path, **request):
            if path.startswith(posts) and is_refused(repr(request.get("json"))):
                raise simcord.BackendError(status, code, "Refused")
            return dispatch(backend, method, path, **request)

        refusing = self._patches.enter_context(ExitStack())
        refusing.enter_context(patch.object(router, "dispatch", guarded))
        return refusing.close

    @contextmanager
    def unheard(self):
        """What changes meanwhile is not told to the bot, as while it is down."""
        with patch.object(self.backend, "emit"):
            yield

    def _refuse_upload(self, *_):
        raise simcord.BackendError(403, 50013, "Missing Permissions")

    def move_to_thread(self, owner, **kind):
        thread = self.backend.create_thread(self.channel.id, "hunting", owner.id, **kind)
        self.channel = simcord.ChannelHandle(self.env, self.guild, thread)
        return thread

    def fail(self, method, path, status, code=0, times=1):
        self.env.inject_error(method, path, status=status, code=code, times=times)

    def fail_posts(self, status, code=0, times=1):
        self.fail("POST", f"/channels/{self.channel.id}/messages", status, code, times)

    def posts_tried(self, channel=None):
        path = f"/channels/{(channel or self.channel).id}/messages"
        return [
            each.json
            for each in self.env.http_requests
            if (each.method, each.path) == ("POST", path)
        ]

    def public(self, words=""):
        return with_words(shown_in(self.backend, self.channel.id), words)

    def boards(self):
        return [each for each in self.public() if each.is_board]

    def everything(self):
        return [
            message
            for channel_id in self.backend.messages
            for viewer_id in self.backend.users
            for message in shown_in(self.backend, channel_id, viewer_id)
        ]

    async def hunt(self):
        chat = Chat(platform="discord", space=str(self.guild.id), channel=str(self.channel.id))
        async with self.engine.database.transaction() as transaction:
            return await Session(transaction).hunt_in(chat)

    async def answers(self):
        return {
            member.name: [" ".join(f"{at:.0f}" for at in each) for each in member.answers.values()]
            for member in (await self.hunt()).members
        }

    async def unsent(self):
        async with self.engine.database.transaction() as transaction:
            return len(await transaction.read("SELECT id FROM outbox", []))

    async def three_friends(self):
        """They have listed three apartments and answered everything."""
        friends = [self.person(name) for name in VALUES]
        for apartment in APARTMENTS:
            await friends[0].add(apartment)
        for friend in friends[1:]:
            await friend.command("join")
        for friend in friends:
            for text in VALUES[friend.name]:
                await friend.type(text)
        return friends


async def invite(server, welcomes, **more):
    """The bot is added to the server, which has that channel for welcomes, or None."""
    backend = server.backend
    guild = dict(serializers.guild_create_payload(backend, backend.guilds[server.guild.id]))
    del guild["unavailable"]
    lobby = {"system_channel_id": welcomes and str(welcomes.id)}
    backend.emit("GUILD_CREATE", guild | lobby | more)
    await server.env.settle()
