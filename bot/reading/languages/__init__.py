"""The words that people may type, as one TOML file for each language.

Every file here is loaded, and all of them apply in every hunt. Each key holds phrases parted by
commas. Case, accents and apostrophes do not matter. In a phrase:

    a|b     either word
    word?   may be left out
    stem*   any word that starts so
    ..      up to three other words
    #       an amount
    @       a room

`en.toml` says what each key is for. `other.toml` has a few words of languages with no file.
"""

import tomllib
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from itertools import product
from typing import Any


@cache
def languages() -> dict[str, dict[str, Any]]:
    """The contents of each file, by its language's code."""
    return {
        file.name.removesuffix(".toml"): tomllib.loads(file.read_text(encoding="utf-8"))
        for file in sorted(files(__name__).iterdir(), key=lambda file: file.name)
        if file.name.endswith(".toml")
    }


def phrases(section: str, key: str) -> Iterator[str]:
    """Every language's phrases under one key, with `a|b` and `word?` written out."""
    for language in languages().values():
        for phrase in language.get(section, {}).get(key, "").split(","):
            for words in product(*map(_choices, phrase.split())):
                if any(words):
                    yield " ".join(filter(None, words))


def keys(section: str) -> list[str]:
    """The keys that any language has in a section."""
    return sorted({key for language in languages().values() for key in language.get(section, {})})


def _choices(word: str) -> list[str]:
    return [*word[:-1].split("|"), ""] if word.endswith("?") else word.split("|")
