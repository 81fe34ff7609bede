"""Hourly: warn idle hunts, delete expired ones, and prune what is no longer needed."""

import asyncio
import logging
from functools import partial

from bot.conversation.members import lifetime
from bot.conversation.members.lifetime import DAY, DAYS_AFTER_REMOVAL, DAYS_AFTER_WARNING
from bot.service.engine import Engine
from storage import upkeep
from storage.errors import StorageError

log = logging.getLogger(__name__)

DAYS_TO_REMEMBER = 14
_SECONDS_BETWEEN_ROUNDS = 3600


async def keep_house(engine: Engine, idle_days: float) -> None:
    while True:
        try:
            await tidy(engine, idle_days)
        except StorageError as error:
            log.error("Housekeeping waits for the database: %s", error)
        except Exception:
            log.exception("Housekeeping failed")
        await asyncio.sleep(_SECONDS_BETWEEN_ROUNDS)


async def tidy(engine: Engine, idle_days: float) -> None:
    """One round of housekeeping."""
    now = engine.clock()
    async with engine.database.transaction() as transaction:
        upkeep.prune(transaction, now - DAYS_TO_REMEMBER * DAY)
        idle = await upkeep.hunts_to_warn(transaction, now - idle_days * DAY)
        expired = await upkeep.expired_hunts(
            transaction, now - DAYS_AFTER_WARNING * DAY, now - DAYS_AFTER_REMOVAL * DAY
        )
    for hunt_id in expired:
        await engine.on_hunt(hunt_id, lifetime.delete_if_expired)
    for hunt_id in idle:
        await engine.on_hunt(hunt_id, partial(lifetime.warn_if_idle, idle_days=idle_days))
    await engine.database.scrub()
    if idle or expired:
        log.info("Warned %d idle hunts and deleted %d expired ones", len(idle), len(expired))
