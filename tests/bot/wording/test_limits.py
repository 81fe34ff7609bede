"""Labels, forms and menus fit the platforms in each language, so that no adapter cuts one short."""

import ast
import re
from collections import defaultdict
from functools import cache

import pytest

from bot.conversation.commands import COMMANDS
from bot.text import width_in_utf16
from bot.wording.language import codes, language
from bot.wording.platforms import discord, telegram
from tests.catalogues import WORDING, extracted, forms

# The tighter of Discord's and Telegram's limits, by class and field.
LIMITS = {
    ("Button", "label"): 64,
    ("Form", "title"): 45,
    ("Field", "label"): 45,
    ("Field", "example"): 100,
    ("Field", "hint"): 100,
}
PLACED_BY_ADAPTERS = {
    discord.ADD_FROM_MESSAGE: 32,
    discord.TYPE_A_REPLY: 80,
    discord.USE_A_FORM: 80,
    discord.ACTIVITY: 128,
    discord.CHOOSE: 150,
    telegram.SHORT_DESCRIPTION: 120,
    telegram.DESCRIPTION: 512,
}
LONGEST_DESCRIPTION = 100
MAY_BE_PROSE = ("example", "hint")

pytestmark = pytest.mark.parametrize("code", codes())


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


class Source:
    """The wording's source, in which a value can be followed back to the sentences in it."""

    def __init__(self):
        self.calls = defaultdict(list)
        self._parents = {}
        self._values = defaultdict(list)
        """By scope and name, what a variable is given, or a function returns."""
        self._modules = {}
        for path in WORDING.rglob("*.py"):
            module = ast.parse(path.read_text(encoding="utf-8"))
            self._modules[module] = path.stem
            self._index(module, module)

    def _index(self, scope, node):
        self._parents[node] = scope
        match node:
            case ast.Assign(targets=[target], value=value) | ast.AnnAssign(target, _, value):
                self._give(scope, target, value)
            case ast.For(target, value) | ast.comprehension(target, value):
                self._give(scope, target, value)
            case ast.Return(value) if value:
                self._values[self._parents[scope], scope.name].append(value)
            case ast.Call():
                self.calls[name_of(node.func)].append(node)
        for child in ast.iter_child_nodes(node):
            self._index(node if isinstance(node, ast.FunctionDef) else scope, child)

    def _give(self, scope, target, value):
        if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for one, its_value in zip(target.elts, value.elts, strict=False):
                self._give(scope, one, its_value)
        elif value:
            for name in filter(None, map(name_of, ast.walk(target))):
                self._values[scope, name].append(value)

    def strings_in(self, node, seen):
        if node in seen:
            return
        seen.add(node)
        if isinstance(node, ast.Constant):
            yield node.value
        for source in self._sources(node):
            yield from self.strings_in(source, seen)

    def _sources(self, node):
        match node:
            case ast.Name(name):
                return self._named(self._parents[node], name)
            case ast.Attribute(ast.Name(stem), name) if stem in self._modules.values():
                modules = [each for each, its_stem in self._modules.items() if its_stem == stem]
                return [value for each in modules for value in self._values[each, name]]
            case ast.Call(ast.Name("say") | ast.Attribute(ast.Name("say")), arguments):
                return arguments  # Keywords only fill placeholders.
            case ast.Call(ast.Attribute(table, "items" | "values" | "get" | "removesuffix")):
                return [table]
            case ast.Call(function, arguments):
                return [function, *arguments]
            case ast.Attribute():  # A field of a record.
                return []
            case ast.IfExp(_, one, other):
                return [one, other]
        return list(ast.iter_child_nodes(node))

    def _named(self, scope, name):
        if self._values[scope, name]:
            return self._values[scope, name]
        if isinstance(scope, ast.Module):  # It was imported.
            return [value for each in self._modules for value in self._values[each, name]]
        parameters = [each.arg for each in (*scope.args.args, *scope.args.kwonlyargs)]
        if name not in parameters:
            return self._named(self._parents[scope], name)
        given = (
            dict(zip(parameters, call.args, strict=False))
            | {keyword.arg: keyword.value for keyword in call.keywords}
            for call in self.calls[scope.name]
        )
        return [each[name] for each in given if name in each]


@cache
def limited_sentences():
    """Each English sentence that can reach a label, a title or a hint, with its limit."""
    source, marked = Source(), {forms(message.id)[0] for message in extracted()}
    return {
        (sentence, limit)
        for (made, field), limit in LIMITS.items()
        for call in source.calls[made]
        for keyword in call.keywords
        if keyword.arg == field
        for sentence in source.strings_in(keyword.value, set())
        # Following a table also finds the prose beside its labels.
        if sentence in marked and (field in MAY_BE_PROSE or sentence[-1] not in ".:")
    }


def test_labels_and_forms_fit(code):
    # A label that is written in place, one from a table, and one that is passed to a function.
    assert {("Back", 64), ("Love it", 64), ("Yes, forget me", 64)} <= limited_sentences()
    translate = language(code).catalogue.gettext
    filled = [
        (re.sub(r"\{\w+\}", "Elm Street", translate(sentence)), limit)
        for sentence, limit in (*limited_sentences(), *PLACED_BY_ADAPTERS.items())
    ]
    assert [text for text, limit in filled if width_in_utf16(text) > limit] == []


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
