"""Agreeing to a result, and reopening a settled hunt."""

from collections.abc import Collection

from bot.hunt import facts
from bot.messages import Mention, Message
from bot.wording.common import named, sentences
from bot.wording.language import Language, Phrase
from bot.wording.results import buttons
from storage.records import Hunt

OUTDATED_BUTTON = Phrase(
    "That button is for a result that no longer holds, so nothing has changed. "
    "/solve in the group shows where things stand."
)
NOT_SETTLED = Phrase("The hunt is not settled, so there is nothing to reopen.")
_MOST_NAMED = 8


def mentions(hunt: Hunt, people: Collection[str]) -> list[Mention]:
    """Those of these people who are in the hunt, each partner under their own name."""
    found = (each for each in facts.individuals(hunt).values() if each.person in people)
    return [Mention(person=each.person, name=named(each)) for each in found]


def yet_to_agree(hunt: Hunt) -> list[Mention]:
    """Everyone who has not tapped [I agree], partners included."""
    agreed = hunt.announcement.agreed if hunt.announcement else ()
    return mentions(hunt, {*facts.people(hunt)} - {*agreed})


def tally(say: Language, hunt: Hunt) -> str:
    """Who has agreed, and who has yet to."""
    agreed = mentions(hunt, hunt.announcement.agreed if hunt.announcement else ())
    if not agreed:
        return ""
    if hunt.is_settled:
        return say("Agreed: {agreed}.", agreed=_names(say, agreed))
    return say(
        "Agreed: {agreed}. Still to agree: {waiting}.",
        agreed=_names(say, agreed),
        waiting=_names(say, yet_to_agree(hunt)),
    )


def _names(say: Language, people: list[Mention]) -> str:
    if len(people) > _MOST_NAMED:
        return say.plural("{count} person", "{count} people", len(people))
    return say.listed(each.name for each in people)


def ping(say: Language, hunt: Hunt, first: str, apartment: int) -> Message:
    """Asks the others once, when the first person has agreed."""
    return Message(
        mentions=yet_to_agree(hunt),
        text=say(
            "{name} has agreed to the result for {place}. Do you agree too?",
            name=_names(say, mentions(hunt, [first])),
            place=named(facts.apartments(hunt)[apartment]),
        ),
        buttons=[*buttons.agree(say, hunt), buttons.why(say, hunt)],
    )


def ping_answered(say: Language) -> Message:
    """Takes the place of the ping, and of its button, when the hunt is settled."""
    return Message(text=say("That is everyone. The summary is below."))


def reminder(say: Language, hunt: Hunt, apartment: int) -> Message:
    """For someone who types in private while a result waits for them."""
    return Message(
        text=say(
            "To agree to the result for {place}, tap the button. /values changes your answers.",
            place=named(facts.apartments(hunt)[apartment]),
        ),
        buttons=[*buttons.agree(say, hunt), buttons.why(say, hunt)],
    )


def receipt(say: Language, hunt: Hunt) -> Message:
    """Tells someone in private that their agreement counts."""
    if hunt.is_settled:
        return Message(text=say("Everyone has agreed."), is_quiet=True)
    return Message(text=sentences(say("You have agreed."), tally(say, hunt)), is_quiet=True)


def reopened(say: Language, hunt: Hunt, person: str) -> Message:
    """Tells the group who reopened the hunt."""
    return Message(
        text=say(
            "{name} reopened the hunt. You can change things again, and must all agree anew.",
            name=_names(say, mentions(hunt, [person])),
        )
    )
