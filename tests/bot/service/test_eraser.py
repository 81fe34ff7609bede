"""After /forget and its goodbye, the bytes on the disk no longer tell who that was."""

import asyncio
import subprocess
import sys

from benchmarks.crashes.platforms import Discord
from bot.service.platform import TryLater
from storage.database import Database
from storage.errors import StorageError
from tests.simulators.process import BotProcess
from tests.simulators.telegram import BotApi, Person

NAME, ACCOUNT = "Zebedee", 7_351_924_680
# Closing a file drops this process's locks on it, so another process has to read the bytes.
_SEARCH = """
import glob, sys
held = b"".join(open(path, "rb").read() for path in glob.glob(glob.escape(sys.argv[1]) + "*"))
print(*(word for word in sys.argv[2:] if word.encode() in held))
"""


def on_disk(database, *words):
    command = [sys.executable, "-c", _SEARCH, database, *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()


async def left_on_disk(database, *words):
    """Those that another process has still not erased after half a minute."""
    for _ in range(100):
        if not (left := on_disk(database, *words)):
            break
        await asyncio.sleep(0.3)
    return left


async def ready_to_be_forgotten(stage):
    me = f"{NAME}#{ACCOUNT}"
    await stage.say(
        "Ana: /addapartment Elm; $1800; Front, Back", f"{me}: /join", "Ana (dm): 1000 800",
        f"{me} (dm): 917.35 900", f"{me} (dm): /budget 1234.56", f"{me}: /addapartment",
        f"{me} (group 2): /addapartment Oak; $900; 2 rooms", f"{me} (dm): /forget",
    )  # fmt: skip
    traces = [NAME, str(ACCOUNT), "917.35", "1234.56"]
    assert on_disk(stage.path, *traces) == traces
    return f"{me} (dm): [Yes, forget me]", traces


async def test_nothing_is_left_after_the_goodbye(stage):
    confirmation, traces = await ready_to_be_forgotten(stage)
    await stage.say(confirmation)
    assert on_disk(stage.path, *traces) == []


async def test_only_the_address_waits_for_a_goodbye_that_is_delayed(stage, monkeypatch):
    async def refuse(*_):
        raise TryLater("busy")

    confirmation, traces = await ready_to_be_forgotten(stage)
    with monkeypatch.context() as patch:
        patch.setattr(stage.chat.screen, "send", refuse)
        await stage.say(confirmation)
    assert on_disk(stage.path, *traces) == [NAME, str(ACCOUNT)]  # A terminal's account has both.
    stage.now += 600
    await stage.chat.start()
    assert on_disk(stage.path, *traces) == []


async def test_the_log_is_emptied_even_if_the_file_cannot_be_rebuilt(stage, monkeypatch):
    async def fail(_):
        raise StorageError("the disk is full")

    monkeypatch.setattr(Database, "rebuild", fail)
    confirmation, traces = await ready_to_be_forgotten(stage)
    await stage.say(confirmation)
    assert on_disk(stage.path, *traces) == []


async def test_a_copy_that_sqlite_left_in_unused_space_goes_too(stage):
    async with stage.engine.database.transaction() as transaction:
        await transaction.read("PRAGMA secure_delete = OFF")
        transaction.write("INSERT INTO seen VALUES (?, 0)", ["leftover" * 2000])
        transaction.write("DELETE FROM seen")
    async with stage.engine.database.transaction() as transaction:
        await transaction.read("PRAGMA secure_delete = ON")
    await stage.engine.database.scrub()
    assert on_disk(stage.path, "leftover")
    await stage.say("Ana (dm): /forget", "Ana (dm): [Yes, forget me]")
    assert not on_disk(stage.path, "leftover")


async def test_nothing_is_left_of_someone_on_telegram():
    async with BotApi() as api, BotProcess(api.env) as bot:
        group, ana, me = api.group(), Person(api, "Ana"), Person(api, NAME)
        me.id = me.user["id"] = me.private.id = ACCOUNT
        me.whisper("/start")
        ana.say(group, "/addapartment Elm; $1800; Front, Back")
        me.say(group, "/join")
        await api.until(lambda: me.private.having("Elm") and group.having(NAME))
        me.whisper("/forget")
        await api.until(lambda: "Yes, forget me" in me.private.messages[-1].buttons)
        assert len(on_disk(bot.database, NAME, ACCOUNT)) == 2
        me.press(me.private, "Yes, forget me")
        assert await left_on_disk(bot.database, NAME, ACCOUNT) == []


async def test_nothing_is_left_of_someone_on_discord():
    discord = Discord()
    async with discord.server as server, BotProcess(server.env, server.launcher) as bot:
        _, (me,) = discord.new_group([NAME])
        traces = NAME, me.person.removeprefix("discord:"), me.private_chat
        await server.connected()
        me.paste("Elm; $1800; Front, Back")
        await server.until(me.private)
        me.type("/forget")
        await server.until(lambda: "Yes, forget me" in me.private()[-1].buttons)
        assert len(on_disk(bot.database, *traces)) >= 2
        me.private()[-1].buttons["Yes, forget me"]()
        assert await left_on_disk(bot.database, *traces) == []
