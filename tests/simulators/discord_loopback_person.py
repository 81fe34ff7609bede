"""Someone on the Discord that runs on loopback. The bot is elsewhere, so acts wait for it."""

from simcord import interactions

from tests.simulators.discord_screens import boxes_of, shown_in, with_words

_COMMAND, _PRESS, _FORM = 2, 3, 5


class Person:
    def __init__(self, loopback, user):
        self._loopback, self._backend = loopback, loopback.backend
        self.id, self.name = user.id, user.name
        self.dm_channel = self._backend.get_dm_channel(user.id)

    def dms(self, words=""):
        return with_words(shown_in(self._backend, self.dm_channel.id), words)

    def whispers(self, words=""):
        seen = shown_in(self._backend, self._loopback.channel.id, self.id)
        return with_words([each for each in seen if each.is_whisper], words)

    def type(self, text):
        self._backend.create_message(self.dm_channel.id, self.id, text)

    async def answer(self, place, text):
        """Wait for the question, reply, and wait for the receipt."""
        await self._loopback.until(lambda: self.dms(f"{place}, "))
        self.type(text)
        await self._loopback.until(lambda: self.dms(f"Saved for {place}"))

    async def command(self, command, /, **options):
        typed = [{"name": name, "type": 3, "value": value} for name, value in options.items()]
        await self._interact(_COMMAND, {"id": "1", "type": 1, "name": command, "options": typed})

    async def add(self, apartment):
        name, rent, rooms = apartment.split("; ")
        await self.command("addapartment", name=name, rent=rent, rooms=rooms)

    async def press(self, label):
        """On the oldest public message that has such a button, or else on their newest whisper."""
        message, *_ = await self._loopback.until(
            lambda: [
                each
                for each in self._loopback.public() + self.whispers()[::-1]
                if label in each.buttons
            ]
        )
        button = {"custom_id": message.buttons[label], "component_type": 2}
        return await self._interact(_PRESS, button)

    async def fill_in(self, label, *texts):
        modal = (await self.press(label)).modal
        rows = [
            {"type": 18, "component": {"type": 4, "custom_id": box["custom_id"], "value": text}}
            for box, text in zip(boxes_of(modal), texts, strict=True)
        ]
        await self._interact(_FORM, {"custom_id": modal["custom_id"], "components": rows})

    async def _interact(self, kind, data):
        record, payload = interactions.base_payload(
            self._backend,
            type=kind,
            channel_id=self._loopback.channel.id,
            guild_id=self._loopback.guild.id,
            user_id=self.id,
            data=data,
        )
        # No test may depend on the speed of the machine.
        record.initial_response_deadline = None
        self._backend.emit("INTERACTION_CREATE", payload)
        await self._loopback.until(lambda: record.responded)
        return record
