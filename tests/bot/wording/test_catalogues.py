"""Each language's catalogue is whole and current."""

import re
from functools import cache
from string import Formatter

import pytest
from babel.messages.pofile import read_po

from bot.conversation.commands import COMMANDS
from bot.wording.language import CATALOGUES, codes
from tests.catalogues import extracted, forms

in_each_catalogue = pytest.mark.parametrize("code", codes()[1:])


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
