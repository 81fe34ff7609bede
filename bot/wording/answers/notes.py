"""Lines and buttons that go above whatever a private message asks next."""

from collections.abc import Sequence
from typing import NamedTuple

from bot.messages import Button, Message
from bot.wording.common import paragraphs

_MOST_BUTTONS = 24  # Discord adds one that opens the form.


class Note(NamedTuple):
    """A few words and buttons, to go above the next question or in a message of their own."""

    text: str = ""
    buttons: Sequence[Button] = ()

    def then(self, other: "Note") -> "Note":
        return Note(paragraphs(self.text, other.text), [*self.buttons, *other.buttons])

    def above(self, message: Message) -> Message:
        own = {button.action for button in message.buttons}
        added = {button.action: button for button in self.buttons if button.action not in own}
        if any(button.typed for button in message.buttons):  # A yes or no answers the message.
            kept = ((key, each) for key, each in added.items() if each.typed != "no")
            added = {key: each.model_copy(update={"typed": ""}) for key, each in kept}
        buttons = [*message.buttons, *added.values()][:_MOST_BUTTONS]
        text = paragraphs(self.text, message.text)
        return message.model_copy(update={"text": text, "buttons": buttons})

    def alone(self) -> Message:
        return self.above(Message())
