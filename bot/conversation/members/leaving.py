"""Leaving a hunt, being removed from it, and going on without someone who left the chat."""

from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.members import couples, roster, tapped_answers
from bot.conversation.pickers import choose
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.wording import refusals
from bot.wording.members import leaving as says
from storage import upkeep
from storage.records import Change, Hunt, Member, Partner


async def leave(turn: Turn) -> None:
    """Works in private too, for someone who is no longer in the chat."""
    hunt = await turn.hunt() if turn.sender.chat else (await turn.own_hunt())[0]
    member = hunt.member(turn.person)
    if member is None:
        raise Refusal(says.NOT_IN)
    leaver = facts.individuals(hunt)[turn.person]
    if turn.action.arguments and turn.action.number(0) != leaver.number:
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    if (member.answers or turn.sender.chat is None) and not turn.action.arguments:
        turn.reply(says.confirm_leaving(turn.say, hunt, member, leaver))
        return
    turn.spends_buttons = bool(turn.action.arguments)
    await _take_out(turn, hunt, leaver)
    if turn.sender.chat is None:
        turn.reply(says.you_have_left(turn.say, hunt))


async def remove_person(turn: Turn) -> None:
    hunt = await turn.as_organiser()
    leaver = _chosen_individual(turn, hunt)
    if leaver.person != turn.person:
        turn.require_unsettled(hunt)
    member = hunt.member(leaver.person)
    if member and member.answers and turn.action.word(1) != "yes":
        turn.reply(says.confirm_removal(turn.say, hunt, member, leaver))
        return
    turn.spends_buttons = True
    await _take_out(turn, hunt, leaver)


async def go_on_without(turn: Turn) -> None:
    """Any member may take out someone whom the platform has reported as gone."""
    hunt, _ = await turn.as_member()
    leaver = next(
        (each for each in facts.absent(hunt) if each.number == turn.action.number(0)), None
    )
    if leaver is None:
        raise Refusal(refusals.STALE_BUTTON)
    turn.require_unsettled(hunt)
    await _take_out(turn, hunt, leaver)


async def depart(work: Work, hunt: Hunt, person: str, change: Change) -> str:
    """Take a person out of a hunt. Returns what follows for the group, which never names them."""
    member = hunt.member(person)
    if member is None:
        return ""
    affected, was_ruled_out = facts.people(hunt), facts.ruled_out(hunt)
    organisers = hunt.members[0].people
    if member.partners:
        await couples.end_sharing(work, hunt, member)
    upkeep.drop_private_slots(work.session.transaction, hunt.id, member.number)
    roster.remove(hunt, member, person)
    is_resized = roster.fit_size(hunt, work.session.as_read(hunt))
    has_moved = tapped_answers.follow_shares(work, hunt)
    left_alone = [each for each in member.individuals if each.person != person]
    await couples.tell_of_deletion(work, hunt, member, [each.person for each in left_alone])
    changes.record(work, hunt, change)
    await questions.catch_up(work, hunt, affected)
    is_handed_over = bool(hunt.members) and hunt.members[0].person not in organisers
    return says.consequences(
        work.say_in(hunt),
        organiser=hunt.members[0] if is_handed_over else None,
        left_alone=left_alone,
        size=hunt.size if is_resized else None,
        has_moved=has_moved,
        brought_back=[each for each in was_ruled_out if not each.ruled_out_by],
    )


async def _take_out(turn: Turn, hunt: Hunt, leaver: Partner) -> None:
    change = Change(kind="left", subject=leaver.name, person=leaver.person)
    follows = await depart(turn, hunt, leaver.person, change)
    by_choice = leaver.person == turn.person
    turn.tell_group(hunt.chat, says.left(turn.say_in(hunt), leaver, follows, by_choice=by_choice))


def _chosen_individual(turn: Turn, hunt: Hunt) -> Partner:
    """The person whom a command or button names. Each partner of a couple counts alone."""
    everyone = facts.individuals(hunt)
    if not everyone:
        raise Refusal(refusals.NO_MEMBERS)
    if picked := turn.people.get("person"):
        if picked not in everyone:
            raise Refusal(says.NOT_ONE_OF_THEM)
        return everyone[picked]
    options = [Member(**vars(each)) for each in everyone.values()]
    typed = turn.fields.get("person", turn.text)
    return everyone[choose(turn, hunt, options, turn.say(says.WHO_TO_REMOVE), typed).person]
