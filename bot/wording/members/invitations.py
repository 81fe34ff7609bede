"""Words about offering to share a room, before both have consented."""

from bot.actions import action
from bot.hunt import facts
from bot.messages import Button, Mention, Message
from bot.text import literal
from bot.wording.common import lines, named, sentences
from bot.wording.language import Language, Phrase
from bot.wording.members.couples import guests_button, heads, part_button
from storage.records import Hunt, Member
from storage.records.members import Invitation

ASKED_IN_THE_GROUP = Phrase("I have asked in the group. Nothing is shared until you both agree.")
_WHAT_IS_SHARED = Phrase(
    "You would give one set of answers and one budget. You would both see and change them, "
    "including what either of you has told me so far."
)


def with_whom(say: Language, hunt: Hunt, person: str) -> Message:
    """Asks whom they will share a room with."""
    own = hunt.member(person)
    buttons = [
        Button(label=named(each), action=action("couple", hunt.id, each.number), is_choice=True)
        for each in hunt.members
        if each is not own and not each.partners
    ]
    can_bring = own is not None or not facts.is_full(hunt)
    if own and own.guests:
        buttons.append(guests_button(say("Nobody outside the chat"), hunt, 0))
    elif can_bring:
        buttons.append(guests_button(say("Someone outside the chat"), hunt, 1))
    by_name = say("If they are in the chat but have not joined, send /couple with their name.")
    question = sentences(say("Who do you share a room with?"), say(_WHAT_IS_SHARED))
    return Message(text=lines(question, by_name if can_bring else ""), buttons=buttons)


def invitation(say: Language, hunt: Hunt, sent: Invitation) -> Message:
    """Asks the other person's consent, and says what they will share."""
    invitee = literal(sent.to_name)
    question = say(
        "{name}, do you share a room with {asker}?", name=invitee, asker=literal(sent.name)
    )
    return Message(
        mentions=[Mention(person=sent.to_person, name=invitee)] if sent.to_person else [],
        text=sentences(question, say(_WHAT_IS_SHARED)),
        buttons=[
            Button(
                label=say("We share a room"),
                action=action("weshare", hunt.id, sent.number),
                style="main",
            ),
            Button(label=say("We do not"), action=action("wedonot", hunt.id, sent.number)),
        ],
        kind="question",
    )


def waits_for(say: Language, sent: Invitation) -> str:
    """The invitation is for someone else."""
    return say("Only {name} can tap that, so nothing has changed.", name=literal(sent.to_name))


def meant_for_another(say: Language, hunt: Hunt, sent: Invitation, asker: Member | None) -> Message:
    """A typed name may not be the one that the platform shows, so they can ask in return."""
    if sent.to_person or asker is None:
        return Message(text=waits_for(say, sent))
    label = say("Ask {name}", name=named(asker))
    return Message(
        text=sentences(waits_for(say, sent), say("If that is you by another name, ask in return.")),
        buttons=[Button(label=label, action=action("couple", hunt.id, asker.number))],
    )


def taken(say: Language, couple: Member) -> str:
    """That person shares a room with someone already."""
    return say(
        "{names} share a room already. If you share it too, one of them can send /join +1.",
        names=named(couple),
    )


def sharing_already(say: Language, hunt: Hunt, couple: Member) -> Message:
    """They have a partner already."""
    more = guests_button(say("One more shares our room"), hunt, couple.guests + 1)
    return Message(text=heads(say, couple), buttons=[part_button(say, hunt, couple), more])
