import asyncio
from contextlib import AsyncExitStack

import pytest

from bot.service.engine import Engine
from bot.telegram import pacing, reception
from bot.telegram.front import TelegramFront
from bot.telegram.sending import TelegramSender
from storage.session import Session
from tests.simulators.telegram import TOKEN, BotApi, Person
from tests.stage import APARTMENTS, VALUES


class Scene:
    """The real adapter, library and database against the simulator, in this process."""

    def __init__(self, api, path):
        self.api, self.path, self.group = api, path, api.group()
        self.ana, self.ben, self.cy = self.friends = [Person(api, name) for name in VALUES]
        self._stack = AsyncExitStack()

    async def start(self):
        self.engine = await self._stack.enter_async_context(Engine.open(self.path))
        self.front = TelegramFront(self.engine, TOKEN, self.api.url)
        serving = asyncio.create_task(self.front.serve())
        self._stack.push_async_callback(asyncio.wait, [serving])
        self._stack.callback(serving.cancel)
        await self.settle()

    async def stop(self):
        await self._stack.aclose()

    async def settle(self):
        while True:
            await self.api.all_confirmed()
            await self.engine.finish()
            await self.front.errands.finish()
            if not self.api.updates:
                return

    async def say(self, person, text=None, chat=None, **more):
        """Returns the new messages in that chat, without the board."""
        chat = chat or self.group
        before = list(chat.messages)
        person.say(chat, text, **more)
        await self.settle()
        return [each for each in chat.messages if each not in before and not is_board(each)]

    async def whisper(self, person, text=None, **more):
        return await self.say(person, text, person.private, **more)

    async def press(self, person, label, chat=None):
        return await self.answer_to(person.press(chat or self.group, label))

    async def answer_to(self, query):
        await self.settle()
        await self.api.until(lambda: self.api.world.presses[query] is not None)
        return self.api.world.presses[query]

    async def hunts_of(self, person):
        async with self.engine.database.transaction() as transaction:
            return await Session(transaction).hunts_of(f"telegram:{person.id}")

    async def post(self, message, to=None):
        """Have the bot say this to the group, or to a person who has started it."""

        async def tell(work, hunt):
            if to:
                work.tell_privately(f"telegram:{to.id}", message)
            else:
                work.tell_group(hunt.chat, message)

        await self.engine.on_hunt((await self.hunts_of(self.ana))[0].id, tell)
        await self.settle()
        return (to.private if to else self.group).messages[-1]

    async def unsent(self):
        async with self.engine.database.transaction() as transaction:
            return await transaction.read("SELECT * FROM outbox")

    def boards(self, chat=None):
        return [message for message in (chat or self.group).messages if is_board(message)]

    async def three_friends(self, *, solved=True):
        for apartment in APARTMENTS:
            await self.say(self.ana, f"/addapartment {apartment}")
        for person in self.friends:
            await self.say(person, "/join")
            await self.whisper(person, "/start")
            for text in VALUES[person.name][: None if solved or person is not self.cy else -1]:
                await self.whisper(person, text)


def is_board(message):
    return message.text.startswith("The hunt")


@pytest.fixture
def heard(scene, monkeypatch):
    """The events that reach the engine from now on."""
    events, handle = [], scene.engine.handle

    async def noting(event):
        events.append(event)
        return await handle(event)

    monkeypatch.setattr(scene.engine, "handle", noting)
    return events


@pytest.fixture
async def api():
    async with BotApi() as serving:
        yield serving


@pytest.fixture
async def scene(api, tmp_path, monkeypatch):
    """It does not wait as Telegram's rate limits ask, and draws no pictures."""
    monkeypatch.setattr(pacing, "POSTS_A_SECOND", 10_000)
    monkeypatch.setattr(pacing, "POSTS_A_MINUTE_IN_A_GROUP", 10_000)
    monkeypatch.setattr(reception, "SECONDS_TO_EXPECT_A_MOVE", 0.01)
    monkeypatch.setattr(TelegramSender, "board_delay", 0)
    monkeypatch.setattr(TelegramSender, "shows_pictures", False)
    made = Scene(api, tmp_path / "fairflat.db")
    await made.start()
    yield made
    await made.stop()
