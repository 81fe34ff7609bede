"""The real conversation and database behind the terminal, driven by transcripts."""

import re
import sqlite3
from contextlib import AsyncExitStack, closing
from typing import NamedTuple

from bot.service.engine import Engine
from bot.terminal.chat import TerminalChat
from storage.records import Chat
from storage.session import Session

ELM = "Elm Street; $2700; Master, Middle, Box room"
OAK = "Oak Avenue; $2850; Front, Back, Attic"

# One trade of $50 is needed, and the rents are $750, $850 and $1,100.
VALUES = {
    "Ana": ["1150 950 850", "1050 800 700", "900 750 650"],
    "Ben": ["1000 900 650", "1150 1100 900", "1000 800 700"],
    "Cy": ["1150 900 800", "1050 1000 800", "950 850 700"],
}
APARTMENTS = [ELM, OAK, "Pine Court; $2550; Garden, Street, Nook"]


class Said(NamedTuple):
    place: str
    text: str
    is_edit: bool = False
    is_silent_edit: bool = False
    """Of an earlier message, other than one whose button was just pressed."""

    @property
    def is_board(self):
        return self.text.startswith(("The hunt\n", "The hunt (page", "(board)"))


class Stage:
    def __init__(self, path):
        self.path = path
        self.now = 1_800_000_000.0
        self.said = []
        self._stack = AsyncExitStack()
        self.chat = None

    async def __aenter__(self):
        self.engine = await self._stack.enter_async_context(
            Engine.open(self.path, lambda: self.now)
        )
        old, self.chat = self.chat, TerminalChat(self.engine, self._hear)
        if old:  # Buttons stay on people's screens when the bot restarts.
            self.chat.screen = old.screen
        else:
            self._note_edits(self.chat.screen)
        await self.chat.start()
        return self

    async def __aexit__(self, *_):
        await self._stack.aclose()

    async def restart(self):
        await self.__aexit__()
        await self.__aenter__()

    def _note_edits(self, screen):
        edit = screen.edit

        async def noting(parcel, message_id, message):
            await edit(parcel, message_id, message)
            if not parcel.board_of:
                self.said[-1] = Said(*self.said[-1][:2], True, parcel.pressed is None)

        screen.edit = noting

    def _hear(self, printed):
        place, text = re.fullmatch(r"\[(.+?)\] +(.*)", printed, re.DOTALL).groups()
        self.said.append(Said(place, re.sub(r"\n {11}", "\n", text)))

    async def say(self, *lines):
        """Returns the replies, without the board or silent edits. `said` has those too."""
        first = len(self.said)
        for line in lines:
            self.now += 1
            await self.chat.say(line)
        return [each for each in self.said[first:] if not (each.is_board or each.is_silent_edit)]

    async def play(self, transcript):
        """Each indented line is one whole reply: its place, and words in it, with … for a gap.

        A missing or an extra reply fails. The board is left out.
        """
        lines = [line for line in transcript.strip("\n").splitlines() if line.strip()]
        depth = len(lines[0]) - len(lines[0].lstrip())
        turns = []
        for line in lines:
            if line[depth] == " ":
                turns[-1][1].append(Said(*re.fullmatch(r" *\[(.+?)\] *(.*)", line).groups()))
            else:
                turns.append((line.strip(), []))
        for line, expected in turns:
            replies = sorted(await self.say(line), key=lambda each: each.place)
            expected.sort(key=lambda each: each.place)
            assert [each.place for each in replies] == [each.place for each in expected], (
                line,
                replies,
            )
            for reply, wanted in zip(replies, expected, strict=True):
                assert holds(reply.text, wanted.text), (line, reply.text)

    async def hunt(self, space="group"):
        async with self.engine.database.transaction() as transaction:
            return await Session(transaction).hunt_in(Chat(platform="terminal", space=space))

    async def board(self):
        await self.say("Onlooker: /status")
        return self.said[-1].text

    def button(self, label, place="group"):
        return self.chat.screen.button(label, [place])[0]

    def dump(self):
        with closing(sqlite3.connect(self.path)) as connection:
            return "\n".join(connection.iterdump())

    async def three_friends(self, *, solved=True):
        """Three people and three apartments. Unsolved, it lacks Cy's last answer."""
        await self.say(
            *(f"Ana: /addapartment {each}" for each in APARTMENTS), "Ben: /join", "Cy: /join"
        )
        answers = [f"{name} (dm): {text}" for name, texts in VALUES.items() for text in texts]
        return await self.say(*(answers if solved else answers[:-1]))

    async def example_from_the_paper(self):
        """Example 1.1: each of two people loves another of two apartments."""
        return await self.say(
            "Ana: /addapartment Elm; $300; Front, Back",
            "Ana: /addapartment Oak; $300; Front, Back",
            "Ben: /join",
            "Ana (dm): 200 200",
            "Ana (dm): 100 100",
            "Ben (dm): 100 100",
            "Ben (dm): 200 200",
        )


async def answer_everything(work, hunt):
    """For `Engine.on_hunt`: 800 answers are slow to type."""
    for member in hunt.members:
        for each in hunt.apartments:
            member.answers[each.number] = tuple(
                each.rent // 16 + (member.number * each.number * room) % 97 for room in range(16)
            )


def holds(text, words):
    """Whether the text has these words in order, with … for a gap."""
    rest = " ".join(text.split())
    for part in filter(None, (" ".join(part.split()) for part in words.split("…"))):
        _, found, rest = rest.partition(part)
        if not found:
            return False
    return True


def in_group(replies):
    return [reply.text for reply in replies if reply.place == "group"]


AWKWARD_NAMES = [
    "<3", "@everyone", "<@1>", "**x**", "[a](http://b)", "a_b_c", "`", "$x$", "'; --", "🏠 home",
    "שלום", "<b>&amp", "x /join", '"\\', "# x", "{0}",
]  # fmt: skip
