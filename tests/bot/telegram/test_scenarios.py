"""The whole hunts that every platform plays."""

import pytest

from tests.scenarios import SCENARIOS
from tests.simulators.telegram import Person
from tests.simulators.telegram.world import BOT


class Group:
    def __init__(self, scene):
        self._scene, self._people = scene, []

    async def friend(self, name):
        self._people.append(person := Person(self._scene.api, name))
        await self._scene.whisper(person, "/start")
        return Friend(self._scene, person)

    def screens(self):
        return list(self._scene.group.messages)

    async def hunt(self):
        (hunt,) = await self._scene.hunts_of(self._people[0])
        return hunt


class Friend:
    def __init__(self, scene, person):
        self._scene, self.person, self.name = scene, person, person.name

    async def command(self, name, *parts):
        start = f"/{name}@{BOT['username']} "
        words = "; ".join(getattr(part, "name", part) for part in parts)
        mentions = [
            {"type": "text_mention", "offset": len(start), "length": len(words)}
            | {"user": part.person.user}
            for part in parts
            if isinstance(part, Friend)
        ]
        await self._scene.say(self.person, start + words, entities=mentions)

    async def command_in_private(self, name, *parts):
        await self.type(f"/{name} {'; '.join(parts)}")

    async def type(self, text):
        await self._scene.whisper(self.person, text)

    async def tap(self, screen, label):
        answer = await self._scene.answer_to(self.person.send_press(screen, screen.buttons[label]))
        if "url" in answer:  # The app opens the private chat, and sends this.
            await self.type(f"/start {answer['url'].partition('?start=')[2]}")

    def screens(self):
        in_view = self._scene.group.messages + self.person.private.messages
        return sorted(in_view, key=lambda message: message.id)


@pytest.mark.parametrize("scenario", SCENARIOS)
async def test_a_whole_hunt(scene, scenario):
    await scenario(Group(scene))
    assert not await scene.unsent()
