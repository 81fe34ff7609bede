"""Asking one person in the group for one more thing, and finding what their reply is for."""

from bot.actions import Action
from bot.conversation.turn import Turn
from bot.events import Text
from bot.messages import Message
from bot.wording import refusals
from storage import prompts
from storage.records import Draft

SECONDS_TO_REPLY = 3600


async def ask(turn: Turn, message: Message, parts: str = "") -> None:
    """`parts` is kept until the reply comes, and is the asker's to make sense of."""
    if message.awaits:
        await keep(turn, message.awaits, parts)
    turn.reply(message)


async def keep(turn: Turn, action: str, parts: str) -> None:
    draft = Draft(chat=turn.chat, action=action, parts=parts, asked_at=turn.now)
    (await turn.dialogue()).draft = draft


async def current(turn: Turn) -> Draft | None:
    draft = (await turn.dialogue()).draft
    is_current = draft and draft.chat == turn.chat and turn.now - draft.asked_at < SECONDS_TO_REPLY
    return draft if is_current else None


async def answered_by(turn: Turn, event: Text) -> Action:
    """The question that a message replies to or, on a platform without replies, the last one."""
    if event.reply_to:
        asked = await prompts.action_of(
            turn.session.transaction, turn.person, turn.chat, event.reply_to
        )
        return Action.read(asked or "")
    draft = await current(turn)
    return Action.read(draft.action if draft else "")


async def drop(turn: Turn) -> None:
    (await turn.dialogue()).draft = None


async def cancel(turn: Turn) -> None:
    await drop(turn)
    turn.spends_buttons = True
    turn.reply(refusals.NOTHING_CHANGED)
