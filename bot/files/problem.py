"""The problem file of `fairflat solve`."""

import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Any, get_args

from pydantic import ValidationError

from bot.errors import SetupError
from bot.files.amounts import read_amount
from bot.files.document import Mistake, Place, parse_document
from solver import Apartment, Problem, RuleName

_COMPLAINTS = {
    "missing": "is missing",
    "model_type": "should be an object, in { }",
    "dict_type": "should be an object, in { }",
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
    """Raises `SetupError`, naming the source and the place of the first mistake."""
    try:
        document = parse_document(text)
        _tidy_problem(document)
        return Problem.model_validate(document)
    except Mistake as mistake:
        raise SetupError(f"{source}: {mistake}") from None
    except ValidationError as error:
        raise SetupError(f"{source}: {_as_mistake(error.errors()[0])}") from None


def _as_mistake(error: Mapping[str, Any]) -> Mistake:
    place = [step for step in error["loc"] if step != "[key]"]
    if error["type"] in _COMPLAINTS:
        return Mistake(place, _COMPLAINTS[error["type"]].format(**error.get("ctx", {})))
    return Mistake(place, error["msg"].removeprefix("Input "))


def _tidy_problem(problem: Any) -> None:
    """Read strings as amounts and match up names. What has the wrong shape is left to pydantic."""
    if not isinstance(problem, dict):
        raise Mistake((), 'should hold one object, in { }, with "people" and "apartments"')
    _require_keys(problem, Problem.model_fields, ())
    if isinstance(problem.get("rule"), str):
        problem["rule"] = _match(problem["rule"], get_args(RuleName), ["rule"], "rules")
    people = problem.get("people")
    if "budgets" in problem:
        problem["budgets"] = _amounts_by_person(problem["budgets"], people, ["budgets"])
    apartments = problem.get("apartments")
    for at, apartment in enumerate(apartments if isinstance(apartments, list) else []):
        if isinstance(apartment, dict):
            _tidy_apartment(apartment, people, ["apartments", at])


def _tidy_apartment(apartment: dict[str, Any], people: Any, place: Place) -> None:
    _require_keys(apartment, Apartment.model_fields, place)
    if "rent" in apartment:
        apartment["rent"] = _amounts(apartment["rent"], [*place, "rent"])
    if "beds" in apartment:
        rooms = apartment.get("rooms")
        apartment["beds"] = _by_name(apartment["beds"], rooms, [*place, "beds"], "rooms")
    if "values" in apartment:
        apartment["values"] = _amounts_by_person(apartment["values"], people, [*place, "values"])


def _amounts_by_person(table: Any, people: Any, place: Place) -> Any:
    return _amounts(_by_name(table, people, place, "people"), place)


def _amounts(node: Any, place: Place) -> Any:
    if isinstance(node, dict):
        return {key: _amounts(value, [*place, key]) for key, value in node.items()}
    if isinstance(node, list):
        return [_amounts(item, [*place, at]) for at, item in enumerate(node)]
    return read_amount(node, place) if isinstance(node, str) else node


def _by_name(table: Any, names: Any, place: Place, kind: str) -> Any:
    """The table with each key spelt as in `names`."""
    has_names = isinstance(names, list) and names and all(isinstance(name, str) for name in names)
    if not (has_names and isinstance(table, dict)):
        return table
    respelt = {}
    for key, value in table.items():
        name = _match(key, names, place, kind)
        if name in respelt:
            raise Mistake([*place, key], "appears twice")
        respelt[name] = value
    return respelt


def _match(name: str, known: Iterable[str], place: Place, kind: str) -> str:
    if name in known:
        return name
    alike = {each for each in known if _folded(each) == _folded(name)}
    if len(alike) == 1:
        return alike.pop()
    raise Mistake(place, f"{name[:80]!r} is not one of the {kind}; {_suggestion(name, known)}")


def _require_keys(members: dict[str, Any], known: Iterable[str], place: Place) -> None:
    for key in members:
        if key not in known:
            raise Mistake(place, f"unknown key {key[:80]!r}; {_suggestion(key, known)}")


def _suggestion(word: str, known: Iterable[str]) -> str:
    by_folded = {_folded(each): each[:80] for each in known}
    if close := get_close_matches(_folded(word), by_folded, n=1):
        return f"did you mean {by_folded[close[0]]!r}?"
    return f"use one of: {', '.join(list(by_folded.values())[:20])}"


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name[:400]).casefold().strip()
