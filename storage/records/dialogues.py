"""What the bot is waiting for from each person."""

from decimal import Decimal

from storage.records.base import Chat, Frozen, Record


class Question(Frozen):
    """What a person was last asked in private: an apartment's values or, if None, a budget."""

    hunt: str
    edition: int | None
    token: str
    """That of the message which asks it."""
    extra: str | None = None
    """The name of the apartment's extra, if it asks about that and not about the rooms."""
    picks: str = ""
    """The stamp and picks of the step in view, so that a room's typed name counts as a tap."""
    displaced_another: bool = False


class Unconfirmed(Frozen):
    """An answer that is saved only if its author says so."""

    hunt: str
    edition: int | None
    token: str
    amounts: tuple[Decimal | None, ...]
    """None stands for a room that they cannot take."""
    basis: str = ""
    """What it depends on: see `bot.conversation.pending`."""


class Draft(Frozen):
    """A group command that waits for one more reply, with the parts that it has so far."""

    chat: Chat
    action: str
    parts: str = ""
    asked_at: float
    basis: str = ""


class Confirmation(Frozen):
    """The button actions that a typed yes or no stands for."""

    place: str
    """Where it was asked: the chat's lane, or empty in private."""
    if_yes: str
    if_no: str
    asked_at: float
    basis: str = ""


class Dialogue(Record):
    """Where the bot stands with one person."""

    person: str
    question: Question | None = None
    unconfirmed: Unconfirmed | None = None
    draft: Draft | None = None
    confirmation: Confirmation | None = None
    language: str | None = None
    """The one that they chose for their private messages, if any."""
    shown_at: float | None = None
    """When the question reached their private chat. Read only: delivery records it."""
    hunts: list[str] = []
    """Those that they had joined when this was read, newest first. Read only."""
