"""Words for /remind."""

import math
from collections.abc import Sequence

from bot.hunt import facts
from bot.messages import Button, Message
from bot.wording.board.next_step import next_step
from bot.wording.common import answer_button, lines, named
from bot.wording.language import Language
from bot.wording.members.leaving import go_on_button
from bot.wording.results import buttons
from bot.wording.results.agreement import mentions, yet_to_agree
from storage.records import Hunt


def reminder(say: Language, hunt: Hunt) -> Message | None:
    """For those who have yet to answer or, once all have, to agree. None if nobody has."""
    if late := facts.waiting_for(hunt):
        text = say("The hunt is waiting for your answers. A few taps for each place will do.")
        people = [person for member in late for person in member.people]
        return _ping(say, hunt, people, text, [answer_button(say, hunt)])
    if hunt.result and hunt.announcement and not (hunt.is_settled or hunt.negotiation):
        place = named(facts.apartments(hunt)[hunt.result.apartment])
        text = say("Do you agree to the result for {place}?", place=place)
        people = [each.person for each in yet_to_agree(hunt)]
        return _ping(say, hunt, people, text, [*buttons.agree(say, hunt), buttons.why(say, hunt)])
    return None


def _ping(
    say: Language, hunt: Hunt, people: Sequence[str], text: str, ways_on: Sequence[Button]
) -> Message:
    """Whoever has left the chat is not pinged, and can be taken out instead."""
    gone = [each for each in facts.absent(hunt) if each.person in people]
    return Message(
        mentions=mentions(hunt, {*people} - {each.person for each in gone}),
        text=lines(text, *(say("{name} has left this chat.", name=named(one)) for one in gone)),
        buttons=[*ways_on, *(go_on_button(say, hunt, one) for one in gone)],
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
