"""Every interaction is answered in time and in the right place."""

import asyncio
from unittest.mock import AsyncMock

import pytest

from bot.discord import responding, whispers
from bot.discord.sending import DiscordSender
from bot.service.platform import TryLater
from tests.stage import ELM


def webhook_calls(server):
    calls = [each for each in server.env.http_requests if each.path.startswith("/webhooks/")]
    return [(each.method, each.path.endswith("/@original")) for each in calls]


async def test_a_commands_first_reply_is_an_edit_of_its_response(server, ana):
    (reply,) = await ana.command("help")
    assert reply.is_whisper
    assert webhook_calls(server) == [("PATCH", True)]


async def test_a_dm_that_is_held_up_leaves_nobody_waiting(server, ana, monkeypatch):
    monkeypatch.setattr(whispers, "SECONDS_OF_THINKING", 0)
    monkeypatch.setattr(DiscordSender, "_send_privately", AsyncMock(side_effect=TryLater("", 600)))
    (meanwhile,) = await ana.add(ELM)
    assert "on its way" in meanwhile.text
    (reply,) = await ana.command("values")
    assert "Elm Street" in reply.text
    assert not [each for each in server.everything() if each.is_thinking]


async def test_a_late_reply_replaces_the_word_that_it_is_coming(server, ana, monkeypatch):
    monkeypatch.setattr(whispers, "SECONDS_OF_THINKING", 0)
    server.fail("POST", f"/channels/{ana.user.dm_channel.id}/messages", 503)
    pointer, question = await ana.add(ELM)
    assert f"/{question.channel_id}/{question.id}" in pointer.buttons["Open it"]
    assert webhook_calls(server) == [("PATCH", True)] * 2


async def test_a_form_that_is_not_ready_in_time_is_offered_again(server, ana, monkeypatch):
    await ana.add(ELM)
    with monkeypatch.context() as patch:
        patch.setattr(responding, "SECONDS_TO_MAKE_A_FORM", 0.01)
        patch.setattr(server.engine, "form_for", lambda _: asyncio.sleep(1000))
        (apology,) = await ana.press("Use a form")
    assert apology.is_whisper
    await ana.submit(await ana.open_form("Open it", apology), "1000", "900", "800")
    assert await server.answers() == {"Ana": ["1000 900 800"]}


@pytest.mark.parametrize("has_dms", [True, False])
async def test_taps_edit_one_message_across_a_restart(server, ana, has_dms):
    if not has_dms:
        ana.close_dms()
    *_, question = await ana.add(ELM)
    (second,) = await ana.press("Master $900")
    await server.restart()
    await server.env.advance_time(3600)
    (third,) = await ana.press("Any of these")
    assert question.id == second.id == third.id
    assert "Like it" in third.buttons
    assert third.is_whisper != has_dms
    assert ("Type a reply" if third.is_whisper else "Use a form") in third.buttons


async def test_a_whisper_that_can_no_longer_be_edited_is_followed_by_another(server, ana):
    ana.close_dms()
    (question,) = await ana.add(ELM)
    server.fail("PATCH", "/webhooks/*", 404, 10008)
    (second,) = await ana.press("Master $900")
    assert second.is_whisper
    assert second.id != question.id
