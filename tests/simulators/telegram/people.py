"""Someone with a Telegram app. Each act becomes an update, if privacy mode lets the bot see it."""

from tests.simulators.telegram.world import Chat, message_json


class Person:
    def __init__(self, api, name):
        self._api = api
        self.id = next(api.world.ids)
        self.name = name
        self.user = {"id": self.id, "is_bot": False, "first_name": name}
        self.private = Chat(self.id, "private")

    def say(self, chat, text=None, *, reply_to=None, topic=None, kind="message", **more):
        if chat is self.private:
            self._api.world.chats[chat.id] = chat
        elif text and not (text.startswith("/") or reply_to):
            return
        message = message_json(next(self._api.world.ids), chat, self.user, topic)
        message |= {"text": text} if text else {}
        message |= {"reply_to_message": reply_to.as_json()} if reply_to else {}
        self._api.push(**{kind: message | more})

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
