"""Which step of a question is in view. Typing, a reminder and a redraw carry on from it."""

from string import ascii_lowercase
from typing import NamedTuple

from bot.hunt.valuation import Valuation
from bot.messages import Message
from bot.wording.answers import refusing, rooms
from bot.wording.language import Language
from storage.records import Question

ROOMS, PLACE, BARRING = "", "place", "bar"
"""What a step asks: which room they would take, how they like the place, or which they cannot."""


class Step(NamedTuple):
    """The picks so far, or None if the rooms are all alike to them, and what is asked next."""

    picks: tuple[int, ...] | None = ()
    asks: str = ROOMS

    def written(self, about: Valuation) -> str:
        """For `Question.picks`."""
        picks = rooms.in_letters(self.picks)
        return "" if self == FIRST else f"{about.stamp}:{picks}:{self.asks}"

    def message(self, say: Language, about: Valuation) -> Message:
        if self.asks == BARRING:
            return refusing.which_room(say, about)
        if self.asks == PLACE or self.picks is None:
            return rooms.keenness(say, about, self.picks)
        return rooms.after_picks(say, about, self.picks)


FIRST = Step()


def is_about(question: Question | None, about: Valuation) -> bool:
    """Whether the question is about this apartment, with its rooms as they are now."""
    subject = about.hunt.id, about.apartment.edition
    return question is not None and (question.hunt, question.edition) == subject


def in_view(question: Question | None, about: Valuation) -> Step:
    """The first step, unless the open question is at a later one whose picks still hold."""
    if question is None or not is_about(question, about):
        return FIRST
    stamp, _, rest = question.picks.partition(":")
    letters, _, asks = rest.partition(":")
    return Step(picks_in(letters), asks) if rest and stamp == about.stamp else FIRST


def picks_in(letters: str) -> tuple[int, ...] | None:
    """Reads what `rooms.in_letters` wrote."""
    return None if letters == rooms.ALL_ALIKE else tuple(map(ascii_lowercase.index, letters))
