"""The people in a hunt, and their private answers."""

from decimal import Decimal

from storage.records.base import Frozen, Record


class Partner(Frozen):
    """Someone in the chat who shares a member's room, answers and budget."""

    person: str
    name: str
    number: int = 0
    """What they are known by in buttons, and their member number if the couple parts."""


class Invitation(Frozen):
    """One person's offer to share a room, which waits for the other's consent."""

    number: int
    person: str
    name: str
    to_person: str | None
    """None if only a name was given, of someone who has not joined."""
    to_name: str
    sent_at: float


class Member(Record):
    """Whoever takes one room: one person, or a couple or family with one set of answers."""

    number: int
    person: str
    """`platform:account`."""
    name: str
    budget: Decimal | None = None
    knows_of_budget: bool = False
    answers: dict[int, tuple[Decimal, ...]] = {}
    """By apartment number, one amount for each room."""
    barred_rooms: dict[int, tuple[int, ...]] = {}
    """By apartment number, the positions of rooms that they cannot take."""
    extra_values: dict[int, dict[str, Decimal]] = {}
    """By apartment number, what each of its extras is worth to them."""
    tapped: tuple[int, ...] = ()
    """The numbers of the apartments whose values came from taps."""
    needs_own_room: bool = False
    """They take no bed in a shared room, in any apartment."""
    guests: int = 0
    """How many share their room and are not in the chat."""
    partners: list[Partner] = []
    invitations: tuple[Invitation, ...] = ()
    """Their own, and those to them from people who have not joined."""
    absent: tuple[str, ...] = ()
    """Those of `people` who have left the chat, though not the hunt."""

    @property
    def individuals(self) -> list[Partner]:
        """Each of `people`, with their own name and number."""
        return [Partner(person=self.person, name=self.name, number=self.number), *self.partners]

    @property
    def people(self) -> list[str]:
        """Everyone in the chat who speaks for this member."""
        return [self.person, *(partner.person for partner in self.partners)]

    @property
    def heads(self) -> int:
        return 1 + len(self.partners) + self.guests
