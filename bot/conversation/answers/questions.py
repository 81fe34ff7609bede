"""Which question each person is asked. One is open at a time, over all their hunts."""

from collections.abc import Iterable

from bot.conversation.answers import steps
from bot.conversation.turn import Turn
from bot.conversation.unit_of_work import Work
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import Form, Message
from bot.wording.answers import extras, forms, receipts, rooms
from bot.wording.answers.apartment import naming_the_hunt
from bot.wording.answers.notes import Note
from bot.wording.common import paragraphs
from bot.wording.language import Language
from storage.records import Apartment, Dialogue, Hunt, Question


async def ask_next(turn: Turn, hunt: Hunt) -> None:
    """Put a member's next question in this hunt, or else show their answers."""
    if about := _next_in(hunt, turn.person):
        await ask_about(turn, about)
    elif member := hunt.member(turn.person):
        turn.reply_privately(receipts.my_answers(turn.say_privately, hunt, member, 0))


async def next_form(turn: Turn) -> Form | None:
    """The form for their next question in the action's hunt, if there is one."""
    hunt, _ = await turn.own_hunt()
    about = _next_in(hunt, turn.person)
    if about and about.next_extra:
        return extras.form(turn.say_privately, about, about.next_extra)
    return forms.for_rooms(turn.say_privately, about) if about else None


async def catch_up(work: Work, hunt: Hunt, people: Iterable[str] | None = None) -> None:
    """After a change, ask whoever has something to answer and no such question open.

    Whoever made the change is asked about this hunt even if another hunt's question is open.
    """
    actor = work.person if isinstance(work, Turn) else None
    before = None
    for dialogue in await work.session.dialogues(facts.people(hunt) if people is None else people):
        is_actor = dialogue.person == actor
        old = dialogue.question
        is_pressing = await _is_pressing(work, dialogue)
        if old and is_pressing and (old.hunt == hunt.id or not is_actor):
            if old.hunt == hunt.id:
                before = before or work.session.as_read(hunt)
                _redraw(work, dialogue, hunt, before)
            continue
        about = await next_for(work, dialogue.person, hunt)
        if about is None or (is_pressing and about.hunt is not hunt):
            if old and old.hunt == hunt.id and not hunt.member(dialogue.person):
                dialogue.question = None
            continue
        displaces = old is not None and not is_actor
        say = work.say_to(about.hunt, dialogue.person)
        _tell(work, dialogue, about, Note(say(rooms.NEW_QUESTION) * displaces), displaces)
        if is_actor and isinstance(work, Turn):
            work.has_asked = True


async def tell_partner(work: Work, hunt: Hunt, person: str, note: Note) -> None:
    """Say what their partner saved. If that answered their own question, ask the next."""
    dialogue = await work.session.dialogue(person)
    old = dialogue.question
    if dialogue.unconfirmed and dialogue.unconfirmed.hunt == hunt.id:
        dialogue.unconfirmed = None
    if not await _is_pressing(work, dialogue):
        dialogue.question = None
        if about := await next_for(work, person, hunt):
            _tell(work, dialogue, about, note, displaces=old is not None)
            return
    work.tell_privately(person, note.alone())


async def next_for(work: Work, person: str, first: Hunt | None) -> Valuation | None:
    """Their first unanswered apartment, looking in `first` before their other hunts."""
    if first and (found := _next_in(first, person)):
        return found
    others = (hunt for hunt in await work.session.hunts_of(person) if hunt.removed_at is None)
    return next(filter(None, (_next_in(hunt, person) for hunt in others)), None)


async def ask_about(
    turn: Turn, about: Valuation, note: Note | None = None, *, in_place: bool = False
) -> None:
    """Ask about an apartment's rooms or, once they are valued, about its next extra."""
    dialogue = await turn.dialogue()
    step = steps.in_view(dialogue.question, about)
    say = turn.say_to(about.hunt, turn.person)
    message = (note or Note()).above(_question(say, about, dialogue, step))
    await ask(
        turn,
        about.hunt,
        about.apartment,
        message,
        extra=about.next_extra,
        picks=step.written(about),
        in_place=in_place,
    )


async def ask_step(
    turn: Turn, about: Valuation, step: steps.Step, note: Note | None = None
) -> None:
    """Go to a step of the question about the rooms, in the pressed message if there is one."""
    message = (note or Note()).above(step.message(turn.say_privately, about))
    await ask(turn, about.hunt, about.apartment, message, picks=step.written(about), in_place=True)


async def ask(
    turn: Turn,
    hunt: Hunt,
    apartment: Apartment | None,
    message: Message,
    *,
    extra: str | None = None,
    picks: str = "",
    in_place: bool = False,
) -> None:
    """Open a question for the turn's person: about an apartment, or else about their budget."""
    dialogue = await turn.dialogue()
    if apartment:
        message = with_hunt(turn, dialogue, hunt, message)
    slot = (hunt, _slot(apartment)) if apartment else None
    token = turn.reply_privately(message, in_place=in_place, slot=slot)
    subject = hunt.id, apartment.edition if apartment else None, extra
    old = dialogue.question
    is_same = old is not None and (old.hunt, old.edition, old.extra) == subject
    # Asking again what is in view must not cast doubt on an answer that is on its way.
    if not (old and is_same and dialogue.shown_at and (in_place or not old.displaced_another)):
        dialogue.question = Question(
            hunt=hunt.id,
            edition=subject[1],
            extra=extra,
            token=token,
            # An edited message may be far above the question that they think is open.
            displaced_another=in_place and turn.is_press and old is not None and not is_same,
        )
    if dialogue.question:
        dialogue.question = dialogue.question.model_copy(update={"picks": picks})
    turn.has_asked = True


def with_hunt(work: Work, dialogue: Dialogue, hunt: Hunt, message: Message) -> Message:
    """The message with its hunt's name, if the person is in more than one."""
    if {*dialogue.hunts} <= {hunt.id}:
        return message
    return naming_the_hunt(work.say_to(hunt, dialogue.person), hunt, message)


def _tell(work: Work, dialogue: Dialogue, about: Valuation, note: Note, displaces: bool) -> None:
    message = note.above(_question(work.say_to(about.hunt, dialogue.person), about, dialogue))
    dialogue.question = Question(
        hunt=about.hunt.id,
        edition=about.apartment.edition,
        extra=about.next_extra,
        token=work.post(
            about.hunt,
            _slot(about.apartment),
            with_hunt(work, dialogue, about.hunt, message),
            dialogue.person,
        ),
        displaced_another=displaces,
    )


def _redraw(work: Work, dialogue: Dialogue, hunt: Hunt, before: Hunt | None) -> None:
    """Edit an open question, if its apartment or their share of it has just changed."""
    asked, member = dialogue.question, hunt.member(dialogue.person)
    apartment = facts.with_edition(hunt, asked.edition) if asked else None
    if not (asked and member and apartment and before):
        return
    about, as_was = Valuation(hunt, member, apartment), before.member(dialogue.person)
    if as_was and apartment in before.apartments:
        old = Valuation(before, as_was, apartment)
        if (old.stamp, as_was.heads, before.period) == (about.stamp, member.heads, hunt.period):
            return
    say, step = work.say_to(hunt, dialogue.person), steps.in_view(asked, about)
    dialogue.question = asked.model_copy(update={"picks": step.written(about)})
    note = Note(say(rooms.STARTING_AGAIN) if asked.picks and step == steps.FIRST else "")
    unseen = dialogue.model_copy(update={"shown_at": None})  # So that any warning stays.
    message = with_hunt(work, dialogue, hunt, note.above(_question(say, about, unseen, step)))
    work.edit(hunt, _slot(apartment), message, dialogue.person, or_post=False)


def _slot(apartment: Apartment) -> str:
    return f"question/{apartment.edition}"


def _question(
    say: Language, about: Valuation, dialogue: Dialogue, step: steps.Step = steps.FIRST
) -> Message:
    if about.next_extra:
        return extras.question(say, about, about.next_extra)
    message = step.message(say, about)
    was_warned = dialogue.shown_at and steps.is_about(dialogue.question, about)
    if about.member.answers or was_warned or step != steps.FIRST:
        return message
    return message.model_copy(update={"text": paragraphs(message.text, say(rooms.WHAT_SHOWS))})


def _next_in(hunt: Hunt, person: str) -> Valuation | None:
    member = hunt.member(person)
    waiting = facts.unanswered(hunt, member) if member else []
    return Valuation(hunt, member, waiting[0]) if member and waiting else None


async def _is_pressing(work: Work, dialogue: Dialogue) -> bool:
    """Whether some hunt still waits for the answer to the open question."""
    question = dialogue.question
    hunt = await work.session.hunt(question.hunt) if question else None
    member = hunt.member(dialogue.person) if hunt else None
    if question is None or hunt is None or member is None or hunt.removed_at is not None:
        return False
    apartment = facts.with_edition(hunt, question.edition)
    if apartment is None or apartment not in facts.unanswered(hunt, member):
        return False
    return Valuation(hunt, member, apartment).next_extra == question.extra
