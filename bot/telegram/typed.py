"""What someone typed, pasted or forwarded, as a command, a text or chatter."""

from collections.abc import Sequence
from dataclasses import replace

from telegram import InlineKeyboardButton, Message, MessageEntity, User

from bot.conversation.commands import COMMANDS
from bot.events import Chatter, Command, Event, Sender, Text, typed_command
from bot.telegram.account import CAME_BY_INVITE

_PERSON = "person"


def event_of(
    event_id: str, sender: Sender, message: Message, me: User, sent_at: float
) -> Event | None:
    """None for what people in a group say to each other."""
    replied = _replied_to(message)
    ours = replied if replied and replied.from_user == me else None
    # A photo of a listing may carry /addapartment as its caption.
    if not message.forward_origin and (parts := typed_command(_words(message))):
        name, bot, rest = parts
        if sender.chat and (name, rest.strip()) == ("start", CAME_BY_INVITE):
            return None
        if bot is None or bot.lower() == (me.username or "").lower():
            command = Command(
                id=event_id,
                sender=sender,
                name=name,
                text=_with_links(rest, message),
                quoted=_quoted(message) if ours is None else "",
                is_addressed=bool(bot or ours or sender.chat is None),
            )
            return _with_person(command, message)
    elif text := _text(message, sender, is_to_us=ours is not None):
        return Text(
            id=event_id,
            sender=sender,
            text=text,
            sent_at=sent_at,
            reply_to=str(replied.message_id) if replied else None,
            offered=tuple(str(key.callback_data) for key in _keys(ours) if key.callback_data),
        )
    return None if sender.chat else Chatter(id=event_id, sender=sender)


def is_surely_ours(command: Command) -> bool:
    """It names this bot, or is one of its commands."""
    return command.is_addressed or command.name.lower() in COMMANDS


def _text(message: Message, sender: Sender, *, is_to_us: bool) -> str:
    if sender.chat is None:
        # Somebody else's words, or a caption, are never taken for one's own answer.
        return "" if message.forward_origin else message.text or ""
    return _with_links(_words(message), message) if is_to_us else ""


def _replied_to(message: Message) -> Message | None:
    replied = message.reply_to_message
    # Every message in a forum topic is a reply to the topic's creation.
    return None if replied is None or replied.forum_topic_created else replied


def _quoted(message: Message) -> str:
    """The message that this replies to, or the part of it that its author picked."""
    replied, picked = _replied_to(message), message.quote.text if message.quote else ""
    if replied:
        return _with_links(picked or _words(replied), replied)
    # Of a message in another chat, Telegram gives only this much.
    preview = message.external_reply.link_preview_options if message.external_reply else None
    return _joined(picked, [preview.url if preview else None])


def _with_person(command: Command, message: Message) -> Command:
    """For a command about someone: whom it mentions by name or, lacking words, replies to."""
    spec = COMMANDS.get(command.name.lower())
    if spec is None or all(option.name != _PERSON for option in spec.options):
        return command
    mentions = message.parse_entities([MessageEntity.TEXT_MENTION])
    user, words = next(((each.user, text) for each, text in mentions.items()), (None, ""))
    replied = _replied_to(message)
    if not command.text.strip() and replied and not replied.sender_chat:
        user = replied.from_user
    if user is None or user.is_bot or user == message.from_user:
        return command
    people = {_PERSON: f"{command.sender.platform}:{user.id}"}
    says_more = command.text.strip() != words.strip()
    return replace(command, people=people, options={} if says_more else {_PERSON: user.full_name})


def _words(message: Message) -> str:
    return message.text or message.caption or ""


def _with_links(words: str, message: Message) -> str:
    """Adds the links that the message hides behind words, in its preview or in buttons."""
    entities = (*message.entities, *message.caption_entities)
    preview = message.link_preview_options
    hidden: list[object] = [each.url for each in entities]
    if not any(each.type == MessageEntity.URL for each in entities):
        hidden += [preview.url if preview else None, *(key.url for key in _keys(message))]
    return _joined(words, hidden)


def _joined(words: str, links: Sequence[object]) -> str:
    # The library marks a missing preview address with an object of its own.
    web = (each for each in links if isinstance(each, str) and each.lower().startswith("http"))
    return "\n".join(
        filter(None, [words, *(url for url in dict.fromkeys(web) if url not in words)])
    )


def _keys(message: Message | None) -> list[InlineKeyboardButton]:
    rows = message.reply_markup.inline_keyboard if message and message.reply_markup else ()
    return [key for row in rows for key in row]
