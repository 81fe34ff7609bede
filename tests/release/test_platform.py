"""An adapter that knows only what the first release offered still gets a whole hunt."""

from itertools import count

from bot.events import BotAdded, Command, Press, Sender, Text
from bot.service.engine import Engine
from bot.text import unmarked
from storage.records import Chat

GROUP = Chat(platform="pigeon", space="loft")


class Pigeon:
    """Has the released `Platform`'s members and no other, and reads only the released fields."""

    name = "pigeon"
    board_delay = 0.0
    shows_pictures = True

    def __init__(self, engine):
        self.engine, self.screens, self.ids = engine, {}, map(str, count())

    async def send(self, parcel, message, picture):
        assert message.as_text() or message.file or picture
        message_id = next(self.ids)
        self.screens.setdefault(parcel.space or parcel.person, {})[message_id] = message
        return message_id

    async def edit(self, parcel, message_id, message):
        screen = self.screens[parcel.space or parcel.person]
        assert message_id in screen
        screen[message_id] = message

    async def delete(self, parcel, message_id):
        del self.screens[parcel.space or parcel.person][message_id]

    async def hear(self, kind, who, chat, **parts):
        sender = Sender(platform=self.name, account=who.lower(), name=who, chat=chat)
        await self.engine.handle(kind(id=f"pigeon:{next(self.ids)}", sender=sender, **parts))
        await self.engine.finish()

    async def press(self, who, label):
        buttons = [each for message in self.screens["loft"].values() for each in message.buttons]
        action = next(each.action for each in reversed(buttons) if each.label == label)
        await self.hear(Press, who, GROUP, action=action)

    def shown(self, place):
        return unmarked("\n".join(each.as_text() for each in self.screens[place].values()))


async def test_a_platform_of_the_first_release_gets_a_whole_hunt(tmp_path):
    clock = count(1_800_000_000)
    async with Engine.open(tmp_path / "pigeon.db", lambda: float(next(clock))) as engine:
        pigeon = Pigeon(engine)
        await engine.attach(pigeon)
        await engine.handle(BotAdded(id="pigeon:added", chat=GROUP))
        await pigeon.hear(
            Command, "Ana", GROUP, name="addapartment", text="Elm; $1800; Front, Back"
        )
        await pigeon.press("Ben", "Join")
        for who, answer in [("Ana", "1000 800"), ("Ben", "900 900")]:
            assert "Elm" in pigeon.shown(f"pigeon:{who.lower()}")
            await pigeon.hear(Text, who, None, text=answer, sent_at=engine.clock())
            assert "Saved for Elm" in pigeon.shown(f"pigeon:{who.lower()}")
        assert all(each in pigeon.shown("loft") for each in ("Take Elm", "$950", "$850"))

        await pigeon.hear(Command, "Ana", GROUP, name="editapartment", text="Elm; rent 2000")
        assert all(each in pigeon.shown("loft") for each in ("$1,050", "$950"))
        await pigeon.press("Ben", "Why is this fair to me?")
        assert "$950" in pigeon.shown("pigeon:ben")
        assert await engine.names_in(GROUP, "member") == ["Ana", "Ben"]
