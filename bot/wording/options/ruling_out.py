"""Words about ruling an apartment out, and bringing it back."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt import facts
from bot.messages import Button, Message
from bot.wording import refusals
from bot.wording.board.next_step import next_step
from bot.wording.common import a_few, add_button, named, sentences
from bot.wording.language import Language, Phrase
from storage.records import Apartment, Hunt, Member

WHICH_TO_RULE_OUT = Phrase("Which place would you never take? The group will see who ruled it out.")
WHICH_TO_BRING_BACK = Phrase("Which place should come back?")
NOTHING_RULED_OUT = Phrase("No place is ruled out.")
_MOST_WAYS_BACK = 3


def bring_back_button(say: Language, hunt: Hunt, apartment: Apartment) -> Button:
    """Withdraws the refusal of whoever taps it."""
    label = say("Bring back {place}", place=named(apartment))
    return Button(label=label, action=action("bringback", hunt.id, apartment.number))


def who_ruled_out(say: Language, hunt: Hunt, apartment: Apartment) -> str:
    """The names of the members who refuse an apartment."""
    return a_few(say, [each for each in hunt.members if each.number in apartment.ruled_out_by])


def which_one(say: Language, hunt: Hunt, member: Member, typed: str, page: int) -> Message:
    """Asks which apartment to rule out, and offers to bring back those that they have."""
    own = [each for each in hunt.apartments if member.number in each.ruled_out_by]
    others = [each for each in hunt.apartments if each not in own]
    question = say(WHICH_TO_RULE_OUT if others else WHICH_TO_BRING_BACK)
    asking = refusals.which_one(say, question, typed, others, action("ruleout", hunt.id), page)
    return asking.model_copy(update={"buttons": [*asking.buttons, *ways_back(say, hunt, own)]})


def ways_back(say: Language, hunt: Hunt, apartments: Sequence[Apartment]) -> list[Button]:
    """A button to bring each back or, if they are many, one that asks which."""
    if len(apartments) > _MOST_WAYS_BACK:
        return [Button(label=say("Bring a place back"), action=action("bringback", hunt.id))]
    return [bring_back_button(say, hunt, each) for each in apartments]


def warning(say: Language, hunt: Hunt, apartment: Apartment) -> Message:
    """Asks in private before ruling out, since the group will see who did."""
    place, ruling = named(apartment), action("ruleout", hunt.id, apartment.number)
    return Message(
        text=say("Rule out {place} for everyone? The group will see that you did.", place=place),
        buttons=[Button(label=say("Rule out {place}", place=place), action=ruling, style="danger")],
        kind="warning",
    )


def ruled_out(say: Language, hunt: Hunt, apartment: Apartment) -> Message:
    """Tells the group who ruled an apartment out."""
    news = say(
        "{place} is ruled out by {names}, and plays no part now.",
        place=named(apartment),
        names=who_ruled_out(say, hunt, apartment),
    )
    buttons = [bring_back_button(say, hunt, apartment)]
    if facts.in_play(hunt):
        return Message(text=news, buttons=buttons)
    return Message(text=sentences(news, next_step(say, hunt)), buttons=[*buttons, add_button(say)])


def receipt(say: Language, hunt: Hunt, apartment: Apartment) -> Message:
    """Tells the member in private that it is done."""
    return Message(
        text=say("{place} is ruled out, and I have told the group.", place=named(apartment)),
        buttons=[bring_back_button(say, hunt, apartment)],
    )


def ruled_out_already(say: Language, hunt: Hunt, apartment: Apartment) -> Message:
    """They have ruled this apartment out before."""
    text = _still_out(say, hunt, apartment)
    return Message(text=text, buttons=[bring_back_button(say, hunt, apartment)])


def not_theirs_to_bring_back(say: Language, hunt: Hunt, apartment: Apartment) -> str:
    """Only those who ruled an apartment out can bring it back."""
    only = say("Only whoever ruled a place out can bring it back.")
    return sentences(_still_out(say, hunt, apartment), only)


def brought_back(say: Language, hunt: Hunt, apartment: Apartment, member: Member) -> Message:
    """Tells the group that someone withdrew their refusal."""
    place, names = named(apartment), named(member)
    if apartment.ruled_out_by:
        news = say("{place} is an option again for {names}.", place=place, names=names)
        return Message(text=sentences(news, _still_out(say, hunt, apartment)), is_quiet=True)
    return Message(text=say("{place} is back, thanks to {names}.", place=place, names=names))


def _still_out(say: Language, hunt: Hunt, apartment: Apartment) -> str:
    names = who_ruled_out(say, hunt, apartment)
    return say("{place} stays ruled out by {names}.", place=named(apartment), names=names)
