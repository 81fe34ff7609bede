"""Three friends who play a whole hunt by what is on their screens, whatever befalls the bot."""

import asyncio
import re
from collections import Counter
from collections.abc import Callable, Coroutine
from functools import partial
from random import Random
from time import monotonic
from typing import TypeVar

from benchmarks.crashes.platforms import Discord, Phone, Seen, Telegram

T = TypeVar("T")
Act = Callable[[], object]

# The second rent is per person, so it is shown on a card before it is added.
LISTINGS = {"Elm": "Elm; $2700; Attic, Bay, Cosy", "Oak": "Oak; $900 per person; Attic, Bay, Cosy"}
ROOMS = ("Attic", "Bay", "Cosy")
# Ana and Ben type amounts of their own. Cy taps, and has the same tastes in every household.
TASTES = {"Elm": (1050, 880, 770), "Oak": (820, 1010, 870)}
_ALL_THE_SAME = 25
_SECONDS_TO_LOOK = 0.05
_SECONDS_BEFORE_TRYING_AGAIN = 0.3
SECONDS_UNTIL_STUCK = 90


class Stuck(Exception):
    """Something that was due never came."""


class Household:
    def __init__(self, platform: Discord | Telegram, random: Random) -> None:
        self.platform, self._random = platform, random
        self.chat, self.phones = platform.new_group(["Ana", "Ben", "Cy"])
        self.typed = {
            (phone.person, place): tuple(random.sample(range(800, 1000), len(ROOMS)))
            for phone in self.phones[:2]
            for place in LISTINGS
        }
        self.texts_sent: Counter[str] = Counter()
        self.tally: Counter[str] = Counter()
        self.is_finished = False

    async def hunt(self) -> None:
        ana, ben, cy = self.phones
        elm, oak = (partial(ana.paste, listing) for listing in LISTINGS.values())
        await self._insist(ana, lambda: elm, _says(ana.group, "Added Elm"))
        await self._insist(ana, lambda: oak, _button(ana.group, "Add it"))
        await self._insist(ana, _button(ana.group, "Add it"), _says(ana.group, "Added Oak"))
        self.tally["Cards"] += 1
        await _together(self._type_answers(ana), self._join_and_type(ben), self._join_and_tap(cy))
        for phone in self.phones:
            await self._agree(phone)
        self.is_finished = True

    async def _join_and_type(self, phone: Phone) -> None:
        await self._insist(phone, _button(phone.group, "Join"), partial(_question, phone, "Elm"))
        await self._type_answers(phone)

    async def _type_answers(self, phone: Phone) -> None:
        for place in LISTINGS:
            await self._until(phone, partial(_question, phone, place))
            phone.type(" ".join(map(str, self.typed[phone.person, place])))
            self.texts_sent[phone.person] += 1
            saved = _says(phone.private, f"Saved for {place}")
            # After a gap, the bot may not be sure which question an answer was meant for.
            query = partial(_query, phone, place)
            await self._until(phone, lambda: saved() or query())  # noqa: B023
            if not saved():
                self.tally["Answers that the bot queried"] += 1
                await self._insist(phone, query, saved)
            self.tally["Typed answers"] += 1

    async def _join_and_tap(self, phone: Phone) -> None:
        await self._insist(phone, _button(phone.group, "Join"), partial(_question, phone, "Elm"))
        for place in LISTINGS:
            saved = _says(phone.private, f"Saved for {place}")
            await self._until(phone, partial(_question, phone, place))
            while not saved():
                await self._tap_once(phone, place, saved)
            self.tally["Answers by taps"] += 1

    async def _tap_once(self, phone: Phone, place: str, saved: Callable[[], object]) -> None:
        step = partial(_question, phone, place)

        def has_moved_on() -> object:
            return saved() or ((now := step()) and list(now.buttons) != list(before.buttons))

        before = await self._until(phone, step)
        tap = before.buttons[_choice(before, TASTES[place])]
        await self._insist(phone, lambda: tap, has_moved_on)
        self.tally["Taps"] += 1

    async def _agree(self, phone: Phone) -> None:
        def texts() -> list[str]:
            return [each.text for each in phone.group() if "Take " in each.text]

        await self._until(phone, _button(phone.group, "I agree"))
        before = texts()
        await self._insist(phone, _button(phone.group, "I agree"), lambda: texts() != before)
        self.tally["Agreements"] += 1

    async def _insist(
        self, phone: Phone, find_act: Callable[[], Act | None], done: Callable[[], object]
    ) -> None:
        """Act as soon as it can be done, and wait for the effect.

        Only Discord may lose an act, and only in a kill, so only then is it tried again.
        """
        (await self._until(phone, find_act))()
        session, acted_at = self.platform.sessions, monotonic()

        def is_done() -> object:
            nonlocal session, acted_at
            if found := done():
                return found
            is_overdue = monotonic() - acted_at > _SECONDS_BEFORE_TRYING_AGAIN
            if is_overdue and session != self.platform.sessions and (act := find_act()):
                session, acted_at = self.platform.sessions, monotonic()
                self.tally["Tried again"] += 1
                act()
            return None

        await self._until(phone, is_done)

    async def _until(self, phone: Phone, condition: Callable[[], T | None]) -> T:
        deadline = monotonic() + SECONDS_UNTIL_STUCK
        while monotonic() < deadline:
            await asyncio.sleep(self._random.uniform(_SECONDS_TO_LOOK, 3 * _SECONDS_TO_LOOK))
            if found := condition():
                return found
        screen = (
            f"{' '.join(each.text.split())[:150]} {list(each.buttons)}"
            for each in (*phone.group(), *phone.private())
        )
        raise Stuck("\n  ".join([f"A hunt is stuck. {phone.person} sees:", *screen]))


def amounts_in(text: str) -> list[int]:
    return [int(digits.replace(",", "")) for digits in re.findall(r"\$(\d[\d,]*)", text)]


async def _together(*parts: Coroutine[None, None, None]) -> None:
    async with asyncio.TaskGroup() as group:
        for part in parts:
            group.create_task(part)


def _says(chat: Callable[[], list[Seen]], words: str) -> Callable[[], Seen | None]:
    return lambda: next((each for each in reversed(chat()) if words in each.text), None)


def _button(chat: Callable[[], list[Seen]], label: str) -> Callable[[], Act | None]:
    return lambda: next((it.buttons[label] for it in reversed(chat()) if label in it.buttons), None)


def _question(phone: Phone, place: str) -> Seen | None:
    """Of two copies that a kill has left, the one being tapped through, or else the newer."""
    copies = [
        each
        for each in reversed(phone.private())
        if each.buttons.keys() & {"Any of these", "Like it"} and f"{place}, $" in each.text
    ]
    return max(copies, key=lambda each: "Back" in each.buttons, default=None)


def _query(phone: Phone, place: str) -> Act | None:
    newest = phone.private()[-1]
    agreeing = (tap for label, tap in newest.buttons.items() if label.startswith("Yes"))
    return next(agreeing, None) if place in newest.text else None


def _choice(step: Seen, tastes: tuple[int, ...]) -> str:
    if "Like it" in step.buttons:
        return "Like it"
    gains = {
        label: worth - amounts_in(label)[0]
        for room, worth in zip(ROOMS, tastes, strict=True)
        for label in step.buttons
        if label.startswith(room)
    }
    if max(gains.values()) - min(gains.values()) <= _ALL_THE_SAME:
        return "Any of these"
    return max(gains, key=gains.__getitem__)
