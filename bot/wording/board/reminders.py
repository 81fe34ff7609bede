"""Words for /remind."""

import math
from collections.abc import Sequence

from bot.messages import Mention, Message
from bot.wording.board.next_step import next_step
from bot.wording.common import answer_button, lines, named
from bot.wording.language import Language
from bot.wording.members.leaving import go_on_button
from storage.records import Hunt, Member


def reminder(say: Language, hunt: Hunt, late: Sequence[Member]) -> Message:
    """Pings both partners of a couple. Whoever has left the chat can be taken out instead."""
    everyone = [(one, one.person in each.absent) for each in late for one in each.individuals]
    gone = [one for one, is_absent in everyone if is_absent]
    return Message(
        mentions=[
            Mention(person=one.person, name=named(one))
            for one, is_absent in everyone
            if not is_absent
        ],
        text=lines(
            say("The hunt is waiting for your answers. A few taps for each place will do."),
            *(say("{name} has left this chat.", name=named(one)) for one in gone),
        ),
        buttons=[answer_button(say, hunt), *(go_on_button(say, hunt, one) for one in gone)],
    )


def nobody_to_remind(say: Language, hunt: Hunt) -> str:
    """/remind found nobody with anything to answer."""
    return lines(say("Nobody has anything left to answer."), next_step(say, hunt))


def reminded_lately(say: Language, seconds_to_wait: float) -> str:
    """/remind was used too recently."""
    return say.plural(
        "I remind people at most once an hour. Try again in {count} minute.",
        "I remind people at most once an hour. Try again in {count} minutes.",
        math.ceil(seconds_to_wait / 60),
    )
