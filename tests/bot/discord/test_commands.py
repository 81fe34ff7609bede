import sqlite3
from contextlib import closing

import pytest

from bot.conversation.commands import COMMANDS
from bot.discord.sending import DiscordSender
from tests.simulators.discord_screens import boxes_of
from tests.stage import ELM, OAK


async def test_group_commands_are_not_offered_in_dms(server, ana):
    assert set(ana.member.available_commands(server.channel)) == set(COMMANDS)
    in_dms = {"start", "values", "budget", "why", "forget", "help", "cancel", "settings", "privacy"}
    assert set(ana.user.available_commands()) == in_dms


async def test_no_command_is_left_thinking_or_unanswered(server):
    ana, *_ = await server.three_friends()
    for name in COMMANDS.keys() - {"addapartment"}:
        newest = server.public()[-1].id
        replies = await ana.command(name)
        assert replies or server.public()[-1].id != newest, name
    assert not [each for each in server.everything() if each.is_thinking]


async def test_private_commands_in_the_channel_are_whispered(server):
    ana, ben, _ = await server.three_friends()
    public, for_ben = len(server.public()), len(ben.whispers())
    for name, words in [
        ("values", "Master $1,150"),
        ("start", "Master $1,150"),
        ("why", "Box room"),
        ("budget", "most you can pay"),
        ("forget", "Delete everything"),
        ("help", "How Fairflat works"),
    ]:
        (reply,) = await ana.command(name)
        assert reply.is_whisper
        assert words in reply.text
    assert (len(server.public()), len(ben.whispers())) == (public, for_ben)

    await ana.command("budget", amount="1234")
    assert ana.whispers("$1,234")
    assert not server.public("1,234")


async def test_commands_in_a_dm_get_one_lasting_reply(ana):
    await ana.add(ELM)
    for replies in (await ana.command_in_dm("values"), await ana.type("/values")):
        assert [each.is_whisper for each in replies] == [False]
        assert "Reply with 3 amounts" in replies[0].text


async def test_the_board_is_edited_in_place_and_comes_back_if_deleted(server, ana, ben):
    await ana.add(ELM)
    (first,) = server.boards()
    await ben.press("Join")
    (edited,) = server.boards()
    assert edited.id == first.id
    assert "Ben: 1 to answer" in edited.text

    server.backend.delete_message(server.channel.id, first.id)
    await ben.type("1000 900 800")
    (again,) = server.boards()
    assert "✓ Ben" in again.text

    await ana.command("status")
    (brought_down,) = server.boards()
    assert brought_down.id == server.public()[-1].id != again.id


async def test_a_burst_of_changes_is_one_edit_of_the_board(server, ana, monkeypatch):
    await ana.add(ELM)
    # Too long for simcord to wait out by itself.
    monkeypatch.setattr(DiscordSender, "board_delay", 1000)
    for name in ("Ben", "Cy"):
        await server.person(name).press("Join")
    await server.env.advance_time(1001)
    assert (
        len(
            [
                each
                for each in server.env.http_requests
                if each.path.endswith(f"/messages/{server.boards()[0].id}")
            ]
        )
        == 1
    )
    assert "Cy: 1 to answer" in server.boards()[0].text


async def test_editing_an_apartment(server, ana):
    await ana.add(ELM)
    await ana.type("1000 900 800")
    await ana.command("editapartment", apartment="Elm Street", rent="2600")
    assert (await server.hunt()).apartments[0].rent == 2600

    await ana.command("editapartment")
    await ana.press("Elm Street")
    form = await ana.open_form("Rooms")
    assert boxes_of(form.modal)[0]["value"] == "Master, Middle, Box room"
    await ana.submit(form, "Up, Down")
    (warning,) = [
        each for each in ana.whispers() if "Cancel" in each.buttons and "answer" in each.text
    ]
    *_, question = await ana.press(next(iter(warning.buttons)), warning)
    assert "Up $1,300" in question.buttons
    assert "Cancel" not in next(each for each in ana.whispers() if each.id == warning.id).buttons


async def test_removing_an_apartment_by_autocomplete(server, ana):
    assert await ana.suggestions("removeapartment", "apartment") == []
    await ana.add(ELM)
    await ana.add(OAK)
    await ana.type("1000 900 800")
    assert await ana.suggestions("removeapartment", "apartment") == ["Elm Street", "Oak Avenue"]
    assert await ana.suggestions("removeapartment", "apartment", "ELM") == ["Elm Street"]

    (reply,) = await ana.command("removeapartment", apartment="Never Offered")
    assert "I cannot tell which one “Never Offered” means" in reply.text
    assert list(reply.buttons) == ["Elm Street", "Oak Avenue"]

    await ana.command("removeapartment", apartment="Elm Street")
    assert len((await server.hunt()).apartments) == 2
    await ana.press("Yes, remove")
    assert [each.name for each in (await server.hunt()).apartments] == ["Oak Avenue"]


async def test_only_an_admin_or_the_organiser_removes_a_person(server, ana, ben):
    await ana.add(ELM)
    await ben.press("Join")
    (refusal,) = await ben.command("removeperson", person=ana.member)
    assert "Only the organiser" in refusal.text

    admin = server.person("Dee", is_admin=True)
    await admin.command("removeperson", person=ana.member)
    assert [each.name for each in (await server.hunt()).members] == ["Ben"]


async def test_settings_by_options_and_by_form(server, ana):
    await ana.add(ELM)
    await ana.command("settings", rule="maximin", auto="off")
    (overview,) = await ana.command("settings")
    (size,) = [label for label in overview.buttons if "size" in label.lower()]
    await ana.fill_in(size, "2")
    hunt = await server.hunt()
    assert (hunt.rule, hunt.solves_itself, hunt.size) == ("maximin", False, 2)


async def test_a_reminder_pings_only_those_who_are_late(server, ana):
    await ana.add(ELM)
    await ana.type("1000 900 800")
    late = server.person(f"@everyone {ana.member.mention}")
    await late.press("Join")
    await ana.command("remind")
    assert [each.pings for each in server.public() if each.pings] == [[late.id]]


async def test_trading_to_an_agreement(server):
    ana, ben, cy = await server.three_friends()
    offer = {"amount": "50", "more_in": "Elm Street", "less_in": "Oak Avenue"}
    await cy.command("trade", person=ben.member, **offer)
    (offered,) = [each for each in server.public() if "Accept" in each.buttons]
    assert offered.pings == [ben.id]
    (refusal,) = await ana.press("Accept")
    assert refusal.is_whisper
    assert (await server.hunt()).negotiation.offer
    await ben.press("Accept")
    assert not any("Accept" in each.buttons for each in server.public())

    for _ in range(5):
        if not (await server.hunt()).negotiation:
            break
        await ana.press("Hint")
        for friend in (ana, ben, cy):
            if any("Accept" in each.buttons for each in server.public()):
                await friend.press("Accept")
    hunt = await server.hunt()
    assert (hunt.negotiation, sum(seat.rent for seat in hunt.result.seats.values())) == (None, 2700)


async def test_an_offer_by_buttons_and_a_form(server):
    ana, *_ = await server.three_friends()
    await ana.command("trade")
    for label in ("Offer a trade", "Ben", "Oak Avenue", "Pine Court"):
        await ana.press(label)
    await ana.fill_in("Type a reply", "25")
    assert (await server.hunt()).negotiation.offer.trade.amount == 25


@pytest.mark.usefixtures("_pictures")
async def test_the_script_comes_with_a_picture(server):
    ana, *_ = await server.three_friends()
    await ana.press("Show the negotiation")
    story, picture = server.public()[-2:]
    assert all(pays in story.text for pays in ("Ana $750", "Cy $1,100"))
    assert server.backend.cdn.get(picture.files[0]["url"]).startswith(b"\x89PNG")
    assert "Elm Street" in picture.files[0]["description"]


@pytest.mark.parametrize("way", ["command", "command_in_dm"])
async def test_forgetting(server, ana, ben, way):
    await ana.add(ELM)
    await ben.press("Join")
    await ben.type("1000 900 800")
    await getattr(ben, way)("forget")
    (reply,) = await ben.press("Yes, forget me")
    assert reply.text.startswith("Done")
    assert "Ben" not in server.boards()[0].text
    with closing(sqlite3.connect(server.path)) as connection:
        stored = "\n".join(connection.iterdump())
    assert f"discord:{ana.id}" in stored
    assert f"discord:{ben.id}" not in stored
