"""Closed DMs, filters, lost access, and people or servers that have gone."""

import sqlite3
from contextlib import closing

import pytest

from tests.simulators.discord_server import invite
from tests.stage import ELM, OAK

STUDIO, LINK = "Studio; $900; Bedroom", "https://homes.example/7"


def pings(server):
    return [each for each in server.public() if each.pings]


def requests_to(server, ending):
    return [each for each in server.env.http_requests if each.path.endswith(ending)]


@pytest.mark.parametrize("code", [50007, 50278, 40003])
async def test_someone_whose_dms_are_closed_is_pinged_about_a_new_question(server, ana, ben, code):
    ben.close_dms(code)
    await ana.add(ELM)
    await ben.press("Join")
    await ben.answer_in_form("1000", "900", "800")
    assert not pings(server)

    await ana.add(OAK)
    await ana.add("Pine Court; $2550; Garden, Street, Nook")
    (ping,) = pings(server)
    assert ping.pings == [ben.id]
    (question,) = await ben.press("Answer", ping)
    assert question.is_whisper
    assert "Oak Avenue" in question.text


async def test_other_private_news_is_whispered_to_someone_who_was_just_here(server, ana, ben):
    ben.close_dms()
    await ana.add("Duplex; $2000; Up, Down")
    await ben.press("Join")
    await ben.answer_in_form("1100", "900")
    before = len(ben.whispers())
    await ana.type("900 1100")
    assert "Up" in ben.whispers()[before].text


async def test_the_question_about_a_budget_pings_nobody_and_waits_for_its_person(server):
    *others, zoe = friends = [server.person(name) for name in ("Kai", "Lena", "Milo", "Zoe")]
    zoe.close_dms()
    await friends[0].add("Fir House; $4000; Grand, Roomy, Middling, Small")
    for friend in friends[1:]:
        await friend.press("Join")
    await zoe.answer_in_form("715", "715", "715", "690")
    await zoe.command("budget", amount="715")
    await server.env.advance_time(3600)  # No whisper can reach her now.
    answers = ("1250 1100 950 760", "1150 1060 900 770", "1100 1050 970 820")
    for friend, answer in zip(others, answers, strict=True):
        await friend.type(answer)
    assert (await server.hunt()).announcement.asked
    assert not pings(server) and not server.public("question")
    assert not [each for each in server.everything() if "Yes, offer it" in each.buttons]

    *_, question = await zoe.press("Why is this fair to me?")
    assert question.is_whisper and not server.public("$715")
    await zoe.press("Yes, offer it", question)
    assert "Use this split" in server.public()[-1].buttons


@pytest.mark.parametrize("code", [200000, 240000])
async def test_a_post_that_a_filter_blocks_goes_out_without_its_links(server, ana, code):
    server.filter_out("homes.example", code)
    await ana.add(f"{STUDIO}; {LINK}")
    await ana.type("1000")
    assert server.public("Added Studio")
    assert server.public("Take Studio")
    assert len(server.boards()) == 1
    assert not [each for each in server.public() if each.links or "filter" in each.text]


@pytest.mark.parametrize("has_dms", [True, False])
async def test_a_link_that_discord_calls_harmful_keeps_no_question_back(server, ana, ben, has_dms):
    server.filter_out("homes.example", 240000, everywhere=True)
    if not has_dms:
        ana.close_dms()
    await ana.add(f"{ELM}; {LINK}")
    (edited,) = await ana.press("Master $900")
    assert "Back" in edited.buttons and edited.is_whisper != has_dms
    await ben.press("Join")
    assert ben.dms("Elm Street")
    assert not [each for each in server.everything() if each.links]


async def test_a_result_that_no_form_gets_past_a_filter_reaches_each_member(server, ana, ben):
    await ana.add("Badword Row; $2000; Up, Down")
    await ben.press("Join")
    await ana.type("900 1100")
    server.filter_out("Badword", 200000)
    await ben.type("1100 900")
    for friend in (ana, ben):
        (result,) = friend.dms("A filter kept this out")
        assert "Take Badword Row" in result.text
    assert not server.public("Take Badword")
    assert "AutoMod" in server.public()[-1].text

    for friend in (ana, ben):
        await friend.press("I agree")
    assert (await server.hunt()).is_settled
    assert await server.unsent() == 0


@pytest.mark.parametrize(
    ("code", "remedy"), [(50001, "see that chat"), (50013, "post in it"), (160005, "open it again")]
)
async def test_a_result_waits_for_a_channel_that_is_shut(server, ana, code, remedy):
    await ana.add(STUDIO)
    reopen = server.shut(code)
    await ana.type("1000")
    assert not server.public("Take Studio")
    assert len(ana.dms("I cannot post in Friends #flat")) == len(ana.dms(remedy)) == 1
    assert not (await server.hunt()).removed_at

    reopen()
    await server.allow("add_reactions")
    assert len(server.public("Take Studio")) == 1
    await server.env.advance_time(300)  # An edit of the board may be sitting out its own pause.
    assert await server.unsent() == 0


@pytest.mark.parametrize(("status", "code"), [(400, 40004), (403, 40333)])
async def test_a_passing_ban_loses_no_message_and_is_no_closed_dm(server, ana, status, code):
    server.fail_posts(status, code)
    server.fail("POST", f"/channels/{ana.user.dm_channel.id}/messages", status, code)
    await ana.add(ELM)
    assert server.public("Added Elm Street") and ana.dms("Elm Street")


@pytest.mark.parametrize("command", ["status", "remind", "solve"])
async def test_a_member_who_left_the_server_is_named_once(server, ana, ben, command):
    await ana.add(ELM)
    await ben.press("Join")
    server.guild.remove_member(ben.member)
    for _ in range(2):
        await ana.command(command)
    (notice,) = [
        each
        for each in server.public()
        if "without Ben" in " ".join(each.buttons) and not each.is_board
    ]
    await ana.press(next(iter(notice.buttons)), notice)
    assert [each.name for each in (await server.hunt()).members] == ["Ana"]


async def test_a_member_who_left_is_not_pinged_and_can_be_removed(server, ana, ben):
    await ana.add(ELM)
    await ben.press("Join")
    await ben.type("1000 900 800")
    server.guild.remove_member(ben.member)
    ben.close_dms(50278)
    await ana.add(OAK)
    assert (await server.hunt()).members[1].absent
    assert not pings(server)
    await ana.command("removeperson")
    await ana.press("Ben")
    await ana.press("Yes, remove")
    assert len((await server.hunt()).members) == 1


async def test_a_failed_look_up_is_not_taken_for_a_departure(server, ana):
    await ana.add(ELM)
    server.fail("GET", "/guilds/*/members/*", 503)
    await ana.command("status")
    assert not (await server.hunt()).members[0].absent


@pytest.mark.parametrize(("status", "code"), [(404, 10004), (403, 50001), (503, 0)])
async def test_a_kick_while_the_bot_was_down_is_noticed_but_an_outage_is_none(
    server, ana, status, code
):
    await ana.add(ELM)
    guild = server.backend.guilds.pop(server.guild.id)
    server.fail("GET", f"/guilds/{guild.id}", status, code)
    await server.restart()
    assert bool((await server.hunt()).removed_at) == (status != 503)

    server.backend.guilds[guild.id] = guild
    await server.restart()
    assert not (await server.hunt()).removed_at


async def test_a_channel_deleted_while_the_bot_was_down_stays_removed(server, ana):
    await ana.add(ELM)
    with server.unheard():
        server.backend.delete_channel(server.channel.id)
    assert not (await server.hunt()).removed_at
    await server.restart()
    removed_at = (await server.hunt()).removed_at
    assert removed_at
    await server.env.advance_time(60)
    await server.restart()
    assert (await server.hunt()).removed_at == removed_at


async def test_being_removed_from_a_server_and_invited_again(server, ana):
    await ana.add(ELM)
    server.backend.emit("GUILD_DELETE", {"id": str(server.guild.id)})
    await server.env.settle()
    assert (await server.hunt()).removed_at
    await invite(server, welcomes=server.channel)
    assert not (await server.hunt()).removed_at
    assert not server.public("Hello")


async def test_a_dm_channel_is_opened_once_and_forgotten_with_its_member(server, ana, ben):
    await ana.add(ELM)
    await ben.press("Join")
    for _ in range(2):
        await server.restart()
    await ben.type("1000 900 800")
    assert len(requests_to(server, "/users/@me/channels")) == 2

    await ben.command_in_dm("forget")
    await ben.press("Yes, forget me")
    with closing(sqlite3.connect(server.path)) as connection:
        stored = connection.execute("SELECT person FROM private_chats").fetchall()
    assert stored == [(f"discord:{ana.id}",)]


async def test_a_stored_dm_channel_that_discord_does_not_know_is_opened_again(server, ana):
    await ana.add(ELM)
    async with server.engine.database.transaction() as transaction:
        transaction.write("UPDATE private_chats SET channel = '1'")
    await ana.type("1000 900 800")
    assert ana.dms("Saved for Elm Street")
