"""Work that a person set off: who they are, what they said, and how to answer them."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from bot.actions import Action
from bot.conversation.unit_of_work import Work, personal_slot
from bot.events import Sender
from bot.messages import Message
from bot.wording import refusals
from bot.wording.language import ENGLISH, Language, Phrase, language
from storage.outbox import Audience, Parcel
from storage.records import Chat, Dialogue, Hunt, Member


class Refusal(Exception):
    """Ends a turn. Its changes and messages are dropped, and this reply is sent instead."""

    def __init__(self, reply: Message | str, *, is_private: bool = False) -> None:
        super().__init__()
        self.reply = reply
        self.is_private = is_private


@dataclass(kw_only=True)
class Turn(Work):
    """What every handler is given. A reply may be a `Message`, plain text or a `Phrase`."""

    sender: Sender
    is_press: bool = False
    action: Action = field(default_factory=Action)
    """That of the pressed button or answered prompt. For a command, just its name."""
    text: str = ""
    """What they typed, less any command."""
    fields: Mapping[str, str] = field(default_factory=dict)
    """A command's options, or a form's boxes."""
    people: Mapping[str, str] = field(default_factory=dict)
    """By field, someone whom the platform identified."""
    quoted: str = ""
    """The text of the message that a command was used on."""
    say: Language = ENGLISH
    """The language of the chat in which they spoke."""
    say_privately: Language = ENGLISH
    has_asked: bool = False
    """It put a private question to this person."""
    spends_buttons: bool = False
    """The pressed message has done its job, and may lose its buttons."""
    is_about_another_chat: bool = False
    """It was sent in one group about another's hunt, so no reply may go to the group."""
    last_told: tuple[Chat | None, Message] | None = None
    """The last message for this person, and where it goes."""

    @property
    def person(self) -> str:
        return self.sender.person

    @property
    def has_arguments(self) -> bool:
        return bool(self.text or self.fields or self.action.arguments)

    @property
    def chat(self) -> Chat:
        if self.sender.chat is None:
            raise Refusal(refusals.ONLY_IN_GROUP)
        return self.sender.chat

    def reply(self, message: Message | str, *, in_place: bool = False) -> None:
        """Answer where they spoke. The group may see it, so it must hold nothing private.

        With `in_place`, it replaces the message whose button they pressed, if they pressed one.
        """
        if self.sender.chat is None or self.is_about_another_chat:
            self.reply_privately(message, in_place=in_place)
        else:
            message, editing = as_message(self.say, message), self._editing(in_place)
            self._queue(message, "aside", self.sender.chat, self.person, **editing)

    def reply_privately(
        self,
        message: Message | str,
        *,
        in_place: bool = False,
        slot: tuple[Hunt, str] | None = None,
    ) -> str:
        """Answer for their eyes alone. Returns the token of the message.

        With `in_place`, it replaces the pressed message, if nobody else can see that one.
        Otherwise `edit` can find it by its `slot`, if it is given one.
        """
        is_unseen = self.sender.chat is None or self.sender.pressed_is_private
        placing = self._editing(in_place and is_unseen)
        if slot and not placing:
            placing = {"hunt": slot[0].id, "slot": personal_slot(*slot, self.person)}
        message = as_message(self.say_privately, message)
        return self._queue(message, "private-reply", None, self.person, **placing)

    async def dialogue(self) -> Dialogue:
        return await self.session.dialogue(self.person)

    async def choose_languages(self) -> None:
        """Follow the hunt that the turn is likeliest to be about, or else their platform."""
        dialogue = await self.dialogue()
        if self.sender.chat:
            hunt = await self.session.hunt_in(self.sender.chat)
        else:
            asked = [dialogue.question.hunt] if dialogue.question else []
            likeliest = next(iter(asked + dialogue.hunts), None)
            hunt = await self.session.hunt(likeliest) if likeliest else None
        self.speak_as(hunt)

    def speak_as(self, hunt: Hunt | None) -> None:
        """Take this hunt's language, but for their own choice in private."""
        dialogue = self.session.dialogue_if_read(self.person)
        shared = hunt.language if hunt else self.sender.language
        self.say_privately = language((dialogue and dialogue.language) or shared)
        if self.sender.chat is None:
            self.say = self.say_privately
        elif hunt is None or hunt.chat == self.sender.chat:
            self.say = language(shared)

    async def hunt_if_any(self) -> Hunt | None:
        """This group's hunt. A button from any other hunt is refused."""
        hunt = await self.session.hunt_in(self.chat)
        if self.action.hunt and (hunt is None or hunt.id != self.action.hunt):
            raise Refusal(refusals.HUNT_IS_OVER)
        return self._in_use(hunt) if hunt else None

    async def hunt(self) -> Hunt:
        if hunt := await self.hunt_if_any():
            return hunt
        raise Refusal(refusals.no_hunt(self.say))

    async def as_member(self) -> tuple[Hunt, Member]:
        """This group's hunt, which they must have joined."""
        hunt = await self.hunt()
        return hunt, self._member_of(hunt)

    async def as_organiser(self) -> Hunt:
        """This group's hunt, of which they must be the organiser or a chat admin."""
        hunt = await self.hunt()
        if hunt.members and self.person not in hunt.members[0].people and not self.sender.is_admin:
            raise Refusal(refusals.only_organiser(self.say, hunt.members[0]))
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
        member = self._member_of(hunt)
        return self._in_use(hunt), member

    def require_unsettled(self, hunt: Hunt) -> None:
        """Refuse at the start of a change that would be refused at its end."""
        if hunt.is_settled:
            raise Refusal(refusals.settled(self.say, hunt))

    async def _only_hunt(self) -> Hunt:
        hunts = await self.session.hunts_of(self.person)
        if not hunts:
            raise Refusal(refusals.IN_NO_HUNT)
        if len(hunts) > 1:
            question = refusals.which_hunt(self.say_privately, hunts, self.action)
            raise Refusal(question, is_private=True)
        return hunts[0]

    def _member_of(self, hunt: Hunt) -> Member:
        if member := hunt.member(self.person):
            return member
        raise Refusal(refusals.not_a_member(self.say, hunt, is_here=self.sender.chat == hunt.chat))

    def _in_use(self, hunt: Hunt) -> Hunt:
        hunt.active_at, hunt.warned_at = self.now, None
        if self.sender.chat == hunt.chat:
            hunt.removed_at = None
            hunt.title = self.sender.chat_title or hunt.title
        elif self.sender.chat:
            self.is_about_another_chat = True
        self.speak_as(hunt)
        return hunt

    def _editing(self, is_wanted: bool) -> dict[str, Any]:
        pressed = self.sender.pressed
        return {"edit": "or-send", "pressed": pressed} if is_wanted and pressed else {}

    def _queue(
        self,
        message: Message,
        audience: Audience,
        chat: Chat | None,
        person: str | None = None,
        **of_first_part: Any,
    ) -> str:
        if person == self.person:
            self.last_told = chat, message
        return super()._queue(message, audience, chat, person, **of_first_part)

    def _language_for(self, chat: Chat | None, person: str | None) -> Language:
        if chat and chat == self.sender.chat:
            return self.say
        return self.say_privately if person == self.person else super()._language_for(chat, person)

    def _parcel(
        self, audience: Audience, chat: Chat | None, person: str | None = None, **more: Any
    ) -> Parcel:
        parcel = super()._parcel(audience, chat, person, **more)
        if person != self.person:
            return parcel
        # What the group may never see need not wait for the group's messages.
        lane = self.person if self.is_press or self.sender.is_discreet else parcel.lane
        if self.sender.is_discreet and self.sender.chat and audience != "private":
            lane += "/whispers"  # Nor need it wait for their direct messages.
        return parcel.model_copy(update={"origin": self.sender.origin, "lane": lane})


def as_message(say: Language, reply: Message | str) -> Message:
    """A reply as a message. A `Phrase` is translated first."""
    if isinstance(reply, Message):
        return reply
    return Message(text=say(reply) if isinstance(reply, Phrase) else reply)


Handler = Callable[[Turn], Awaitable[None]]
