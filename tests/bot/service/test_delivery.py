from types import SimpleNamespace

import pytest

from bot.conversation.members.lifetime import DAY
from bot.service import health_monitor
from bot.service.housekeeping import tidy
from bot.service.platform import TryLater
from tests.stage import ELM, OAK

TERMINAL = SimpleNamespace(name="terminal", trouble=None)


@pytest.fixture
def outage(stage, monkeypatch):
    """Sending to the first group raises `error`, while there is one."""
    state, send = SimpleNamespace(error=TryLater("down"), tried_at=[]), stage.chat.screen.send

    async def failing(parcel, message, picture):
        if state.error and parcel.space == "group":
            state.tried_at.append(stage.now)
            raise state.error
        return await send(parcel, message, picture)

    monkeypatch.setattr(stage.chat.screen, "send", failing)
    return state


async def after(stage, seconds):
    stage.now += seconds
    await stage.chat.start()


async def count(stage, table):
    async with stage.engine.database.transaction() as transaction:
        return (await transaction.read(f"SELECT count(*) FROM {table}"))[0][0]


async def test_pauses_double_up_to_five_minutes_and_the_order_is_kept(stage, outage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    for _ in range(1200):
        await after(stage, 1)
    pauses = [
        later - earlier
        for earlier, later in zip(outage.tried_at, outage.tried_at[1:], strict=False)
    ]
    assert pauses == [1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]
    outage.error = None
    await after(stage, 300)
    added = [each.text[:9] for each in stage.said if each.text.startswith("Added")]
    assert added == ["Added Elm", "Added Oak"] and await count(stage, "outbox") == 0


async def test_a_message_is_given_up_after_three_days(stage, outage):
    await stage.say("Ana: /help")
    await after(stage, 3 * DAY - 400)
    assert await count(stage, "outbox") == 1
    await after(stage, 400)
    assert await count(stage, "outbox") == 0


async def test_a_message_that_breaks_the_sender_is_dropped_after_three_tries(stage, outage, errors):
    outage.error = KeyError()
    await stage.say("Ana: /help")
    for _ in range(5):
        await after(stage, 60)
    assert len(errors.take()) == 3 and await count(stage, "outbox") == 0


async def test_delivery_counts_as_stuck_only_when_nothing_at_all_goes_out(stage, outage):
    await stage.say("Ana: /help")
    await after(stage, 500)
    assert await health_monitor.troubles(stage.engine, [TERMINAL]) == []
    await after(stage, 200)
    assert await health_monitor.troubles(stage.engine, [TERMINAL]) == [
        "terminal: messages are waiting, and none is going out"
    ]
    await stage.say("Ben (group 2): /help")
    assert await health_monitor.troubles(stage.engine, [TERMINAL]) == []


async def test_old_event_ids_and_questions_are_pruned_but_not_an_open_question(stage):
    await stage.three_friends(solved=False)
    assert (await count(stage, "outbox"), await count(stage, "seen")) == (0, 13)
    stage.now += 15 * DAY
    await tidy(stage.engine, 365)
    assert (await count(stage, "seen"), await count(stage, "prompts")) == (0, 1)
    assert any("Take Elm" in each.text for each in await stage.say("Cy (dm): 950 850 700"))
