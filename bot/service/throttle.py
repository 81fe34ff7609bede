"""Keeps one person from crowding out the rest."""

from collections import Counter
from enum import Enum, auto

from bot.hunt.limits import MAX_EVENTS_PER_MINUTE

_SKIPS_PER_NOTICE = 30


class Verdict(Enum):
    """What to do with an event. `REFUSE` says why, and `IGNORE` says nothing."""

    ALLOW = auto()
    REFUSE = auto()
    IGNORE = auto()


class Throttle:
    """Counts each person's events in the current minute."""

    def __init__(self) -> None:
        self._minute_began = 0.0
        self._counts: Counter[str] = Counter()

    def judge(self, person: str, now: float) -> Verdict:
        if not 0 <= now - self._minute_began < 60:
            self._minute_began, self._counts = now, Counter()
        self._counts[person] += 1
        excess = self._counts[person] - MAX_EVENTS_PER_MINUTE
        if excess <= 0:
            return Verdict.ALLOW
        return Verdict.REFUSE if excess % _SKIPS_PER_NOTICE == 1 else Verdict.IGNORE
