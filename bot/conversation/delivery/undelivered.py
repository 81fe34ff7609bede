"""Reaching people another way when a platform would not deliver a message."""

from bot.conversation.unit_of_work import Work
from bot.events import PostRefused, PrivateChatClosed
from bot.hunt import facts
from bot.messages import Mention, Message
from bot.wording.delivery import undelivered as says


async def post_refused(work: Work, event: PostRefused) -> None:
    """Pass a blocked message on to the members, or else tell the organiser what to mend."""
    hunt = await work.session.hunt_in(event.chat)
    if hunt is None or hunt.removed_at is not None or not hunt.members:
        return
    if event.message:
        blocked = Message.model_validate_json(event.message)
        for person in facts.people(hunt):
            work.tell_privately(person, says.passed_on(work.say_to(hunt, person), hunt, blocked))
    else:
        person = hunt.members[0].person
        work.tell_privately(person, says.cannot_post(work.say_to(hunt, person), hunt, event))


async def private_chat_closed(work: Work, event: PrivateChatClosed) -> None:
    """Ping them in the group, but only about a place: any other question is their own business."""
    question = (await work.session.dialogue(event.person)).question
    hunt = await work.session.hunt(question.hunt) if question else None
    member = hunt.member(event.person) if hunt else None
    if hunt is None or member is None or not facts.unanswered(hunt, member):
        return
    who = Mention(person=event.person, name=facts.individuals(hunt)[event.person].name)
    work.tell_group(hunt.chat, says.question_waits(work.say_in(hunt), hunt, who))
