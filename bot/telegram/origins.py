"""`Sender.origin` on Telegram: what a reply needs to know of the event that it answers."""

from typing import NamedTuple, Self


class Origin(NamedTuple):
    """Written `kind:handle:detail`. It is stored with waiting messages, so keep its forms.

    A `press` has the query's id and the presser's name. A `message` has its id and, if it is
    text in a group, `chat/topic`.
    """

    kind: str = ""
    handle: str = ""
    detail: str = ""

    @classmethod
    def read(cls, written: str | None) -> Self:
        return cls(*(written or "").split(":", 2))

    def __str__(self) -> str:
        return ":".join(self)
