"""Finding or starting the hunt that someone means, and enrolling them in it."""

from bot.conversation import changes
from bot.conversation.turn import Refusal, Turn
from bot.conversation.unit_of_work import new_token
from bot.hunt import facts
from bot.reading.names import distinct_name
from bot.wording.members import joining as says
from storage import upkeep
from storage.records import Change, Hunt, Member


async def hunt_or_new(turn: Turn) -> Hunt:
    """This chat's hunt, which starts now if there is none."""
    if hunt := await turn.hunt_if_any():
        return hunt
    chat = turn.chat
    hunt = Hunt(
        id=new_token(),
        chat=chat,
        title=turn.sender.chat_title,
        language=turn.say.code,
        active_at=turn.now,
    )
    turn.session.add(hunt)
    if await upkeep.has_live_hunt(turn.session.transaction, chat.platform, chat.space):
        turn.tell_group(chat, says.second_hunt(turn.say))
    return hunt


async def hunt_meant(turn: Turn) -> Hunt:
    """In a group, its hunt or a new one. In private, one that they are in."""
    return await hunt_or_new(turn) if turn.sender.chat else (await turn.own_hunt())[0]


def enrol(turn: Turn, hunt: Hunt) -> Member:
    """Make the sender a member, unless the household is full."""
    turn.require_unsettled(hunt)
    require_vacancy(turn, hunt)
    name = free_name(hunt, turn.sender.name)
    member = Member(number=hunt.take_number(), person=turn.person, name=name)
    hunt.members.append(member)
    changes.record(turn, hunt, Change(kind="joined", subject=name, person=turn.person))
    return member


def require_vacancy(turn: Turn, hunt: Hunt) -> None:
    """Refuse if the household is full, with the offer to share a room."""
    if facts.is_full(hunt):
        raise Refusal(says.full(turn.say, hunt))


def free_name(hunt: Hunt, wanted: str) -> str:
    """The name, with a number if someone in the hunt has it."""
    return distinct_name(wanted, (each.name for each in facts.individuals(hunt).values()))
