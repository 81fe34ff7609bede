"""Plain words as Discord's markdown. Users' text stays text; commands and places become links."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from urllib.parse import quote

from bot.discord.examples import with_option_names
from bot.text import isolated, pieces
from bot.wording.language import ENGLISH, Language
from bot.wording.platforms.discord import LISTING

_MARKUP = re.compile(r"[\\*_~|`<>#\[\]():@&+-]|(?<=\d)\.(?= )")
_ADDRESS = re.compile(r"https?://\S+", re.IGNORECASE)
# One that is followed by an option is an example to copy, and a mention would lose the option.
_COMMAND = re.compile(r"(?<![^\s(])/([a-z]+)\b(?! \w+: )")
# Discord shows no escapes inside a link's words, and refuses words that look like an address.
_FIT_TO_BE_A_LINK = re.compile(r"(?:[^\W_]|[ ,'’&#+-]|\.(?!\w))+")


@dataclass
class Markdown:
    """Writes the parts of one message. Each of its links is used once."""

    commands: Mapping[str, str] = field(default_factory=dict)
    """By name, the id of each command that can be clicked where the message goes."""
    links: dict[str, str] = field(default_factory=dict)
    struck: Collection[str] = ()
    say: Language = ENGLISH
    spare: int = 0
    """How many characters the mentions of commands may add."""

    def __call__(self, words: str) -> str:
        return "".join(
            self._as_typed(run) if is_literal else self._in_our_words(run)
            for run, is_literal in pieces(with_option_names(words))
        )

    def take_link(self, name: str) -> str | None:
        link = self.links.pop(name, "")
        return quote(link, safe="%/:?#[]@!$&'()*+,;=") if _ADDRESS.fullmatch(link) else None

    def _as_typed(self, text: str) -> str:
        link, escaped = self.take_link(text), isolated(_MARKUP.sub(r"\\\g<0>", text))
        if text in self.struck:
            return f"~~{escaped}~~"
        if link and _FIT_TO_BE_A_LINK.fullmatch(text):
            return f"[{isolated(text)}](<{link}>)"
        return f"{escaped} ([{self.say(LISTING)}](<{link}>))" if link else escaped

    def _in_our_words(self, text: str) -> str:
        """Discord fetches no preview of an address in angle brackets."""
        return _ADDRESS.sub(r"<\g<0>>", _COMMAND.sub(self._mention, text))

    def _mention(self, command: re.Match[str]) -> str:
        known = self.commands.get(command[1])
        mention = f"<{command[0]}:{known}>"
        if known is None or len(mention) - len(command[0]) > self.spare:
            return command[0]
        self.spare -= len(mention) - len(command[0])
        return mention
