"""The action in a button or form: a short string with all that its handler needs to know."""

from dataclasses import dataclass
from typing import Self


@dataclass(frozen=True)
class Action:
    """Written `name:hunt:argument:…#page`, within Telegram's 64 bytes. Anyone can forge one."""

    name: str = ""
    hunt: str = ""
    arguments: tuple[str, ...] = ()
    page: int = 0

    @classmethod
    def read(cls, written: str) -> Self:
        body, _, page = written.partition("#")
        name, hunt, *arguments = body.split(":") if ":" in body else (body, "")
        return cls(name, hunt, tuple(arguments), _whole(page) or 0)

    def word(self, at: int) -> str:
        return self.arguments[at] if at < len(self.arguments) else ""

    def number(self, at: int) -> int | None:
        return _whole(self.word(at))


def action(name: str, hunt: str = "", *arguments: object) -> str:
    """The string that a button carries, which `Action.read` takes apart again."""
    return ":".join([name, hunt, *map(str, arguments)])


def fits_in_action(typed: str) -> bool:
    """Whether typed text is short and plain enough to be an action's argument."""
    return typed.isprintable() and len(typed.encode()) <= 30 and not {":", "#"} & set(typed)


def on_page(written: str, page: int) -> str:
    """The same action, for another page of a long list."""
    return f"{written}#{page}"


def _whole(word: str) -> int | None:
    return int(word) if word.isascii() and word.isdigit() and len(word) < 10 else None
