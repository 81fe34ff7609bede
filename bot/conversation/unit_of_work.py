"""One transaction's worth of work: the records that it changes and the messages that it queues."""

import secrets
from dataclasses import dataclass, field
from typing import Any

from bot.messages import Message, in_parts
from bot.text import literal
from bot.wording.language import ENGLISH, Language, language
from bot.wording.refusals import SEE_THE_FILE
from storage import outbox
from storage.outbox import Audience, Edit, Parcel, lane_of
from storage.records import Chat, Hunt
from storage.session import Session


def new_token() -> str:
    """A short random id."""
    return secrets.token_hex(6)


def personal_slot(hunt: Hunt, slot: str, person: str) -> str:
    """One person's copy of a slot. It goes by number, since slots outlive /forget."""
    member = hunt.member(person)
    whose = f"{member.number}/{member.people.index(person)}" if member else new_token()
    return f"{slot}/{whose}"


@dataclass
class Work:
    """Collects changes and messages, which `save` writes together or not at all."""

    session: Session
    now: float
    parcels: list[Parcel] = field(default_factory=list)
    has_erased: bool = False
    """It deleted personal data, so the database's log should be emptied."""
    other_names: set[tuple[str, str]] = field(default_factory=set)
    """People whom its messages may name, though it has not read their hunts."""

    def say_in(self, hunt: Hunt) -> Language:
        """The language of a hunt's group."""
        return language(hunt.language)

    def say_to(self, hunt: Hunt, person: str) -> Language:
        """The language for telling a person about a hunt in private."""
        dialogue = self.session.dialogue_if_read(person)
        own = dialogue.language if dialogue else hunt.own_languages.get(person)
        return language(own or hunt.language)

    def tell_group(self, chat: Chat, message: Message) -> None:
        self._queue(message, "group", chat)

    def tell_privately(self, person: str, message: Message) -> str:
        """Returns the token of the message."""
        return self._queue(message, "private", None, person)

    def post(self, hunt: Hunt, slot: str, message: Message, to: str | None = None) -> str:
        """Tell the group, or the person `to`, in a message that `edit` can find by its `slot`."""
        return self._queue_in_slot(hunt, slot, message, to, "no")

    def edit(
        self, hunt: Hunt, slot: str, message: Message, to: str | None = None, *, or_post: bool
    ) -> str:
        """Replace what was last posted in a slot, which notifies nobody."""
        return self._queue_in_slot(hunt, slot, message, to, "or-send" if or_post else "only")

    def show_board(self, hunt: Hunt, *, in_place: bool = True) -> None:
        """Redraw the board, or else post it again at the foot of the chat."""
        self.parcels.append(self._parcel("group", hunt.chat, board_of=hunt.id, in_place=in_place))

    def save(self) -> None:
        self.session.save()
        if self.parcels:
            known = self.session.names | self.other_names
            names = [(person, literal(name)) for person, name in known]
            parcels = [_with_named(parcel, names) for parcel in self.parcels]
            outbox.queue(self.session.transaction, parcels)

    def _queue_in_slot(
        self, hunt: Hunt, slot: str, message: Message, to: str | None, edit: Edit
    ) -> str:
        if to is None:
            return self._queue(message, "group", hunt.chat, hunt=hunt.id, slot=slot, edit=edit)
        slot = personal_slot(hunt, slot, to)
        return self._queue(message, "private", None, to, hunt=hunt.id, slot=slot, edit=edit)

    def _queue(
        self,
        message: Message,
        audience: Audience,
        chat: Chat | None,
        person: str | None = None,
        **of_first_part: Any,
    ) -> str:
        say = self._language_for(chat, person)
        if say is not ENGLISH:
            message = message.model_copy(update={"language": say.code})
        first, *rest = in_parts(message, say(SEE_THE_FILE))
        parcel = self._parcel(audience, chat, person, message=_stored(first), **of_first_part)
        self.parcels.append(parcel)
        if parcel.edit == "no" or first.footer != message.footer:
            self.parcels += [
                self._parcel(audience, chat, person, message=_stored(part)) for part in rest
            ]
        return parcel.token

    def _language_for(self, chat: Chat | None, person: str | None) -> Language:
        for hunt in self.session.hunts:
            if hunt.chat == chat:
                return self.say_in(hunt)
            if chat is None and person and hunt.member(person):
                return self.say_to(hunt, person)
        return ENGLISH

    def _parcel(
        self, audience: Audience, chat: Chat | None, person: str | None = None, **more: Any
    ) -> Parcel:
        lane = lane_of(chat) if chat else person or ""
        return Parcel(
            token=new_token(),
            lane=lane,
            audience=audience,
            platform=chat.platform if chat else lane.partition(":")[0],
            space=chat.space if chat else None,
            channel=chat.channel if chat else None,
            person=person,
            queued_at=self.now,
            not_before=self.now,
            **more,
        )


def _stored(message: Message) -> str:
    return message.model_dump_json(exclude_defaults=True)


def _with_named(parcel: Parcel, names: list[tuple[str, str]]) -> Parcel:
    text = parcel.message or ""
    # The message is JSON, in which a quote or a backslash of a name is escaped.
    named = {
        person for person, name in names if name.replace("\\", "\\\\").replace('"', '\\"') in text
    }
    return parcel.model_copy(update={"named": tuple(named)}) if named else parcel
