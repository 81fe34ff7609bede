"""What a private message can mean."""

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto

from bot.reading.amounts.values import Reading
from bot.reading.doubts import Slip
from storage.records import Period


class Topic(Enum):
    """What a message is about. Of several, the first here is the main one."""

    VALUES = auto()
    NO_SHARING = auto()
    CANNOT_TAKE = auto()
    COUPLE = auto()
    OWN_ROOM = auto()
    REFUSAL = auto()
    CAP = auto()
    INCOME = auto()
    PRESENT_RENT = auto()
    ABSENCE = auto()
    RATHER_NOT = auto()
    """Perhaps a room that they cannot take, perhaps only one that they dislike."""
    PICK = auto()
    """The first of `rooms` is the one that they would take."""
    AS_LISTED = auto()
    ANY_ROOM = auto()
    LATER = auto()
    NO_IDEA = auto()
    BILLS = auto()
    """Whether the cost has the bills in it."""
    QUESTION = auto()
    ONE_AMOUNT = auto()
    """Perhaps the worth of every room, perhaps a cap: it is in `cap`."""
    CHATTER = auto()


@dataclass(frozen=True)
class Values:
    """One amount for each room, or None for a room that its author cannot take."""

    amounts: tuple[Decimal | None, ...]
    converted_from: Period | None = None
    slip: Slip | None = None
    is_guess: bool = False
    """Something was inferred, so its author must confirm it before it is saved."""
    is_filled_in: bool = False
    """Rooms that were left out got the rest of the cost."""


@dataclass(frozen=True)
class OneAmount:
    """The amount of a message that should hold just one, such as a budget."""

    reading: Reading
    is_guess: bool = False


@dataclass(frozen=True)
class Intent:
    """The meaning of one message. An income or a present rent is never kept in it."""

    topics: tuple[Topic, ...]
    """At least one, the main one first."""
    values: Values | None = None
    cap: Decimal | None = None
    rooms: tuple[int, ...] = ()
    """The positions of those that the main topic is about."""

    @property
    def topic(self) -> Topic:
        return self.topics[0]
