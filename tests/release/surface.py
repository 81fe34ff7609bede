"""Describes the names and signatures that a release offers to other programs.

`python -m tests.release.surface FILE`, run in a checkout of a release, writes its description.
"""

import ast
import dataclasses
import inspect
import json
import sys
from importlib import import_module
from pathlib import Path

from pydantic import BaseModel

WHOLE_MODULES = [
    "bot.events", "bot.messages", "bot.text", "bot.settings", "bot.service.engine",
    "bot.service.front", "bot.service.platform", "bot.conversation.router",
    "bot.conversation.commands",
]  # fmt: skip
SINGLE_NAMES = ["bot.cli:main", "storage.records:Chat", "storage.outbox:Parcel"]


def offered_names():
    names = [f"solver:{name}" for name in import_module("solver").__all__]
    for module in WHOLE_MODULES:
        names += [f"{module}:{name}" for name in _defined_in(import_module(module))]
    return names + SINGLE_NAMES


def describe(name):
    """By dotted name: the parameters of each callable, and None for anything else."""
    module, _, attribute = name.partition(":")
    thing = getattr(import_module(module), attribute)
    found = {name: _parameters(thing)}
    if inspect.isclass(thing):
        found |= {f"{name}.{each}": _parameters(getattr(thing, each, None)) for each in _own(thing)}
    return found


def _defined_in(module):
    for node in ast.parse(inspect.getsource(module)).body:
        targets = getattr(node, "targets", None) or [getattr(node, "target", node)]
        for target in targets:
            name = getattr(target, "id", None) or getattr(target, "name", "_")
            if not name.startswith("_") and name != "log":
                yield name


def _own(kind):
    ours = [each for each in kind.__mro__ if each.__module__.startswith(("bot", "solver", "stor"))]
    names = {name for each in ours for name in vars(each) if not name.startswith(("_", "model_"))}
    if issubclass(kind, BaseModel):
        names |= set(kind.model_fields)
    elif dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind)}
    return sorted(names)


def _parameters(thing):
    """Each as `name`, with `*` before it if keyword-only, and `=` after it if optional."""
    if not (inspect.isroutine(thing) or inspect.isclass(thing)):
        return None
    try:
        parameters = inspect.signature(thing).parameters.values()
    except ValueError:
        return None
    return " ".join(
        "*" * (each.kind is each.KEYWORD_ONLY) + each.name + "=" * (each.default is not each.empty)
        for each in parameters
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    )


if __name__ == "__main__":
    surface = {name: describe(name) for name in offered_names()}
    Path(sys.argv[1]).write_text(json.dumps(surface, indent=1) + "\n", encoding="utf-8")
