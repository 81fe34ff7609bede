"""Discord refuses, forgets or fails. What takes a real connection is in test_connection.py."""

import asyncio

import discord
import pytest

from bot.discord import permissions
from bot.messages import Message
from bot.wording.platforms import discord as says
from tests.simulators.discord_server import invite
from tests.stage import ELM, OAK

CALLBACK = "/interactions/*/callback"
BY_TOKEN = "/webhooks/*"


async def test_the_client_asks_for_no_more_than_it_needs(server):
    assert server.client.intents == discord.Intents(guilds=True, dm_messages=True)
    assert permissions.NEEDED.value == 274878024704


@pytest.mark.parametrize("status", [429, 500, 503])
async def test_a_failed_post_is_repeated_in_order_with_the_same_nonce(server, ana, status):
    server.fail_posts(status)
    await ana.add(ELM)
    added, board = server.public()
    assert added.text.startswith("Added Elm Street")
    assert board.is_board
    failed, repeated, other = (each["nonce"] for each in server.posts_tried())
    assert failed == repeated != other
    assert len(failed) <= 25


@pytest.mark.parametrize(("status", "code"), [(404, 10062), (503, 0), (429, 0), (400, 0)])
async def test_what_discord_shows_as_failed_changes_nothing(server, ana, ben, status, code):
    await ana.add(ELM)
    form = await ana.open_answer_form()
    server.fail("POST", CALLBACK, status, code, times=4)
    assert await ana.add(OAK) == []
    assert await ben.press("Join") == []
    assert await ana.submit(form, "1000", "900", "800") == []
    assert await ana.press("Type a reply") == []
    assert await server.answers() == {"Ana": []}
    assert len((await server.hunt()).apartments) == 1


async def test_an_acknowledgement_that_got_through_unseen_counts(server, ana, ben):
    await ana.add(ELM)
    server.fail("POST", CALLBACK, 400, 40060)
    await ben.press("Join")
    assert server.public("Ben has joined")


async def test_every_interaction_is_deferred_privately(server, ana):
    await ana.add(ELM)
    await ana.command("values")
    callbacks = [each.json for each in server.env.http_requests if each.path.endswith("callback")]
    assert callbacks == [{"type": 5, "data": {"flags": 64}}] * 2


@pytest.mark.parametrize(("status", "code"), [(401, 50027), (404, 10015)])
async def test_a_whisper_that_is_too_late_never_goes_to_the_channel(server, ana, status, code):
    await ana.add(ELM)
    await ana.type("1000 900 800")
    public = len(server.public())
    server.fail("*", BY_TOKEN, status, code, times=None)
    await ana.command("values")
    assert "Master $1,000" in ana.dms("Your answers")[0].text
    await ana.command("leave")
    ana.close_dms()
    await ana.command("values")
    assert len(server.public()) == public
    assert await server.unsent() == 0


async def test_the_board_is_still_edited_after_every_token_has_expired(server, ana):
    await ana.add(ELM)
    await server.env.advance_time(16 * 60)
    await ana.type("1000 900 800")
    assert "✓ Ana" in server.boards()[0].text


async def test_a_question_is_sent_once_though_the_pointer_to_it_fails(server, ana):
    server.fail("*", BY_TOKEN, 503)
    await ana.add(ELM)
    assert len(ana.dms()) == 1
    assert (await ana.type("1000 900 800"))[0].text.startswith("Saved")


async def test_dms_opened_too_fast_are_tried_again(server, ana):
    await ana.add(ELM)
    await ana.type("1000 900 800")
    server.fail("POST", f"/channels/{ana.user.dm_channel.id}/messages", 400, 40003)
    await server.person("Ben").add(OAK)
    assert "Oak Avenue" in ana.dms()[-1].text


@pytest.mark.parametrize(
    ("lost", "named"),
    [("send_messages", "Send Messages"), ("embed_links", "Embed Links"), ("view_channel", "View")],
)
async def test_lost_permissions_are_named_and_nothing_changes(server, ana, ben, lost, named):
    await ana.add(ELM)
    form = await ana.open_form("Add an apartment")
    server.deny(lost)
    for (reply,) in (
        await ana.add(OAK),
        await ben.press("Join"),
        await ana.submit(form, *OAK.split("; ")),
    ):
        assert reply.is_whisper
        assert "I cannot post here" in reply.text
        assert named in reply.text
    assert len((await server.hunt()).apartments) == 1

    await ana.fill_in("Use a form", "1000", "900", "800")
    assert await server.answers() == {"Ana": ["1000 900 800"]}


@pytest.mark.usefixtures("_pictures")
async def test_words_go_out_without_their_picture(server):
    ana, *_ = await server.three_friends()
    server.deny("attach_files")
    before = len(server.posts_tried())
    await ana.command("script")
    words, picture = server.posts_tried()[before:]
    assert picture["attachments"]
    assert server.public()[-1].stored.embeds[0]["title"] == words["embeds"][0]["title"]
    assert not any(each.files for each in server.public())
    assert await server.unsent() == 0


async def test_a_file_that_cannot_be_attached_is_explained(server, ana):
    await ana.add(ELM)
    server.deny("attach_files")

    async def say_too_much(work, hunt):
        work.tell_group(hunt.chat, Message(title="Tables", text="row\n" * 1000))

    await server.engine.on_hunt((await server.hunt()).id, say_too_much)
    await server.engine.finish()
    assert "give me Attach Files" in server.public()[-1].text


async def test_a_deleted_channel_ends_its_hunt(server, ana):
    await ana.add(ELM)
    server.backend.delete_channel(server.channel.id)
    await server.env.settle()
    assert (await server.hunt()).removed_at


async def test_a_channel_deleted_unnoticed_ends_its_hunt_too(server, ana):
    await ana.add(ELM)
    server.fail("*", f"/channels/{server.channel.id}/*", 404, 10003, times=None)
    (reply,) = await ana.type("1000 900 800")
    assert reply.text.startswith("Saved")
    assert (await server.hunt()).removed_at
    assert await server.unsent() == 0


async def test_a_new_server_is_greeted_only_in_its_welcome_channel(server):
    await invite(server, welcomes=None)
    assert not server.everything()
    await invite(server, welcomes=server.channel)
    assert list(server.public("Hello")[0].buttons) == ["Add an apartment", "Language"]


async def test_a_thread_has_its_own_hunt_until_it_is_deleted(server, ana):
    await ana.add(ELM)
    thread = server.move_to_thread(ana)
    await ana.add(OAK)
    assert [each.name for each in (await server.hunt()).apartments] == ["Oak Avenue"]
    assert server.public("Added Oak Avenue")
    server.backend.delete_channel(thread.id)
    await server.env.settle()
    assert (await server.hunt()).removed_at


async def test_an_archived_thread_gets_a_new_board(server, ana):
    thread = server.move_to_thread(ana)
    await ana.add(ELM)
    server.fail("PATCH", f"/channels/{thread.id}/messages/*", 400, 50083)
    await ana.type("1000 900 800")
    assert "✓ Ana" in server.boards()[-1].text
    await server.person("Ben").press("Join")
    assert ["Ben" in each.text for each in server.boards()] == [False, True]


async def test_a_locked_thread_is_named(server, ana):
    thread = server.move_to_thread(ana)
    thread.thread_metadata.locked = True
    server.backend.announce_channel_update(thread.id)
    (reply,) = await server.person("Moderator", is_admin=True).command("status")
    assert reply.text == says.THREAD_IS_LOCKED


async def test_a_private_thread_must_let_the_bot_in(server, ana):
    thread = server.move_to_thread(
        ana, type=discord.ChannelType.private_thread.value, broadcast=False
    )
    (reply,) = await ana.add(ELM)
    assert reply.text == says.NOT_IN_THREAD
    assert await server.hunt() is None

    server.backend.add_thread_member(thread.id, server.backend.bot_user.id)
    server.backend.announce_thread_create(thread)
    await ana.add(ELM)
    assert server.public("Added Elm Street")


async def test_dms_typed_while_down_are_taken_once(server, ana):
    await ana.add(ELM)
    await ana.add(OAK)
    await server.env.advance_time(60)
    ana.type_unheard("1000 900 800")
    ana.type_unheard("1050 950 850")
    await server.env.advance_time(60)
    server.fail("GET", "/channels/*/messages", 503)
    await server.restart()
    # She had not seen the question about Oak Avenue, so her second message may be a correction.
    assert await server.answers() == {"Ana": ["1000 900 800"]}
    assert "Is this right for Oak Avenue" in ana.dms()[-1].text

    heard = len(ana.dms())
    await server.restart()
    assert len(ana.dms()) == heard


async def test_stopping_finishes_what_was_acknowledged_and_acknowledges_no_more(server, ana, ben):
    await ana.add(ELM)
    form, stopping = await ana.open_answer_form(), []
    acknowledge = discord.InteractionResponse.defer

    async def stop_meanwhile(response, **options):
        stopping.append(asyncio.create_task(server.client.stop_listening()))
        await asyncio.sleep(0)
        return await acknowledge(response, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(discord.InteractionResponse, "defer", stop_meanwhile)
        await ana.submit(form, "1000", "900", "800")
        await ben.press("Join")
    assert len(stopping) == 1
    assert await server.answers() == {"Ana": ["1000 900 800"]}
