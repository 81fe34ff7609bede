"""Telegram's updates as events."""

from dataclasses import replace

from telegram import (
    CallbackQuery,
    ChatMember,
    ChatMemberRestricted,
    ChatMemberUpdated,
    Message,
    Update,
    User,
)
from telegram import Chat as TelegramChat

from bot.events import (
    BotAdded,
    BotRemoved,
    ChatMoved,
    Chatter,
    Command,
    Event,
    PersonLeft,
    Press,
    Sender,
    Text,
)
from bot.reading.names import clean
from bot.telegram import typed
from bot.telegram.origins import Origin
from storage.records import Chat

PLATFORM = "telegram"
KINDS = ("message", "edited_message", "callback_query", "my_chat_member", "chat_member")
_GROUPS = (TelegramChat.GROUP, TelegramChat.SUPERGROUP)


def event_of(update: Update, me: User, sent_at: float) -> Event | None:
    """None for an update that means nothing to us."""
    event_id = f"{PLATFORM}:{me.id}:{update.update_id}"
    if update.callback_query:
        return _of_press(event_id, update.callback_query)
    if change := update.my_chat_member or update.chat_member:
        return _of_membership(event_id, change, is_ours=update.my_chat_member is not None)
    if update.edited_message:
        return _of_edit(event_id, update.edited_message, me)
    return _of_message(event_id, update.message, me, sent_at) if update.message else None


def _chat(chat: TelegramChat, message: Message | None = None) -> Chat:
    """A group, or the topic of it that the message is in."""
    topic = str(message.message_thread_id) if message and message.is_topic_message else ""
    return Chat(platform=PLATFORM, space=str(chat.id), channel=topic)


def _of_message(event_id: str, message: Message, me: User, sent_at: float) -> Event | None:
    if message.migrate_to_chat_id or message.migrate_from_chat_id:
        old = message.migrate_from_chat_id or message.chat_id
        new = message.migrate_to_chat_id or message.chat_id
        return ChatMoved(id=event_id, platform=PLATFORM, old_space=str(old), new_space=str(new))
    if message.left_chat_member:
        return _of_departure(event_id, message.chat, message.left_chat_member)
    if message.from_user is None or message.is_automatic_forward or message.pinned_message:
        return None
    event = typed.event_of(event_id, _author(message, message.from_user), message, me, sent_at)
    if isinstance(event, Chatter) and message.media_group_id:
        # Each photo of an album is an update. Under one id, all but the first count as repeats.
        return replace(event, id=f"{PLATFORM}:{me.id}:album:{message.media_group_id}")
    if isinstance(event, Text) and (chat := event.sender.chat):
        origin = Origin("message", str(message.message_id), f"{chat.space}/{chat.channel}")
        return replace(event, sender=replace(event.sender, origin=str(origin)))
    return event


def _of_edit(event_id: str, message: Message, me: User) -> Event | None:
    if message.from_user is None or message.location:  # A live location edits itself.
        return None
    sender = _author(message, message.from_user)
    was = typed.event_of(event_id, sender, message, me, 0)
    if sender.chat is None or (isinstance(was, Command) and typed.is_surely_ours(was)):
        return Chatter(id=event_id, sender=sender, is_edit=True)
    return None


def _of_press(event_id: str, query: CallbackQuery) -> Event | None:
    if query.message is None:
        return None
    user, message = query.from_user, query.message if isinstance(query.message, Message) else None
    origin = Origin("press", query.id, clean(user.first_name))
    sender = _sender(user, query.message.chat, message, origin)
    pressed = str(query.message.message_id)
    return Press(id=event_id, sender=replace(sender, pressed=pressed), action=query.data or "")


def _of_membership(event_id: str, change: ChatMemberUpdated, *, is_ours: bool) -> Event | None:
    if change.chat.type not in _GROUPS:
        return None
    was_in, is_in = _is_present(change.old_chat_member), _is_present(change.new_chat_member)
    if not is_ours:
        has_left = was_in and not is_in
        return (
            _of_departure(event_id, change.chat, change.new_chat_member.user) if has_left else None
        )
    if not is_in:
        return BotRemoved(id=event_id, platform=PLATFORM, space=str(change.chat.id))
    if not was_in:
        spoken = change.from_user.language_code or ""
        return BotAdded(id=event_id, chat=_chat(change.chat), language=spoken)
    return None


def _of_departure(event_id: str, chat: TelegramChat, user: User) -> Event | None:
    if user.is_bot:
        return None
    person = f"{PLATFORM}:{user.id}"
    return PersonLeft(id=event_id, platform=PLATFORM, space=str(chat.id), person=person)


def _is_present(member: ChatMember) -> bool:
    if isinstance(member, ChatMemberRestricted):
        return member.is_member
    return member.status not in (ChatMember.LEFT, ChatMember.BANNED)


def _author(message: Message, user: User) -> Sender:
    sender = _sender(user, message.chat, message, Origin("message", str(message.message_id)))
    return replace(sender, is_anonymous=True) if message.sender_chat else sender


def _sender(user: User, chat: TelegramChat, message: Message | None, origin: Origin) -> Sender:
    return Sender(
        platform=PLATFORM,
        account=str(user.id),
        name=user.full_name,
        handle=user.username or "",
        chat=None if chat.type == TelegramChat.PRIVATE else _chat(chat, message),
        chat_title=chat.title or "",
        origin=str(origin),
        language=user.language_code or "",
    )
