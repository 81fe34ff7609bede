"""Who is in a hunt: starting one, joining, leaving, being removed, and starting over."""

from bot.conversation import changes
from bot.conversation.answers import questions, values
from bot.conversation.pickers import chosen_member
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import Work, new_token
from bot.hunt import facts
from bot.messages import Form
from bot.reading import distinct_name
from bot.wording import refusals
from bot.wording.answers import questions as asks
from bot.wording.members import membership as says
from storage.records import Change, Hunt, Member


async def hunt_or_new(turn: Turn) -> Hunt:
    hunt = await turn.hunt_if_any()
    if hunt is None:
        hunt = Hunt(
            id=new_token(),
            chat=turn.chat,
            title=turn.sender.chat_title,
            language=turn.say.code,
            active_at=turn.now,
        )
        turn.session.add(hunt)
    return hunt


def enrol(turn: Turn, hunt: Hunt) -> Member:
    if facts.is_full(hunt):
        raise Refusal(says.full(hunt))
    name = distinct_name(turn.sender.name, (member.name for member in hunt.members))
    member = Member(number=hunt.take_number(), person=turn.person, name=name)
    hunt.members.append(member)
    changes.record(turn, hunt, Change(kind="joined", subject=name, person=turn.person))
    return member


async def join(turn: Turn) -> None:
    """For someone who has joined already, it leads to their next question."""
    hunt = await hunt_or_new(turn)
    member = hunt.member(turn.person)
    if member is None:
        turn.tell_group(hunt.chat, says.joined(hunt, enrol(turn, hunt)))
        await questions.catch_up(turn, hunt)
        return
    if not (turn.is_press or turn.sender.is_discreet):
        turn.reply(says.already_in(hunt, member))
    if waiting := facts.unanswered(hunt, member):
        await questions.ask(turn, hunt, waiting[0], asks.question(hunt, turn.person, waiting[0]))
    elif turn.is_press or turn.sender.is_discreet:
        await values.show(turn)


async def next_form(turn: Turn) -> Form | None:
    hunt, member = await turn.own_hunt()
    waiting = facts.unanswered(hunt, member)
    return asks.values_form(hunt, member, waiting[0]) if waiting else None


async def leave(turn: Turn) -> None:
    hunt = await turn.hunt()
    member = hunt.member(turn.person)
    if member is None:
        raise Refusal(says.NOT_IN)
    if turn.action.arguments and turn.action.number(0) != member.number:
        raise Refusal(refusals.NOT_YOUR_BUTTON)
    if member.answers and not turn.action.arguments:
        turn.reply(says.confirm_leaving(hunt, member))
        return
    turn.spends_buttons = bool(turn.action.arguments)
    await _announce_departure(turn, hunt, member)


async def remove_person(turn: Turn) -> None:
    hunt = await turn.as_organiser()
    member = chosen_member(turn, hunt, says.WHO_TO_REMOVE)
    if member.answers and turn.action.word(1) != "yes":
        turn.reply(says.confirm_removal(hunt, member))
        return
    turn.spends_buttons = True
    await _announce_departure(turn, hunt, member)


async def _announce_departure(turn: Turn, hunt: Hunt, member: Member) -> None:
    turn.tell_group(hunt.chat, says.left(hunt, member, by_choice=member.person == turn.person))
    change = Change(kind="left", subject=member.name, person=member.person)
    await depart(turn, hunt, member.person, change)


async def depart(work: Work, hunt: Hunt, person: str, change: Change) -> None:
    affected = [member.person for member in hunt.members]
    hunt.members = [member for member in hunt.members if member.person != person]
    changes.record(work, hunt, change)
    await questions.catch_up(work, hunt, affected)


async def start_over(turn: Turn) -> None:
    hunt = await turn.as_organiser()
    if turn.action.word(0) != "yes":
        turn.reply(says.confirm_starting_over(hunt))
        return
    turn.spends_buttons = True
    turn.tell_group(hunt.chat, says.started_over())
    await close(turn, hunt)


async def close(work: Work, hunt: Hunt) -> None:
    people = [member.person for member in hunt.members]
    work.session.delete(hunt)
    work.has_erased = True
    hunt.members = []
    await questions.catch_up(work, hunt, people)
