"""Work that a person set off: who they are, what they said, and how to answer them."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field

from bot.actions import Action
from bot.conversation.unit_of_work import Work
from bot.events import Sender
from bot.messages import Message
from bot.wording import refusals
from storage.outbox import lane_of
from storage.records import Chat, Dialogue, Hunt, Member


class Refusal(Exception):
    """Ends a turn. Its changes and messages are dropped, and this reply is sent instead."""

    def __init__(self, reply: Message | str, *, is_private: bool = False) -> None:
        super().__init__()
        self.reply = Message(text=reply) if isinstance(reply, str) else reply
        self.is_private = is_private


@dataclass(kw_only=True)
class Turn(Work):
    sender: Sender
    is_press: bool = False
    action: Action = field(default_factory=Action)
    text: str = ""
    fields: Mapping[str, str] = field(default_factory=dict)
    has_asked: bool = False
    """It put a private question to this person."""
    spends_buttons: bool = False
    """The pressed message has done its job, and may lose its buttons."""

    @property
    def person(self) -> str:
        return self.sender.person

    @property
    def chat(self) -> Chat:
        if self.sender.chat is None:
            raise Refusal(refusals.ONLY_IN_GROUP)
        return self.sender.chat

    def reply(self, message: Message | str) -> None:
        """Where they spoke. The group may see it, so it must hold nothing private."""
        message = Message(text=message) if isinstance(message, str) else message
        chat = self.sender.chat
        if chat is None:
            self.reply_privately(message)
            return
        lane = self.person if self.is_press or self.sender.is_discreet else lane_of(chat)
        self._queue(message, "aside", lane, chat, self.person, self.sender)

    def reply_privately(self, message: Message | str) -> str:
        """For their eyes alone, and on the spot if the platform can. Returns the token."""
        message = Message(text=message) if isinstance(message, str) else message
        return self._queue(message, "private-reply", self.person, None, self.person, self.sender)

    def tell_privately(self, person: str, message: Message) -> str:
        sender = self.sender if person == self.person else None
        return self._queue(message, "private", person, None, person, sender)

    async def dialogue(self) -> Dialogue:
        return await self.session.dialogue(self.person)

    async def hunt_if_any(self) -> Hunt | None:
        """That of this group. A button from any other hunt is refused."""
        hunt = await self.session.hunt_in(self.chat)
        if self.action.hunt and (hunt is None or hunt.id != self.action.hunt):
            raise Refusal(refusals.HUNT_IS_OVER)
        return self._revived(hunt) if hunt else None

    async def hunt(self) -> Hunt:
        if hunt := await self.hunt_if_any():
            return hunt
        raise Refusal(refusals.no_hunt())

    async def as_member(self) -> tuple[Hunt, Member]:
        hunt = await self.hunt()
        return hunt, self._member_of(hunt)

    async def as_organiser(self) -> Hunt:
        hunt = await self.hunt()
        if hunt.members and hunt.members[0].person != self.person and not self.sender.is_admin:
            raise Refusal(refusals.only_organiser(hunt.members[0]))
        return hunt

    async def own_hunt(self) -> tuple[Hunt, Member]:
        """For private matters: the button's hunt, or this group's, or the only one they are in."""
        if self.action.hunt:
            hunt = await self.session.hunt(self.action.hunt)
            if hunt is None:
                raise Refusal(refusals.HUNT_IS_OVER)
        else:
            here = await self.hunt_if_any() if self.sender.chat else None
            hunt = here or await self._only_hunt()
        return self._revived(hunt), self._member_of(hunt)

    async def _only_hunt(self) -> Hunt:
        hunts = await self.session.hunts_of(self.person)
        if not hunts:
            raise Refusal(refusals.IN_NO_HUNT)
        if len(hunts) > 1:
            raise Refusal(refusals.which_hunt(hunts, self.action), is_private=True)
        return hunts[0]

    def _member_of(self, hunt: Hunt) -> Member:
        if member := hunt.member(self.person):
            return member
        raise Refusal(refusals.not_a_member(hunt, is_here=self.sender.chat == hunt.chat))

    def _revived(self, hunt: Hunt) -> Hunt:
        hunt.active_at, hunt.warned_at = self.now, None
        if self.sender.chat == hunt.chat:
            hunt.removed_at = None
            hunt.title = self.sender.chat_title or hunt.title
        return hunt


Handler = Callable[[Turn], Awaitable[None]]
