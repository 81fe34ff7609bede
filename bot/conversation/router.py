"""From an event to the one function that deals with it."""

from collections.abc import Awaitable, Callable
from dataclasses import replace

from bot.actions import Action
from bot.conversation import drafts
from bot.conversation.answers import budgets, private_text, values
from bot.conversation.apartments import add, edit
from bot.conversation.board import status
from bot.conversation.commands import COMMANDS
from bot.conversation.members import lifetime, membership
from bot.conversation.settings import settings
from bot.conversation.trading import negotiation as trading
from bot.conversation.trading import offers
from bot.conversation.turn import Handler, Refusal, Turn
from bot.conversation.unit_of_work import Work
from bot.events import Chatter, Command, Event, PersonEvent, Press, Submission, Text
from bot.hunt.limits import MAX_MESSAGE_LENGTH
from bot.messages import Form
from bot.reading import clean, name_key
from bot.wording import refusals
from bot.wording.guide import guide
from storage.session import Session
from storage.transactions import Transaction

_GIVING_UP = {"cancel", "never mind", "nevermind", "nvm", "forget it"}

# A button named after a command runs that command.
BUTTONS: dict[str, Handler] = {name: spec.handler for name, spec in COMMANDS.items()} | {
    "page": status.turn_page,
    "value": values.ask_again,
    "answers": values.show,
    "save": private_text.confirm,
    "retype": private_text.decline,
    "nobudget": budgets.clear,
    "rooms": edit.confirm_rooms,
    "offer": offers.offer,
    "accept": trading.accept,
    "decline": trading.decline,
    "undo": trading.undo,
    "hint": trading.hint,
    "stop": trading.stop,
}
REPLIES: dict[str, Handler] = {
    "value": values.take,
    "budget": budgets.take,
    "addapartment": add.take_part,
    "editapartment": edit.take_part,
    "settings": settings.settings,
    "offer": offers.offer,
}
FORMS: dict[str, Callable[[Turn], Awaitable[Form | None]]] = {
    "join": membership.next_form,
    "value": values.form,
    "budget": budgets.form,
    "addapartment": add.form,
    "editapartment": edit.form,
    "settings": settings.form,
    "offer": offers.form,
}


async def handle(transaction: Transaction, event: Event, now: float) -> Work:
    """Decide everything, and write nothing yet."""
    if not isinstance(event, PersonEvent):
        work = Work(Session(transaction), now)
        await lifetime.follow(work, event)
        return work
    turn = new_turn(transaction, event, now)
    try:
        await _route(turn, event)
    except Refusal as refusal:
        refused, turn = turn, new_turn(transaction, event, now)
        turn.other_names = refused.session.names
        if refusal.is_private or event.sender.chat is None:
            turn.reply_privately(refusal.reply)
        else:
            await drafts.ask(turn, refusal.reply)
    if isinstance(event, Command):
        _point_to_private_chat(turn)
    return turn


async def form_for(transaction: Transaction, press: Press, now: float) -> Form | None:
    """None if there is no form to show; the press itself then gets the reason."""
    turn = new_turn(transaction, press, now)
    turn.action = Action.read(press.action)
    try:
        return await FORMS[turn.action.name](turn) if turn.action.name in FORMS else None
    except Refusal:
        return None


def asks_who_is_admin(event: PersonEvent) -> bool:
    pressed = Action.read(event.action).name if isinstance(event, Press) else ""
    spec = COMMANDS.get(event.name.lower() if isinstance(event, Command) else pressed)
    return spec is not None and spec.is_for_admins_too


def new_turn(transaction: Transaction, event: PersonEvent, now: float) -> Turn:
    sender = replace(event.sender, chat_title=clean(event.sender.chat_title)[:100])
    return Turn(Session(transaction), now, sender=sender, is_press=isinstance(event, Press))


async def _route(turn: Turn, event: PersonEvent) -> None:
    match event:
        case Command():
            _hear(turn, event.text, dict(event.options))
            await _command(turn, event.name.lower())
        case Press() | Submission():
            turn.action = Action.read(event.action)
            if isinstance(event, Submission):
                _hear(turn, "", dict(event.fields))
            handler = (BUTTONS if isinstance(event, Press) else REPLIES).get(turn.action.name)
            if handler is None:
                raise Refusal(refusals.STALE_BUTTON)
            await handler(turn)
        case Text() if event.sender.chat:
            await _typed_in_group(turn, event)
        case Text():
            _hear(turn, event.text, {})
            await private_text.typed(turn, event)
        case Chatter() if event.sender.chat is None:
            await private_text.chatter(turn, is_edit=event.is_edit)


def _hear(turn: Turn, text: str, fields: dict[str, str]) -> None:
    if len(text) + sum(map(len, fields.values())) > MAX_MESSAGE_LENGTH:
        raise Refusal(refusals.TOO_LONG)
    turn.text, turn.fields = text.strip(), fields


async def _command(turn: Turn, name: str) -> None:
    spec = COMMANDS.get(name)
    if spec is None:
        raise Refusal(guide.unknown_command(name, list(COMMANDS)))
    if turn.sender.is_anonymous and not spec.needs_no_name:
        raise Refusal(refusals.anonymous())
    turn.action = Action(name)
    if spec.place == "private" and turn.sender.is_seen_by_group:
        if name == "start":
            raise Refusal(guide.greeting())
        if turn.text:
            raise Refusal(refusals.NOT_IN_THE_GROUP)
        if not (await turn.dialogue()).hunts:
            raise Refusal(refusals.ONLY_IN_PRIVATE)
    await spec.handler(turn)


def _point_to_private_chat(turn: Turn) -> None:
    """A command that the group saw must not seem to go unanswered."""
    audiences = {parcel.audience for parcel in turn.parcels}
    if turn.sender.is_seen_by_group and audiences == {"private-reply"}:
        turn.reply(guide.ANSWERED_IN_PRIVATE)


async def _typed_in_group(turn: Turn, event: Text) -> None:
    turn.action = await drafts.answered_by(turn, event)
    if handler := REPLIES.get(turn.action.name):
        _hear(turn, event.text, {})
        await (drafts.cancel if name_key(event.text).strip(".!") in _GIVING_UP else handler)(turn)
    elif await values.look_like_values(turn, event.text):
        turn.reply_privately(refusals.VALUES_IN_THE_GROUP)
