"""Events that no member sent: the bot is added or removed, a chat moves, a hunt falls idle."""

from bot.conversation.members import roster, starting_over
from bot.conversation.unit_of_work import Work
from bot.events import BotAdded, BotRemoved, ChatMoved, PersonLeft
from bot.hunt import facts
from bot.wording.guide import guide as says
from bot.wording.language import language
from bot.wording.members import joining, leaving
from storage import upkeep
from storage.records import Hunt

DAY = 86_400
DAYS_AFTER_WARNING = 14
DAYS_AFTER_REMOVAL = 30
_SECONDS_OF_A_MOVE = 3600


async def bot_added(work: Work, event: BotAdded) -> None:
    """Greet a chat, unless it knows the bot already."""
    chat, transaction = event.chat, work.session.transaction
    hunts = await _hunts_within(work, chat.platform, chat.space, None)
    for hunt in hunts:
        hunt.removed_at = None
    lately = work.now - _SECONDS_OF_A_MOVE
    is_known = hunts or await upkeep.has_moved_to(transaction, chat.platform, chat.space, lately)
    if event.greet and not is_known:
        work.tell_group(chat, says.greeting(language(event.language)))


async def bot_removed(work: Work, event: BotRemoved) -> None:
    for hunt in await _hunts_within(work, event.platform, event.space, event.channel):
        if hunt.removed_at is None:
            hunt.removed_at = work.now


async def chat_moved(work: Work, event: ChatMoved) -> None:
    """Take the hunts along. One move may be reported several times."""
    transaction, platform = work.session.transaction, event.platform
    old, new = event.old_space, event.new_space
    if await upkeep.space_now(transaction, platform, old) != new:
        upkeep.note_move(transaction, platform, old, new, work.now)
    await _drop_empty_hunts(work, event)
    upkeep.move_space(transaction, platform, old, new)
    for hunt in await _hunts_within(work, platform, new, None):
        work.show_board(hunt)


async def person_left(work: Work, event: PersonLeft) -> None:
    """Tell each hunt that they are in. Only its members decide whether to go on without them."""
    for hunt in await _hunts_within(work, event.platform, event.space, None):
        roster.drop_invitations(hunt, event.person)
        member = hunt.member(event.person)
        if member and event.person not in member.absent:
            member.absent += (event.person,)
            leaver = facts.individuals(hunt)[event.person]
            work.tell_group(hunt.chat, leaving.left_the_chat(work.say_in(hunt), hunt, leaver))
            work.show_board(hunt)


async def _drop_empty_hunts(work: Work, event: ChatMoved) -> None:
    """Delete a hunt that a /join began in the new chat before we heard of the move."""
    transaction = work.session.transaction
    for hunt in await _hunts_within(work, event.platform, event.new_space, None):
        channel = hunt.chat.channel
        moving = await upkeep.hunts_within(transaction, event.platform, event.old_space, channel)
        if moving and not hunt.apartments:
            work.tell_group(hunt.chat, joining.hunt_has_arrived(work.say_in(hunt)))
            await starting_over.delete_hunt(work, hunt)
            work.session.save()


async def warn_if_idle(work: Work, hunt: Hunt, idle_days: float) -> None:
    """Tell a group that its unused hunt will be deleted."""
    if hunt.active_at < work.now - idle_days * DAY:
        hunt.warned_at = work.now
        work.tell_group(hunt.chat, says.idle_warning(work.say_in(hunt), hunt, DAYS_AFTER_WARNING))


async def delete_if_expired(work: Work, hunt: Hunt) -> None:
    """Delete a hunt once the time after a warning, or after the bot's removal, is up."""
    periods = ((hunt.warned_at, DAYS_AFTER_WARNING), (hunt.removed_at, DAYS_AFTER_REMOVAL))
    if any(since is not None and since < work.now - days * DAY for since, days in periods):
        await starting_over.delete_hunt(work, hunt)


async def _hunts_within(work: Work, platform: str, space: str, channel: str | None) -> list[Hunt]:
    ids = await upkeep.hunts_within(work.session.transaction, platform, space, channel)
    return [hunt for hunt_id in ids if (hunt := await work.session.hunt(hunt_id))]
