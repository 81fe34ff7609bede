"""Lines such as `Ana: /join`, `Ana (dm): 900 800` and `Ana: [Join]`, as events."""

import re
import secrets
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from bot.conversation.commands import COMMANDS
from bot.events import Chatter, Command, Event, Press, Sender, Text, typed_command
from bot.reading import clean, name_key
from bot.service.engine import Engine
from bot.terminal.screen import Screen
from storage.records import Chat

HOW_TO = """\
Type one line at a time, starting with who speaks:
  Ana: /addapartment Elm Street; 2700; Master, Middle, Box room     in the group
  Ana (dm): 1000 900 800                                            in private
  Ben: [Join]                                                       presses a button
Also: `Ana (group 2):` is another group, `Ana (admin):` a chat admin, `Sam#2` a second Sam,
and \\n a line break."""

_GROUP = "group"
_SPEAKER = re.compile(r"(.+?)(?: ?\((dm|admin|group[^()]*)\))?", re.IGNORECASE)
_LONGEST_SPEAKER = 300


class NotUnderstood(Exception):
    """The line never reached the bot."""


class TerminalChat:
    """Passes typed lines to the engine, and prints its replies."""

    def __init__(
        self, engine: Engine, write: Callable[[str], None], pictures: Path | None = None
    ) -> None:
        self._engine = engine
        self.screen = Screen(write, pictures)

    async def start(self) -> None:
        await self._engine.attach(self.screen)
        await self.settle()

    async def say(self, line: str) -> None:
        """Returns when the bot has said all that it has to say."""
        if line.strip() and (event := self.event_for(line)):
            await self._engine.handle(event)
            await self.settle()

    async def settle(self) -> None:
        await self._engine.finish()
        self.screen.show_edits()

    def event_for(self, line: str) -> Event | None:
        speaker, colon, said = line.partition(": " if ": " in line else ":")
        sender = _sender(speaker) if colon else None
        if sender is None:
            raise NotUnderstood(
                "Start the line with who speaks, as in `Ana: /help` or `Ana (dm): /help`."
            )
        text, event_id = said.strip().replace("\\n", "\n"), f"terminal:{secrets.token_hex(8)}"
        if not text:
            return Chatter(id=event_id, sender=sender)
        if text[0] + text[-1] == "[]" and (press := self._press(event_id, sender, text[1:-1])):
            return press
        if command := typed_command(text):
            name, bot, rest = command
            is_ours = bot is None or bot.lower().startswith("fairflat")
            return Command(id=event_id, sender=sender, name=name, text=rest) if is_ours else None
        offered = self.screen.last_actions(sender.chat.space) if sender.chat else ()
        return Text(
            id=event_id, sender=sender, text=text, sent_at=self._engine.clock(), offered=offered
        )

    def _press(self, event_id: str, sender: Sender, label: str) -> Event | None:
        private, group = f"dm {sender.account}", sender.chat.space if sender.chat else _GROUP
        found = self.screen.button(label, [group, private] if sender.chat else [private, group])
        if found:
            button, place = found
            chat = None if place == private else Chat(platform=sender.platform, space=place)
            sender = replace(sender, chat=chat, pressed=self.screen.holder_of(button, place))
            return Press(id=event_id, sender=sender, action=button.action)
        # After a restart the screen is empty, but the likes of [Join] are commands too.
        if name_key(label) in COMMANDS:
            return Command(id=event_id, sender=sender, name=name_key(label))
        if any(character.isdigit() for character in label):
            return None
        raise NotUnderstood(f"There is no button [{clean(label)[:80]}] on screen.")


def _sender(speaker: str) -> Sender | None:
    parts = _SPEAKER.fullmatch(clean(speaker[:_LONGEST_SPEAKER]))
    if parts is None or parts[1].startswith("/"):
        return None
    account, place = parts[1], (parts[2] or _GROUP).lower()
    space = _GROUP if place == "admin" else place
    return Sender(
        platform=Screen.name,
        account=account,
        name=re.sub(r"(?<=.)#\d+$", "", account),
        chat=None if place == "dm" else Chat(platform=Screen.name, space=space),
        chat_title="" if space in (_GROUP, "dm") else space,
        is_admin=place == "admin",
    )
