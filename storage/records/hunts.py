"""A hunt, with all that belongs to it."""

from decimal import Decimal

from storage.records.apartments import Apartment
from storage.records.base import Chat, Period, Record
from storage.records.members import Member
from storage.records.results import Announcement, Change, Job, Negotiation, Result


class Hunt(Record):
    """One group's search for a home."""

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
    language: str = "en"
    rounding: Decimal | None = Decimal(1)
    """Rents are multiples of this. None is the currency's smallest unit."""
    common_share: Decimal = Decimal("0.5")
    """The part of each rent that is for common space, and so is paid per head."""
    is_settled: bool = False
    """Everyone has agreed to the result, and nothing may change it until it is reopened."""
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
    announcement: Announcement | None = None
    own_languages: dict[str, str] = {}
    """By person, for those who chose one for their private messages. Read only."""

    def take_number(self) -> int:
        self.last_number += 1
        return self.last_number

    def member(self, person: str) -> Member | None:
        """The member that a person is, or is a partner of."""
        return next((member for member in self.members if person in member.people), None)
