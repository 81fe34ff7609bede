"""Two people start or stop sharing a room, its answers and its budget."""

from collections.abc import Mapping, Sequence

from bot.conversation import changes, pending
from bot.conversation.answers import questions
from bot.conversation.members import double_rooms, membership, roster, tapped_answers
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
    authors = {each.name: each.answers for each in joined if each.answers}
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
    notes = settle_in(turn, hunt, released)
    turn.tell_group(hunt.chat, says.united(turn.say_in(hunt), hunt, couple, notes))
    double_rooms.ask(turn, hunt)
    author = next((name for name, answers in authors.items() if answers is couple.answers), "")
    await ask_to_check_amounts(turn, hunt, couple, author)
    await record_change(turn, hunt)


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
    has_moved, say = tapped_answers.follow_shares(turn, hunt), turn.say_in(hunt)
    notes = says.side_effects(say, hunt, released, is_resized=False, has_moved=has_moved)
    turn.tell_group(hunt.chat, says.parted(say, hunt, couple, notes))
    await tell_of_deletion(turn, hunt, couple, couple.people)
    await record_change(turn, hunt)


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


async def tell_of_deletion(work: Work, hunt: Hunt, couple: Member, people: Sequence[str]) -> None:
    """Tell former partners in private why they are asked again, and that their budget is gone."""
    if couple.answers or couple.budget is not None:
        for dialogue in await work.session.dialogues(people):
            note = says.sharing_has_ended(work.say_to(hunt, dialogue.person), hunt, couple)
            work.tell_privately(dialogue.person, questions.with_hunt(work, dialogue, hunt, note))


def settle_in(turn: Turn, hunt: Hunt, released: roster.KeptRooms) -> str:
    """Fit the hunt to a new number of people in one room. Returns what changed, for the group."""
    if facts.heads(hunt) > MAX_PEOPLE:
        raise Refusal(says_of_joining.too_many(turn.say))
    released = [*released, *roster.release_shared_rooms(hunt)]
    roster.forget_impossible_answers(hunt)
    is_resized = roster.fit_size(hunt, turn.session.as_read(hunt))
    has_moved, say = tapped_answers.follow_shares(turn, hunt), turn.say_in(hunt)
    return says.side_effects(say, hunt, released, is_resized=is_resized, has_moved=has_moved)


async def ask_to_check_amounts(turn: Turn, hunt: Hunt, member: Member, author: str = "") -> None:
    """Tell them in private that what they said before now counts for another number of people."""
    if member.answers or member.budget is not None:
        for dialogue in await turn.session.dialogues(member.people):
            note = says.check_amounts(turn.say_to(hunt, dialogue.person), hunt, member, author)
            turn.tell_privately(dialogue.person, questions.with_hunt(turn, dialogue, hunt, note))


async def record_change(turn: Turn, hunt: Hunt) -> None:
    """Call after the sender has changed who shares their room."""
    name = facts.individuals(hunt)[turn.person].name
    changes.record(turn, hunt, Change(kind="household", subject=name, person=turn.person))
    await questions.catch_up(turn, hunt, facts.people(hunt))


async def _end_questions(work: Work, hunt: Hunt, member: Member) -> None:
    for dialogue in await work.session.dialogues(member.people):
        waiting = (dialogue.question, dialogue.unconfirmed)
        if any(each and each.hunt == hunt.id for each in waiting):
            pending.end_all(dialogue)
