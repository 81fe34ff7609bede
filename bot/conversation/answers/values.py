"""/start and /values, and the form for an apartment's rooms."""

from bot.conversation.answers import next_steps, questions, subject
from bot.conversation.turn import Turn
from bot.events import Text
from bot.hunt import facts
from bot.hunt.valuation import Valuation
from bot.messages import Form
from bot.reading import Unclear, read_answer
from bot.wording import refusals
from bot.wording.answers import asides, extras, forms, receipts, rooms

# A button in the group both asks a question and opens the private chat with `/start` and this
# word. The question is then in view, and is not asked twice.
CAME_BY_BUTTON = "answer"
_SECONDS_IN_VIEW = 30


async def start(turn: Turn) -> None:
    """The next open question, or else the answers so far."""
    dialogue = await turn.dialogue()
    if not dialogue.hunts and turn.action.name == "start":
        turn.reply_privately(asides.welcome(turn.say_privately))
        return
    if turn.text == CAME_BY_BUTTON and turn.now - (dialogue.shown_at or 0) < _SECONDS_IN_VIEW:
        return
    if turn.text and turn.action.name == "values":
        turn.reply_privately(receipts.NOT_AFTER_VALUES)
    here = await turn.session.hunt_in(turn.sender.chat) if turn.sender.chat else None
    asked = await turn.session.hunt(dialogue.question.hunt) if dialogue.question else None
    if about := await questions.next_for(turn, turn.person, here or asked):
        await questions.ask_about(turn, about)
    else:
        await show(turn)


async def show(turn: Turn) -> None:
    hunt, member = await turn.own_hunt()
    answers = receipts.my_answers(turn.say_privately, hunt, member, turn.action.page)
    turn.reply_privately(answers, in_place=turn.action.name == "answers")


async def ask_again(turn: Turn) -> None:
    await ask_to_change(turn, await subject.of_action(turn))


async def ask_to_change(turn: Turn, about: Valuation) -> None:
    say = turn.say_privately
    turn.require_unsettled(about.hunt)
    message = extras.change_buttons(say, about).above(rooms.question(say, about))
    await questions.ask(turn, about.hunt, about.apartment, message)


async def form(turn: Turn) -> Form:
    about = await subject.of_action(turn)
    return forms.for_rooms(turn.say_privately, about)


async def take_form(turn: Turn) -> None:
    """A form has one field for each room, in order, or else one for all of them."""
    about = await subject.of_action(turn)
    text = "\n".join(turn.fields.values()) or turn.text
    try:
        intent = read_answer(text, subject.asked(about, heeds_bars=False))
    except Unclear as unclear:
        reason = receipts.not_understood(turn.say_privately, about, unclear)
        await questions.ask(turn, about.hunt, about.apartment, reason)
        return
    await next_steps.act_on(turn, next_steps.Heard(about, intent, overrides_bars=True))


async def warn_if_in_group(turn: Turn, event: Text) -> bool:
    """Tells someone whose message in the group would have answered their private question."""
    question = (await turn.dialogue()).question
    hunt = await turn.session.hunt(question.hunt) if question else None
    if question is None or hunt is None or hunt.chat != turn.chat:
        return False
    apartment, member = facts.with_edition(hunt, question.edition), hunt.member(turn.person)
    if apartment is None or member is None or not any(map(str.isdigit, event.text)):
        return False
    try:
        values = read_answer(event.text, subject.asked(Valuation(hunt, member, apartment))).values
    except Unclear:
        return False
    if is_answer := bool(values and not values.slip and not values.is_guess):
        turn.reply_privately(refusals.VALUES_IN_THE_GROUP)
    return is_answer
