"""Groups change: they are upgraded, close topics, and lose members or the bot."""

import asyncio
import sqlite3
from contextlib import closing

import pytest
from telegram import ChatPermissions

from bot.service import courier, workers
from bot.telegram import reception
from tests.simulators.telegram import Refused
from tests.stage import ELM, OAK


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
    assert (await scene.hunts_of(scene.ana))[0].removed_at and not await scene.unsent()


@pytest.mark.parametrize("is_announced", [True, False])
async def test_a_hunt_follows_its_group_into_a_supergroup(scene, is_announced, monkeypatch):
    monkeypatch.setattr(courier, "LONGEST_PAUSE", 0.01)
    await scene.three_friends(solved=False)
    old, new = scene.group, scene.api.upgrade(scene.group)
    if is_announced:
        await scene.say(scene.ana, chat=old, migrate_to_chat_id=new.id)
        await scene.say(scene.ana, chat=new, migrate_from_chat_id=old.id)
    await scene.whisper(scene.cy, "950 850 700")
    await scene.api.until(lambda: new.having("Take Elm") and scene.boards(new))
    assert len(new.having("Take Elm Street")) == len(scene.boards(new)) == 1


async def test_a_backlog_from_before_the_move_stays_in_one_hunt(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    old, new = scene.group, scene.api.upgrade(scene.group)
    await scene.say(scene.ana, "/status")
    await scene.say(scene.ana, f"/addapartment {OAK}")
    await scene.say(scene.ana, chat=old, migrate_to_chat_id=new.id)
    (hunt,) = await scene.hunts_of(scene.ana)
    assert len(hunt.apartments) == 2 and new.having("Added Oak")


async def test_waiting_messages_follow_a_group_that_has_no_hunt(scene):
    old, new = scene.group, scene.api.upgrade(scene.group)
    await scene.say(scene.ana, "/help")
    await scene.say(scene.ana, chat=old, migrate_to_chat_id=new.id)
    assert new.having("How Fairflat works")


async def test_a_move_that_cannot_be_stored_is_not_confirmed(scene, monkeypatch, errors):
    monkeypatch.setattr("storage.connection.BUSY_SECONDS", 0.01)
    monkeypatch.setattr(workers, "SECONDS_AFTER_FAILURE", 0.01)
    await scene.say(scene.ana, f"/addapartment {ELM}")
    await scene.stop()
    await scene.start()
    old, new = scene.group, scene.api.upgrade(scene.group)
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


async def test_each_forum_topic_has_its_own_hunt(scene):
    forum = scene.api.group(kind="supergroup")
    await scene.say(scene.ana, f"/addapartment {ELM}", forum, topic=7)
    await scene.say(scene.ana, f"/addapartment {OAK}", forum, topic=8)
    assert {
        (each.topic, "Elm" in each.text, "Oak" in each.text) for each in scene.boards(forum)
    } == {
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


async def test_an_upgrade_does_not_greet_again_whichever_notice_comes_first(scene, monkeypatch):
    monkeypatch.setattr(reception, "SECONDS_TO_EXPECT_A_MOVE", 1)
    old, new = scene.group, scene.api.upgrade(scene.group)
    scene.api.set_bot_status(new, scene.ana, "left", "member")
    polls = len(scene.api.calls)
    await scene.api.until(lambda: len(scene.api.calls) > polls)
    assert not await scene.say(scene.ana, chat=new, migrate_from_chat_id=old.id)


async def test_a_supergroup_that_is_new_to_the_bot_is_greeted(scene):
    chat = scene.api.group(kind="supergroup")
    scene.api.set_bot_status(chat, scene.ana, "left", "member")
    await scene.settle()
    assert len(chat.messages) == 1


async def test_buttons_from_before_an_upgrade_work_after_it_and_after_a_restart(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    old, new = scene.group, scene.api.upgrade(scene.group)
    await scene.say(scene.ana, chat=new, migrate_from_chat_id=old.id)
    await scene.stop()
    await scene.start()
    assert "url" in await scene.press(scene.ben, "Join", old)
    assert "Ben" in scene.boards(new)[0].text


async def test_a_closed_topic_gets_its_result_once_it_is_reopened(scene):
    forum = scene.api.group(kind="supergroup")
    await scene.say(scene.ana, "/addapartment Elm; $1800; Front, Back", forum, topic=7)
    await scene.say(scene.ben, "/join", forum, topic=7)
    forum.closed_topics.add(7)
    for person, values in ((scene.ana, "1000 800"), (scene.ben, "900 900")):
        await scene.whisper(person, "/start")
        await scene.whisper(person, values)
    assert not forum.having("Take Elm") and (await scene.hunts_of(scene.ana))[0].removed_at is None
    forum.closed_topics.clear()
    await scene.say(scene.ana, chat=forum, topic=7, forum_topic_reopened={})
    assert [each.topic for each in forum.having("Take Elm")] == [7]


@pytest.mark.parametrize("hears_twice", [False, True])
async def test_when_a_member_leaves_the_group_the_others_may_go_on(scene, hears_twice):
    await scene.three_friends(solved=False)
    if hears_twice:
        scene.api.set_status(scene.group, scene.cy, "member", "left")
    (notice,) = await scene.say(scene.cy, left_chat_member=scene.cy.user)
    (label,) = notice.buttons
    await scene.press(scene.ben, label)
    assert [each.name for each in (await scene.hunts_of(scene.ana))[0].members] == ["Ana", "Ben"]


async def test_an_admin_bot_hears_of_a_departure_that_a_large_group_does_not_announce(scene):
    await scene.three_friends(solved=False)
    scene.api.set_status(scene.group, scene.ben, "left", "member")
    scene.api.set_status(scene.group, scene.cy, "member", "left")
    await scene.settle()
    members = (await scene.hunts_of(scene.ana))[0].members
    assert [bool(each.absent) for each in members] == [False, False, True]


async def test_the_departure_of_someone_outside_the_hunt_is_no_news(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    assert not await scene.say(scene.cy, left_chat_member=scene.cy.user)


@pytest.mark.parametrize(
    ("command", "is_answered"),
    [("/weather", False), ("/weather@fairflat_test_bot", True), ("/addapartmnt", True)],
)
async def test_an_unknown_command_is_answered_only_if_it_seems_ours(scene, command, is_answered):
    assert bool(await scene.say(scene.ana, command)) == is_answered
    assert await scene.whisper(scene.ana, command)
