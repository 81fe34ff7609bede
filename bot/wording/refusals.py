"""Why the bot will not do something, and what to do instead."""

from collections.abc import Sequence

from bot.actions import Action, action
from bot.hunt import facts
from bot.hunt.limits import MAX_EVENTS_PER_MINUTE, MAX_MESSAGE_LENGTH, MAX_NAME_LENGTH
from bot.hunt.money import Terms
from bot.messages import Button, Message
from bot.reading import clean
from bot.text import literal
from bot.wording.words import add_button, hunt_name, join_button, lines, named, paged
from storage.records import Apartment, Hunt, Member

ADD_EXAMPLE = "/addapartment Elm Street; 2700; Master, Middle, Box room"

NOTHING_CHANGED = "All right, nothing has changed."
ONLY_IN_GROUP = (
    "That one belongs in the group chat of your hunt. Here you can use /values, /budget, "
    "/why and /forget."
)
ONLY_IN_PRIVATE = "That one is private: send it to me in a direct message."
NOT_IN_THE_GROUP = (
    "I did not take that, because everyone here can read it. You may want to delete it. "
    "Send it to me in a direct message instead."
)
VALUES_IN_THE_GROUP = (
    "It looks as if you typed your amounts in the group. I have not taken them, and you may want "
    "to delete that message. Send them here instead, where only I see them."
)
IN_NO_HUNT = "You are not in a hunt yet. Send /join in the group chat first."
NO_MEMBERS = "Nobody has joined yet."
HUNT_IS_OVER = "That belongs to a hunt that is over. /status in the group shows the current one."
STALE_BUTTON = "That button is out of date, so nothing has changed."
NOT_YOUR_BUTTON = "That button is someone else's, or out of date. Nothing has changed."
APARTMENT_CHANGED = (
    "That apartment has been removed or changed since I asked, so nothing was saved. "
    "/values shows where you stand."
)
TOO_LONG = (
    f"That is too long for me: the limit is {MAX_MESSAGE_LENGTH:,} characters. Nothing has changed."
)
TOO_FAST = (
    f"That is more than {MAX_EVENTS_PER_MINUTE} messages in a minute, so I am skipping some. "
    "Wait a minute, then send them again."
)
NOT_STORED = (
    "I could not reach my database, so that was not saved. Please send it again in a few minutes."
)
OUR_FAULT = "Something went wrong on my side, and nothing has changed. Please try again."


def quoted(typed: str) -> str:
    return f"“{literal(clean(typed)[:MAX_NAME_LENGTH])}”"


def no_hunt() -> Message:
    return Message(
        text=f"There is no hunt here yet. Start one like this:\n{ADD_EXAMPLE}",
        buttons=[add_button()],
    )


def no_apartments() -> Message:
    return Message(
        text=f"The list is empty. Add a place like this:\n{ADD_EXAMPLE}", buttons=[add_button()]
    )


def not_a_member(hunt: Hunt, *, is_here: bool) -> Message:
    if is_here and facts.is_full(hunt):
        return Message(text="That is for members of the hunt, and the household is full.")
    if is_here:
        return Message(
            text="That is for members of the hunt. Moving in too? Tap Join.",
            buttons=[join_button(hunt)],
        )
    return Message(text="You are not in that hunt. Send /join in its group chat to take part.")


def only_organiser(organiser: Member) -> str:
    return f"Only the organiser, {named(organiser)}, or a chat admin can do that."


def anonymous() -> Message:
    return Message(
        text="You are posting anonymously, so I cannot tell who you are. Buttons still work; "
        "for commands, post as yourself.",
        buttons=[Button(label="Join", action=action("join"))],
    )


def too_large_for(terms: Terms) -> str:
    return (
        f"That would put an amount over my limit of {terms.show(terms.largest)}. Nothing has "
        "changed."
    )


def which_hunt(hunts: Sequence[Hunt], asked: Action) -> Message:
    buttons = [
        Button(label=hunt_name(hunt), action=action(asked.name, hunt.id, *asked.arguments))
        for hunt in hunts
    ]
    return Message(
        text="You are in several hunts. Which one?",
        buttons=paged(buttons, action(asked.name, "", *asked.arguments), asked.page),
    )


def which_one(
    question: str, typed: str, options: Sequence[Apartment] | Sequence[Member], stem: str, page: int
) -> Message:
    buttons = [Button(label=named(each), action=f"{stem}:{each.number}") for each in options]
    unknown = f"I cannot tell which one {quoted(typed)} means." if typed else ""
    return Message(text=lines(unknown, question), buttons=paged(buttons, stem, page))
