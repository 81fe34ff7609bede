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
    buttons: dict = field(default_factory=dict)
    forces_reply: bool = False
    replies_to: int | None = None
    photo: bytes | None = field(default=None, repr=False)
    document: bytes | None = field(default=None, repr=False)
    edits: int = 0

    def as_json(self):
        return message_json(self.id, self.chat, BOT, self.topic) | {"text": self.text}


def message_json(message_id, chat, sender, topic):
    found = {"message_id": message_id, "date": int(time.time()), "chat": chat.as_json()}
    in_topic = {"message_thread_id": topic, "is_topic_message": True} if topic else {}
    return found | {"from": sender} | in_topic


class World:
    def __init__(self):
        self.ids = count(1000)
        self.chats = {}
        self.menus = {}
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

    def set_my_commands(self, commands, scope):
        rules.check_commands(commands)
        self.menus[scope["type"]] = [each["command"] for each in commands]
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
            forces_reply="force_reply" in (reply_markup or {}),
            replies_to=(reply_parameters or {}).get("message_id"),
        )

    def send_photo(self, photo, disable_notification=False, **to):
        if not photo.startswith(b"\x89PNG"):
            raise rules.Malformed("IMAGE_PROCESS_FAILED")
        return self._post(**to, photo=photo)

    def send_document(self, document, **to):
        return self._post(**to, document=document)

    def edit_message_text(self, chat_id, message_id, text, reply_markup=None, **_):
        message = self._find(chat_id, message_id, "edit")
        shown, buttons = rules.shown(text), rules.buttons_of(reply_markup)
        if (shown.text, buttons) == (message.text, message.buttons):
            raise Refused(
                400, "Bad Request: message is not modified: specified new message content"
            )
        vars(message).update(shown._asdict(), buttons=buttons, edits=message.edits + 1)
        return message.as_json()

    def edit_message_reply_markup(self, chat_id, message_id, reply_markup=None):
        message = self._find(chat_id, message_id, "edit")
        message.buttons = rules.buttons_of(reply_markup)
        return message.as_json()

    def delete_message(self, chat_id, message_id):
        self.chat(chat_id).messages.remove(self._find(chat_id, message_id, "delete"))
        return True

    def answer_callback_query(self, callback_query_id, **answer):
        if self.presses.get(callback_query_id, "expired") is not None:
            raise Refused(400, "Bad Request: query is too old and response timeout expired")
        rules.check_length(answer.get("text", ""), 200)
        self.presses[callback_query_id] = answer
        return True

    def _post(self, chat_id, message_thread_id=None, **contents):
        chat = self.chat(chat_id)
        chat.messages.append(Posted(next(self.ids), chat, message_thread_id, **contents))
        return chat.messages[-1].as_json()

    def _find(self, chat_id, message_id, verb):
        for message in self.chat(chat_id).messages:
            if message.id == message_id:
                return message
        raise Refused(400, f"Bad Request: message to {verb} not found")
