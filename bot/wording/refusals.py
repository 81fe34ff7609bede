"""Why the bot will not do something, and what to do instead, for any feature."""

from collections.abc import Sequence

from bot.actions import Action, action
from bot.hunt import facts
from bot.hunt.limits import MAX_EVENTS_PER_MINUTE, MAX_MESSAGE_LENGTH
from bot.hunt.money import Terms
from bot.messages import Button, Message
from bot.wording.common import (
    add_button,
    add_example,
    hunt_name,
    join_button,
    lines,
    named,
    paged,
    quoted,
    reopen_button,
)
from bot.wording.language import Language, Phrase
from storage.records import Apartment, Hunt, Member

NOTHING_CHANGED = Phrase("All right, nothing has changed.")
ONLY_IN_GROUP = Phrase(
    "That one belongs in the group chat of your hunt. Here you can use /values, /budget, "
    "/why and /forget."
)
ONLY_IN_PRIVATE = Phrase("That one is private: send it to me in a direct message.")
NOT_IN_THE_GROUP = Phrase(
    "I did not take that, because everyone here can read it. You may want to delete it. "
    "Send it to me in a direct message instead."
)
VALUES_IN_THE_GROUP = Phrase(
    "It looks as if you typed your amounts in the group. I have not taken them, and you may want "
    "to delete that message. Send them here instead, where only I see them."
)
IN_NO_HUNT = Phrase("You are not in a hunt yet. Send /join in the group chat first.")
NO_MEMBERS = Phrase("Nobody has joined yet.")
HUNT_IS_OVER = Phrase(
    "That belongs to a hunt that is over. /status in the group shows the current one."
)
STALE_BUTTON = Phrase("That button is out of date, so nothing has changed.")
NOT_YOUR_BUTTON = Phrase("That button is someone else's, or out of date. Nothing has changed.")
APARTMENT_CHANGED = Phrase(
    "That apartment has been removed or changed since I asked, so nothing was saved. "
    "/values shows where you stand."
)
LAPSED = Phrase(
    "The hunt, its currency or its period has changed since I asked, so I did not take that. "
    "Please send the command again."
)
EDITED_COMMAND = Phrase("I do not act on edited messages. Please send the command again.")
NOT_STORED = Phrase(
    "I could not reach my database, so that was not saved. Please send it again in a few minutes."
)
OUR_FAULT = Phrase("Something went wrong on my side, and nothing has changed. Please try again.")
SEE_THE_FILE = Phrase("This is too long for one message, so all of it is in the file below.")


def too_long(say: Language) -> str:
    """A message was over the length limit."""
    return say(
        "That is too long for me: the limit is {limit} characters. Nothing has changed.",
        limit=say.number(MAX_MESSAGE_LENGTH),
    )


def too_fast(say: Language) -> str:
    """One person sent more than the limit in a minute."""
    return say(
        "That is more than {limit} messages in a minute, so I am skipping some. "
        "Wait a minute, then send them again.",
        limit=MAX_EVENTS_PER_MINUTE,
    )


def no_hunt(say: Language) -> Message:
    """This chat has no hunt, and how to start one."""
    text = say("There is no hunt here yet. Start one like this:")
    return Message(text=lines(text, add_example(say)), buttons=[add_button(say)])


def no_apartments(say: Language) -> Message:
    """The list is empty, and how to add to it."""
    text = say("The list is empty. Add a place like this:")
    return Message(text=lines(text, add_example(say)), buttons=[add_button(say)])


def settled(say: Language, hunt: Hunt) -> Message:
    """A change was refused, as everyone has agreed."""
    return Message(
        text=say(
            "Everyone has agreed, so the hunt is settled and I changed nothing. "
            "To change something, reopen it first."
        ),
        buttons=[reopen_button(say, hunt)],
    )


def not_a_member(say: Language, hunt: Hunt, *, is_here: bool) -> Message:
    """Only members may do that, and how to become one."""
    if is_here and facts.is_full(hunt):
        return Message(
            text=say("That is for members of the hunt, and the household is full."),
            buttons=[Button(label=say("Share a room"), action=action("couple", hunt.id))],
        )
    if is_here:
        return Message(
            text=say("That is for members of the hunt. Moving in too? Tap Join."),
            buttons=[join_button(say, hunt)],
        )
    return Message(text=say("You are not in that hunt. Send /join in its group chat to take part."))


def only_organiser(say: Language, organiser: Member) -> str:
    """Only the organiser or an admin may do that."""
    return say("Only the organiser, {name}, or a chat admin can do that.", name=named(organiser))


def anonymous(say: Language) -> Message:
    """The sender posted as the group, so we cannot tell who they are."""
    return Message(
        text=say(
            "You are posting anonymously, so I cannot tell who you are. Buttons still work; "
            "for commands, post as yourself."
        ),
        buttons=[Button(label=say("Join"), action=action("join"))],
    )


def too_large_for(say: Language, terms: Terms) -> str:
    """A change of currency or period would put an amount over the limit."""
    return say(
        "That would put an amount over my limit of {limit}. Nothing has changed.",
        limit=say.money(terms, terms.largest),
    )


def which_hunt(say: Language, hunts: Sequence[Hunt], asked: Action) -> Message:
    """Asks someone in several hunts which one they mean. It is private."""
    buttons = [
        Button(label=hunt_name(say, hunt), action=action(asked.name, hunt.id, *asked.arguments))
        for hunt in hunts
    ]
    return Message(
        text=say("You are in several hunts. Which one?"),
        buttons=paged(say, buttons, action(asked.name, "", *asked.arguments), asked.page),
    )


def which_one(
    say: Language,
    question: str,
    typed: str,
    options: Sequence[Apartment] | Sequence[Member],
    stem: str,
    page: int,
) -> Message:
    """Asks which apartment or member is meant, with a button for each."""
    buttons = [Button(label=named(each), action=f"{stem}:{each.number}") for each in options]
    unknown = say("I cannot tell which one {text} means.", text=quoted(say, typed)) if typed else ""
    return Message(text=lines(unknown, question), buttons=paged(say, buttons, stem, page))
