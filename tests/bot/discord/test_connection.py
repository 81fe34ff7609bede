"""The library's real HTTP client and gateway, against a Discord on loopback."""

import asyncio
import logging
from contextlib import asynccontextmanager
from unittest.mock import AsyncMock

import discord
import pytest

from bot.discord import failures
from bot.discord.front import DiscordFront, examine
from bot.errors import SetupError
from bot.events import BotRemoved
from tests.simulators.discord_loopback import HANG, LOSE_THE_ANSWER, TOKEN, refusal
from tests.stage import ELM, OAK

FROM_DISCORD_ITSELF = {"Via": "1.1 google"}


@asynccontextmanager
async def serving(engine):
    front = DiscordFront(engine, TOKEN)
    task = asyncio.create_task(front.serve())
    try:
        yield front
    finally:
        await front.stop_listening()
        await engine.courier.lanes.close()
        task.cancel()
        await asyncio.gather(task, return_exceptions=True)


@pytest.fixture
async def front(loopback, engine):
    async with serving(engine) as served:
        await loopback.connected()
        yield served


@pytest.fixture
def logged():
    """Waits for a line in the log."""
    lines = asyncio.Queue()
    handler = logging.Handler()
    handler.emit = lambda record: lines.put_nowait(record.getMessage())

    async def wait_for(words):
        async with asyncio.timeout(60):
            while words not in (line := await lines.get()):
                pass
        return line

    logging.getLogger("bot").addHandler(handler)
    yield wait_for
    logging.getLogger("bot").removeHandler(handler)


def posting(loopback):
    return f"POST /channels/{loopback.channel.id}/messages"


@pytest.mark.usefixtures("front")
async def test_it_identifies_with_two_intents_and_as_a_shard(loopback):
    (identity,) = loopback.identities
    assert identity["intents"] == discord.Intents(guilds=True, dm_messages=True).value
    assert identity["shard"] == [0, 1]


@pytest.mark.usefixtures("front")
@pytest.mark.parametrize(
    "outcome",
    [refusal(429, FROM_DISCORD_ITSELF, retry_after=0.01), refusal(502), refusal(503)],
    ids=["429", "502", "503"],
)
async def test_a_refused_post_arrives_once_and_in_order(loopback, outcome):
    loopback.fail(posting(loopback), outcome)
    await loopback.person("Ana").add(ELM)
    await loopback.until(lambda: loopback.public("The hunt"))
    assert [each.text[:9] for each in loopback.public()] == ["Added Elm", "The hunt\n"]
    assert loopback.requests.count(posting(loopback)) == 3


@pytest.mark.usefixtures("front")
async def test_a_post_whose_answer_was_lost_is_not_shown_twice(loopback):
    loopback.fail(posting(loopback), LOSE_THE_ANSWER)
    await loopback.person("Ana").add(ELM)
    await loopback.until(lambda: loopback.public("The hunt"))
    assert loopback.requests.count(posting(loopback)) == 3
    assert len(loopback.public("Added Elm Street")) == 1


@pytest.mark.usefixtures("front")
async def test_a_post_that_hangs_is_timed_out_and_repeated(loopback, monkeypatch, logged):
    ana = loopback.person("Ana")
    await ana.add(ELM)
    await loopback.until(lambda: loopback.public("The hunt") and ana.whispers("direct message"))
    loopback.fail(f"PATCH /channels/{loopback.channel.id}/*", HANG)
    with monkeypatch.context() as patch:
        patch.setattr(failures, "SECONDS_FOR_A_REQUEST", 0.3)
        ana.type("1000 900 800")
        await logged("TimeoutError")
    assert await loopback.until(lambda: loopback.public("✓ Ana"))


@pytest.mark.usefixtures("front")
@pytest.mark.parametrize(
    "outcome",
    [refusal(429, FROM_DISCORD_ITSELF, retry_after=900), refusal(429, {"Retry-After": "900"})],
    ids=["by Discord", "by its proxy"],
)
async def test_a_long_rate_limit_is_obeyed_and_holds_up_no_other_chat(loopback, logged, outcome):
    loopback.fail(posting(loopback), outcome)
    ana = loopback.person("Ana")
    await ana.add(ELM)
    assert "900 s" in await logged("next try")
    await ana.answer("Elm Street", "1000 900 800")
    assert not loopback.public()


@pytest.mark.usefixtures("front")
@pytest.mark.parametrize(("cut", "logins"), [("drop_connection", 1), ("end_session", 2)])
async def test_answers_typed_during_a_cut_land_only_on_a_question_that_was_seen(
    loopback, monkeypatch, cut, logins
):
    # The library would wait five seconds between logins.
    monkeypatch.setattr(discord.Client, "before_identify_hook", AsyncMock())
    ana = loopback.person("Ana")
    await ana.add(ELM)
    await loopback.until(lambda: ana.whispers("direct message"))
    await ana.add(OAK)
    await loopback.until(lambda: loopback.public("Added Oak"))
    await getattr(loopback, cut)()
    ana.type("1000 900 800")
    ana.type("1100 900 700")
    loopback.accepts_connections.set()
    await loopback.until(lambda: ana.dms("Is this right for Oak Avenue"))
    assert ana.dms("Saved for Elm Street: Master $1,000")
    assert len(loopback.identities) == logins


async def test_a_kick_between_two_sessions_is_noticed(loopback, engine, front, monkeypatch):
    monkeypatch.setattr(discord.Client, "before_identify_hook", AsyncMock())
    await front._client.wait_until_ready()
    await loopback.person("Ana").add(ELM)
    await loopback.until(lambda: loopback.public("The hunt"))
    await loopback.end_session()
    del loopback.backend.guilds[loopback.guild.id]
    events = asyncio.Queue()
    monkeypatch.setattr(engine, "handle", events.put)
    loopback.accepts_connections.set()
    removal = await asyncio.wait_for(events.get(), 20)
    assert isinstance(removal, BotRemoved) and removal.space == str(loopback.guild.id)


@pytest.mark.usefixtures("front")
async def test_giving_the_bot_a_role_sends_what_waited(loopback, logged):
    backend, server = loopback.backend, loopback.guild.id
    role = backend.create_role(server, "Posters")
    loopback.fail(posting(loopback), refusal(403, code=50013))
    ana = loopback.person("Ana")
    await ana.add(ELM)
    assert "120 s" in await logged("next try")
    await loopback.until(lambda: ana.dms("I cannot post"))
    backend.add_member_role(server, backend.bot_user.id, role.id)
    assert await loopback.until(lambda: loopback.public("Added Elm"))


async def test_a_lost_connection_is_reported_as_trouble(loopback, front):
    await front._client.wait_until_ready()
    assert front.trouble is None
    await loopback.drop_connection()
    assert front.trouble == "disconnected on 1 of 1 shards"
    loopback.accepts_connections.set()
    await loopback.person("Ana").command("help")
    assert front.trouble is None


async def test_logins_are_not_used_up(loopback, engine, logged):
    loopback.logins |= {"remaining": 3, "reset_after": 3_600_000}
    async with serving(engine) as front:
        assert "3600 s" in await logged("logins")
        assert front.trouble == "not connected"
    assert not loopback.identities


async def test_the_librarys_own_reconnections_do_not_use_up_logins(loopback, engine, logged):
    front = DiscordFront(engine, TOKEN)
    serving = asyncio.create_task(front.serve())
    await loopback.connected()
    loopback.logins |= {"remaining": 20, "reset_after": 3_600_000}
    await loopback.end_session()
    loopback.accepts_connections.set()
    await serving
    assert await logged("too many sessions")
    assert len(loopback.identities) == 1


async def test_an_endpoint_url_that_would_swallow_every_command_is_named(loopback, engine):
    loopback.application = {"interactions_endpoint_url": loopback.rest_url}
    for attempt in (examine(TOKEN), DiscordFront(engine, TOKEN).serve()):
        with pytest.raises(SetupError, match="Interactions Endpoint URL"):
            await attempt


async def test_the_doctor_names_what_is_wrong(loopback):
    with pytest.raises(SetupError, match="Reset Token"):
        await examine("wrong")
    loopback.application = {"bot_require_code_grant": True}
    with pytest.raises(SetupError, match="Code Grant"):
        await examine(TOKEN)
    loopback.application = {}
    loopback.backend.register_commands(None, [])
    loopback.fail("PUT /applications/*", refusal(400, code=50240))
    with pytest.raises(SetupError, match=r"refused to update the commands .*50240.*Activities"):
        await examine(TOKEN)
    loopback.fail("*", refusal(503))
    with pytest.raises(SetupError, match="cannot be reached"):
        await examine(TOKEN)
