"""Finds the marked sentences for Babel, whose own method misses calls in lists and f-strings."""

import ast
from collections.abc import Collection, Iterator, Mapping
from itertools import takewhile
from typing import IO

Sentences = tuple[str | None, ...]


def extract(
    source: IO[bytes],
    keywords: Collection[str],
    tags: Collection[str],
    options: Mapping[str, object],
) -> Iterator[tuple[int, str, Sentences, list[str]]]:
    """Yield each marked call's line, name, literal arguments and notes for translators."""
    text = source.read().decode("utf-8")
    lines = [line.strip() for line in text.split("\n")]
    calls = (node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "attr", None) or getattr(call.func, "id", "")
        sentences = tuple(_literal(argument) for argument in call.args)
        if name in keywords and any(sentences):
            note = _comment_above(lines, call.lineno)
            yield call.lineno, name, sentences, [note] if note.startswith(tuple(tags)) else []


def _literal(node: ast.expr) -> str | None:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def _comment_above(lines: list[str], number: int) -> str:
    above = takewhile(lambda line: line.startswith("#"), reversed(lines[: number - 1]))
    return " ".join(line.lstrip("# ") for line in reversed(list(above)))
