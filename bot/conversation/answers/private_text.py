"""Decides which question a private message answers, and which apartment it is about."""

from contextlib import suppress
from dataclasses import replace

from bot.actions import Action
from bot.conversation.answers import budgets, extras, mentions, questions, subject
from bot.conversation.answers.next_steps import Heard, act_on
from bot.conversation.turn import Refusal, Turn
from bot.events import Text
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.reading import (
    Intent,
    Topic,
    Unclear,
    has_no_use,
    has_second_thoughts,
    is_no,
    is_none,
    read_answer,
)
from bot.wording.answers import asides, receipts
from storage import prompts
from storage.records import Dialogue

# A question that took another's place is trusted only after this long on screen: until then,
# the person may still have been typing their answer to the old one.
SECONDS_TO_NOTICE = 300


async def typed(turn: Turn, event: Text) -> None:
    """Any private message that is no command, and no yes or no to a confirmation."""
    places = await _places(turn)
    has_digits = any(map(str.isdigit, turn.text))
    if not (await turn.dialogue()).hunts:
        raise Refusal(asides.welcome(turn.say_privately, typed_amounts=has_digits))
    turn.action, is_sure = await _question_answered(turn, event, places)
    key = turn.action.hunt, turn.action.number(0)
    asked = next((each for each in places if (each.hunt.id, each.apartment.edition) == key), None)
    named = mentions.apartment_in(turn.text, places, asked)
    if named and (named.about is not asked or turn.action.name == "value"):
        turn.text = named.text
    if named and named.about is not asked:
        # Rooms that they have never been shown may be in another order than they think.
        is_known = named.is_first and bool(named.about.answer)
        await _take(turn, named.about, places, is_sure=is_known, instead=asked)
    elif turn.action.name == "budget" and (has_digits or is_none(turn.text) or not places):
        await budgets.take(turn, is_sure=is_sure)
    elif turn.action.name == "extra" and (
        has_digits or is_none(turn.text) or has_no_use(turn.text)
    ):
        await extras.take(turn, is_sure=is_sure)
    elif asked:
        is_correction = not named and has_second_thoughts(turn.text) and not asked.answer
        last = _last_answered(places, asked) if is_correction else None
        await _take(turn, asked, places, is_sure=is_sure and not last, instead=last)
    else:
        await _take_unasked(turn, places, has_digits)


async def chatter(turn: Turn, *, is_edit: bool) -> None:
    """A sticker, a photo or an edit."""
    dialogue = await turn.dialogue()
    if is_edit:
        raise Refusal(asides.EDITS_DO_NOT_COUNT)
    if dialogue.question:
        raise Refusal(asides.ONLY_TEXT)
    raise Refusal(asides.NOTHING_OPEN if dialogue.hunts else asides.welcome(turn.say_privately))


async def _take_unasked(turn: Turn, places: list[Valuation], has_digits: bool) -> None:
    """With no question open, a message is likeliest about the last apartment that they valued."""
    about = _last_answered(places, None) or next(iter(places), None)
    if turn.action.name == "value" and has_digits:
        with suppress(Unclear):
            if about and read_answer(turn.text, subject.asked(about)).topic is Topic.CAP:
                turn.action = Action()
        if turn.action.name:
            await subject.of_action(turn)  # It has gone, and this says so.
    if about is None or is_no(turn.text):
        raise Refusal(asides.NOTHING_OPEN)
    await _take(
        turn, mentions.with_rooms_in(turn.text, [about, *places]) or about, places, is_sure=False
    )


async def _take(
    turn: Turn,
    about: Valuation,
    places: list[Valuation],
    *,
    is_sure: bool,
    instead: Valuation | None = None,
) -> None:
    reading = _read(turn.text, about)
    if not _is_clear(reading):
        # They may have named the rooms of another apartment.
        other = mentions.with_rooms_in(turn.text, [about, *reversed(places)])
        if other and other is not about and _is_clear(better := _read(turn.text, other), True):
            about, reading, is_sure, instead = other, better, False, None
    turn.action = Action("value", about.hunt.id)
    await turn.own_hunt()
    if isinstance(reading, Unclear):
        reason = receipts.not_understood(turn.say_privately, about, reading)
        await questions.ask(turn, about.hunt, about.apartment, reason)
        return
    instead = instead if instead and instead.hunt is about.hunt else None
    await act_on(turn, Heard(about, reading, is_sure, instead))


def _read(text: str, about: Valuation) -> Intent | Unclear:
    try:
        return read_answer(text, subject.asked(about))
    except Unclear as unclear:
        return unclear


def _is_clear(reading: Intent | Unclear, may_guess: bool = False) -> bool:
    if isinstance(reading, Unclear):
        return False
    if reading.values:
        return may_guess or not reading.values.is_guess
    return bool(reading.rooms) and reading.topic is not Topic.CHATTER


async def _places(turn: Turn) -> list[Valuation]:
    """Every apartment that they could be talking about, those of their newest hunt first."""
    return [
        Valuation(hunt, member, apartment)
        for hunt in await turn.session.hunts_of(turn.person)
        if (member := hunt.member(turn.person))
        for apartment in facts.not_ruled_out(hunt)
    ]


def _last_answered(places: list[Valuation], beside: Valuation | None) -> Valuation | None:
    hunt = beside.hunt if beside else places[0].hunt if places else None
    return next((each for each in reversed(places) if each.hunt is hunt and each.answer), None)


async def _question_answered(
    turn: Turn, event: Text, places: list[Valuation]
) -> tuple[Action, bool]:
    """The action of the question that was replied to or is open, and whether they surely saw it."""
    if event.reply_to:
        transaction = turn.session.transaction
        if replied_to := await prompts.action_of(transaction, turn.person, None, event.reply_to):
            return Action.read(replied_to), True
    dialogue = await turn.dialogue()
    question = dialogue.question
    if question is None:
        return Action(), False
    is_sure = event.reply_to is None and _has_seen_question(dialogue, event.sent_at)
    if question.edition is None:
        return Action("budget", question.hunt), is_sure
    action = Action("value", question.hunt, (str(question.edition),))
    about = next((each for each in places if each.hunt.id == question.hunt), None)
    if question.extra and about:
        key = about.extra_key(question.extra)
        action = replace(action, name="extra", arguments=(*action.arguments, key))
    return action, is_sure


def _has_seen_question(dialogue: Dialogue, sent_at: float) -> bool:
    if dialogue.question is None or dialogue.shown_at is None:
        return False
    wait = SECONDS_TO_NOTICE if dialogue.question.displaced_another else 0
    return sent_at >= dialogue.shown_at + wait
