"""What Discord is told of the commands, and what comes back through them."""

import io
from gettext import GNUTranslations

import discord
import pytest
from babel.messages import Catalog
from babel.messages.mofile import write_mo
from simcord import interactions

from bot.conversation.commands import COMMANDS
from bot.discord import command_menu
from bot.discord.command_input import text_of
from bot.wording import language
from bot.wording.guide.guide import greeting
from bot.wording.platforms import discord as says
from tests.simulators.discord_server import invite
from tests.stage import ELM

HELLO = greeting(language.ENGLISH).text.splitlines()[0]
COMMANDS_PATH = "/applications/*/commands"
LINK = "https://homes.example/a_(b)"


def overwrites(server):
    return [each for each in server.env.http_requests if each.method == "PUT"]


@pytest.fixture
def _spanish(monkeypatch):
    """A catalogue that puts `¡` before whatever it has."""
    (rule,) = COMMANDS["solve"].options
    catalogue, compiled = Catalog("es"), io.BytesIO()
    lines = (COMMANDS["solve"].summary, rule.summary, rule.choices["maximin"])
    for line in (*lines, says.ADD_FROM_MESSAGE, says.NOT_IN_THREAD, HELLO):
        catalogue.add(str(line), f"¡{line}")
    write_mo(compiled, catalogue)
    spanish = language.Language("es", GNUTranslations(io.BytesIO(compiled.getvalue())))
    monkeypatch.setattr(language, "codes", lambda: ("en", "es"))
    monkeypatch.setattr(language, "_load", {"es": spanish}.get)


@pytest.mark.usefixtures("_spanish")
async def test_descriptions_are_translated_and_names_are_not(server):
    solve = server.backend.find_command("solve", None)
    (rule,) = solve["options"]
    for each in (solve, rule):
        translated = f"¡{each['description']}"
        assert each["description_localizations"] == {"es-ES": translated, "es-419": translated}
        assert "name_localizations" not in each
    (maximin,) = [each for each in rule["choices"] if each["value"] == "maximin"]
    assert maximin["name_localizations"]["es-419"].startswith("maximin: ¡")
    from_message = server.backend.find_command(says.ADD_FROM_MESSAGE, None, type=3)
    assert from_message["name_localizations"]["es-ES"] == "¡Add as a place"


@pytest.mark.usefixtures("_spanish")
async def test_the_language_of_the_app_and_of_the_server_is_passed_on(server, ana, monkeypatch):
    await invite(server, welcomes=server.channel, preferred_locale="es-ES")
    assert server.public("¡Hello")

    english = interactions.base_payload

    def in_spanish(*given, **more):
        record, payload = english(*given, **more)
        return record, payload | {"locale": "es-419"}

    monkeypatch.setattr(interactions, "base_payload", in_spanish)
    await ana.add(ELM)
    assert (await server.hunt()).language == "es"
    server.move_to_thread(ana, type=12, broadcast=False)
    (refusal,) = await ana.command("status")
    assert refusal.text == f"¡{says.NOT_IN_THREAD}"


def test_the_menu_keeps_within_discords_limits():
    for command in command_menu.declared():
        options = command.get("options", [])
        are_required = [each["required"] for each in options]
        assert are_required == sorted(are_required, reverse=True)
        assert all(len(each.get("choices", [])) <= 25 for each in options)
        assert not any(each.get("choices") and each["autocomplete"] for each in options)


async def test_commands_are_written_only_when_they_differ(server):
    solve = server.backend.find_command("solve", None)
    # As Discord gives them back.
    solve |= {"version": "7", "nsfw": False}
    solve["description_localizations"] = solve["description_localizations"] or None
    del solve["options"][0]["required"]
    await server.restart()
    assert len(overwrites(server)) == 1

    solve["options"][0]["choices"].pop()
    await server.restart()
    assert len(overwrites(server)) == 2


async def test_the_command_that_launches_an_activity_is_kept(server):
    server.backend.register_commands(None, [{"name": "launch", "type": 4}])
    # simcord would not take its id back, so the request is stopped and read.
    server.fail("PUT", COMMANDS_PATH, 503)
    with pytest.raises(discord.HTTPException):
        await command_menu.sync(server.client)
    assert {"launch", "solve"} <= {each["name"] for each in overwrites(server)[-1].json}


async def test_a_refused_sync_is_named_and_the_old_commands_are_served(server, ana, ben, errors):
    (person,) = server.backend.find_command("removeperson", None)["options"]
    person |= {"type": 3, "autocomplete": True}
    server.fail("PUT", COMMANDS_PATH, 400, 50240)
    await server.restart()
    (logged,) = errors.take()
    assert "code 50240" in logged
    assert "Activities" in logged

    await ana.add(ELM)
    await ben.press("Join")
    assert await ana.suggestions("removeperson", "person") == ["Ana", "Ben"]
    await ana.command("removeperson", person=ben.member.mention)
    assert [each.name for each in (await server.hunt()).members] == ["Ana"]


async def test_a_picked_person_is_known_by_account_and_not_by_name(server, ana, ben):
    await ana.add(ELM)
    namesake = server.person("Ben")
    for person in (ben, namesake):
        await person.press("Join")
    await ana.command("removeperson", person=namesake.member)
    left = [each.person for each in (await server.hunt()).members]
    assert left == [f"discord:{ana.id}", f"discord:{ben.id}"]


@pytest.mark.parametrize("way", ["typed", "preview", "forwarded"])
async def test_a_place_is_added_from_someone_elses_message(server, ana, ben, way):
    listing = "**Calder Road**, 3 bedrooms, £1,950 pcm"
    posted = await ben.member.send(
        server.channel, LINK if way == "preview" else f"{listing} [photos]({LINK})"
    )
    if way == "preview":
        server.backend.get_message(server.channel.id, posted.id).embeds = [{"title": listing}]
    if way == "forwarded":
        posted = await ben.member.forward(posted, server.channel)
    (first, *_) = await ana.add_from(posted)
    if "Add it" in first.buttons:
        await ana.press("Add it")
    (place,) = (await server.hunt()).apartments
    assert (place.name, place.rent, len(place.rooms), place.link) == ("Calder Road", 1950, 3, LINK)


async def test_a_message_without_words_adds_nothing_and_gets_a_reply(server, ana):
    photo = await ana.member.send(server.channel, attachments=[("flat.png", b"x")])
    (reply,) = await ana.add_from(photo)
    assert reply.buttons
    assert not server.public()


@pytest.mark.parametrize(
    ("message", "text"),
    [
        ({"content": f"<@12> look [here](<{LINK}>) <:wow:3>"}, f"look here\n{LINK}"),
        ({"content": "## Loft | ~£900 | 2*3 m\n> ||cheap||"}, "Loft | ~£900 | 2*3 m\ncheap"),
        ({"content": "<https://a.example/__x__>"}, "https://a.example/__x__"),
        ({"content": LINK, "embeds": [{"title": "Elm", "url": f"{LINK}?b"}]}, f"{LINK}\nElm"),
        (
            {"embeds": [{"url": LINK, "fields": [{"name": "Rent", "value": "$9"}]}]},
            f"Rent: $9\n{LINK}",
        ),
    ],
)
def test_a_message_is_read_without_its_markup(message, text):
    assert text_of(message) == text
