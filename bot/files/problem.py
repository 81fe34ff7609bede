"""The problem file of `fairflat solve`."""

import unicodedata
from collections.abc import Iterable, Mapping
from decimal import Decimal
from difflib import get_close_matches
from typing import Any, TypeGuard, get_args

from pydantic import ValidationError

from bot.errors import SetupError
from bot.files.document import KeyPath, Mistake, parse_document
from bot.reading.amounts.strict import LONGEST, strict_readings
from solver import Apartment, Problem, RuleName

_COMPLAINTS = {
    "missing": "is missing",
    "model_type": "should be an object, in {{ }}",
    "dict_type": "should be an object, in {{ }}",
    "list_type": "should be a list, in [ ]",
    "string_type": "should be a name, in quotes",
    "string_too_short": "a name cannot be empty",
    "decimal_type": "should be an amount",
    "too_short": "cannot be empty",
    "too_long": "has {actual_length} entries; the limit is {max_length}",
    "greater_than_equal": "cannot be less than {ge}",
    "less_than_equal": "cannot be more than {le}",
    "value_error": "{error}",
}


def parse_problem(text: str, source: str) -> Problem:
    """The problem in a file's text. Raises `SetupError`, saying where the first mistake is."""
    try:
        document = parse_document(text)
        _tidy_problem(document)
        return Problem.model_validate(document)
    except Mistake as mistake:
        raise SetupError(f"{source}: {mistake}") from None
    except ValidationError as error:
        raise SetupError(f"{source}: {_as_mistake(error.errors()[0])}") from None


def _as_mistake(error: Mapping[str, Any]) -> Mistake:
    path = [step for step in error["loc"] if step != "[key]"]
    if error["type"] in _COMPLAINTS:
        return Mistake(path, _COMPLAINTS[error["type"]].format(**error.get("ctx", {})))
    return Mistake(path, error["msg"].removeprefix("Input "))


def _tidy_problem(problem: Any) -> None:
    """Read strings as amounts and match up names. What has the wrong shape is left to pydantic."""
    if not isinstance(problem, dict):
        raise Mistake((), 'should hold one object, in { }, with "people" and "apartments"')
    _require_keys(problem, Problem.model_fields, ())
    if isinstance(problem.get("rule"), str):
        problem["rule"] = _match(problem["rule"], get_args(RuleName), ["rule"], "rules")
    people = problem.get("people")
    for key in ("step", "common_share"):
        if key in problem:
            problem[key] = _amounts(problem[key], [key])
    if "budgets" in problem:
        problem["budgets"] = _amounts_by_person(problem["budgets"], people, ["budgets"])
    if "heads" in problem:
        problem["heads"] = _by_name(problem["heads"], people, ["heads"], "people")
    apartments = problem.get("apartments")
    for at, apartment in enumerate(apartments if isinstance(apartments, list) else []):
        if isinstance(apartment, dict):
            _tidy_apartment(apartment, people, ["apartments", at])


def _tidy_apartment(apartment: dict[str, Any], people: Any, path: KeyPath) -> None:
    _require_keys(apartment, Apartment.model_fields, path)
    rooms = apartment.get("rooms")
    for key in ("rent", "bills"):
        if key in apartment:
            apartment[key] = _amounts(apartment[key], [*path, key])
    if "beds" in apartment:
        apartment["beds"] = _by_name(apartment["beds"], rooms, [*path, "beds"], "rooms")
    if "values" in apartment:
        apartment["values"] = _amounts_by_person(apartment["values"], people, [*path, "values"])
    if isinstance(extras := apartment.get("extras"), dict):
        for extra, bids in extras.items():
            extras[extra] = _amounts_by_person(bids, people, [*path, "extras", extra])
    if isinstance(apartment.get("fixed"), dict):
        fixed = apartment["fixed"] = _by_name(
            apartment["fixed"], people, [*path, "fixed"], "people"
        )
        for person, room in fixed.items():
            if isinstance(room, str) and _are_names(rooms):
                fixed[person] = _match(room, rooms, [*path, "fixed", person], "rooms")


def _amounts_by_person(table: Any, people: Any, path: KeyPath) -> Any:
    return _amounts(_by_name(table, people, path, "people"), path)


def _amounts(node: Any, path: KeyPath) -> Any:
    if isinstance(node, dict):
        return {key: _amounts(value, [*path, key]) for key, value in node.items()}
    if isinstance(node, list):
        return [_amounts(item, [*path, at]) for at, item in enumerate(node)]
    return _amount(node, path) if isinstance(node, str) else node


def _amount(text: str, path: KeyPath) -> Decimal:
    """Nobody is there to ask, so any doubt is a refusal."""
    readings = strict_readings(text)
    if not readings:
        raise Mistake(path, f"{text[:LONGEST]!r} is not an amount; write it like 1200 or 1200.50")
    if len(readings) > 1:
        choices = " or ".join(f"{reading.normalize():f}" for reading in readings)
        raise Mistake(path, f"{text!r} could be {choices}; write the one you mean, without quotes")
    return readings[0]


def _are_names(names: Any) -> TypeGuard[list[str]]:
    return isinstance(names, list) and bool(names) and all(isinstance(name, str) for name in names)


def _by_name(table: Any, names: Any, path: KeyPath, kind: str) -> Any:
    """The table with each key spelt as in `names`."""
    if not (_are_names(names) and isinstance(table, dict)):
        return table
    respelt = {}
    for key, value in table.items():
        name = _match(key, names, path, kind)
        if name in respelt:
            raise Mistake([*path, key], "appears twice")
        respelt[name] = value
    return respelt


def _match(name: str, known: Iterable[str], path: KeyPath, kind: str) -> str:
    if name in known:
        return name
    alike = {each for each in known if _folded(each) == _folded(name)}
    if len(alike) == 1:
        return alike.pop()
    raise Mistake(path, f"{name[:80]!r} is not one of the {kind}; {_suggestion(name, known)}")


def _require_keys(members: dict[str, Any], known: Iterable[str], path: KeyPath) -> None:
    for key in members:
        if key not in known:
            raise Mistake(path, f"unknown key {key[:80]!r}; {_suggestion(key, known)}")


def _suggestion(word: str, known: Iterable[str]) -> str:
    by_folded = {_folded(each): each[:80] for each in known}
    if close := get_close_matches(_folded(word), by_folded, n=1):
        return f"did you mean {by_folded[close[0]]!r}?"
    return f"use one of: {', '.join(list(by_folded.values())[:20])}"


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name[:400]).casefold().strip()
