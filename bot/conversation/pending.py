"""Ends whatever waits for a person's reply, once it has gone stale.

Three things wait: a draft in the group, a held answer, and a confirmation that takes a typed yes
or no. Each has a `basis`, a few words for what it depends on. The router calls `end_stale` before
every handler, so no handler ever sees one whose basis has changed or whose time is up.
"""

from bot.conversation.turn import Turn
from bot.events import PersonEvent, Submission, Text
from bot.reading.replies import is_no, is_yes
from storage.outbox import lane_of
from storage.records import Chat, Confirmation, Dialogue, Hunt

SECONDS_TO_REPLY = 3600


def basis_of(hunt: Hunt | None) -> str:
    """What gives an amount its meaning: the hunt, its currency and its period."""
    return f"{hunt.id} {hunt.currency or ''} {hunt.period}" if hunt else ""


async def end_stale(turn: Turn, event: PersonEvent) -> None:
    """Drop what may take no reply any more."""
    dialogue = await turn.dialogue()
    if draft := dialogue.draft:
        is_late = turn.now - draft.asked_at >= SECONDS_TO_REPLY
        # One from before the hunt began carries its own currency and period.
        if is_late or draft.basis not in ("", basis_of(await turn.session.hunt_in(draft.chat))):
            dialogue.draft = None
    if (held := dialogue.unconfirmed) and (
        _is_new_attempt(event) or held.basis != basis_of(await turn.session.hunt(held.hunt))
    ):
        dialogue.unconfirmed = None
    if asked := dialogue.confirmation:
        is_late = bool(asked.place) and turn.now - asked.asked_at >= SECONDS_TO_REPLY
        if is_late or asked.basis != _basis_of_confirmation(dialogue, asked.place):
            dialogue.confirmation = None


async def take_confirmation(turn: Turn, event: PersonEvent) -> str:
    """The action that a typed yes or no stands for. Any event in that chat ends the wait."""
    dialogue = await turn.dialogue()
    asked = dialogue.confirmation
    if asked is None or asked.place != _place(turn.sender.chat):
        return ""
    dialogue.confirmation = None
    text = event.text if isinstance(event, Text) else ""
    return asked.if_yes if is_yes(text) else asked.if_no if is_no(text) else ""


async def await_confirmation(turn: Turn) -> None:
    """If the turn's last message to its person takes a typed yes or no, wait for that."""
    if turn.last_told is None:
        return
    chat, message = turn.last_told
    if actions := {button.typed: button.action for button in message.buttons if button.typed}:
        dialogue = await turn.dialogue()
        dialogue.confirmation = Confirmation(
            place=_place(chat),
            if_yes=actions.get("yes", ""),
            if_no=actions.get("no", ""),
            asked_at=turn.now,
            basis=_basis_of_confirmation(dialogue, _place(chat)),
        )


def end_all(dialogue: Dialogue) -> None:
    """Leave nothing that waits for this person."""
    dialogue.question = dialogue.unconfirmed = dialogue.draft = dialogue.confirmation = None


def _is_new_attempt(event: PersonEvent) -> bool:
    if isinstance(event, Text):
        return event.sender.chat is None and any(map(str.isdigit, event.text))
    return isinstance(event, Submission)


def _basis_of_confirmation(dialogue: Dialogue, place: str) -> str:
    """In private, an "ok" that follows a newer question is about that question."""
    return dialogue.question.token if dialogue.question and not place else ""


def _place(chat: Chat | None) -> str:
    return lane_of(chat) if chat else ""
