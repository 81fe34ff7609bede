"""Two people start or stop sharing a room, its answers and its budget."""

from collections.abc import Mapping

from bot.conversation import changes, pending
from bot.conversation.answers import questions
from bot.conversation.members import membership, roster
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.hunt.limits import MAX_PEOPLE
from bot.wording import refusals
from bot.wording.members import couples as says
from bot.wording.members import joining as says_of_joining
from storage import upkeep
from storage.records import Change, Hunt, Member, Partner


async def unite(turn: Turn, hunt: Hunt, names: Mapping[str, str]) -> None:
    """Make a couple of two people who have both consented, and of whom one at least has joined."""
    joined = [member for person in names if (member := hunt.member(person))]
    answered = [each.individuals[0] for each in hunt.members if each in joined and each.answers]
    answers = {each.person: each.answers for each in joined}
    couple, released = min(joined, key=lambda member: member.number), []
    if len(joined) == len(names):
        for member in joined:
            await _end_questions(turn, hunt, member)
            upkeep.drop_private_slots(turn.session.transaction, hunt.id, member.number)
        released = roster.merge(hunt, *joined)
    else:
        (person,) = names.keys() - {couple.person}
        name = membership.free_name(hunt, names[person])
        partner = Partner(person=person, name=name, number=hunt.take_number())
        roster.add_partner(hunt, couple, partner)
    notes = make_room(turn, hunt, released)
    turn.tell_group(hunt.chat, says.united(turn.say_in(hunt), hunt, couple, notes))
    ask_about_shared_rooms(turn, hunt)
    author = next((each for each in answered if answers[each.person] is couple.answers), None)
    if author or couple.budget is not None:
        for person in couple.people:
            turn.tell_privately(
                person, says.now_shared(turn.say_to(hunt, person), hunt, couple, author)
            )
    await record(turn, hunt)


async def part(turn: Turn) -> None:
    """Either partner may end it, with no consent from the other."""
    hunt, couple = await turn.own_hunt()
    turn.require_unsettled(hunt)
    if not couple.partners:
        raise Refusal(says.no_partner(turn.say, hunt, couple))
    if turn.action.arguments and turn.action.number(0) != couple.partners[0].number:
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    if (couple.answers or couple.budget is not None) and turn.action.word(1) != "yes":
        turn.reply(says.confirm_parting(turn.say, hunt, couple))
        return
    turn.spends_buttons = turn.action.word(1) == "yes"
    await end_sharing(turn, hunt, couple)
    released = roster.split(hunt, couple)
    turn.tell_group(hunt.chat, says.parted(turn.say_in(hunt), hunt, couple, released))
    await record(turn, hunt)


async def end_sharing(work: Work, hunt: Hunt, couple: Member) -> None:
    """Leave neither partner a way to the shared answers: no held answer, and no waiting message."""
    transaction = work.session.transaction
    upkeep.drop_private_slots(transaction, hunt.id, couple.number)
    for dialogue in await work.session.dialogues(couple.people):
        upkeep.withdraw_private(transaction, hunt.id, dialogue.person)
        # Another hunt's question may have been among those messages, and is asked again.
        if dialogue.shown_at is None:
            dialogue.question = None
    await _end_questions(work, hunt, couple)


def make_room(turn: Turn, hunt: Hunt, released: roster.KeptRooms) -> str:
    """After more have moved into one room: hold the limit, and return what else had to change."""
    if facts.heads(hunt) > MAX_PEOPLE:
        raise Refusal(says_of_joining.too_many(turn.say))
    released = [*released, *roster.release_shared_rooms(hunt)]
    return says.side_effects(turn.say_in(hunt), hunt, released, has_grown=roster.grow_size(hunt))


def ask_about_shared_rooms(turn: Turn, hunt: Hunt) -> None:
    """A room that sleeps two may have been meant for the couple."""
    if question := says.one_room_question(turn.say_in(hunt), hunt):
        turn.tell_group(hunt.chat, question)


async def make_one_room(turn: Turn) -> None:
    """Turn a room of two beds into one that a couple can take. Its place is asked about again."""
    hunt, _ = await turn.own_hunt()
    apartment, position = facts.with_edition(hunt, turn.action.number(0)), turn.action.number(1)
    if apartment is None or position not in facts.rooms_for_couples(hunt, apartment):
        raise Refusal(refusals.STALE_BUTTON)
    rooms = list(apartment.rooms)
    rooms[position] = rooms[position].model_copy(update={"beds": 1})
    apartment.rooms, apartment.edition = tuple(rooms), hunt.take_number()
    for member in hunt.members:
        roster.forget_answer(member, apartment)
    turn.tell_group(hunt.chat, says.is_one_room(turn.say_in(hunt), apartment, rooms[position]))
    changes.record(turn, hunt, Change(kind="edited", subject=apartment.name))
    await questions.catch_up(turn, hunt, facts.people(hunt))


async def record(turn: Turn, hunt: Hunt) -> None:
    """Call after the sender has changed who shares their room."""
    name = facts.individuals(hunt)[turn.person].name
    changes.record(turn, hunt, Change(kind="household", subject=name, person=turn.person))
    await questions.catch_up(turn, hunt, facts.people(hunt))


async def _end_questions(work: Work, hunt: Hunt, member: Member) -> None:
    for dialogue in await work.session.dialogues(member.people):
        waiting = (dialogue.question, dialogue.unconfirmed)
        if any(each and each.hunt == hunt.id for each in waiting):
            pending.end_all(dialogue)
