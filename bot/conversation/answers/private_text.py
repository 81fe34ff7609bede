"""Deciding which question a private message answers, and settling doubtful answers."""

from bot.actions import Action
from bot.conversation.answers import budgets, corrections, questions, values
from bot.conversation.turn import Refusal, Turn
from bot.events import Text
from bot.hunt import facts
from bot.wording import refusals
from bot.wording.answers import questions as says
from bot.wording.guide import guide
from storage import prompts
from storage.records import Dialogue, Question, Unconfirmed

# A question that took another's place is trusted only after this long on screen: until then,
# the person may still have been typing their answer to the old one.
SECONDS_TO_NOTICE = 300


async def typed(turn: Turn, event: Text) -> None:
    dialogue = await turn.dialogue()
    replied_to = None
    if event.reply_to:
        replied_to = await prompts.action_of(
            turn.session.transaction, turn.person, None, event.reply_to
        )
    if replied_to:
        turn.action, is_sure = Action.read(replied_to), True
    elif dialogue.question:
        turn.action = _action_for(dialogue.question)
        is_sure = event.reply_to is None and _has_seen_question(dialogue, event.sent_at)
        is_sure = is_sure and not corrections.may_be_one(event.text)
    elif await corrections.take_if_named(turn, event.text):
        return
    else:
        raise Refusal(says.NOTHING_OPEN if dialogue.hunts else guide.welcome(turn.say))
    take = budgets.take if turn.action.name == "budget" else values.take
    try:
        await take(turn, is_sure=is_sure)
    except Refusal:
        # Only now, since a room may be called as an apartment is.
        if not await corrections.take_if_named(turn, event.text, turn.action if is_sure else None):
            raise


async def chatter(turn: Turn, *, is_edit: bool) -> None:
    dialogue = await turn.dialogue()
    if is_edit:
        raise Refusal(says.EDITS_DO_NOT_COUNT)
    if dialogue.question:
        raise Refusal(says.ONLY_TEXT)
    raise Refusal(says.NOTHING_OPEN if dialogue.hunts else guide.welcome(turn.say))


async def confirm(turn: Turn) -> None:
    held = await _held(turn)
    hunt, member = await turn.own_hunt()
    if held.edition is None:
        await budgets.save(turn, hunt, member, held.amounts[0])
    elif apartment := facts.with_edition(hunt, held.edition):
        await values.save(turn, hunt, member, apartment, held.amounts)
    else:
        raise Refusal(refusals.APARTMENT_CHANGED, is_private=True)


async def decline(turn: Turn) -> None:
    held = await _held(turn)
    hunt, _ = await turn.own_hunt()
    if held.edition is None:
        turn.text, turn.action = "", Action("budget", hunt.id)
        await budgets.budget(turn)
    elif apartment := facts.with_edition(hunt, held.edition):
        message = says.question(hunt, turn.person, apartment, says.NOT_SAVED)
        await questions.ask(turn, hunt, apartment, message)
    else:
        turn.reply_privately(says.NOT_SAVED)


async def _held(turn: Turn) -> Unconfirmed:
    dialogue = await turn.dialogue()
    held, dialogue.unconfirmed = dialogue.unconfirmed, None
    if held is None or (held.hunt, held.token) != (turn.action.hunt, turn.action.word(0)):
        raise Refusal(refusals.STALE_BUTTON, is_private=True)
    turn.spends_buttons = True
    return held


def _action_for(question: Question) -> Action:
    if question.edition is None:
        return Action("budget", question.hunt)
    return Action("value", question.hunt, (str(question.edition),))


def _has_seen_question(dialogue: Dialogue, sent_at: float) -> bool:
    if dialogue.question is None or dialogue.shown_at is None:
        return False
    wait = SECONDS_TO_NOTICE if dialogue.question.displaced_another else 0
    return sent_at >= dialogue.shown_at + wait
