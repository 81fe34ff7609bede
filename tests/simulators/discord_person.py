"""Someone in a simulated Discord server, and what they can do there."""

import simcord

from tests.simulators.discord_screens import boxes_of, shown_in, with_words


class Person:
    """Each act returns the whispers and DMs that it brought this person, or changed."""

    def __init__(self, server, member):
        self._server = server
        self.member, self.user = member, member.user
        self.id, self.name = member.id, member.name

    def dms(self, words=""):
        return with_words(shown_in(self._server.backend, self.user.dm_channel.id, self.id), words)

    def whispers(self, words=""):
        seen = shown_in(self._server.backend, self._server.channel.id, self.id)
        return with_words([each for each in seen if each.is_whisper], words)

    def in_view(self):
        return sorted(
            self._server.public() + self.whispers() + self.dms(), key=lambda each: each.id
        )

    def close_dms(self, code=50007):
        path = f"/channels/{self.user.dm_channel.id}/messages"
        self._server.fail("POST", path, 400 if code == 40003 else 403, code, times=None)

    async def command(self, command, /, **options):
        return await self._replies(self.member.slash(self._server.channel, command, **options))

    async def command_in_dm(self, command, /, **options):
        return await self._replies(self.user.slash(command, **options))

    async def add(self, apartment):
        parts = zip(("name", "rent", "rooms", "link"), apartment.split("; "), strict=False)
        return await self.command("addapartment", **dict(parts))

    async def add_from(self, message):
        """By the command in a message's menu."""
        channel = self._server.channel
        return await self._replies(self.member.context_menu(channel, "Add as a place", message))

    async def type(self, text, **extras):
        return await self._replies(self.user.send_dm(text, **extras))

    def type_unheard(self, text):
        """As while the bot is down."""
        channel_id = self.user.dm_channel.id
        self._server.backend.create_message(channel_id, self.id, text, broadcast=False)

    async def press(self, label, message=None):
        return await self._replies(self._click(label, message))

    async def open_form(self, label, message=None):
        opened = await self._click(label, message)
        assert opened.modal, f"{label} opened no form"
        return opened

    async def submit(self, opened, *texts):
        boxes = (box["custom_id"] for box in boxes_of(opened.modal))
        actor = self._actor(opened._interaction.channel_id)
        return await self._replies(
            actor.submit_modal(opened, dict(zip(boxes, texts, strict=False)))
        )

    async def fill_in(self, label, *texts):
        return await self.submit(await self.open_form(label), *texts)

    async def open_answer_form(self):
        """By way of the board, as with closed DMs."""
        (question,) = await self.press("Answer", self._server.boards()[-1])
        return await self.open_form("Type a reply", question)

    async def answer_in_form(self, *texts):
        return await self.submit(await self.open_answer_form(), *texts)

    async def suggestions(self, command, option, typed=""):
        typing = self.member.autocomplete(self._server.channel, command, option, typed)
        return [choice["value"] for choice in await self._do(typing)]

    async def _click(self, label, message):
        """Unless told which, on the newest message that has such a button."""
        in_view = self.in_view()
        having = [message] if message else [each for each in in_view if label in each.buttons]
        assert having, (label, in_view)
        message = having[-1]
        target = simcord.ResponseMessage(self._server.env, message.stored)
        actor = self._actor(message.channel_id)
        if menu := message.menus.get(label):
            return await self._do(actor.select(target, [message.buttons[label]], custom_id=menu))
        return await self._do(actor.click(target, label=label))

    async def _do(self, act):
        with self._server.env.time_context():
            return await act

    def _actor(self, channel_id):
        return self.user if channel_id == self.user.dm_channel.id else self.member

    async def _replies(self, act):
        before = {(each.id, each.text) for each in self.whispers() + self.dms()}
        await self._do(act)
        return [each for each in self.whispers() + self.dms() if (each.id, each.text) not in before]
