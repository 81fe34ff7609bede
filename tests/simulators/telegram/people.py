"""Someone with a Telegram app. Each act becomes an update, if privacy mode lets the bot see it."""

from tests.simulators.telegram.world import Chat, message_json


class Person:
    def __init__(self, api, name, language=None, account=None):
        self._api = api
        self.id = account or next(api.world.ids)
        self.name = name
        self.user = {"id": self.id, "is_bot": False, "first_name": name}
        self.user |= {"language_code": language} if language else {}
        self.private = Chat(self.id, "private")

    def say(self, chat, text=None, *, reply_to=None, topic=None, kind="message", **more):
        """Returns the message, which someone may `reply_to` as they may to one of the bot's."""
        if chat is self.private:
            self._api.world.chats[chat.id] = chat
        message = message_json(next(self._api.world.ids), chat, self.user, topic)
        message |= ({"text": text} if text else {}) | more
        if reply_to:
            message["reply_to_message"] = (
                reply_to if isinstance(reply_to, dict) else reply_to.as_json()
            )
        if chat is self.private or not text or text.startswith("/") or reply_to:
            self._api.push(**{kind: message})
        return message

    def whisper(self, text=None, **more):
        self.say(self.private, text, **more)

    def press(self, chat, label):
        """The newest button with this label. Returns the id of the press."""
        message = next(each for each in reversed(chat.messages) if label in each.buttons)
        return self.send_press(message, message.buttons[label])

    def send_press(self, message, data):
        query = {"id": str(next(self._api.world.ids)), "from": self.user, "chat_instance": "1"}
        self._api.world.presses[query["id"]] = None
        self._api.push(callback_query=query | {"message": message.as_json(), "data": data})
        return query["id"]
