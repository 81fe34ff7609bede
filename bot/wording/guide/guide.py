"""Greetings, /help, /privacy and other words about the bot itself."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from bot.actions import action
from bot.messages import INVITE, Button, Message
from bot.wording.common import add_button, add_example, lines, paragraphs, quoted, sentences
from bot.wording.language import Language, Phrase
from bot.wording.settings.settings import language_button
from storage.records import Hunt

ANSWERED_IN_PRIVATE = Phrase(
    "That is for your eyes only, so I answer in our private chat. If nothing comes, open it and "
    "tap Start."
)
HOW_TO_INVITE = Phrase("Add me to your group chat as you would a friend, and send /addapartment.")


def greeting(say: Language) -> Message:
    """The first message in a group."""
    hello = say("Hello! I help you choose a home together and split its rent fairly.")
    how = say("Tap the button and paste a listing, or add a place like so:")
    add = add_button(say).model_copy(update={"style": "main"})
    return Message(text=lines(hello, how, add_example(say)), buttons=[add, language_button(say)])


def welcome(say: Language) -> Message:
    """The first message in private, to someone who is in no hunt."""
    return Message(
        text=paragraphs(
            say("Hello! I help you choose a home together and split its rent fairly."),
            say(
                "Add me to your group chat and send /addapartment there, or tap Join if a hunt "
                "has begun. I will then ask you about the rooms here, in private."
            ),
        ),
        buttons=[
            Button(label=say("Add to a group"), action=INVITE, style="main"),
            Button(label=say("How it works"), action=action("help")),
        ],
    )


def help_text(say: Language, in_group: Mapping[str, str], in_private: Mapping[str, str]) -> Message:
    """The three steps, then every command. Each mapping gives the English summary by name."""
    steps = lines(
        say("1. Paste a listing after /addapartment, or type one:"),
        add_example(say),
        say("2. Everyone taps Join, and picks rooms in private."),
        say("3. I post which place to take, who gets which room and who pays what."),
    )
    sections = (
        lines(heading, *(f"/{name} – {say(summary)}" for name, summary in commands.items()))
        for heading, commands in ((say("In the group"), in_group), (say("In private"), in_private))
    )
    privacy = say("The group never sees your amounts or your budget. /privacy says more.")
    return Message(title=say("How Fairflat works"), text=paragraphs(steps, *sections, privacy))


def privacy(say: Language) -> Message:
    """What the group can learn, and what is stored."""
    return Message(
        title=say("Your privacy"),
        text=paragraphs(
            say("The group never sees your amounts or your budget, though rents hint at them."),
            lines(
                say("A few things tell more:"),
                say("• A couple shares its answers and budget."),
                say("• The price of an extra tells the two highest bidders each other's amount."),
                say("• A result can show who was keener on a place."),
                say("• A budget that holds your rent down becomes your rent."),
            ),
            say(
                "I store your name, account id and answers, and whoever runs this bot can read "
                "them. /forget deletes it all. A hunt left idle is deleted after a warning."
            ),
        ),
    )


def unknown_command(say: Language, name: str, known: Sequence[str]) -> str:
    """There is no such command, with the nearest if one is near."""
    close = get_close_matches(name[:40], known, n=1)
    return sentences(
        say("I have no command {name}.", name=quoted(say, name)),
        say("Did you mean {command}?", command=f"/{close[0]}") if close else "",
        say("/help lists them all."),
    )


def idle_warning(say: Language, hunt: Hunt, days: int) -> Message:
    """The hunt will be deleted unless someone uses it."""
    return Message(
        text=say.plural(
            "This hunt has been quiet for a long time. In {count} day I will delete it, with "
            "everyone's answers, unless someone uses it.",
            "This hunt has been quiet for a long time. In {count} days I will delete it, with "
            "everyone's answers, unless someone uses it.",
            days,
        ),
        buttons=[Button(label=say("Keep it"), action=action("status", hunt.id), style="main")],
        kind="warning",
    )
