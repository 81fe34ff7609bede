"""Taking a person's values for the rooms, and showing them again."""

from decimal import Decimal

from bot.conversation import changes
from bot.conversation.answers import questions
from bot.conversation.answers.held import hold
from bot.conversation.turn import Refusal, Turn
from bot.events import Text
from bot.hunt import facts
from bot.messages import Form, Message
from bot.reading import Unclear, read_values
from bot.wording import refusals
from bot.wording.answers import questions as says
from bot.wording.guide import guide
from storage.records import Apartment, Change, Hunt, Member

# A button in the group both asks a question and opens the private chat with `/start` and this
# word. The question is then in view, and is not asked twice.
CAME_BY_BUTTON = "answer"
_SECONDS_IN_VIEW = 30


async def start(turn: Turn) -> None:
    """/start and /values: the next open question, or else the answers so far."""
    dialogue = await turn.dialogue()
    if not dialogue.hunts and turn.action.name == "start":
        turn.reply_privately(guide.welcome(turn.say))
        return
    if turn.text == CAME_BY_BUTTON and turn.now - (dialogue.shown_at or 0) < _SECONDS_IN_VIEW:
        return
    if turn.text and turn.action.name == "values":
        turn.reply_privately(says.NOT_AFTER_VALUES)
    here = await turn.session.hunt_in(turn.sender.chat) if turn.sender.chat else None
    asked = await turn.session.hunt(dialogue.question.hunt) if dialogue.question else None
    if found := await questions.next_for(turn, turn.person, here or asked):
        hunt, apartment = found
        await questions.ask(turn, hunt, apartment, says.question(hunt, turn.person, apartment))
    else:
        await show(turn)


async def show(turn: Turn) -> None:
    hunt, member = await turn.own_hunt()
    turn.reply_privately(says.my_answers(hunt, member, turn.action.page))


async def ask_again(turn: Turn) -> None:
    hunt, _, apartment = await _subject(turn)
    await questions.ask(turn, hunt, apartment, says.question(hunt, turn.person, apartment))


async def form(turn: Turn) -> Form:
    return says.values_form(*await _subject(turn))


async def take(turn: Turn, *, is_sure: bool = True) -> None:
    """`is_sure` is false if the person may have meant another question."""
    hunt, member, apartment = await _subject(turn)
    # A form has one field for each room, in order, or else one for all of them.
    text = "\n".join(turn.fields.values()) or turn.text
    try:
        reading = read_values(text, apartment.rooms, apartment.rent, facts.terms(hunt))
    except Unclear as unclear:
        raise Refusal(says.not_understood(hunt, apartment, unclear), is_private=True) from None
    if reading.slip or not is_sure:
        token = await hold(turn, hunt, apartment.edition, reading.amounts)
        turn.reply_privately(says.confirm_values(hunt, apartment, reading, token))
    else:
        note = says.converted(hunt, reading.converted_from)
        await save(turn, hunt, member, apartment, reading.amounts, note)


async def save(
    turn: Turn,
    hunt: Hunt,
    member: Member,
    apartment: Apartment,
    amounts: tuple[Decimal, ...],
    note: str = "",
) -> None:
    before = member.answers.get(apartment.number)
    member.answers[apartment.number] = amounts
    if amounts != before:
        change = Change(kind="answers", subject=member.name, person=member.person)
        changes.record(turn, hunt, change if before else None)

    saved = says.saved(hunt, apartment, amounts) + note
    if not facts.unanswered(hunt, member):
        saved += says.that_is_all(hunt, mention_budget=not member.knows_of_budget)
        member.knows_of_budget = True
    await go_on(turn, hunt, saved, apartment)


async def go_on(turn: Turn, hunt: Hunt, saved: str, about: Apartment | None) -> None:
    """Close the open question. One message says what was saved, and asks the next if any."""
    dialogue = await turn.dialogue()
    dialogue.question = dialogue.unconfirmed = None
    change = says.change_button(hunt, about)
    if found := await questions.next_for(turn, turn.person, hunt):
        next_hunt, apartment = found
        message = says.question(next_hunt, turn.person, apartment, saved, change)
        await questions.ask(turn, next_hunt, apartment, message)
    else:
        turn.reply_privately(Message(text=saved, buttons=[change]))


async def warn_if_in_group(turn: Turn, event: Text) -> bool:
    if is_answer := await look_like_values(turn, event.text):
        turn.reply_privately(refusals.VALUES_IN_THE_GROUP)
    return is_answer


async def look_like_values(turn: Turn, text: str) -> bool:
    """Whether text in a group would have answered its author's question from that group's hunt."""
    question = (await turn.dialogue()).question
    hunt = await turn.session.hunt(question.hunt) if question else None
    apartment = facts.with_edition(hunt, question.edition) if hunt and question else None
    if hunt is None or apartment is None or hunt.chat != turn.chat:
        return False
    try:
        return not read_values(text, apartment.rooms, apartment.rent, facts.terms(hunt)).slip
    except Unclear:
        return False


async def _subject(turn: Turn) -> tuple[Hunt, Member, Apartment]:
    hunt, member = await turn.own_hunt()
    apartment = facts.with_edition(hunt, turn.action.number(0))
    if apartment is None:
        raise Refusal(refusals.APARTMENT_CHANGED, is_private=True)
    return hunt, member, apartment
