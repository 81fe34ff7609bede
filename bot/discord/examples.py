"""The bot's examples of commands, respelt so that they work when pasted into Discord."""

import re

from bot.conversation.commands import COMMANDS

_WHOLE_LINE = re.compile(r"^/(\w+) (\w[^;\n]*(?:; [^;\n]+)+)$", re.MULTILINE)
_ONE_WORD = re.compile(r"(?<!\S)/(\w+) ([\w-]+)")


def with_option_names(words: str) -> str:
    """`/trade Ben; 50` as `/trade person: Ben amount: 50`."""
    return _ONE_WORD.sub(_name_choice, _WHOLE_LINE.sub(_name_parts, words))


def _name_parts(example: re.Match[str]) -> str:
    spec, parts = COMMANDS.get(example[1]), example[2].split("; ")
    if spec is None or len(parts) > len(spec.options):
        return example[0]
    named = (f"{option.name}: {part}" for option, part in zip(spec.options, parts, strict=False))
    return " ".join([f"/{spec.name}", *named])


def _name_choice(example: re.Match[str]) -> str:
    spec = COMMANDS.get(example[1])
    for option in spec.options if spec else ():
        if example[2] in option.choices:
            return f"/{example[1]} {option.name}: {example[2]}"
    return example[0]
