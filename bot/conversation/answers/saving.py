"""Stores an answer, says so to all who share it, and goes on to the next question."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from bot.conversation import changes
from bot.conversation.answers import questions, steps
from bot.conversation.turn import Refusal, Turn
from bot.hunt.valuation import Valuation
from bot.wording.answers import receipts, refusing
from bot.wording.answers.notes import Note
from bot.wording.language import Language
from storage.records import Change, Hunt, Member

Receipt = Callable[[Language], Note]


async def save_values(
    turn: Turn,
    about: Valuation,
    amounts: Sequence[Decimal | None],
    *,
    remark: str = "",
    aside: Note | None = None,
    is_tapped: bool = False,
) -> None:
    """None stands for a room that they cannot take."""
    member, number = about.member, about.apartment.number
    before = about.answer
    set_barred(turn, about, {at for at, amount in enumerate(amounts) if amount is None})
    member.answers[number] = tuple(amount or Decimal(0) for amount in amounts)
    member.tapped = tuple(sorted({*member.tapped} - {number} | ({number} if is_tapped else set())))
    if about.answer != before:
        record(turn, about, is_news=bool(before))
    verdict = "" if is_tapped else receipts.against_the_cost(turn.say_privately, about)
    own = receipts.saved(turn.say_privately, about, remark, verdict).then(aside or Note())
    await go_on(turn, about.hunt, member, lambda say: receipts.saved(say, about), own)


def set_barred(turn: Turn, about: Valuation, rooms: set[int]) -> None:
    """Make these the rooms that they cannot take."""
    member, apartment = about.member, about.apartment
    if (kept := apartment.kept_rooms.get(member.number)) is not None and kept in rooms:
        raise Refusal(refusing.kept_by_them(turn.say_privately, about, kept), is_private=True)
    member.barred_rooms.pop(apartment.number, None)
    if rooms or (member.needs_own_room and about.shared_rooms):
        member.barred_rooms[apartment.number] = tuple(sorted(rooms))


def record(turn: Turn, about: Valuation, *, is_news: bool) -> None:
    """The group hears of a changed answer, but not of a first one."""
    member = about.member
    change = Change(kind="answers", subject=member.name, person=member.person)
    changes.record(turn, about.hunt, change if is_news else None)


async def go_on(
    turn: Turn,
    hunt: Hunt,
    member: Member,
    receipt: Receipt,
    own: Note | None = None,
    *,
    is_budget: bool = False,
) -> None:
    """Close the open question, give the receipt, and ask the next question if there is one.

    After a press, the receipt takes the pressed message's place. Otherwise it shares a message
    with the next question.
    """
    dialogue = await turn.dialogue()
    interrupted = dialogue.question if is_budget else None
    dialogue.question = dialogue.unconfirmed = None
    await tell_partners(turn, hunt, member, receipt)
    note = own or receipt(turn.say_privately)
    following = await questions.next_for(turn, turn.person, hunt)
    if following is None and not is_budget:
        is_due = not member.knows_of_budget
        note = note.then(receipts.that_is_all(turn.say_privately, mentions_budget=is_due))
        member.knows_of_budget = True
    if turn.is_press or following is None:
        turn.reply_privately(note.alone(), in_place=turn.is_press)
    if following:
        if steps.in_view(interrupted, following) != steps.FIRST:
            dialogue.question = interrupted  # A budget in passing loses no taps.
        await questions.ask_about(turn, following, None if turn.is_press else note)


async def tell_partners(turn: Turn, hunt: Hunt, member: Member, receipt: Receipt) -> None:
    names = {member.person: member.name} | {each.person: each.name for each in member.partners}
    for person in member.people:
        if person != turn.person:
            say = turn.say_to(hunt, person)
            note = receipts.by_partner(say, names[turn.person], receipt(say))
            await questions.tell_partner(turn, hunt, person, note)
