"""One transaction's worth of work: the records that it changes and the messages that it queues."""

import secrets
from dataclasses import dataclass, field

from bot.events import Sender
from bot.messages import Message, in_parts
from bot.text import literal
from storage import outbox
from storage.outbox import Audience, Parcel, lane_of
from storage.records import Chat, Hunt
from storage.session import Session


def new_token() -> str:
    return secrets.token_hex(6)


@dataclass
class Work:
    session: Session
    now: float
    parcels: list[Parcel] = field(default_factory=list)
    has_erased: bool = False
    other_names: set[tuple[str, str]] = field(default_factory=set)
    """People whom its messages may name, though it has not read their hunts."""

    def tell_group(self, chat: Chat, message: Message) -> None:
        self._queue(message, "group", lane_of(chat), chat)

    def tell_privately(self, person: str, message: Message) -> str:
        """Returns the token of the message."""
        return self._queue(message, "private", person, None, person)

    def show_board(self, hunt: Hunt, *, in_place: bool = True) -> None:
        board = self._parcel("group", lane_of(hunt.chat), hunt.chat, None, None)
        self.parcels.append(board.model_copy(update={"board_of": hunt.id, "in_place": in_place}))

    def save(self) -> None:
        self.session.save()
        if self.parcels:
            known = self.session.names | self.other_names
            names = [(person, literal(name)) for person, name in known]
            parcels = [_with_named(parcel, names) for parcel in self.parcels]
            outbox.queue(self.session.transaction, parcels)

    def _queue(
        self,
        message: Message,
        audience: Audience,
        lane: str,
        chat: Chat | None,
        person: str | None = None,
        sender: Sender | None = None,
    ) -> str:
        first = len(self.parcels)
        for part in in_parts(message):
            text = part.model_dump_json(exclude_defaults=True)
            self.parcels.append(self._parcel(audience, lane, chat, person, sender, text))
        return self.parcels[first].token

    def _parcel(
        self,
        audience: Audience,
        lane: str,
        chat: Chat | None,
        person: str | None,
        sender: Sender | None,
        message: str | None = None,
    ) -> Parcel:
        return Parcel(
            token=new_token(),
            lane=lane,
            audience=audience,
            platform=chat.platform if chat else lane.partition(":")[0],
            space=chat.space if chat else None,
            channel=chat.channel if chat else None,
            person=person,
            origin=sender.origin if sender else None,
            message=message,
            queued_at=self.now,
            not_before=self.now,
        )


def _with_named(parcel: Parcel, names: list[tuple[str, str]]) -> Parcel:
    text = parcel.message or ""
    # The message is JSON, in which a quote or a backslash of a name is escaped.
    named = {
        person for person, name in names if name.replace("\\", "\\\\").replace('"', '\\"') in text
    }
    return parcel.model_copy(update={"named": tuple(named)}) if named else parcel
