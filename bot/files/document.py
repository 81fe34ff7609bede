"""Parses JSON strictly: numbers stay exact, no key comes twice, and a mistake says where."""

import json
from collections.abc import Sequence
from decimal import Decimal, InvalidOperation
from typing import Any

from bot.hunt.limits import MAX_FILE_NESTING

KeyPath = Sequence[str | int]

_MOST_DIGITS = 30
_MOST_ENTRIES = 1000
_TOO_DEEP = f"nested deeper than the limit of {MAX_FILE_NESTING} levels"


class Mistake(Exception):
    """Something wrong in a document, with the keys that lead to it."""

    def __init__(self, path: KeyPath, complaint: str) -> None:
        keys = "".join(f"[{step}]" if isinstance(step, int) else f".{step[:80]}" for step in path)
        super().__init__(f"{keys.removeprefix('.')}: {complaint}" if path else complaint)


def parse_document(text: str) -> Any:
    """As `json.loads`, but every number is a finite `Decimal`."""
    if not text.strip():
        raise Mistake((), "the file is empty")
    try:
        parsed = json.loads(
            text,
            object_pairs_hook=tuple,
            parse_int=_number,
            parse_float=_number,
            parse_constant=Decimal,
        )
    except json.JSONDecodeError as error:
        error = _at_trailing_comma(error)
        where = f"line {error.lineno}, column {error.colno}"
        raise Mistake((), f"{where}: not valid JSON: {_syntax_complaint(error)}") from None
    except RecursionError:
        raise Mistake((), _TOO_DEEP) from None
    return _checked(parsed, ())


def _number(digits: str) -> Decimal:
    try:
        return Decimal(digits)
    except InvalidOperation:
        return Decimal("Infinity")


def _at_trailing_comma(error: json.JSONDecodeError) -> json.JSONDecodeError:
    """Before Python 3.13, the error is placed at the bracket that follows."""
    before = error.doc[: error.pos].rstrip()
    if before.endswith(",") and error.doc.startswith(("]", "}"), error.pos):
        return json.JSONDecodeError(error.msg, error.doc, len(before) - 1)
    return error


def _syntax_complaint(error: json.JSONDecodeError) -> str:
    found = error.doc[error.pos : error.pos + 1]
    if found in ("'", "“", "”", "‘", "’"):
        return 'use straight double quotes (")'
    if found == "," and (after := error.doc[error.pos + 1 :].lstrip()[:1]) in ("]", "}"):
        return f"remove the comma before {after}"
    if found in ("/", "#"):
        return "comments are not allowed"
    if found == "`":
        return "remove the ``` lines around it"
    if error.msg == "Extra data":
        return "something follows the end of the document"
    return error.msg[0].lower() + error.msg[1:].removesuffix(" at")


def _checked(node: Any, path: KeyPath) -> Any:
    """Objects arrive as tuples of pairs, so that a repeated key is still there to find."""
    if isinstance(node, Decimal):
        if node.is_nan():
            raise Mistake(path, "NaN is not a number")
        if node.is_infinite() or abs(node.adjusted()) > _MOST_DIGITS:
            raise Mistake(path, "the number is out of range")
    if not isinstance(node, list | tuple):
        return node
    if len(path) >= MAX_FILE_NESTING:
        raise Mistake(path[:3], _TOO_DEEP)
    if len(node) > _MOST_ENTRIES:
        raise Mistake(path, f"{len(node):,} entries are too many")
    if isinstance(node, list):
        return [_checked(item, (*path, at)) for at, item in enumerate(node)]
    members = {}
    for key, value in node:
        if key in members:
            raise Mistake((*path, key), "appears twice")
        members[key] = _checked(value, (*path, key))
    return members
