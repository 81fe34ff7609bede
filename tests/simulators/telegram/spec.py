"""Checks against the Bot API's machine-readable form, if TELEGRAM_API_SPEC names that file."""

import json
import os
from functools import cache
from pathlib import Path

_SCALARS = {
    "String": str,
    "Integer": int,
    "Boolean": bool,
    "Float": int | float,
    "InputFile": bytes,
}


@cache
def _spec():
    path = os.environ.get("TELEGRAM_API_SPEC")
    return json.loads(Path(path).read_text(encoding="utf-8")) if path else None


def mismatches(method, parameters, result):
    if not _spec():
        return []
    described = _spec()["methods"][method]
    return [
        *_in_fields(parameters, described.get("fields", []), method),
        *_in_value(result, described["returns"], f"the result of {method}"),
    ]


def _in_fields(value, fields, place):
    types = {field["name"]: field["types"] for field in fields}
    missing = [each["name"] for each in fields if each["required"] and each["name"] not in value]
    found = [f"{place} lacks {name}" for name in missing]
    for name, inner in value.items():
        if name in types:
            found += _in_value(inner, types[name], f"{place}.{name}")
        else:
            found.append(f"{place} has no field {name}")
    return found


def _in_value(value, types, place):
    return min((_as_type(value, name, place) for name in types), key=len)


def _as_type(value, name, place):
    wrong = [f"{place} is no {name}"]
    if name in _SCALARS:
        return [] if isinstance(value, _SCALARS[name]) else wrong
    if name.startswith("Array of "):
        if not isinstance(value, list):
            return wrong
        return [fault for each in value for fault in _as_type(each, name[9:], f"{place}[]")]
    described = _spec()["types"][name]
    if "subtypes" in described:
        return _in_value(value, described["subtypes"], place)
    return (
        _in_fields(value, described.get("fields", []), place) if isinstance(value, dict) else wrong
    )
