"""A hunt as it is stored. Money is in whole currency units, and times are Unix seconds.

Members and apartments are known by numbers that a hunt never uses twice, so an old button can
never mean a newer thing.
"""

from decimal import Decimal
from typing import Literal

from pydantic import BaseModel, ConfigDict

Period = Literal["month", "week"]


class Record(BaseModel):
    model_config = ConfigDict(hide_input_in_errors=True)


class Frozen(Record):
    model_config = ConfigDict(frozen=True)


class Chat(Frozen):
    """`space` is a server or a group; `channel` a channel, thread or topic in it, if any."""

    platform: str
    space: str
    channel: str = ""


class Room(Frozen):
    name: str
    beds: int = 1


class Apartment(Record):
    number: int
    name: str
    rent: Decimal
    rooms: tuple[Room, ...]
    link: str | None = None
    edition: int
    """What questions refer to. It changes when an answer in the old terms would be misread."""

    @property
    def beds(self) -> int:
        return sum(room.beds for room in self.rooms)


class Member(Record):
    number: int
    person: str
    """`platform:account`."""
    name: str
    budget: Decimal | None = None
    knows_of_budget: bool = False
    answers: dict[int, tuple[Decimal, ...]] = {}
    """By apartment number, one amount for each room."""


class Change(Frozen):
    """Something that happened since the last result."""

    kind: Literal["added", "removed", "edited", "joined", "left", "answers", "budget", "settings"]
    subject: str = ""
    """The name of the apartment or member."""
    person: str | None = None


class Job(Frozen):
    """Mathematics that is due."""

    kind: Literal["solve", "open-trading", "hint", "settle"]
    rule: str = ""


class Seat(Frozen):
    room: str
    rent: Decimal


Seats = dict[int, Seat]
"""By member number."""


class Deal(Frozen):
    """`payer` pays `amount` more in one apartment and less in the other; `payee` the reverse."""

    payer: int
    payee: int
    amount: Decimal
    more_in: int
    less_in: int


class Result(Frozen):
    rule: str
    apartment: int
    seats: Seats
    has_envy: bool
    over_budget: bool
    tied_with: tuple[int, ...]
    runners_up: tuple[int, ...]
    unaffordable: tuple[int, ...]
    odds: dict[int, float]
    start: dict[int, Seats]
    """The script's opening rents, by apartment number. Empty if the rule has no script."""
    deals: tuple[Deal, ...]


class Offer(Frozen):
    number: int
    deal: Deal
    awaiting: tuple[int, ...]


class Negotiation(Frozen):
    start: dict[int, Seats]
    accepted: tuple[Offer, ...] = ()
    offer: Offer | None = None
    route: tuple[Deal, ...] = ()
    """The hints still to come."""


class Hunt(Record):
    id: str
    chat: Chat
    title: str
    active_at: float
    currency: str | None = None
    period: Period = "month"
    size: int | None = None
    rule: str = "least-envy"
    posts_script: bool = False
    solves_itself: bool = True
    went_ahead_with: int | None = None
    """How many had joined when someone asked for a result without waiting for more."""
    revision: int = 0
    last_number: int = 0
    last_choice: str | None = None
    """The apartment of the last result, which may be outdated."""
    board_message: str | None = None
    board_page: int = 0
    reminded_at: float | None = None
    warned_at: float | None = None
    removed_at: float | None = None
    members: list[Member] = []
    """In order of joining. The first is the organiser."""
    apartments: list[Apartment] = []
    changes: list[Change] = []
    jobs: list[Job] = []
    result: Result | None = None
    negotiation: Negotiation | None = None

    def take_number(self) -> int:
        self.last_number += 1
        return self.last_number

    def member(self, person: str) -> Member | None:
        return next((member for member in self.members if member.person == person), None)


class Question(Frozen):
    """What a person was last asked in private: an apartment's values or, if None, a budget."""

    hunt: str
    edition: int | None
    token: str
    """That of the message which asks it."""
    displaced_another: bool = False


class Unconfirmed(Frozen):
    """An answer that is saved only if its author says so."""

    hunt: str
    edition: int | None
    token: str
    amounts: tuple[Decimal, ...]


class Draft(Frozen):
    """A group command that waits for one more reply, with the parts that it has so far."""

    chat: Chat
    action: str
    parts: str = ""
    asked_at: float


class Dialogue(Record):
    """Where the bot stands with one person."""

    person: str
    question: Question | None = None
    unconfirmed: Unconfirmed | None = None
    draft: Draft | None = None
    shown_at: float | None = None
    """When the question reached their private chat. Read only: delivery records it."""
    hunts: list[str] = []
    """Those that they had joined when this was read, newest first. Read only."""
