"""The real `fairflat` process against the simulator."""

import asyncio
import sqlite3
from contextlib import closing

from tests.simulators.process import BotProcess
from tests.simulators.telegram import TOKEN, Person, Refused
from tests.stage import APARTMENTS, ELM, VALUES, holds


async def replied(api, person, text):
    count = len(person.private.messages)
    person.whisper(text)
    await api.until(lambda: len(person.private.messages) > count)


async def until_all_is_sent(database):
    """The bot queries an answer that overtakes its question, also one that is asked again."""
    with closing(sqlite3.connect(database)) as connection:
        while connection.execute("SELECT 1 FROM outbox WHERE NOT in_place").fetchall():  # noqa: ASYNC110
            await asyncio.sleep(0.02)


async def test_a_whole_hunt_survives_being_killed(api):
    group, friends = api.group(), [Person(api, name) for name in VALUES]
    async with BotProcess(api.env) as bot:
        for apartment in APARTMENTS:
            friends[0].say(group, f"/addapartment@fairflat_test_bot {apartment}")
        await api.until(lambda: group.having("Added Pine Court"))
        for person in friends:
            query = person.press(group, "Join")
            answer = await api.until(lambda query=query: api.world.presses[query])
            assert answer["url"] == "https://t.me/fairflat_test_bot?start=answer"
            await until_all_is_sent(bot.database)
            await replied(api, person, "/start answer")
            await replied(api, person, VALUES[person.name][0])
        await until_all_is_sent(bot.database)
        await bot.kill()
        await bot.start()
        await bot.logged("Signed in", times=2)
        await api.all_confirmed()
        for person in friends:
            for text in VALUES[person.name][1:]:
                await replied(api, person, text)
        await api.until(lambda: group.having("Take Elm Street"))
        friends[0].press(group, "Show the negotiation")
        await api.until(lambda: any(message.photo for message in group.messages))
        assert await bot.stop() == 0

    (result,) = group.having("Take Elm Street")
    assert holds(result.text, "Ana · Box room · $750 … Ben · Middle · $850 … Cy · Master · $1,100")
    assert all(len(person.private.having("Why this is fair")) == 1 for person in friends)
    before_the_script = group.messages[: group.messages.index(result) + 1]
    public = " ".join(message.text for message in before_the_script) + bot.log
    for value in ("1,150", "1150", "1,050", "1050", "$650", "$950", "$700", "$800"):
        assert value not in public
    assert TOKEN.partition(":")[2] not in bot.log
    assert "ERROR" not in bot.log


async def test_sigterm_finishes_the_work_in_hand(api):
    group, sent = api.group(), asyncio.Event()
    slow = api.fail("sendMessage", sent, chat=group)
    async with BotProcess(api.env) as bot:
        Person(api, "Ana").say(group, f"/addapartment {ELM}")
        await api.until(lambda: not slow.times)
        stopping = asyncio.create_task(bot.stop())
        await bot.logged("Finishing the work in hand")
        sent.set()
        assert await stopping == 0
    assert len(group.having("Added Elm Street")) == 1


async def test_a_rejected_token_says_what_to_do_and_is_not_shown(api):
    async with BotProcess(api.env | {"FAIRFLAT_TELEGRAM_TOKEN": "1:mistyped"}) as bot:
        assert await bot.exit_status() == 2
    assert "Send /token to @BotFather" in bot.log
    assert "mistyped" not in bot.log and "Traceback" not in bot.log


async def test_a_token_that_is_revoked_later_is_reported_too(api):
    async with BotProcess(api.env) as bot:
        await api.all_confirmed()
        for method in ("getUpdates", "getMe"):
            api.fail(method, Refused(401, "Unauthorized"), times=100)
        Person(api, "Ana").whisper("/help")
        assert await bot.exit_status() == 2
    assert "rejected FAIRFLAT_TELEGRAM_TOKEN" in bot.log


async def test_a_second_process_on_the_same_file_is_refused(api):
    async with BotProcess(api.env) as first:
        await first.logged("Signed in")
        async with BotProcess(api.env) as second:
            assert await second.exit_status() == 2
        assert "another Fairflat process is using it" in second.log
        assert await first.stop() == 0
