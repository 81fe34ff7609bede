"""Finds which question a private message answers, and whether its author surely saw that one."""

from dataclasses import replace

from bot.actions import Action
from bot.conversation.turn import Turn
from bot.events import Text
from bot.hunt.valuation import Valuation
from storage import prompts
from storage.records import Dialogue

# A question that took another's place is trusted only after this long on screen: until then,
# the person may still have been typing their answer to the old one.
SECONDS_TO_NOTICE = 300


async def answered_by(turn: Turn, event: Text, places: list[Valuation]) -> tuple[Action, bool]:
    """The action of the question that was replied to or is open, and whether they surely saw it."""
    if event.reply_to:
        transaction = turn.session.transaction
        if replied_to := await prompts.action_of(transaction, turn.person, None, event.reply_to):
            return Action.read(replied_to), True
    dialogue = await turn.dialogue()
    question = dialogue.question
    if question is None:
        return Action(), False
    is_sure = event.reply_to is None and _has_seen_question(dialogue, event.sent_at)
    if question.edition is None:
        return Action("budget", question.hunt), is_sure
    action = Action("value", question.hunt, (str(question.edition),))
    about = next((each for each in places if each.hunt.id == question.hunt), None)
    if question.extra and about:
        key = about.extra_key(question.extra)
        action = replace(action, name="extra", arguments=(*action.arguments, key))
    return action, is_sure


def _has_seen_question(dialogue: Dialogue, sent_at: float) -> bool:
    if dialogue.question is None or dialogue.shown_at is None:
        return False
    wait = SECONDS_TO_NOTICE if dialogue.question.displaced_another else 0
    return sent_at >= dialogue.shown_at + wait
