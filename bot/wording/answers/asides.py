"""Replies to whatever else people say in private: doubts, questions and their circumstances."""

from collections.abc import Sequence

from bot.actions import action
from bot.hunt.valuation import Valuation
from bot.messages import INVITE, Button, Message
from bot.reading import Intent, Topic
from bot.wording.answers import budgets, receipts, refusing
from bot.wording.answers.apartment import facts_of
from bot.wording.answers.notes import Note
from bot.wording.common import lines, named, sentences
from bot.wording.language import Language, Phrase
from bot.wording.members.couples import share_button

NOTHING_OPEN = Phrase(
    "I have no question open for you. /values shows your answers and lets you change them, and "
    "/budget sets the most you can pay."
)
ONLY_TEXT = Phrase("I can only read text. /values repeats my question.")
EDITS_DO_NOT_COUNT = Phrase(
    "Editing a message changes nothing here. To correct an answer, use /values."
)
ADD_IN_THE_GROUP = Phrase(
    "That looks like a listing. To add a place, send it in the group, after /addapartment."
)
ONE_PLACE_AT_A_TIME = Phrase("Not saved. Send one place at a time: its name, and then its amounts.")
RANKS = Phrase("Those look like ranks. To rank the rooms, tap your favourite below.")


def welcome(say: Language, *, typed_amounts: bool = False) -> Message:
    """For someone who is in no hunt."""
    if typed_amounts:
        text = say(
            "I have not saved that, as you are not in a hunt yet. Tap Join in your group chat, "
            "and I will ask you about the rooms here."
        )
    else:
        text = say(
            "Hello! I help friends choose a home together and split its rent fairly. Add me to "
            "your group chat and send /addapartment there, or tap Join if a hunt has begun. "
            "I will then ask you about the rooms here, in private. /help says more."
        )
    return Message(text=text, buttons=[Button(label=say("Add to a group"), action=INVITE)])


def still_asking(say: Language, about: Valuation) -> Note:
    """For a message in which nothing was understood."""
    return Note(
        say(
            "I am asking about {place}, and found no answer in that. A tap works too.",
            place=named(about.apartment),
        )
    )


def on_circumstances(say: Language, about: Valuation, intent: Intent) -> Note:
    """A line and a button for each thing in a message that is not a room's worth."""
    note = Note()
    for topic in intent.topics:
        note = note.then(_on(say, about, intent, topic))
    return note


def help_with(say: Language, about: Valuation, intent: Intent) -> Note:
    """For a message that gives nothing to save. It goes above the open question."""
    if intent.topic is Topic.NO_IDEA:
        return Note(say("No numbers needed: tap what you would pick, and I work out the rest."))
    if intent.topic is Topic.LATER:
        return Note(say("No rush. Answer when you know, and /values brings this question back."))
    if intent.topic is Topic.BILLS and about.apartment.bills is None:
        return Note(say("That is the rent alone: nobody has told me about bills for this place."))
    if intent.topic is Topic.BILLS:
        return Note(say("The bills are in that cost, so count them in your answer too."))
    if intent.topic is Topic.QUESTION and intent.rooms:
        return Note(_about_rooms(say, about, intent.rooms))
    if intent.topic is Topic.QUESTION:
        worth = say(
            "A room's worth is the rent at which it would feel like a fair deal to you. "
            "The group never sees your answer, and you can change it. /help says more."
        )
        return Note(sentences(worth, say("If you meant the place itself, ask in the group.")))
    return Note()


def _on(say: Language, about: Valuation, intent: Intent, topic: Topic) -> Note:
    hunt = about.hunt
    if text := budgets.not_weighed(say, topic):
        return Note(text, [receipts.budget_button(say, hunt, about.member)])
    if topic is Topic.CAP and intent.cap is not None:
        return budgets.offer(say, about, intent.cap)
    if topic is Topic.REFUSAL:
        return refusing.rule_out(say, about)
    if topic is Topic.COUPLE and about.member.heads == 1:
        text = say("Sharing a room? With /couple you stay together, and give one answer.")
        return Note(text, [share_button(say, hunt)])
    if topic is Topic.COUPLE:
        return Note(say("You share a room already: {names}.", names=named(about.member)))
    return _keeping(say, about, intent) if topic is Topic.OWN_ROOM else Note()


def _keeping(say: Language, about: Valuation, intent: Intent) -> Note:
    room = intent.rooms if len(intent.rooms) == 1 and intent.topic is Topic.OWN_ROOM else ()
    label = say("Keep my room")
    if room:
        label = say("Keep {room}", room=named(about.apartment.rooms[room[0]]))
    text = say(
        "If a room at {place} is yours already, /keeproom keeps it for you. The group will see "
        "that, and everyone still says what it is worth.",
        place=named(about.apartment),
    )
    keeping = action("keeproom", about.hunt.id, about.apartment.number, *room)
    return Note(text, [Button(label=label, action=keeping)])


def _about_rooms(say: Language, about: Valuation, positions: Sequence[int]) -> str:
    known = (facts_of(say, about, about.apartment.rooms[at]) for at in positions)
    where = say("The listing may say more.") if about.apartment.link else ""
    ask = say("I only know what was added to the list. Ask in the group, and answer when you know.")
    return lines(*known, sentences(ask, where))
