"""Telegram misbehaves."""

import asyncio
from itertools import count

import pytest

from bot.service import courier
from bot.telegram import transport
from tests.simulators.telegram import Refused
from tests.stage import ELM, OAK


@pytest.mark.parametrize(
    "fault", [Refused(500, "Internal Server Error"), Refused(502, "Bad Gateway"), None]
)
async def test_a_passing_fault_delays_messages_and_keeps_their_order(scene, fault, monkeypatch):
    monkeypatch.setattr(courier, "LONGEST_PAUSE", 0.05)
    scene.api.fail("sendMessage", fault, chat=scene.group, times=3)
    await scene.say(scene.ana, f"/addapartment {ELM}")
    await scene.say(scene.ana, f"/addapartment {OAK}")
    await scene.api.until(lambda: scene.group.having("Added Oak"))
    assert [each.text[:9] for each in scene.group.having("Added")] == ["Added Elm", "Added Oak"]


async def test_a_send_that_times_out_is_tried_again(scene, monkeypatch):
    monkeypatch.setattr(transport, "SECONDS_TO_ANSWER", 1)
    await scene.stop()
    await scene.start()
    scene.api.fail("sendMessage", asyncio.Event(), chat=scene.group)
    await scene.say(scene.ana, f"/addapartment {ELM}")
    await scene.api.until(lambda: scene.group.having("Added Elm"))
    assert len(scene.group.having("Added Elm")) == 1


async def test_a_throttled_group_waits_as_told_and_holds_up_no_other(scene):
    too_many = Refused(429, "Too Many Requests: retry after 600", retry_after=600)
    scene.api.fail("sendMessage", too_many, chat=scene.group)
    await scene.say(scene.ana, "/help")
    assert await scene.say(scene.ben, "/help", scene.api.group())
    (waiting,) = await scene.unsent()
    assert waiting["not_before"] >= waiting["queued_at"] + 600 and not scene.group.messages


async def test_a_chat_that_hangs_holds_up_no_other(scene):
    other, answers = scene.api.group(), asyncio.Event()
    scene.api.fail("sendMessage", answers, chat=scene.group)
    scene.ana.say(scene.group, "/help")
    scene.ben.say(other, "/help")
    await scene.api.until(lambda: other.messages)
    assert not scene.group.messages
    answers.set()
    await scene.api.until(lambda: scene.group.messages)


async def test_someone_who_blocked_the_bot_is_given_up_on_and_can_come_back(scene):
    await scene.whisper(scene.ana, "/start")
    scene.ana.private.refusal = Refused(403, "Forbidden: bot was blocked by the user")
    await scene.say(scene.ana, f"/addapartment {ELM}")
    assert not await scene.unsent()
    scene.ana.private.refusal = None
    assert "Any of these" in (await scene.whisper(scene.ana, "/start"))[-1].buttons


async def test_a_board_that_is_too_old_to_delete_is_emptied(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    (old,) = scene.boards()
    scene.api.fail("deleteMessage", Refused(400, "Bad Request: message can't be deleted"))
    await scene.say(scene.ana, "/status")
    assert (old.text, old.buttons) == ("The board has moved further down.", {})


async def test_a_press_that_is_too_old_to_answer_still_counts(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    del scene.api.world.presses[scene.ben.press(scene.group, "Join")]
    await scene.settle()
    assert "Ben" in scene.boards()[0].text


async def test_an_edit_that_changes_nothing_is_no_fault(scene):
    await scene.three_friends()
    before = scene.boards()
    await scene.whisper(scene.ana, "/budget 2000")
    assert scene.boards() == before and not await scene.unsent()


async def test_a_second_poller_is_reported_and_outlasted(scene, caplog):
    conflict = scene.api.fail(
        "getUpdates", Refused(409, "Conflict: terminated by other getUpdates request"), times=2
    )
    scene.ana.say(scene.group, "/help")
    await scene.api.until(lambda: not conflict.times)
    assert "another program polls" in scene.front.trouble and "(409)" in caplog.text
    assert await scene.say(scene.ana, "/help")
    assert scene.front.trouble is None


async def test_an_update_that_arrives_again_is_applied_once(scene):
    scene.ana.say(scene.group, f"/addapartment {ELM}")
    repeated = list(scene.api.updates)
    await scene.settle()
    await scene.stop()
    scene.api.updates, before = repeated, list(scene.group.messages)
    await scene.start()
    assert scene.group.messages == before


async def test_update_ids_may_start_again_lower(scene):
    await scene.say(scene.ana, "/help")
    await scene.stop()
    scene.api.update_ids = count(1)
    await scene.start()
    assert await scene.say(scene.ana, "/help")


async def test_an_unreadable_update_holds_up_no_other(scene, errors):
    scene.api.push(message={"text": "no chat, no date"})
    assert await scene.say(scene.ana, "/help")
    assert errors.take() == ["Skipped a Telegram update that could not be read"]
    scene.api.mistakes.clear()


async def test_the_script_goes_out_when_its_picture_cannot(scene, monkeypatch):
    monkeypatch.setattr("bot.telegram.sending.TelegramSender.shows_pictures", True)
    refused = scene.api.fail(
        "sendPhoto", Refused(400, "Bad Request: not enough rights to send photos"), chat=scene.group
    )
    await scene.three_friends()
    assert await scene.say(scene.ana, "/script")
    assert not refused.times and not await scene.unsent()
