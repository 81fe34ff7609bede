"""The adapter's own words, menus and descriptions follow the catalogues."""

import asyncio

import pytest
from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from bot.conversation import router
from bot.conversation.commands import COMMANDS
from bot.wording import language
from bot.wording.guide.guide import ANSWERED_IN_PRIVATE
from bot.wording.platforms import telegram as says
from tests.simulators.telegram import Person, Refused
from tests.stage import ELM

DUTCH = {
    COMMANDS["help"].summary: "Zo werkt het",
    says.DESCRIPTION: "Kies samen een huis.",
    says.SHORT_DESCRIPTION: "Eerlijke huur.",
    says.REPLY_TO_THIS: "Antwoord op dit bericht.",
    ANSWERED_IN_PRIVATE: "Ik antwoord privé.",
    "Add an apartment": "Woning toevoegen",
}


@pytest.fixture(autouse=True)
def _dutch(tmp_path, monkeypatch):
    catalogue = Catalog("nl", fuzzy=False)
    for english, dutch in DUTCH.items():
        catalogue.add(str(english), dutch)
    with (tmp_path / "nl.po").open("wb") as file:
        write_po(file, catalogue)
    monkeypatch.setattr(language, "CATALOGUES", tmp_path)
    language.codes.cache_clear()
    yield
    language.codes.cache_clear()


@pytest.fixture
def joris(scene):
    return Person(scene.api, "Joris", language="nl-BE")


async def test_each_language_has_its_menus_and_descriptions_and_english_is_the_default(scene):
    world = scene.api.world
    assert world.descriptions == {"": says.DESCRIPTION, "nl": "Kies samen een huis."}
    assert world.short_descriptions == {"": says.SHORT_DESCRIPTION, "nl": "Eerlijke huur."}
    for scope in ("all_group_chats", "all_private_chats"):
        assert world.menus[scope, "nl"]["help"] == "Zo werkt het"
        assert world.menus[scope, "nl"].keys() == world.menus[scope, ""].keys()
        assert "privacy" in world.menus[scope, ""]


async def test_the_bot_serves_while_its_menus_are_being_set(scene):
    await scene.stop()
    scene.api.fail("setMyCommands", released := asyncio.Event())
    scene.ana.say(scene.group, "/help")
    starting = asyncio.create_task(scene.start())
    await scene.api.until(lambda: scene.group.messages)
    released.set()
    await starting


async def test_a_refused_menu_is_logged_and_the_other_languages_are_still_set(scene, caplog):
    await scene.stop()
    scene.api.world.descriptions.clear()
    scene.api.fail("setMyCommands", Refused(500, "Internal Server Error"))
    await scene.start()
    assert "Could not set" in caplog.text and list(scene.api.world.descriptions) == ["nl"]


async def test_a_group_is_greeted_in_the_language_of_whoever_added_the_bot(scene, joris):
    scene.api.set_bot_status(scene.group, joris, "left", "member")
    await scene.settle()
    assert "Woning toevoegen" in scene.group.messages[0].buttons


async def test_the_reply_box_is_explained_in_the_language_of_the_chat(scene, joris):
    (asked,) = await scene.say(joris, "/addapartment")
    assert asked.text.endswith("Antwoord op dit bericht.")


async def test_the_note_on_a_press_follows_the_hunt_and_not_the_pressers_app(
    scene, joris, monkeypatch
):
    await scene.say(joris, f"/addapartment {ELM}")

    async def in_private(turn):
        await turn.hunt()
        turn.reply_privately("Psst")

    monkeypatch.setitem(router.BUTTONS, "probe", in_private)
    query = scene.ben.send_press(scene.group.messages[-1], "probe:")
    assert (await scene.answer_to(query))["text"] == "Ik antwoord privé."
