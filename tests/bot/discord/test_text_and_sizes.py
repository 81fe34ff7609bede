import re

import pytest
from markdown_it import MarkdownIt
from simcord.backend.models import MessageSticker

from bot.conversation.commands import COMMANDS
from bot.discord.markdown import Markdown
from bot.hunt.limits import MAX_APARTMENTS, MAX_LINK_LENGTH, MAX_NAME_LENGTH, MAX_PEOPLE
from bot.text import literal, unmarked, width_in_utf16
from tests.simulators.discord_screens import boxes_of
from tests.stage import AWKWARD_NAMES, ELM, answer_everything

markdown = Markdown()
DISCORDS_OWN_MARKUP = ["||x||", "~~x~~", "-# x", "> x", "1. x", ":smile:", "<t:1>", "</why:1>"]


def refused(caplog):
    """The bot logs each message that Discord will not take."""
    return [line for line in caplog.messages if "Gave up" in line or "did not take" in line]


@pytest.fixture(autouse=True)
def _log_refusals(caplog):
    caplog.set_level("INFO", "bot")


@pytest.mark.parametrize("name", AWKWARD_NAMES + DISCORDS_OWN_MARKUP)
def test_a_name_holds_no_live_markup(name):
    written = unmarked(markdown(literal(name)))
    _, inline, _ = MarkdownIt().parse(written)
    assert [(each.type, each.content) for each in inline.children] == [("text", name)]
    assert not re.search(r"[|~<>:@#]", re.sub(r"\\.", "", written))


@pytest.mark.parametrize("name", AWKWARD_NAMES)
async def test_awkward_names_show_as_typed_and_ping_nobody(server, ben, name, caplog):
    # In a list of rooms, a semicolon would start the next one.
    person, room = server.person(name), name.replace(";", "")
    await person.command("addapartment", name=name, rent="$2000", rooms=f"{room}, Plain")
    assert await person.suggestions("editapartment", "apartment") == [name]
    form = await person.open_answer_form()
    assert form.modal["title"] == f"{name}, $2,000 a month"
    assert [box["label"] for box in boxes_of(form.modal)] == [room, "Plain"]
    (saved,) = await person.submit(form, "1200", "800")
    assert list(saved.buttons) == [f"Change {name}"]
    await ben.press("Join")
    await ben.type("800 1200")

    (result,) = server.public(f"Take {name}, $2,000 a month")
    assert f"**{name}** · {room} · $1,000" in result.text
    assert result.markdown.count(markdown(literal(name))) >= 2
    assert not any(each.pings for each in server.everything())
    assert not refused(caplog)


async def test_the_largest_hunt_fits_in_discords_messages(server, caplog):
    def longest(stem):
        return f"{stem} ".ljust(MAX_NAME_LENGTH, "*")

    people = [server.person(f"Person {at} ".ljust(32, "_")) for at in range(MAX_PEOPLE)]
    first, rooms = people[0], ", ".join(longest(f"Room {letter}") for letter in "abcdefghijklmnop")
    await first.command("join")
    await first.command("settings", auto="off")
    for at in range(MAX_APARTMENTS):
        link = f"https://example.org/{at}/".ljust(MAX_LINK_LENGTH, "é")
        await first.add(f"{longest(f'Place {at}')}; ${16_000 + at}; {rooms}; {link}")
        await first.press("Add it")
    for person in people[1:]:
        await person.command("join")
    assert len(await first.suggestions("removeapartment", "apartment")) == 25
    await first.command("remind")
    assert len(server.public()[-1].pings) == MAX_PEOPLE
    assert (await first.open_form("Use a form")).modal

    await server.engine.on_hunt((await server.hunt()).id, answer_everything)
    before = len(server.public())
    await first.command("solve")
    await first.command("script")
    await first.press("Show the tables")
    posted = server.public()[before:]
    whole = "".join(
        server.backend.cdn.get(file["url"]).decode() for each in posted for file in each.files
    )
    assert all(f"Place {at} " in whole for at in range(MAX_APARTMENTS))
    assert all(person.name in whole + posted[0].text for person in people)
    for name in ("values", "why", "editapartment", "removeperson"):
        assert await first.command(name), name
    await first.press("Next", server.boards()[0])
    assert "page 2" in server.boards()[0].title

    for message in server.everything():
        assert width_in_utf16(message.stored.content) <= 2000
        assert all(width_in_utf16(each["description"]) <= 4096 for each in message.stored.embeds)
    assert not refused(caplog)


async def test_a_link_is_kept_whole_and_without_a_preview(server, ana):
    link = "https://example.org/a_b_c/é?x=(1)*2"
    await ana.add(f"{ELM}; {link}")
    (added,) = server.public("Added Elm Street")
    assert f"[Elm Street](<{link.replace('é', '%C3%A9')}>)" in added.markdown


@pytest.mark.parametrize(
    ("example", "respelt"),
    [
        ("/trade Ben; 50; Elm; Oak", "`/trade person: Ben amount: 50 more_in: Elm less_in: Oak`"),
        ("Try /addapartment Elm; 900; 2", "Try `/addapartment name: Elm rent: 900 rooms: 2`"),
        (f"/editapartment {literal('A; B')}; rent 9", "/editapartment apartment: A; B rent: 9"),
        ("/solve maximin, or /solve again", "/solve rule: maximin, or /solve again"),
        ("/budget 900", "/budget amount: 900"),
        (literal("/solve maximin"), "/solve maximin"),
    ],
)
def test_examples_name_their_options(example, respelt):
    assert markdown(example) == respelt


async def test_the_list_of_commands_is_not_taken_for_examples(ana):
    (guide,) = await ana.command("help")
    for spec in COMMANDS.values():
        assert spec.name == "help" or f"/{spec.name} – {spec.summary}" in guide.text


async def test_only_plain_new_text_is_an_answer(server, ana):
    await ana.add(ELM)
    sticker = MessageSticker(id=1, name="wave", format_type=1, guild_id=server.guild.id)
    photo = server.backend.store_attachments(ana.user.dm_channel.id, [("room.png", b"x")])
    for text in ("", "1000 900 800"):
        for extra in ({"stickers": [sticker]}, {"attachments": photo}):
            (hint,) = await ana.type(text, **extra)
            assert "I can only read" in hint.text

    await ana.user.edit(await ana.user.send_dm("thanks!"), "1000 900 800")
    assert "Editing a message changes nothing" in ana.dms()[-1].text
    assert await server.answers() == {"Ana": []}


async def test_amounts_typed_in_the_channel_are_not_heard(server, ana):
    await ana.add(ELM)
    before = len(server.everything())
    await ana.member.send(server.channel, "1000 900 800")
    assert len(server.everything()) == before
    assert await server.answers() == {"Ana": []}


async def test_a_reply_answers_the_question_that_it_quotes(server, ana):
    *_, about_elm = await ana.add(ELM)
    await ana.add("Oak Avenue; $2850; Front, Back, Attic")
    await ana.type("1000 900 800")
    quoting = {"channel_id": str(about_elm.channel_id), "message_id": str(about_elm.id)}
    (reply,) = await ana.type("1100 900 700", reference=quoting)
    assert reply.text.startswith("Saved for Elm Street")
    assert await server.answers() == {"Ana": ["1100 900 700"]}
