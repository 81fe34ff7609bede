"""Telegram's state: chats, their messages, and what each Bot API method does to them."""

import time
from dataclasses import dataclass, field
from itertools import count

from tests.simulators.telegram import rules
from tests.simulators.telegram.rules import Refused

BOT = {"id": 4242, "is_bot": True, "first_name": "Fairflat", "username": "fairflat_test_bot"}


@dataclass(eq=False)
class Chat:
    id: int
    type: str
    title: str = ""
    owner: int | None = None
    bot_may_pin: bool = False
    pinned: list = field(default_factory=list)
    closed_topics: set = field(default_factory=set)
    posted_at: list = field(default_factory=list, repr=False)
    """When the bot posted or edited, by `time.monotonic`."""
    refusal: Refused | None = None
    """What every message to it gets."""
    messages: list = field(default_factory=list)
    """The bot's, without those that were deleted."""

    def as_json(self):
        return {"id": self.id, "type": self.type} | ({"title": self.title} if self.title else {})

    def having(self, words):
        return [message for message in self.messages if words in message.text]


@dataclass(eq=False)
class Posted:
    id: int
    chat: Chat = field(repr=False)
    topic: int | None
    text: str = ""
    live_text: str = field(default="", repr=False)
    pinged: list = field(default_factory=list)
    links: dict = field(default_factory=dict, repr=False)
    struck: list = field(default_factory=list, repr=False)
    markup: dict | None = field(default=None, repr=False)
    buttons: dict = field(default_factory=dict)
    is_quiet: bool = False
    replies_to: int | None = None
    photo: bytes | None = field(default=None, repr=False)
    document: bytes | None = field(default=None, repr=False)
    edits: int = 0

    @property
    def forces_reply(self):
        return "force_reply" in (self.markup or {})

    @property
    def rows(self):
        """The labels of its buttons, as they are laid out."""
        rows = (self.markup or {}).get("inline_keyboard", [])
        return [[key["text"] for key in row] for row in rows]

    def as_json(self):
        found = message_json(self.id, self.chat, BOT, self.topic) | {"text": self.text}
        return found | ({"reply_markup": self.markup} if self.buttons else {})


def message_json(message_id, chat, sender, topic):
    found = {"message_id": message_id, "date": int(time.time()), "chat": chat.as_json()}
    in_topic = {"message_thread_id": topic, "is_topic_message": True} if topic else {}
    return found | {"from": sender} | in_topic


class World:
    def __init__(self, push):
        self._push = push
        self.ids = count(1000)
        self.chats = {}
        self.menus = {}
        """By scope and language, each command's description. The default language is empty."""
        self.descriptions, self.short_descriptions = {}, {}
        self.presses = {}
        """By query id: None until the bot answers, then its answer."""
        self.webhook = ""

    def chat(self, chat_id):
        chat = self.chats.get(chat_id)
        if chat is None and chat_id > 0:
            raise Refused(403, "Forbidden: bot can't initiate conversation with a user")
        if chat is None:
            raise Refused(400, "Bad Request: chat not found")
        if chat.refusal:
            raise chat.refusal
        return chat

    def get_me(self):
        return BOT | {"can_join_groups": True}

    def get_webhook_info(self):
        return {"url": self.webhook, "has_custom_certificate": False, "pending_update_count": 0}

    def set_my_commands(self, commands, scope, language_code=""):
        rules.check_commands(commands)
        menu = {each["command"]: each["description"] for each in commands}
        self.menus[scope["type"], language_code] = menu
        return True

    def set_my_description(self, description, language_code=""):
        rules.check_length(description, 512)
        self.descriptions[language_code] = description
        return True

    def set_my_short_description(self, short_description, language_code=""):
        rules.check_length(short_description, 120)
        self.short_descriptions[language_code] = short_description
        return True

    def get_chat_member(self, chat_id, user_id):
        user = {"id": user_id, "is_bot": False, "first_name": "Someone"}
        if self.chat(chat_id).owner == user_id:
            return {"status": "creator", "user": user, "is_anonymous": False}
        return {"status": "member", "user": user}

    def send_message(
        self, text, parse_mode, link_preview_options, reply_markup=None, reply_parameters=None, **to
    ):
        assert parse_mode == "HTML" and link_preview_options["is_disabled"]
        return self._post(
            **to,
            **rules.shown(text)._asdict(),
            buttons=rules.buttons_of(reply_markup),
            markup=reply_markup,
            replies_to=(reply_parameters or {}).get("message_id"),
        )

    def send_photo(self, photo, **to):
        if not photo.startswith(b"\x89PNG"):
            raise rules.Malformed("IMAGE_PROCESS_FAILED")
        return self._post(**to, photo=photo)

    def send_document(self, document, **to):
        return self._post(**to, document=document)

    def edit_message_text(self, chat_id, message_id, text, reply_markup=None, **_):
        message = self._editable(chat_id, message_id)
        shown, buttons = rules.shown(text), rules.buttons_of(reply_markup)
        if (shown.text, buttons) == (message.text, message.buttons):
            raise Refused(
                400, "Bad Request: message is not modified: specified new message content"
            )
        vars(message).update(shown._asdict(), buttons=buttons, markup=reply_markup)
        message.edits += 1
        return message.as_json()

    def edit_message_reply_markup(self, chat_id, message_id, reply_markup=None):
        message = self._editable(chat_id, message_id)
        message.buttons, message.markup = rules.buttons_of(reply_markup), reply_markup
        return message.as_json()

    def delete_message(self, chat_id, message_id):
        message = self._find(chat_id, message_id, "delete")
        message.chat.messages.remove(message)
        message.chat.pinned = [each for each in message.chat.pinned if each is not message]
        return True

    def pin_chat_message(self, chat_id, message_id, disable_notification=False):
        """Telegram says so in the chat, in a message from the bot."""
        message = self._pinnable(chat_id, message_id)
        chat = message.chat
        chat.pinned.append(message)
        notice = Posted(
            next(self.ids), chat, message.topic, "pinned", is_quiet=disable_notification
        )
        chat.messages.append(notice)
        said = message_json(notice.id, chat, BOT, notice.topic)
        self._push(message=said | {"pinned_message": message.as_json()})
        return True

    def unpin_chat_message(self, chat_id, message_id):
        message = self._pinnable(chat_id, message_id)
        message.chat.pinned = [each for each in message.chat.pinned if each is not message]
        return True

    def answer_callback_query(self, callback_query_id, **answer):
        if self.presses.get(callback_query_id, "expired") is not None:
            raise Refused(400, "Bad Request: query is too old and response timeout expired")
        rules.check_length(answer.get("text", ""), 200)
        self.presses[callback_query_id] = answer
        return True

    def _post(self, chat_id, message_thread_id=None, disable_notification=False, **contents):
        chat = self.chat(chat_id)
        if message_thread_id in chat.closed_topics:
            raise Refused(400, "Bad Request: TOPIC_CLOSED")
        chat.posted_at.append(time.monotonic())
        chat.messages.append(
            Posted(
                next(self.ids), chat, message_thread_id, is_quiet=disable_notification, **contents
            )
        )
        return chat.messages[-1].as_json()

    def _editable(self, chat_id, message_id):
        message = self._find(chat_id, message_id, "edit")
        if message.forces_reply:
            raise Refused(400, "Bad Request: message can't be edited")
        message.chat.posted_at.append(time.monotonic())
        return message

    def _pinnable(self, chat_id, message_id):
        if chat_id < 0 and not self.chat(chat_id).bot_may_pin:
            raise Refused(
                400, "Bad Request: not enough rights to manage pinned messages in the chat"
            )
        return self._find(chat_id, message_id, "pin")

    def _find(self, chat_id, message_id, verb):
        for message in self.chat(chat_id).messages:
            if message.id == message_id:
                return message
        raise Refused(400, f"Bad Request: message to {verb} not found")
