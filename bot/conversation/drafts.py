"""Asking one person in the group for one more thing, and finding what their reply is for."""

from bot.actions import Action
from bot.conversation import pending
from bot.conversation.turn import Turn
from bot.events import Text
from bot.messages import Message
from bot.wording import refusals
from storage import prompts
from storage.records import Draft


async def ask(turn: Turn, message: Message, parts: str = "") -> None:
    """Reply with a question. `parts` is kept until it is answered, and is the asker's to read."""
    if message.awaits:
        await keep(turn, message.awaits, parts)
    turn.reply(message)


async def keep(turn: Turn, action: str, parts: str) -> None:
    """Store this person's one draft, in place of any other."""
    hunt = await turn.session.hunt_in(turn.chat)
    if hunt:
        turn.require_unsettled(hunt)
    (await turn.dialogue()).draft = Draft(
        chat=turn.chat, action=action, parts=parts, asked_at=turn.now, basis=pending.basis_of(hunt)
    )


async def current(turn: Turn) -> Draft | None:
    """This person's draft, if it is for this chat."""
    draft = (await turn.dialogue()).draft
    return draft if draft and draft.chat == turn.sender.chat else None


async def answered_by(turn: Turn, event: Text, draft: Draft | None) -> Action | None:
    """The draft's action, unless the text replies to some other message.

    Clients reopen old reply boxes by themselves, so a reply to a finished prompt is just chat.
    """
    if draft is None:
        return None
    if event.reply_to:
        transaction = turn.session.transaction
        asked = await prompts.action_of(transaction, turn.person, turn.chat, event.reply_to)
        if asked != draft.action:
            return None
    return Action.read(draft.action)


async def drop(turn: Turn) -> None:
    """End this person's draft, so that its prompt takes nothing more."""
    (await turn.dialogue()).draft = None


async def drop_if_for(turn: Turn, name: str) -> None:
    """End this person's draft if it waits for that action. Any other, such as a card, stays."""
    if (draft := await current(turn)) and Action.read(draft.action).name == name:
        await drop(turn)


async def decline(turn: Turn) -> None:
    """The Cancel under a question such as "Leave?". Whatever else is open stays open."""
    turn.spends_buttons = True
    turn.reply(refusals.NOTHING_CHANGED)


async def cancel(turn: Turn) -> None:
    """/cancel, which drops every unfinished command and card."""
    dialogue = await turn.dialogue()
    if turn.sender.chat is None:
        dialogue.unconfirmed = None
    dialogue.draft = None
    await decline(turn)
