"""The bot's examples of commands, respelt so that they work when pasted into Discord."""

import re
from collections.abc import Callable

from bot.conversation.commands import COMMANDS

# A user's text is matched first, and so is never taken for the start of an example.
_TYPED = "\u2068[^\u2069]*\u2069"
_PART = rf"(?:{_TYPED}|[^;\n\u2068])+"
_WITH_PARTS = re.compile(rf"{_TYPED}|(?<!\S)/(\w+) ((?=[\w\u2068]){_PART}(?:; {_PART})+)")
_WITH_A_WORD = re.compile(rf"{_TYPED}|(?<!\S)/(\w+) ([\w+-]++)(?!:)")


def with_option_names(words: str) -> str:
    """`/trade Ben; 50` as `/trade person: Ben amount: 50`."""
    return _respelt(_WITH_A_WORD, _name_word, _respelt(_WITH_PARTS, _name_parts, words))


def _respelt(pattern: re.Pattern[str], name: Callable[[str, str], str | None], words: str) -> str:
    def respell(example: re.Match[str]) -> str:
        options = name(example[1], example[2]) if example[1] in COMMANDS else None
        if not options:
            return example[0]
        respelt = f"/{example[1]} {options}"
        # As code it stands out, and a tap copies it. Code shows no escapes, so no user's text.
        return f"`{respelt}`" if "; " in example[2] and "\u2068" not in respelt else respelt

    return pattern.sub(respell, words)


def _name_parts(command: str, written: str) -> str | None:
    """A part that starts with an option's name is for that option. The others go in order."""
    names, named = [option.name for option in COMMANDS[command].options], []
    for part in re.findall(_PART, written):
        if not names:
            return None
        first, _, rest = part.strip().partition(" ")
        name, value = (first, rest) if first in names and rest else (names[0], part.strip())
        names.remove(name)
        named.append(f"{name}: {value}")
    return " ".join(named)


def _name_word(command: str, word: str) -> str | None:
    """`/solve plain`, `/budget 900` or `/settings language`, but not `/solve again`."""
    options = COMMANDS[command].options
    for option in options:
        if word in option.choices:
            return f"{option.name}: {word}"
        if word == option.name:
            return f"{word}:"
    is_number = word.lstrip("+").isdecimal()
    return f"{options[0].name}: {word}" if is_number and options else None
