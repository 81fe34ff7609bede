"""Words about leaving a hunt or its chat, being removed and being forgotten."""

from collections.abc import Sequence

from bot.actions import action
from bot.messages import Button, Message
from bot.wording.common import a_few, board_button, hunt_name, named, sentences, yes_or_cancel
from bot.wording.language import Language, Phrase
from bot.wording.members.couples import TAPS_HAVE_MOVED
from storage.records import Apartment, Hunt, Member, Partner

NOT_IN = Phrase("You are not in this hunt, so there is nothing to leave.")
NOT_ONE_OF_THEM = Phrase("That person is not in this hunt.")
WHO_TO_REMOVE = Phrase("Who should I remove?")
FORGOTTEN = Phrase(
    "Done: I have deleted everything that I stored about you. Messages already in your chats stay "
    "there. You can join again at any time."
)


def confirm_leaving(say: Language, hunt: Hunt, member: Member, leaver: Partner) -> Message:
    """Asks before a member leaves and their answers are deleted."""
    question = say("Leave the hunt, {name}? Your answers will be deleted.", name=named(leaver))
    return Message(
        text=sentences(question, _partner_stays(say, member, leaver)),
        buttons=yes_or_cancel(say, say("Yes, leave"), action("leave", hunt.id, leaver.number)),
        kind="warning",
    )


def confirm_removal(say: Language, hunt: Hunt, member: Member, leaver: Partner) -> Message:
    """Asks before someone else is removed."""
    question = say("Remove {name}? Their answers will be deleted.", name=named(leaver))
    confirming = action("removeperson", hunt.id, leaver.number, "yes")
    return Message(
        text=sentences(question, _partner_stays(say, member, leaver)),
        buttons=yes_or_cancel(say, say("Yes, remove"), confirming),
        kind="warning",
    )


def left(say: Language, leaver: Partner, follows: str, *, by_choice: bool) -> Message:
    """Tells the group that someone has left or was removed."""
    if by_choice:
        news = say("{name} has left the hunt.", name=named(leaver))
    else:
        news = say("{name} was removed from the hunt.", name=named(leaver))
    return Message(text=sentences(news, follows))


def you_have_left(say: Language, hunt: Hunt) -> str:
    """For someone who left from the private chat."""
    return say("You have left the hunt in {group}.", group=hunt_name(say, hunt))


def someone_left(say: Language, hunt: Hunt, follows: str) -> Message:
    """Tells the group of a /forget, without the name."""
    text = sentences(say("A member has left the hunt."), follows)
    return Message(text=text, buttons=[board_button(say, hunt)])


def consequences(
    say: Language,
    *,
    organiser: Member | None,
    left_alone: Sequence[Partner],
    size: int | None,
    has_moved: bool,
    brought_back: Sequence[Apartment],
) -> str:
    """What else has changed because someone is gone."""
    return sentences(
        say("{name} is now the organiser.", name=named(organiser)) if organiser else "",
        *(_answers_afresh(say, each) for each in left_alone),
        say("The household size is now {count}.", count=size) if size else "",
        say(TAPS_HAVE_MOVED) if has_moved else "",
        say("No longer ruled out: {places}.", places=a_few(say, brought_back))
        if brought_back
        else "",
    )


def left_the_chat(say: Language, hunt: Hunt, leaver: Partner) -> Message:
    """Someone is no longer in the chat, and the group may go on without them."""
    return Message(
        text=say(
            "{name} has left this chat, but is still in the hunt. Any member can take them out, "
            "which deletes their answers.",
            name=named(leaver),
        ),
        buttons=[go_on_button(say, hunt, leaver)],
    )


def go_on_button(say: Language, hunt: Hunt, leaver: Partner) -> Button:
    """Takes out someone who has left the chat."""
    label = say("Go on without {name}", name=named(leaver))
    return Button(label=label, action=action("without", hunt.id, leaver.number), style="danger")


def confirm_forgetting(say: Language, hunts: Sequence[Hunt]) -> Message:
    """Asks before everything about a person is deleted."""
    names = say.listed(hunt_name(say, hunt) for hunt in hunts)
    return Message(
        text=sentences(
            say("Delete everything that I store about you: your name, answers and budget?"),
            say("You will leave the hunt in {groups}.", groups=names) if hunts else "",
            say("This cannot be undone."),
        ),
        buttons=yes_or_cancel(say, say("Yes, forget me"), action("forget", "", "yes")),
        kind="warning",
    )


def _partner_stays(say: Language, member: Member, leaver: Partner) -> str:
    return sentences(*(_answers_afresh(say, each) for each in member.individuals if each != leaver))


def _answers_afresh(say: Language, partner: Partner) -> str:
    return say(
        "{name} stays, and starts afresh without the shared answers and budget.",
        name=named(partner),
    )
