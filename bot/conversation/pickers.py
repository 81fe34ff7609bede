"""Which apartment or member someone means: by button, by name, or else by asking."""

import re
from collections.abc import Sequence
from typing import TypeVar

from bot.actions import action
from bot.conversation.turn import Refusal, Turn
from bot.reading import match_name
from bot.wording import refusals
from storage.records import Apartment, Hunt, Member

Named = TypeVar("Named", Apartment, Member)


def parts_of(text: str) -> list[str]:
    """The arguments of a typed command, which are parted by `;`, `|` or a line break."""
    return [part for piece in re.split(r"[;|\n]", text) if (part := piece.strip())]


def chosen_apartment(turn: Turn, hunt: Hunt, question: str, typed: str | None = None) -> Apartment:
    """The apartment that a command or button names. If none is clear, `question` is asked."""
    if not hunt.apartments:
        raise Refusal(refusals.no_apartments(turn.say))
    typed = turn.fields.get("apartment", turn.text) if typed is None else typed
    return choose(turn, hunt, hunt.apartments, question, typed)


def choose(
    turn: Turn,
    hunt: Hunt,
    options: Sequence[Named],
    question: str,
    typed: str,
    earlier: Sequence[int] = (),
) -> Named:
    """One of `options`. `earlier` holds the numbers that the same action has chosen before it."""
    if turn.action.word(len(earlier)):
        number = turn.action.number(len(earlier))
        if found := next((option for option in options if option.number == number), None):
            return found
        raise Refusal(refusals.STALE_BUTTON)
    names = [(name, option) for option in options for name in _names_of(option)]
    at = match_name(typed, [name for name, _ in names]) if typed else None
    if at is not None:
        return names[at][1]
    stem = action(turn.action.name, hunt.id, *earlier)
    raise Refusal(refusals.which_one(turn.say, question, typed, options, stem, turn.action.page))


def _names_of(option: Apartment | Member) -> list[str]:
    """A couple goes by either partner's name."""
    return (
        [each.name for each in option.individuals] if isinstance(option, Member) else [option.name]
    )
