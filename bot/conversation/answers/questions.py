"""Which question each person is asked. One is open at a time, over all their hunts."""

from collections.abc import Iterable

from bot.conversation.turn import Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.messages import Message
from bot.wording.answers import questions as says
from storage.records import Apartment, Dialogue, Hunt, Question


async def next_for(work: Work, person: str, first: Hunt | None) -> tuple[Hunt, Apartment] | None:
    """Their first unanswered apartment, looking in `first` before their other hunts."""
    if first and (found := _next_in(first, person)):
        return found
    others = (hunt for hunt in await work.session.hunts_of(person) if hunt.removed_at is None)
    return next(filter(None, (_next_in(hunt, person) for hunt in others)), None)


def _next_in(hunt: Hunt, person: str) -> tuple[Hunt, Apartment] | None:
    member = hunt.member(person)
    waiting = facts.unanswered(hunt, member) if member else []
    return (hunt, waiting[0]) if waiting else None


async def ask(turn: Turn, hunt: Hunt, apartment: Apartment | None, message: Message) -> None:
    """Open a question that the person has asked for: about an apartment, or else their budget."""
    edition = apartment.edition if apartment else None
    question = Question(hunt=hunt.id, edition=edition, token=turn.reply_privately(message))
    (await turn.dialogue()).question = question
    turn.has_asked = True


async def catch_up(work: Work, hunt: Hunt, people: Iterable[str] | None = None) -> None:
    """After a change, ask whoever has something to answer and no such question open.

    Whoever made the change is asked about this hunt even if another hunt's question is open.
    """
    actor = work.person if isinstance(work, Turn) else None
    everyone = [member.person for member in hunt.members]
    for dialogue in await work.session.dialogues(everyone if people is None else people):
        is_actor = dialogue.person == actor
        old = dialogue.question
        is_pressing = await _is_pressing(work, dialogue)
        if old and is_pressing and (old.hunt == hunt.id or not is_actor):
            continue
        found = await next_for(work, dialogue.person, hunt)
        if found is None or (is_pressing and found[0] is not hunt):
            if old and old.hunt == hunt.id and not hunt.member(dialogue.person):
                dialogue.question = None
            continue
        next_hunt, apartment = found
        displaces = old is not None and not is_actor
        message = says.question(
            next_hunt, dialogue.person, apartment, says.NEW_QUESTION if displaces else ""
        )
        dialogue.question = Question(
            hunt=next_hunt.id,
            edition=apartment.edition,
            token=work.tell_privately(dialogue.person, message),
            displaced_another=displaces,
        )
        if is_actor and isinstance(work, Turn):
            work.has_asked = True


async def _is_pressing(work: Work, dialogue: Dialogue) -> bool:
    """Whether some hunt still waits for the answer to the open question."""
    if dialogue.question is None:
        return False
    hunt = await work.session.hunt(dialogue.question.hunt)
    member = hunt.member(dialogue.person) if hunt else None
    if hunt is None or member is None or hunt.removed_at is not None:
        return False
    return facts.with_edition(hunt, dialogue.question.edition) in facts.unanswered(hunt, member)
