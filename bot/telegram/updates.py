"""Telegram's updates as events."""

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
    Press,
    Sender,
    Text,
    typed_command,
)
from bot.reading import clean
from storage.records import Chat

PLATFORM = "telegram"
KINDS = ("message", "edited_message", "callback_query", "my_chat_member")
_GROUPS = (TelegramChat.GROUP, TelegramChat.SUPERGROUP)
# The invite link adds the bot, which greets the group, and also sends /start with this word.
CAME_BY_INVITE = "hunt"


def event_of(update: Update, me: User, sent_at: float) -> Event | None:
    event_id = f"{PLATFORM}:{me.id}:{update.update_id}"
    if update.callback_query:
        return _of_press(event_id, update.callback_query)
    if update.my_chat_member:
        return _of_membership(event_id, update.my_chat_member)
    message = update.message or update.edited_message
    if message is None:
        return None
    if message.migrate_to_chat_id or message.migrate_from_chat_id:
        old, new = (
            message.migrate_from_chat_id or message.chat_id,
            message.migrate_to_chat_id or message.chat_id,
        )
        return ChatMoved(id=event_id, platform=PLATFORM, old_space=str(old), new_space=str(new))
    if message.from_user is None or message.is_automatic_forward:
        return None
    sender = _sender(message.from_user, message.chat, message, f"message:{message.message_id}")
    event = None if update.edited_message else _of_text(event_id, sender, message, me, sent_at)
    if event is None and sender.chat is None:
        return Chatter(id=event_id, sender=sender, is_edit=update.edited_message is not None)
    return event


def _of_text(
    event_id: str, sender: Sender, message: Message, me: User, sent_at: float
) -> Event | None:
    if message.forward_origin:
        return None
    # A photo of a listing may carry /addapartment as its caption.
    if command := typed_command(message.text or message.caption or ""):
        name, bot, rest = command
        if sender.chat and (name, rest.strip()) == ("start", CAME_BY_INVITE):
            return None
        is_ours = bot is None or bot.lower() == (me.username or "").lower()
        return Command(id=event_id, sender=sender, name=name, text=rest) if is_ours else None
    replied = message.reply_to_message
    # Every message in a forum topic is a reply to the topic's creation.
    is_to_us = replied and replied.from_user == me and not replied.forum_topic_created
    if message.text is None or (sender.chat and not is_to_us):
        return None
    reply_to = str(replied.message_id) if replied and not replied.forum_topic_created else None
    return Text(id=event_id, sender=sender, text=message.text, sent_at=sent_at, reply_to=reply_to)


def _of_press(event_id: str, query: CallbackQuery) -> Event | None:
    if query.message is None:
        return None
    user, message = query.from_user, query.message if isinstance(query.message, Message) else None
    origin = f"press:{query.id}:{clean(user.first_name)}"
    sender = _sender(user, query.message.chat, message, origin, is_press=True)
    return Press(id=event_id, sender=sender, action=query.data or "")


def _of_membership(event_id: str, change: ChatMemberUpdated) -> Event | None:
    if change.chat.type not in _GROUPS:
        return None
    if _is_absent(change.new_chat_member):
        return BotRemoved(id=event_id, platform=PLATFORM, space=str(change.chat.id))
    if _is_absent(change.old_chat_member):
        return BotAdded(id=event_id, chat=Chat(platform=PLATFORM, space=str(change.chat.id)))
    return None


def _is_absent(member: ChatMember) -> bool:
    if isinstance(member, ChatMemberRestricted):
        return not member.is_member
    return member.status in (ChatMember.LEFT, ChatMember.BANNED)


def _sender(
    user: User, chat: TelegramChat, message: Message | None, origin: str, *, is_press: bool = False
) -> Sender:
    topic = str(message.message_thread_id) if message and message.is_topic_message else ""
    is_private = chat.type == TelegramChat.PRIVATE
    return Sender(
        platform=PLATFORM,
        account=str(user.id),
        name=user.full_name,
        chat=None if is_private else Chat(platform=PLATFORM, space=str(chat.id), channel=topic),
        chat_title=chat.title or "",
        origin=origin,
        is_anonymous=not is_press and message is not None and message.sender_chat is not None,
    )
