"""Words about offering to share a room, before both have consented."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt import facts
from bot.messages import Button, Mention, Message
from bot.text import literal
from bot.wording.common import lines, named, quoted, sentences
from bot.wording.language import Language, Phrase
from bot.wording.members.couples import guests_button, heads, no_guests_button, part_button
from storage.records import Hunt, Member
from storage.records.members import Invitation

NOT_JOINED = "other"
"""In place of a member's number in a button: someone in the chat who has not joined."""
ASKED_IN_THE_GROUP = Phrase("I have asked in the group. Nothing is shared until you both agree.")
_WHAT_IS_SHARED = Phrase(
    "You would share one set of answers and one budget, and both see them, even what you have "
    "told me so far."
)


def with_whom(say: Language, hunt: Hunt, person: str, likely: Sequence[str]) -> Message:
    """Asks whom they will share a room with. The `likely` people come first."""
    own = hunt.member(person)
    singles = [each for each in hunt.members if each is not own and not each.partners]
    buttons = [
        Button(label=named(each), action=action("couple", hunt.id, each.number), is_choice=True)
        for each in sorted(singles, key=lambda each: each.person not in likely)
    ]
    if own or not facts.is_full(hunt):
        asking = action("couple", hunt.id, NOT_JOINED)
        buttons.append(Button(label=say("Someone else in this group"), action=asking))
        buttons.append(
            no_guests_button(say, hunt, own)
            if own and own.guests
            else guests_button(say("Someone outside the chat"), hunt, 1)
        )
    text = sentences(say("Who do you share a room with?"), say(_WHAT_IS_SHARED))
    return Message(text=text, buttons=buttons)


def invitation(say: Language, hunt: Hunt, sent: Invitation, *, has_namesake: bool) -> Message:
    """Asks the other person's consent, and says what they will share.

    An asker who has not joined is mentioned too, since a mention leads to their account.
    """
    asker, mentions, caution = literal(sent.name), [], ""
    if sent.to_person:
        question = say("Do you share a room with {name}?", name=asker)
        mentions.append(Mention(person=sent.to_person, name=literal(sent.to_name)))
    elif sent.to_name:
        question = say(
            "{asker} wants to share a room with {name}. Is that you?",
            asker=asker,
            name=quoted(say, sent.to_name),
        )
    else:
        question = say("Who shares a room with {name}?", name=asker)
    if hunt.member(sent.person) is None:
        mentions.append(Mention(person=sent.person, name=asker))
        caution = say("Not sure who that is? Tap their name above.")
    if has_namesake:
        caution = sentences(say("Careful: someone else with that name has asked too."), caution)
    return Message(
        mentions=mentions,
        text=lines(sentences(question, say(_WHAT_IS_SHARED)), caution),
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


def not_theirs_to_accept(say: Language, sent: Invitation) -> str:
    """The invitation is for someone else."""
    if sent.to_person is None:
        return say("That is your own offer. The other person has to tap it.")
    return say("Only {name} can tap that, so nothing has changed.", name=literal(sent.to_name))


def called_off(say: Language, sent: Invitation) -> Message:
    """Tells the group, and so the asker, that an invitation has ended."""
    text = say("The offer from {name} is off, and nothing was shared.", name=literal(sent.name))
    return Message(text=text, is_quiet=True)


def taken(say: Language, couple: Member) -> str:
    """That person shares a room with someone already."""
    return say(
        "{names} share a room already. If you share it too, one of them can send /join +1.",
        names=named(couple),
    )


def sharing_already(say: Language, hunt: Hunt, couple: Member) -> Message:
    """The sender has a partner already, and can part or count one more."""
    more = guests_button(say("One more shares our room"), hunt, couple.guests + 1, couple)
    return Message(text=heads(say, couple), buttons=[part_button(say, hunt, couple), more])
