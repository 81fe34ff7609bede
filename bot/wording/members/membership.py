"""Words about joining, leaving, starting over and being forgotten."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt import facts
from bot.hunt.limits import MAX_PEOPLE
from bot.messages import Message
from bot.wording.common import add_example
from bot.wording.language import ENGLISH
from bot.wording.words import (
    add_button,
    answer_button,
    counted,
    hunt_name,
    listed,
    named,
    yes_or_cancel,
)
from storage.records import Hunt, Member

NOT_IN = "You are not in this hunt, so there is nothing to leave."
WHO_TO_REMOVE = "Who should I remove?"
FORGOTTEN = (
    "Done: I have deleted everything that I stored about you. Messages already in your chats stay "
    "there. You can join again at any time."
)


def joined(hunt: Hunt, member: Member) -> Message:
    if not hunt.apartments:
        return Message(
            text=f"{named(member)} has joined. Now add a place, like this:\n{add_example(ENGLISH)}",
            buttons=[add_button()],
        )
    return Message(
        text=f"{named(member)} has joined. I ask about the rooms in private; if no "
        "message comes, tap Answer.",
        buttons=[answer_button(hunt)],
    )


def already_in(hunt: Hunt, member: Member) -> Message:
    if facts.unanswered(hunt, member):
        return Message(
            text=f"You have joined already, {named(member)}. Your next question is in our "
            "private chat.",
            buttons=[answer_button(hunt)],
        )
    return Message(text=f"You have joined already, {named(member)}, and have nothing to answer.")


def full(hunt: Hunt) -> str:
    start = f"The household is full, with {counted(len(hunt.members), 'person', 'people')}."
    if len(hunt.members) == MAX_PEOPLE:
        return f"{start} That is the most I can take."
    if hunt.size:
        return f"{start} A member can make room with /settings."
    return (
        f"{start} No place on the list has more beds: add a bigger one, or set a size in /settings."
    )


def confirm_leaving(hunt: Hunt, member: Member) -> Message:
    return Message(
        text=f"Leave the hunt, {named(member)}? Your answers will be deleted.",
        buttons=yes_or_cancel("Yes, leave", action("leave", hunt.id, member.number)),
    )


def confirm_removal(hunt: Hunt, member: Member) -> Message:
    return Message(
        text=f"Remove {named(member)}? Their answers will be deleted.",
        buttons=yes_or_cancel("Yes, remove", action("removeperson", hunt.id, member.number, "yes")),
    )


def left(hunt: Hunt, member: Member, *, by_choice: bool) -> Message:
    text = f"{named(member)} {'has left' if by_choice else 'was removed from'} the hunt."
    if hunt.members[0] is member and len(hunt.members) > 1:
        text += f" {named(hunt.members[1])} is now the organiser."
    return Message(text=text)


def someone_left() -> Message:
    return Message(text="A member has left the hunt. /status shows where it stands.")


def confirm_starting_over(hunt: Hunt) -> Message:
    return Message(
        text=f"Start over? This deletes {counted(len(hunt.apartments), 'apartment')}, the settings "
        "and everyone's answers, and everyone will have to join again.",
        buttons=yes_or_cancel("Yes, start over", action("newhunt", hunt.id, "yes")),
    )


def started_over() -> Message:
    return Message(
        text=f"The old hunt is deleted. Start the next one like this:\n{add_example(ENGLISH)}",
        buttons=[add_button()],
    )


def confirm_forgetting(hunts: Sequence[Hunt]) -> Message:
    leaving = f" You will leave the hunt in {listed(map(hunt_name, hunts))}." if hunts else ""
    return Message(
        text=f"Delete everything that I store about you: your name, answers and budget?{leaving} "
        "This cannot be undone.",
        buttons=yes_or_cancel("Yes, forget me", action("forget", "", "yes")),
    )
