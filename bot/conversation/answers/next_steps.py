"""The next step for each thing that a private message can mean."""

from dataclasses import dataclass, replace

from bot.conversation.answers import (
    barred_rooms,
    budgets,
    questions,
    saving,
    steps,
    typed_taps,
    unwanted_places,
)
from bot.conversation.answers.held import hold
from bot.conversation.results.agreement import remind_of_result
from bot.conversation.turn import Turn
from bot.hunt.valuation import Valuation
from bot.reading import Intent, Slip, Topic, Values
from bot.wording.answers import asides, receipts, refusing, rooms
from bot.wording.answers import budgets as budget_says
from bot.wording.answers.notes import Note


@dataclass(frozen=True)
class Heard:
    """A message's meaning, and the apartment that it is taken to be about."""

    about: Valuation
    intent: Intent
    is_sure: bool = True
    """False if it may have been about another apartment, such as `instead`."""
    instead: Valuation | None = None
    overrides_bars: bool = False
    """An amount for a barred room lifts the bar."""


async def act_on(turn: Turn, heard: Heard) -> None:
    about, intent, say = heard.about, heard.intent, turn.say_privately
    note = asides.on_circumstances(say, about, intent)
    if Topic.NO_SHARING in intent.topics:
        note = barred_rooms.bar_shared_rooms(turn, about).then(note)
    is_barring = steps.in_view((await turn.dialogue()).question, about).asks == steps.BARRING
    match intent.topic:
        case Topic.VALUES if intent.values:
            await _take_values(turn, heard, intent.values, note)
        case Topic.CANNOT_TAKE | Topic.RATHER_NOT:
            await _take_bar(turn, heard, note)
        case Topic.PICK if is_barring:
            await _take_bar(turn, heard, note)
        case Topic.PICK if not about.answer and intent.rooms[0] in about.open_rooms:
            await typed_taps.pick(turn, about, intent.rooms[0], note)
        case Topic.PICK if intent.rooms[0] in about.barred - about.impossible:
            turn.reply_privately(note.above(refusing.which_room(say, about)))
        case Topic.REFUSAL:
            await unwanted_places.offer_ruling_out(turn, about)
        case Topic.CAP | Topic.ONE_AMOUNT:
            await _take_amount(turn, about, intent)
        case Topic.COUPLE | Topic.OWN_ROOM:
            turn.reply_privately(note.alone())
        case Topic.ANY_ROOM if heard.is_sure or not about.answer:
            await typed_taps.take_any_room(turn, about, note)
        case Topic.AS_LISTED if heard.is_sure or not about.answer:
            await questions.ask_step(turn, about, steps.Step(asks=steps.PLACE), note)
        case _:
            await _remind(turn, about, note if note.text else asides.help_with(say, about, intent))


async def _take_values(turn: Turn, heard: Heard, values: Values, note: Note) -> None:
    about, say = heard.about, turn.say_privately
    if values.slip is Slip.RANKS and len(set(values.amounts)) > 1:
        message = Note(say(asides.RANKS)).above(rooms.question(say, about))
        await questions.ask(turn, about.hunt, about.apartment, message)
        return
    if values.slip and Topic.REFUSAL in heard.intent.topics:
        await unwanted_places.offer_ruling_out(turn, about, Note(say(refusing.NEAR_ZERO)))
        return
    values = _with_bars(values, heard)
    if not (values.slip or values.is_guess or not heard.is_sure):
        remark = receipts.converted(say, values.converted_from)
        await saving.save_values(turn, about, values.amounts, remark=remark, aside=note)
        return
    if values.slip is Slip.ALL_FAR_BELOW:
        note = note.then(refusing.rule_out(say, about))
    instead = heard.instead
    if instead and len(instead.apartment.rooms) != len(values.amounts):
        instead = None
    token = await hold(turn, about.hunt, about.apartment.edition, values.amounts)
    message = note.above(receipts.confirm_values(say, about, values, token, instead))
    turn.reply_privately(questions.with_hunt(turn, await turn.dialogue(), about.hunt, message))


def _with_bars(values: Values, heard: Heard) -> Values:
    """A new answer replaces an old one's bars, but not those said apart from an answer."""
    about = heard.about
    barred = about.barred
    if heard.overrides_bars or about.answer:
        keeps_own_room = about.member.needs_own_room and not heard.overrides_bars
        barred = about.impossible | (barred & about.shared_rooms if keeps_own_room else set())
    amounts = tuple(None if at in barred else each for at, each in enumerate(values.amounts))
    return replace(values, amounts=amounts) if any(each is not None for each in amounts) else values


async def _take_bar(turn: Turn, heard: Heard, note: Note) -> None:
    """Only a plain "I can't" about the open question bars a room unasked."""
    about, intent, say = heard.about, heard.intent, turn.say_privately
    if not intent.rooms:
        await questions.ask_step(turn, about, steps.Step(asks=steps.BARRING), note)
    elif about.answer or note.text or not heard.is_sure or intent.topic is Topic.RATHER_NOT:
        turn.reply_privately(note.above(refusing.confirm_bar(say, about, intent.rooms)))
    else:
        await barred_rooms.bar_rooms(turn, about, intent.rooms)


async def _take_amount(turn: Turn, about: Valuation, intent: Intent) -> None:
    say = turn.say_privately
    note = asides.on_circumstances(say, about, replace(intent, cap=None))
    if intent.cap is None:
        await budgets.ask(turn, about.hunt, about.member, Note(note.text))
    elif intent.topic is Topic.CAP:
        turn.reply_privately(Note(note.text).above(budget_says.confirm_cap(say, about, intent.cap)))
    else:
        choice = budget_says.each_or_budget(say, about, intent.cap)
        await questions.ask(
            turn, about.hunt, about.apartment, choice.above(rooms.question(say, about))
        )


async def _remind(turn: Turn, about: Valuation, note: Note) -> None:
    """Repeat whichever question waits for them, under the note."""
    is_open = steps.is_about((await turn.dialogue()).question, about)
    waiting = about if is_open else await questions.next_for(turn, turn.person, about.hunt)
    if waiting:
        lead = note if note.text else asides.still_asking(turn.say_privately, waiting)
        await questions.ask_about(turn, waiting, lead)
    elif note.text or not await remind_of_result(turn):
        turn.reply_privately(note.alone() if note.text else asides.NOTHING_OPEN)
