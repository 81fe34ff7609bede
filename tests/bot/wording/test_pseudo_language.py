"""Every word that people see is marked for translation.

The pseudo-language writes each marked sentence in wide letters, and the people here have Greek
names, so any ASCII word that is left was never marked.
"""

import ast
import re

import pytest
from babel.messages import Catalog
from babel.messages.pofile import write_po

from bot.conversation.commands import COMMANDS
from bot.wording import language
from bot.wording.rules import RULE_HELP
from tests.catalogues import KEYWORDS, WORDING, extracted, forms
from tests.wanderer import Wanderer

PEOPLE = ["Άννα", "Βάσω", "Γιώργος"]
NOT_WORDS = "|".join([r"/\w+", *RULE_HELP, "USD", "English", r"fairflat\.txt", "m²"])
NOT_SHOWN = {"action", "awaits", "style", "typed", "kind", "language", "person", "name"}


def widened(sentence):
    return re.sub(
        r"(\{\w+\})|[A-Za-z]", lambda found: found[1] or chr(ord(found[0]) + 0xFEE0), sentence
    )


@pytest.fixture
def pseudo_language(tmp_path, monkeypatch):
    catalogue = Catalog(locale="el", fuzzy=False)
    for message in extracted():
        wide = [widened(each) for each in forms(message.id)]
        catalogue.add(
            message.id, wide if message.pluralizable else wide[0], context=message.context
        )
    with (tmp_path / "el.po").open("wb") as file:
        write_po(file, catalogue)
    monkeypatch.setattr(language, "CATALOGUES", tmp_path)
    language.codes.cache_clear()
    yield
    language.codes.cache_clear()


def shown_texts(value):
    if isinstance(value, dict):
        value = [each for key, each in value.items() if key not in NOT_SHOWN]
    if isinstance(value, list | tuple):
        return [text for each in value for text in shown_texts(each)]
    return [value] if isinstance(value, str) else []


@pytest.mark.parametrize("seed", range(3))
async def test_a_whole_hunt_shows_no_unmarked_word(stage, pseudo_language, seed):
    wanderer, (first, second, third) = Wanderer(stage, seed), PEOPLE
    await stage.say(
        f"{first}: /settings language el",
        f"{first}: /addapartment Πλάκα; $2700; Μεγάλο, Μεσαίο, Μικρό",
        f"{first}: /addapartment Κουκάκι; $2500; 3",
        f"{first}: /editapartment Πλάκα; bills 120",
        f"{second}: /join",
        f"{third}: /join +1",
        *(f"{second} (dm): {text}" for text in ("900 800", "-5 1 1", "1 2 3", "/budget 1200")),
    )
    await wanderer.answer_all("group")
    hunt = await stage.hunt()
    assert hunt.result
    await stage.say(f"{first}: /script", f"{first} (dm): /why")
    agreeing = [each for each in wanderer.buttons if each[2].startswith("agree")][-1]
    for person in PEOPLE:
        await wanderer.press(person, *agreeing)
    assert (await stage.hunt()).is_settled
    await stage.say(f"{first}: /reopen")
    for step in range(150):
        await wanderer.random.choice([wanderer.press_any, wanderer.command_any])(PEOPLE, ["group"])
        if step % 50 == 0:
            await wanderer.answer_all("group")

    texts = {text for _, message in wanderer.shown for text in shown_texts(message.model_dump())}
    assert [text for text in texts if re.search("[A-Za-z]{2}", re.sub(NOT_WORDS, "", text))] == []


def test_every_summary_of_a_command_is_marked():
    options = [option for spec in COMMANDS.values() for option in spec.options]
    summaries = {each.summary for each in (*COMMANDS.values(), *options)}
    assert summaries - {message.id for message in extracted()} == set()


@pytest.mark.parametrize("package", ["wording", "conversation"])
def test_no_prose_in_the_source_is_unmarked(package):
    """This reaches the rare sentences that no played hunt does."""
    marked = {each for message in extracted() for each in (*forms(message.id), message.context)}
    unmarked = []
    for path in (WORDING.parent / package).rglob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        unmarked += [
            (path.name, node.value)
            for node in ast.walk(tree)
            if isinstance(node, ast.Constant)
            and isinstance(node.value, str)
            and id(node) not in docstrings
            and re.search(r"[A-Za-z]{2,},? [a-z]{2,}", node.value)
            and node.value not in marked
        ]
    assert unmarked == []


def test_make_extracts_what_these_tests_do():
    makefile = (WORDING.parents[1] / "Makefile").read_text(encoding="utf-8")
    assert set(re.findall(r"(?:-k |--keywords?[= ])(\w+)", makefile)) == set(KEYWORDS)
