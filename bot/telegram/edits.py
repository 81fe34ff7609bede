"""Tells an edit from a reaction, which Telegram sometimes reports as one."""

from datetime import timedelta

from telegram import Message

_MOST_REMEMBERED = 20_000
# After this, only an admin can edit a message in a group.
_TIME_TO_EDIT = timedelta(hours=48)


class Edits:
    """Remembers a hash of each recent command. Forgetting one costs at most a needless hint."""

    def __init__(self) -> None:
        self._seen: dict[int, None] = {}

    def note(self, message: Message) -> None:
        self._seen[_fingerprint(message)] = None
        if len(self._seen) > _MOST_REMEMBERED:
            del self._seen[next(iter(self._seen))]

    def is_real(self, edited: Message) -> bool:
        """Whether its words may have changed. They are remembered for the next time."""
        is_new = _fingerprint(edited) not in self._seen
        self.note(edited)
        age = (edited.edit_date or edited.date) - edited.date
        return is_new and (edited.chat_id > 0 or age <= _TIME_TO_EDIT)


def _fingerprint(message: Message) -> int:
    return hash((message.chat_id, message.message_id, message.text or message.caption))
