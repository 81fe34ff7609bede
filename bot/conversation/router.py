"""From an event to the one function that deals with it."""

from dataclasses import replace
from difflib import get_close_matches

from bot.actions import Action
from bot.conversation import drafts, pending
from bot.conversation.answers import private_text
from bot.conversation.commands import COMMANDS, FEATURES
from bot.conversation.declarations import CommandSpec, FormMaker
from bot.conversation.turn import Handler, Refusal, Turn, as_message
from bot.conversation.unit_of_work import Work
from bot.events import Chatter, Command, Event, PersonEvent, Press, Submission, Text
from bot.hunt.limits import MAX_MESSAGE_LENGTH
from bot.hunt.settlement import alters_what_was_agreed
from bot.messages import Form
from bot.reading.names import clean
from bot.reading.replies import is_cancel
from bot.wording import refusals
from bot.wording.guide import guide
from storage.records import Draft
from storage.session import Session
from storage.transactions import Transaction

BUTTONS: dict[str, Handler] = {name: spec.handler for name, spec in COMMANDS.items()} | {
    name: handler for feature in FEATURES for name, handler in feature.buttons.items()
}
REPLIES: dict[str, Handler] = {
    name: handler for feature in FEATURES for name, handler in feature.replies.items()
}
FORMS: dict[str, FormMaker] = {
    name: maker for feature in FEATURES for name, maker in feature.forms.items()
}
_ALIASES = {
    name: CommandSpec(name, "", handler)
    for feature in FEATURES
    for name, handler in feature.aliases.items()
}
# How alike a command that names no bot must be to one of ours, to be taken for a typo.
_NEARLY_OURS = 0.8


async def handle(transaction: Transaction, event: Event, now: float) -> Work:
    """Run an event's handler. The work that is returned has written nothing yet."""
    if not isinstance(event, PersonEvent):
        work = Work(Session(transaction), now)
        for feature in FEATURES:
            if observe := feature.observers.get(type(event)):
                await observe(work, event)
        return work
    turn = new_turn(transaction, event, now)
    try:
        await _route(turn, event)
        _refuse_changes_if_settled(turn)
    except Refusal as refusal:
        turn = await _refused(turn, event, refusal)
    await pending.await_confirmation(turn)
    if isinstance(event, Command):
        _point_to_private_chat(turn)
    return turn


async def form_for(transaction: Transaction, press: Press, now: float) -> Form | None:
    """The form that a button opens. If there is none, handling the press gives the reason."""
    turn = new_turn(transaction, press, now)
    turn.action = Action.read(press.action)
    await turn.choose_languages()
    await pending.end_stale(turn, press)
    try:
        return await FORMS[turn.action.name](turn) if turn.action.name in FORMS else None
    except Refusal:
        return None


def asks_who_is_admin(event: PersonEvent) -> bool:
    """Whether an adapter must find out if the sender is a chat admin."""
    pressed = Action.read(event.action).name if isinstance(event, Press) else ""
    spec = COMMANDS.get(event.name.lower() if isinstance(event, Command) else pressed)
    return spec is not None and spec.is_for_admins_too


def new_turn(transaction: Transaction, event: PersonEvent, now: float) -> Turn:
    """A turn that has read nothing yet, and so speaks the language of the sender's app."""
    sender = replace(event.sender, chat_title=clean(event.sender.chat_title)[:100])
    turn = Turn(Session(transaction), now, sender=sender, is_press=isinstance(event, Press))
    turn.speak_as(None)
    return turn


async def _route(turn: Turn, event: PersonEvent) -> None:
    await turn.choose_languages()
    draft = await drafts.current(turn)
    await pending.end_stale(turn, event)
    confirmed = await pending.take_confirmation(turn, event)
    match event:
        case Command():
            turn.people, turn.quoted = event.people, event.quoted
            await _command(turn, event)
        case Press():
            await _run(turn, BUTTONS, event.action)
        case Submission():
            _hear(turn, "", dict(event.fields))
            await _run(turn, REPLIES, event.action)
        case Text() if confirmed:
            await _run(turn, BUTTONS, confirmed)
        case Text() if event.sender.chat:
            await _typed_in_group(turn, event, draft)
        case Text():
            _hear(turn, event.text, {})
            await private_text.typed(turn, event)
        case Chatter() if event.sender.chat is None:
            await private_text.chatter(turn, is_edit=event.is_edit)
        case Chatter(is_edit=True):
            raise Refusal(refusals.EDITED_COMMAND)


async def _refused(failed: Turn, event: PersonEvent, refusal: Refusal) -> Turn:
    """A fresh turn that only gives the reason. What had gone stale still ends."""
    turn = new_turn(failed.session.transaction, event, failed.now)
    turn.other_names = failed.session.names
    turn.say, turn.say_privately = failed.say, failed.say_privately
    await pending.end_stale(turn, event)
    await pending.take_confirmation(turn, event)
    if refusal.is_private or event.sender.chat is None or failed.is_about_another_chat:
        turn.reply_privately(refusal.reply)
        return turn
    try:
        await drafts.ask(turn, as_message(turn.say, refusal.reply))
    except Refusal as settled:
        turn.reply(settled.reply)
    return turn


def _refuse_changes_if_settled(turn: Turn) -> None:
    for hunt in turn.session.hunts:
        before = turn.session.as_read(hunt) if hunt.is_settled else None
        if before and before.is_settled and alters_what_was_agreed(before, hunt):
            turn.require_unsettled(hunt)


def _hear(turn: Turn, text: str, fields: dict[str, str]) -> None:
    if len(text) + sum(map(len, fields.values())) > MAX_MESSAGE_LENGTH:
        raise Refusal(refusals.too_long(turn.say))
    turn.text, turn.fields = text.strip(), fields


async def _run(turn: Turn, handlers: dict[str, Handler], action: str) -> None:
    turn.action = Action.read(action)
    if turn.action.name not in handlers:
        raise Refusal(refusals.STALE_BUTTON)
    await handlers[turn.action.name](turn)


async def _command(turn: Turn, command: Command) -> None:
    name = command.name.lower()
    spec = COMMANDS.get(name) or _ALIASES.get(name)
    if spec is None:
        if command.is_addressed or get_close_matches(name[:40], COMMANDS, 1, _NEARLY_OURS):
            raise Refusal(guide.unknown_command(turn.say, name, list(COMMANDS)))
        return
    _hear(turn, command.text, dict(command.options))
    if turn.sender.is_anonymous and not spec.needs_no_name:
        raise Refusal(refusals.anonymous(turn.say))
    turn.action = Action(name)
    if spec.place == "private" and turn.sender.is_seen_by_group:
        if name == "start":
            raise Refusal(guide.greeting(turn.say))
        if turn.text:
            raise Refusal(refusals.NOT_IN_THE_GROUP)
        if not (await turn.dialogue()).hunts:
            raise Refusal(refusals.ONLY_IN_PRIVATE)
    await spec.handler(turn)


def _point_to_private_chat(turn: Turn) -> None:
    """A command that the group saw must not seem to go unanswered."""
    audiences = {parcel.audience for parcel in turn.parcels}
    if turn.sender.is_seen_by_group and audiences == {"private-reply"}:
        turn.is_about_another_chat = False  # This says nothing of any hunt.
        turn.reply(guide.ANSWERED_IN_PRIVATE)


async def _typed_in_group(turn: Turn, event: Text, draft: Draft | None) -> None:
    """`draft` is from before stale ones were ended."""
    asked = await drafts.answered_by(turn, event, draft)
    if draft and asked and asked.name in REPLIES:
        if await drafts.current(turn):
            turn.action = asked
            _hear(turn, event.text, {})
            await (drafts.cancel if is_cancel(event.text) else REPLIES[asked.name])(turn)
            return
        if turn.now - draft.asked_at < pending.SECONDS_TO_REPLY:
            raise Refusal(refusals.LAPSED)
    if len(event.text) > MAX_MESSAGE_LENGTH:
        return
    turn.text = event.text.strip()
    for listen in (each for feature in FEATURES for each in feature.group_listeners):
        if await listen(turn, event):
            return
