"""Decides what a private message is about: which apartment, an extra or the budget."""

from contextlib import suppress

from bot.actions import Action
from bot.conversation.answers import (
    budgets,
    extras,
    mentions,
    open_question,
    questions,
    subject,
    typed_taps,
    values,
)
from bot.conversation.answers.next_steps import Heard, act_on
from bot.conversation.turn import Refusal, Turn
from bot.events import Text
from bot.hunt import facts
from bot.hunt.money import Terms
from bot.hunt.valuation import Valuation
from bot.reading import (
    Intent,
    Topic,
    Unclear,
    Values,
    asks_to_undo,
    has_no_use,
    has_number,
    has_second_thoughts,
    is_no,
    is_none,
    read_answer,
    says_as_before,
)
from bot.reading.listings import read_apartment
from bot.wording.answers import asides, receipts

_VAGUE = (Topic.CHATTER, Topic.QUESTION, Topic.NO_IDEA, Topic.LATER)
_CHANGES = (
    Topic.VALUES,
    Topic.ONE_AMOUNT,
    Topic.CAP,
    Topic.CANNOT_TAKE,
    Topic.RATHER_NOT,
    Topic.REFUSAL,
    Topic.ANY_ROOM,
    Topic.AS_LISTED,
)


async def typed(turn: Turn, event: Text) -> None:
    """Any private message that is no command, and no yes or no to a confirmation."""
    places = await _places(turn)
    has_amount = has_number(turn.text)
    if not (await turn.dialogue()).hunts:
        raise Refusal(asides.welcome(turn.say_privately, typed_amounts=has_amount))
    turn.action, is_sure = await open_question.answered_by(turn, event, places)
    key = turn.action.hunt, turn.action.number(0)
    asked = next((each for each in places if (each.hunt.id, each.apartment.edition) == key), None)
    named = mentions.apartment_in(turn.text, places, asked)
    if named and (named.about is not asked or turn.action.name == "value"):
        turn.text = named.text
    if named and named.about is not asked:
        # Rooms that they have never been shown may be in another order than they think.
        is_known = named.is_first and bool(named.about.answer)
        await _take(turn, named.about, places, is_sure=is_known, instead=asked)
    elif turn.action.name == "budget" and (has_amount or is_none(turn.text) or not places):
        await budgets.take(turn, is_sure=is_sure)
    elif turn.action.name == "extra" and (
        has_amount or is_none(turn.text) or has_no_use(turn.text)
    ):
        await extras.take(turn, is_sure=is_sure)
    elif asked:
        await _take_as_asked(turn, asked, places, is_sure=is_sure, is_named=bool(named))
    else:
        await _take_unasked(turn, places, has_amount)


async def chatter(turn: Turn, *, is_edit: bool) -> None:
    """A sticker, a photo or an edit."""
    dialogue = await turn.dialogue()
    if is_edit:
        raise Refusal(asides.EDITS_DO_NOT_COUNT)
    if dialogue.question:
        raise Refusal(asides.ONLY_TEXT)
    raise Refusal(asides.NOTHING_OPEN if dialogue.hunts else asides.welcome(turn.say_privately))


async def _take_as_asked(
    turn: Turn, asked: Valuation, places: list[Valuation], *, is_sure: bool, is_named: bool
) -> None:
    """The message answers the question, unless it corrects the answer before."""
    if is_sure and await typed_taps.press_label(turn, asked, turn.text):
        return
    is_correction = not is_named and has_second_thoughts(turn.text) and not asked.answer
    last = _last_answered(places, asked) if is_correction else None
    if last and _is_whole(_read(turn.text, last)) and not _is_whole(_read(turn.text, asked)):
        await _take(turn, last, places, is_sure=False)
    else:
        await _take(turn, asked, places, is_sure=is_sure and not last, instead=last)


async def _take_unasked(turn: Turn, places: list[Valuation], has_amount: bool) -> None:
    """With no question open, a message is likeliest about the last apartment that they valued."""
    about = _last_answered(places, None) or next(iter(places), None)
    if turn.action.name == "value" and has_amount:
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
    if (isinstance(reading, Unclear) or not reading.values) and _is_a_listing(turn.text):
        raise Refusal(asides.ADD_IN_THE_GROUP)
    if isinstance(reading, Unclear) or reading.topic in _CHANGES:
        turn.require_unsettled(about.hunt)
    if isinstance(reading, Unclear):
        second = mentions.apartment_in(turn.text, places, about)
        if second and second.about is not about:
            raise Refusal(asides.ONE_PLACE_AT_A_TIME)
        reason = receipts.not_understood(turn.say_privately, about, reading)
        await questions.ask(turn, about.hunt, about.apartment, reason)
        return
    last = about if about.answer else _last_answered(places, about)
    if reading.topic in _VAGUE and asks_to_undo(turn.text) and await _undo(turn, about, last):
        return
    if last and last is not about and not reading.values and says_as_before(turn.text):
        reading = _as_before(last, about) or reading
    is_sure = is_sure and not mentions.opens_with_another_member(turn.text, about)
    instead = instead if instead and instead.hunt is about.hunt else None
    await act_on(turn, Heard(about, reading, is_sure, instead))


async def _undo(turn: Turn, about: Valuation, last: Valuation | None) -> bool:
    """Take back the last tap, or else reopen the last answer. False if there is neither."""
    if await typed_taps.go_back(turn, about):
        return True
    if last:
        await values.ask_to_change(turn, last)
    return last is not None


def _as_before(last: Valuation, about: Valuation) -> Intent | None:
    """The last answer's amounts, to be confirmed, if there is one for each room here."""
    fits = len(last.answer) == len(about.apartment.rooms) and None not in last.answer
    return Intent((Topic.VALUES,), Values(last.answer, is_guess=True)) if fits else None


def _is_a_listing(text: str) -> bool:
    """Whether the text has a link, or a count of bedrooms and a rent with its currency."""
    try:
        found = read_apartment(text, Terms())
    except Unclear:
        return False
    is_counted = bool(found.bedroom_choices or (found.rooms and not found.rooms.named))
    return bool(found.link or (is_counted and found.rent and found.currency))


def _is_whole(reading: Intent | Unclear) -> bool:
    """Whether it gives every room an amount, with none made up from the cost."""
    found = None if isinstance(reading, Unclear) else reading.values
    return found is not None and not found.is_filled_in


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
