"""Greetings, /help and other words about the bot itself."""

from collections.abc import Sequence
from difflib import get_close_matches

from bot.actions import action
from bot.messages import Button, Message
from bot.wording.refusals import ADD_EXAMPLE, quoted
from bot.wording.words import add_button, lines, listed, paragraphs
from storage.records import Hunt

ANSWERED_IN_PRIVATE = (
    "That is for your eyes only, so I answer in our private chat. If nothing comes, open it and "
    "tap Start."
)
REPLY_TO_THIS = "Reply to this message, or send /cancel."
USE_THE_FORM = "Tap Answer to reply. Do not type it in the channel, where everyone would see it."

_PRIVACY = (
    "Privacy: the group never sees your amounts or your budget, though the rents can hint at them. "
    "I store your name, account id and answers; whoever runs this bot can read that database. "
    "/forget deletes it all, and a hunt left idle is deleted after a warning."
)


def greeting() -> Message:
    return Message(
        text="Hello! I help you choose a home together and split its rent fairly. "
        f"Add the first place like this:\n{ADD_EXAMPLE}",
        buttons=[add_button()],
    )


def help_text(
    in_group: Sequence[tuple[str, str]], in_private: Sequence[tuple[str, str]]
) -> Message:
    steps = lines(
        f"1. List places in the group:\n{ADD_EXAMPLE}",
        "2. Everyone taps Join, and tells me in private what each room is worth to them.",
        "3. I post which place to take, who gets which room and who pays what.",
    )
    sections = (
        lines(heading, *(f"/{name} – {summary}" for name, summary in commands))
        for heading, commands in (("In the group", in_group), ("In private", in_private))
    )
    return Message(title="How Fairflat works", text=paragraphs(steps, *sections, _PRIVACY))


def missing_permissions(names: Sequence[str]) -> str:
    return f"I cannot post here. Ask an admin to give me {listed(names)}, then try again."


def unknown_command(name: str, known: Sequence[str]) -> str:
    close = get_close_matches(name[:40], known, n=1)
    guess = f" Did you mean /{close[0]}?" if close else ""
    return f"I have no command {quoted(name)}.{guess} /help lists them all."


def idle_warning(hunt: Hunt, days: int) -> Message:
    return Message(
        text=f"This hunt has been quiet for a long time. In {days} days I will delete it, with "
        "everyone's answers, unless someone uses it.",
        buttons=[Button(label="Keep it", action=action("status", hunt.id))],
    )
