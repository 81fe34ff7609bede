"""Rooms that someone cannot take. Such a room is "barred": they never get it."""

from collections.abc import Iterable

from bot.conversation.answers import questions, saving, steps, subject, unwanted_places
from bot.conversation.turn import Refusal, Turn
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.wording import refusals
from bot.wording.answers import receipts, refusing
from bot.wording.answers.notes import Note
from bot.wording.common import sentences


async def bar(turn: Turn) -> None:
    """`bar:hunt:edition` asks which room, and `bar:hunt:edition:0-2` bars those."""
    about = await subject.of_action(turn)
    if turn.action.word(1):
        await bar_rooms(turn, about, _positions(turn, about))
    else:
        await questions.ask_step(turn, about, steps.Step(asks=steps.BARRING))


async def unbar(turn: Turn) -> None:
    about = await subject.of_action(turn)
    member, number = about.member, about.apartment.number
    lifted = _positions(turn, about) & about.barred
    before = about.answer
    if before and not all(member.answers[number][at] for at in lifted):
        del member.answers[number]  # They never said what that room is worth.
    saving.set_barred(turn, about, set(about.barred - lifted))
    member.needs_own_room = member.needs_own_room and not lifted & about.shared_rooms
    await _go_on(turn, about, has_changed=about.answer != before)


async def bar_rooms(turn: Turn, about: Valuation, positions: Iterable[int]) -> None:
    barred, before = {*about.barred, *positions}, about.answer
    if len(barred) == len(about.apartment.rooms):
        await unwanted_places.offer_ruling_out(turn, about)
        return
    saving.set_barred(turn, about, barred)
    await _go_on(turn, about, has_changed=about.answer != before)


def bar_shared_rooms(turn: Turn, about: Valuation) -> Note:
    """In every apartment, now and later. One with nothing else is offered for ruling out."""
    hunt, member, say = about.hunt, about.member, turn.say_privately
    all_shared = []
    for each in (Valuation(hunt, member, apartment) for apartment in hunt.apartments):
        barred, before = {*each.barred, *each.shared_rooms}, each.answer
        if len(barred) == len(each.apartment.rooms):
            all_shared += [each] * (each.apartment in facts.in_play(hunt))
        elif each.apartment.kept_rooms.get(member.number) not in barred:
            saving.set_barred(turn, each, barred)
        if each.answer != before:
            saving.record(turn, each, is_news=True)
    member.needs_own_room = True
    if not all_shared:
        return Note(say(refusing.NO_SHARED_BED))
    but = refusing.only_shared_rooms(say, [each.apartment for each in all_shared])
    note = Note(sentences(say(refusing.NO_SHARED_BED), but))
    return note.then(refusing.rule_out(say, all_shared[0]))


async def _go_on(turn: Turn, about: Valuation, *, has_changed: bool) -> None:
    if has_changed:
        saving.record(turn, about, is_news=True)
    if about.answer:
        await saving.go_on(turn, about.hunt, about.member, lambda say: receipts.saved(say, about))
        return
    await questions.ask_about(turn, about, in_place=True)
    await questions.catch_up(turn, about.hunt, about.member.people)


def _positions(turn: Turn, about: Valuation) -> set[int]:
    known = {str(at): at for at in range(len(about.apartment.rooms))}
    written = turn.action.word(1).split("-")
    if not set(written) <= set(known):
        raise Refusal(refusals.STALE_BUTTON, is_private=True)
    return {known[each] for each in written}
