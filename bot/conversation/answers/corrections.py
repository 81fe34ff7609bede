"""Private messages that go back to an earlier apartment, such as `Elm 1200 900 800`."""

import re

from bot.actions import Action
from bot.conversation.answers import values
from bot.conversation.turn import Turn
from bot.reading import name_key

_SECOND_THOUGHTS = re.compile(r"\b(?:oops|sorry(?! for)|actually)\b", re.IGNORECASE)
_LONGEST_NAME_IN_WORDS = 12
_SHORTEST_NAME = 3


def may_be_one(text: str) -> bool:
    """`oops 1250 950 850` is likelier about the last question than about the open one."""
    return _SECOND_THOUGHTS.search(text) is not None


async def take_if_named(turn: Turn, text: str, seen: Action | None = None) -> bool:
    """Whether the text starts with the name of exactly one of their apartments, and goes on.

    It is confirmed first unless they have answered for those rooms, or have `seen` that question.
    """
    hunts = await turn.session.hunts_of(turn.person)
    words = list(re.finditer(r"\S+", text))[:_LONGEST_NAME_IN_WORDS]
    for last in reversed(words[:-1]):
        typed = name_key(text[: last.end()].rstrip(":;,"))
        named = [
            (hunt, apartment)
            for hunt in hunts
            for apartment in hunt.apartments
            if f"{name_key(apartment.name)} ".startswith(f"{typed} ")
        ]
        if len(named) == 1 and len(typed) >= _SHORTEST_NAME and not typed.isdecimal():
            ((hunt, apartment),) = named
            turn.action = Action("value", hunt.id, (str(apartment.edition),))
            turn.text = text[last.end() :]
            member = hunt.member(turn.person)
            has_answered = member is not None and apartment.number in member.answers
            await values.take(turn, is_sure=has_answered or turn.action == seen)
            return True
    return False
