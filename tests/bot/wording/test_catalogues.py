"""Each language's catalogue is whole, current, and fits the platforms."""

import ast
import re
from functools import cache
from string import Formatter

import pytest
from babel.messages.pofile import read_po

from bot.conversation.commands import COMMANDS
from bot.text import width_in_utf16
from bot.wording.language import CATALOGUES, codes, language
from tests.catalogues import WORDING, extracted, forms

# The tighter of Discord's and Telegram's limits, by class and field.
LIMITS = {
    ("Button", "label"): 64,
    ("Form", "title"): 45,
    ("Field", "label"): 45,
    ("Field", "example"): 100,
    ("Field", "hint"): 100,
}
LONGEST_DESCRIPTION = 100

in_each_catalogue = pytest.mark.parametrize("code", codes()[1:])
in_each_language = pytest.mark.parametrize("code", codes())


@cache
def catalogue(code):
    with (CATALOGUES / f"{code}.po").open("rb") as file:
        return read_po(file)


def messages(code):
    return [message for message in catalogue(code) if message.id]


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def commands(text):
    return set(re.findall(r"(?<![\w/])/([a-z]+)", text)) & set(COMMANDS)


def test_these_languages_are_offered():
    assert set(codes()) >= {"en", "es", "de", "ru"}


@in_each_catalogue
def test_no_sentence_is_missing_or_stale(code):
    wanted = {(message.context, message.id) for message in extracted()}
    found = {(message.context, message.id) for message in messages(code)}
    assert (wanted - found, found - wanted) == (set(), set())
    assert [each.id for each in messages(code) if each.fuzzy or not all(forms(each.string))] == []
    assert not catalogue(code).obsolete


@in_each_catalogue
def test_plurals_have_every_form(code):
    counts = {len(message.string) for message in messages(code) if message.pluralizable}
    assert counts == {catalogue(code).num_plurals}


@in_each_catalogue
def test_placeholders_and_commands_are_those_of_the_english(code):
    wrong = []
    for message in messages(code):
        # A plural form may say "one" in a word, or need the number where English does not.
        optional = {"count"} if message.pluralizable else set()
        wanted = set().union(*map(placeholders, forms(message.id))) - optional
        wrong += [
            text
            for text in forms(message.string)
            if placeholders(text) - optional != wanted
            or commands(text) != commands(forms(message.id)[-1])
        ]
    assert wrong == []


@in_each_language
def test_descriptions_fit_the_command_menus(code):
    say, texts = language(code), []
    for spec in COMMANDS.values():
        texts += [say(spec.summary), *(say(option.summary) for option in spec.options)]
        texts += [
            f"{value}: {say(line)}"
            for option in spec.options
            for value, line in option.choices.items()
            if line
        ]
    assert [text for text in texts if width_in_utf16(text) > LONGEST_DESCRIPTION] == []


@cache
def limited_sentences():
    """Each English sentence that the source uses as a label, title or hint, with its limit."""
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in WORDING.rglob("*.py"))
    calls = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call)]
    return [
        (node.value, limit)
        for call in calls
        for keyword in call.keywords
        if (limit := LIMITS.get((getattr(call.func, "id", ""), keyword.arg)))
        for node in ast.walk(keyword.value)
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value
    ]


@in_each_language
def test_labels_and_forms_fit(code):
    assert len(limited_sentences()) > 50
    translate = language(code).catalogue.gettext
    filled = [
        (re.sub(r"\{\w+\}", "Elm Street", translate(sentence)), limit)
        for sentence, limit in limited_sentences()
    ]
    assert [text for text, limit in filled if width_in_utf16(text) > limit] == []
