"""Words about starting a hunt, joining it and starting over."""

from bot.actions import action
from bot.hunt import facts
from bot.hunt.limits import MAX_PEOPLE
from bot.messages import Button, Message
from bot.wording.common import (
    add_button,
    add_example,
    answer_button,
    board_button,
    lines,
    named,
    quoted,
    sentences,
    yes_or_cancel,
)
from bot.wording.language import Language
from bot.wording.members.couples import heads, share_button, too_small
from storage.records import Hunt, Member


def how_many_guests(say: Language) -> Message:
    """The number after /join was not clear."""
    text = say("Nothing has changed yet. How many people from outside this chat share your room?")
    buttons = [Button(label=f"+{count}", action=action("join", "", count)) for count in range(4)]
    return Message(text=text, buttons=buttons)


def joined(say: Language, hunt: Hunt, member: Member, notes: str) -> Message:
    """Tells the group of a new member."""
    news = say("{name} has joined.", name=named(member))
    news = sentences(news, heads(say, member) if member.guests else "", notes)
    if not hunt.apartments:
        text = lines(sentences(news, say("Now add a place, like this:")), add_example(say))
        return Message(text=text, buttons=[add_button(say)], is_quiet=True)
    buttons = [board_button(say, hunt)]
    if outgrown := [each for each in facts.too_small(hunt) if each.beds == len(hunt.members) - 1]:
        news = sentences(news, too_small(say, outgrown), say("Do two of you share a room?"))
        buttons.insert(0, share_button(say, hunt))
    if facts.in_play(hunt):
        news = sentences(news, say("I ask about the rooms in private. No message? Tap Answer."))
        buttons.insert(0, answer_button(say, hunt))
    return Message(text=news, buttons=buttons, is_quiet=True)


def already_in(say: Language, hunt: Hunt, member: Member, person: str) -> Message:
    """A member sent /join again."""
    known = say("You have joined already, {name}.", name=named(facts.individuals(hunt)[person]))
    if facts.unanswered(hunt, member):
        return Message(
            text=sentences(known, say("Your next question is in our private chat.")),
            buttons=[answer_button(say, hunt)],
        )
    return Message(text=sentences(known, say("You have nothing to answer.")))


def words_left_out(say: Language, hunt: Hunt, typed: str) -> Message:
    """Says which words after /join were not understood."""
    text = say("I left out {text}. Does someone share your room?", text=quoted(say, typed))
    return Message(text=text, buttons=[share_button(say, hunt)])


def full(say: Language, hunt: Hunt) -> Message:
    """Tells someone who cannot join that the household is full, and offers a room to share."""
    count = facts.heads(hunt)
    state = say.plural(
        "The household is full, with {count} person.",
        "The household is full, with {count} people.",
        count,
    )
    if count >= MAX_PEOPLE:
        return Message(text=sentences(state, say("That is the most I can take.")))
    if hunt.size:
        otherwise = say("Or a member can make room with /settings.")
    else:
        otherwise = say("Or a member can add a place with more beds.")
    return Message(
        text=sentences(state, say("Will you share a room with one of them?"), otherwise),
        buttons=[share_button(say, hunt)],
    )


def too_many(say: Language) -> str:
    """More people would move in than the hunt can take."""
    return say(
        "That would be more than {limit} people, which is the most I can take. "
        "Nothing has changed.",
        limit=MAX_PEOPLE,
    )


def second_hunt(say: Language) -> Message:
    """Another topic or channel of this group has a hunt already."""
    return Message(
        text=say(
            "This group has a hunt already, in another channel or topic. This is a second one, "
            "with its own places and people. If you meant the first, send /newhunt here to "
            "delete this one, and carry on there."
        ),
        kind="warning",
    )


def hunt_has_arrived(say: Language) -> Message:
    """The hunt has followed its group to a new chat."""
    return Message(
        text=say(
            "I have found this group's hunt again. If you joined just now and are not on the "
            "board, tap Join once more."
        )
    )


def confirm_starting_over(say: Language, hunt: Hunt) -> Message:
    """Asks before the whole hunt is deleted."""
    return Message(
        text=say.plural(
            "Start over? This deletes {count} place, the settings and everyone's answers, "
            "and everyone will have to join again.",
            "Start over? This deletes {count} places, the settings and everyone's answers, "
            "and everyone will have to join again.",
            len(hunt.apartments),
        ),
        buttons=yes_or_cancel(say, say("Yes, start over"), action("newhunt", hunt.id, "yes")),
        kind="warning",
    )


def started_over(say: Language) -> Message:
    """The hunt is deleted, and how to begin the next."""
    text = say("The old hunt is deleted. Start the next one like this:")
    return Message(text=lines(text, add_example(say)), buttons=[add_button(say)])
