"""Telegram misbehaves, and its chats change."""

import asyncio
import sqlite3
from contextlib import closing
from itertools import count

import pytest
from telegram import ChatPermissions

from bot.service import courier, workers
from bot.telegram import transport
from tests.simulators.telegram import Refused
from tests.stage import ELM, OAK


def upgraded(scene):
    old, new = scene.group, scene.api.group(kind="supergroup")
    old.refusal = Refused(
        400, "Bad Request: group chat was upgraded to a supergroup chat", migrate_to_chat_id=new.id
    )
    return old, new


async def unsent(scene):
    async with scene.engine.database.transaction() as transaction:
        return await transaction.read("SELECT * FROM outbox")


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
    (waiting,) = await unsent(scene)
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
    assert not await unsent(scene)
    scene.ana.private.refusal = None
    assert "Reply with 3 amounts" in (await scene.whisper(scene.ana, "/start"))[-1].text


async def test_lost_rights_keep_the_hunt_and_its_board(scene):
    scene.group.refusal = Refused(
        400, "Bad Request: not enough rights to send text messages to the chat"
    )
    await scene.say(scene.ana, f"/addapartment {ELM}")
    assert (await scene.hunts_of(scene.ana))[0].removed_at is None
    scene.group.refusal = None
    await scene.say(scene.ana, "/status")
    assert "Elm Street" in scene.boards()[0].text


async def test_removal_starts_the_grace_period_and_a_return_ends_it(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    scene.api.set_bot_status(scene.group, scene.ana, "member", "kicked")
    await scene.settle()
    assert (await scene.hunts_of(scene.ana))[0].removed_at
    scene.api.set_bot_status(scene.group, scene.ana, "kicked", "member")
    await scene.settle()
    assert (await scene.hunts_of(scene.ana))[0].removed_at is None


@pytest.mark.parametrize(
    "refusal",
    [
        Refused(403, "Forbidden: bot was kicked from the group chat"),
        Refused(400, "Bad Request: message thread not found"),
    ],
)
async def test_a_chat_that_is_gone_is_noticed_on_sending(scene, refusal):
    scene.group.refusal = refusal
    await scene.say(scene.ana, f"/addapartment {ELM}")
    assert (await scene.hunts_of(scene.ana))[0].removed_at and not await unsent(scene)


@pytest.mark.parametrize("is_announced", [True, False])
async def test_a_hunt_follows_its_group_into_a_supergroup(scene, is_announced, monkeypatch):
    monkeypatch.setattr(courier, "LONGEST_PAUSE", 0.01)
    await scene.three_friends(solved=False)
    old, new = upgraded(scene)
    if is_announced:
        await scene.say(scene.ana, chat=old, migrate_to_chat_id=new.id)
        await scene.say(scene.ana, chat=new, migrate_from_chat_id=old.id)
    await scene.whisper(scene.cy, "950 850 700")
    await scene.api.until(lambda: new.having("Take Elm") and scene.boards(new))
    assert len(new.having("Take Elm Street")) == len(scene.boards(new)) == 1


async def test_a_backlog_from_before_the_move_stays_in_one_hunt(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    old, new = upgraded(scene)
    await scene.say(scene.ana, "/status")
    await scene.say(scene.ana, f"/addapartment {OAK}")
    await scene.say(scene.ana, chat=old, migrate_to_chat_id=new.id)
    (hunt,) = await scene.hunts_of(scene.ana)
    assert len(hunt.apartments) == 2 and new.having("Added Oak")


async def test_waiting_messages_follow_a_group_that_has_no_hunt(scene):
    old, new = upgraded(scene)
    await scene.say(scene.ana, "/help")
    await scene.say(scene.ana, chat=old, migrate_to_chat_id=new.id)
    assert new.having("How Fairflat works")


async def test_a_move_that_cannot_be_stored_is_not_confirmed(scene, monkeypatch, errors):
    monkeypatch.setattr("storage.connection.BUSY_SECONDS", 0.01)
    monkeypatch.setattr(workers, "SECONDS_AFTER_FAILURE", 0.01)
    await scene.say(scene.ana, f"/addapartment {ELM}")
    await scene.stop()
    await scene.start()
    old, new = upgraded(scene)
    with closing(sqlite3.connect(scene.path)) as intruder:
        intruder.execute("BEGIN IMMEDIATE")
        scene.ana.say(old, migrate_to_chat_id=new.id)
        while len(errors.records) < 2:  # noqa: ASYNC110
            await asyncio.sleep(0.01)
    await scene.settle()
    assert scene.boards(new) and set(errors.take()) == {
        "An event was not stored: database is locked"
    }


async def test_removal_is_noticed_while_the_bot_is_restricted(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    muted = ChatPermissions.no_permissions().to_dict() | {"status": "restricted", "until_date": 0}
    present, absent = (muted | {"is_member": each} for each in (True, False))
    scene.api.set_bot_status(scene.group, scene.ana, present, absent)
    await scene.settle()
    assert (await scene.hunts_of(scene.ana))[0].removed_at


async def test_a_board_that_is_too_old_to_delete_is_emptied(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    (old,) = scene.boards()
    scene.api.fail("deleteMessage", Refused(400, "Bad Request: message can't be deleted"))
    await scene.say(scene.ana, "/status")
    assert (old.text, old.buttons) == ("The board has moved further down.", {})


async def test_each_forum_topic_has_its_own_hunt(scene):
    forum = scene.api.group(kind="supergroup")
    await scene.say(scene.ana, f"/addapartment {ELM}", forum, topic=7)
    await scene.say(scene.ana, f"/addapartment {OAK}", forum, topic=8)
    assert {(each.topic, "Elm" in each.text, "Oak" in each.text) for each in forum.messages} == {
        (7, True, False),
        (8, False, True),
    }


async def test_a_reply_thread_is_no_topic(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    (added,) = await scene.say(scene.ana, f"/addapartment {OAK}", message_thread_id=5)
    assert added.topic is None and len(await scene.hunts_of(scene.ana)) == 1


async def test_an_anonymous_admin_is_never_enrolled_but_their_press_is_their_own(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    stand_in = {"id": 1087968824, "is_bot": True, "first_name": "Group"}
    (refusal,) = await scene.say(
        scene.ben, "/join", sender_chat=scene.group.as_json(), **{"from": stand_in}
    )
    assert "Join" in refusal.buttons
    await scene.press(scene.ben, "Join")
    assert [member.name for member in (await scene.hunts_of(scene.ana))[0].members] == [
        "Ana",
        "Ben",
    ]


async def test_a_press_that_is_too_old_to_answer_still_counts(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    del scene.api.world.presses[scene.ben.press(scene.group, "Join")]
    await scene.settle()
    assert "Ben" in scene.boards()[0].text


async def test_an_edit_that_changes_nothing_is_no_fault(scene):
    await scene.three_friends()
    before = scene.boards()
    await scene.whisper(scene.ana, "/budget 2000")
    assert scene.boards() == before and not await unsent(scene)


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


async def test_the_result_goes_out_when_its_picture_cannot(scene, monkeypatch):
    monkeypatch.setattr("bot.telegram.sending.TelegramSender.shows_pictures", True)
    refused = scene.api.fail(
        "sendPhoto", Refused(400, "Bad Request: not enough rights to send photos"), chat=scene.group
    )
    await scene.three_friends()
    assert not refused.times and scene.group.having("Take Elm Street") and not await unsent(scene)
