"""What happens to a hunt when nobody asks: its chat moves or drops the bot, or it falls idle."""

from bot.conversation.members import membership
from bot.conversation.unit_of_work import Work
from bot.events import BotAdded, BotRemoved, ChatMoved, Event
from bot.wording.guide import guide as says
from bot.wording.language import language
from storage import upkeep
from storage.records import Hunt

DAY = 86_400
DAYS_AFTER_WARNING = 14
DAYS_AFTER_REMOVAL = 30


async def follow(work: Work, event: Event) -> None:
    match event:
        case BotAdded(chat=chat):
            hunts = await _hunts_within(work, chat.platform, chat.space, None)
            for hunt in hunts:
                hunt.removed_at = None
            if event.greet and not hunts:
                work.tell_group(chat, says.greeting(language(event.language)))
        case BotRemoved():
            for hunt in await _hunts_within(work, event.platform, event.space, event.channel):
                if hunt.removed_at is None:
                    hunt.removed_at = work.now
        case ChatMoved():
            transaction = work.session.transaction
            upkeep.move_space(transaction, event.platform, event.old_space, event.new_space)
            for hunt in await _hunts_within(work, event.platform, event.new_space, None):
                work.show_board(hunt)


async def warn_if_idle(work: Work, hunt: Hunt, idle_days: float) -> None:
    if hunt.active_at < work.now - idle_days * DAY:
        hunt.warned_at = work.now
        work.tell_group(hunt.chat, says.idle_warning(work.say_in(hunt), hunt, DAYS_AFTER_WARNING))


async def delete_if_expired(work: Work, hunt: Hunt) -> None:
    periods = ((hunt.warned_at, DAYS_AFTER_WARNING), (hunt.removed_at, DAYS_AFTER_REMOVAL))
    if any(since is not None and since < work.now - days * DAY for since, days in periods):
        await membership.close(work, hunt)


async def _hunts_within(work: Work, platform: str, space: str, channel: str | None) -> list[Hunt]:
    ids = await upkeep.hunts_within(work.session.transaction, platform, space, channel)
    return [hunt for hunt_id in ids if (hunt := await work.session.hunt(hunt_id))]
