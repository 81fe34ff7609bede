"""Many chats at once: none holds up another, each keeps its order, and limits are kept."""

import asyncio

import pytest

from bot.service.platform import NotYet
from bot.telegram import pacing, reception
from tests.simulators.telegram import Person
from tests.stage import ELM, OAK


@pytest.fixture
async def lookup(scene, monkeypatch):
    """Ana's /newhunt hangs in the question of who is an admin, until this is set."""
    monkeypatch.setattr(reception, "SECONDS_TO_ASK_FOR_ADMINS", 600)
    await scene.say(scene.ana, f"/addapartment {ELM}")
    await scene.whisper(scene.ana, "/start")
    slow = scene.api.fail("getChatMember", answered := asyncio.Event())
    scene.ana.say(scene.group, "/newhunt")
    await scene.api.until(lambda: not slow.times)
    return answered


async def served_elsewhere(scene):
    other = scene.api.group()
    Person(scene.api, "Dev").say(other, "/help")
    await scene.api.until(lambda: other.messages)
    await scene.engine.finish()
    return other


async def test_a_slow_update_holds_up_its_chat_and_its_person_and_nobody_else(scene, lookup, heard):
    scene.ben.say(scene.group, "/join")
    scene.ana.whisper("1000 900 800")
    scene.ben.whisper("/start")
    await served_elsewhere(scene)
    assert [event.sender.name for event in heard] == ["Dev"]
    lookup.set()
    await scene.settle()
    for name, order in (("Ana", ["newhunt", "text"]), ("Ben", ["join", "start"])):
        own = [event for event in heard if event.sender.name == name]
        assert [getattr(event, "name", "text") for event in own] == order
    assert heard[1].name == "newhunt"


async def test_only_what_is_stored_is_confirmed_and_nothing_runs_twice(scene, lookup):
    scene.ana.say(scene.group, f"/addapartment {OAK}")
    other = await served_elsewhere(scene)
    await served_elsewhere(scene)
    await scene.stop()
    assert len(scene.api.updates) == 4
    await scene.start()
    assert len(other.messages) == len(scene.group.having("Added Oak")) == 1


async def test_a_lookup_that_never_returns_counts_as_no_admin(scene, monkeypatch):
    monkeypatch.setattr(reception, "SECONDS_TO_ASK_FOR_ADMINS", 0.05)
    await scene.say(scene.ana, f"/addapartment {ELM}")
    scene.group.owner = scene.ben.id
    scene.api.fail("getChatMember", asyncio.Event())
    (refusal,) = await scene.say(scene.ben, "/newhunt")
    assert "Ana" in refusal.text and not refusal.buttons


async def test_a_flood_of_more_than_one_batch_keeps_each_chats_order(scene):
    chats = [(scene.api.group(), Person(scene.api, "Dev")) for _ in range(30)]
    for name in ("Ash", "Birch", "Cedar", "Damson"):
        for chat, person in chats:
            person.say(chat, f"/addapartment {name}; $900; Front, Back")
    await scene.settle()
    for _, person in chats:
        (hunt,) = await scene.hunts_of(person)
        assert [each.name for each in hunt.apartments] == ["Ash", "Birch", "Cedar", "Damson"]


async def test_a_group_gets_twenty_posts_and_edits_a_minute_and_then_the_rest(scene, monkeypatch):
    monkeypatch.setattr(pacing, "POSTS_A_MINUTE_IN_A_GROUP", 20)
    monkeypatch.setattr(pacing, "MINUTE", 3)
    for number in range(15):
        await scene.say(scene.ana, f"/addapartment Flat {number}; $900; Front, Back")
    await scene.api.until(lambda: len(scene.group.having("Added")) == 15)
    await scene.api.until(lambda: "Flat 14" in scene.boards()[0].text)
    times = scene.group.posted_at
    assert scene.boards()[0].edits and len(times) > 20
    assert all(later - earlier >= 3 for earlier, later in zip(times, times[20:], strict=False))


async def test_a_group_that_has_had_its_share_holds_up_no_other_chat():
    pacer, went = pacing.Pacer(), []
    for chat in [-1] * 21 + [-2, 3]:
        try:
            async with pacer.post(chat):
                went.append(chat)
        except NotYet as pause:
            assert 0 < pause.seconds <= 60
    assert went == [-1] * 20 + [-2, 3]


async def test_all_chats_together_get_thirty_posts_a_second():
    pacer, times = pacing.Pacer(), []
    for chat in range(31):
        async with pacer.post(chat):
            times.append(asyncio.get_running_loop().time())
    assert times[30] - times[0] > 0.9
