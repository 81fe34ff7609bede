"""The terminal as a platform: it prints messages, and remembers their buttons."""

from collections.abc import Callable, Sequence
from pathlib import Path

from bot.events import account_of
from bot.messages import Button, Message
from bot.reading import name_key
from bot.text import aligned, unmarked
from storage.outbox import Parcel

_LEAD = 11


class Screen:
    """Prints each message under the name of its chat. An edited one is printed again."""

    name = "terminal"
    board_delay = 0.0

    def __init__(self, write: Callable[[str], None], pictures: Path | None = None) -> None:
        self._write = write
        self._pictures = pictures
        self._buttons: dict[str, dict[str, Button]] = {}
        self._holders: dict[tuple[str, str], str] = {}
        self._last: dict[str, Message] = {}
        self._boards: dict[str, Message] = {}
        self._edits: dict[str, Message] = {}
        self.shows_pictures = pictures is not None

    async def send(self, parcel: Parcel, message: Message, picture: bytes | None) -> str:
        place = _place(parcel)
        if picture and self._pictures:
            path = self._pictures / f"{parcel.token}.png"
            path.write_bytes(picture)
            message = Message(text=f"(picture: {path})")
        if parcel.board_of:
            self._boards[place] = message
        self._last[place] = message
        self._remember(place, parcel.token, message.buttons)
        self._write(framed(f"[{place}]", _body(message)))
        return parcel.token

    async def edit(self, parcel: Parcel, message_id: str, message: Message) -> None:
        place = _place(parcel)
        self._remember(place, message_id, message.buttons)
        if parcel.board_of:
            self._edits[place] = message
        else:
            self._write(framed(f"[{place}]", _body(message)))

    def show_edits(self) -> None:
        """Of an edited board, print only a new next step or a turned page."""
        for place, board in self._edits.items():
            last, self._boards[place] = self._boards.get(place), board
            if last and last.title != board.title:
                self._write(framed(f"[{place}]", _body(board)))
            elif last is None or last.footer != board.footer:
                self._write(framed(f"[{place}]", f"(board) {unmarked(board.footer)}"))
        self._edits.clear()

    async def delete(self, parcel: Parcel, message_id: str) -> None:
        """What is printed stays."""

    def button(self, label: str, places: Sequence[str]) -> tuple[Button, str] | None:
        """The newest with this label, in the first of `places` that has one."""
        found = ((self._buttons.get(place, {}).get(name_key(label)), place) for place in places)
        return next(((button, place) for button, place in found if button), None)

    def holder_of(self, button: Button, place: str) -> str:
        """The id of the message that last showed a button."""
        return self._holders[place, button.action]

    def last_actions(self, place: str) -> tuple[str, ...]:
        """Those of the newest message in a chat, which whatever is typed next may reply to."""
        return tuple(button.action for button in self._last.get(place, Message()).buttons)

    def _remember(self, place: str, message_id: str, buttons: Sequence[Button]) -> None:
        self._holders |= {(place, button.action): message_id for button in buttons}
        newest = {name_key(unmarked(button.label)): button for button in buttons}
        self._buttons.setdefault(place, {}).update(newest)


def framed(lead: str, body: str) -> str:
    """Later lines are indented, so no user's text can pass for the start of a message."""
    first, *rest = body.split("\n")
    return "\n".join(
        [f"{lead:<{_LEAD - 1}} {first}", *((" " * _LEAD + line).rstrip() for line in rest)]
    )


def _place(parcel: Parcel) -> str:
    return parcel.space or f"dm {account_of(parcel.person or '')}"


def _body(message: Message) -> str:
    parts = [
        ", ".join(mention.name for mention in message.mentions),
        message.title,
        message.text,
        *aligned(message.rows),
        message.footer,
        *message.links.values(),
        f"({message.file.name})\n{message.file.text}" if message.file else "",
        " ".join(f"[{button.label}]" for button in message.buttons),
    ]
    return unmarked("\n".join(filter(None, parts)))
