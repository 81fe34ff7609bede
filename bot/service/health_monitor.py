"""Notices when a connection, delivery or the database is stuck, and writes the heartbeat."""

import asyncio
import logging
from collections.abc import Sequence
from pathlib import Path

from bot.service.engine import Engine
from bot.service.front import Front
from bot.service.heartbeat import SECONDS_BETWEEN_BEATS, write_heartbeat
from storage import outbox
from storage.errors import StorageError

log = logging.getLogger(__name__)

SECONDS_UNTIL_STUCK = 600
_SECONDS_WHILE_UNWELL = 1


async def keep_watch(engine: Engine, fronts: Sequence[Front], heartbeat: Path) -> None:
    while True:
        found = await troubles(engine, fronts)
        try:
            write_heartbeat(heartbeat, found)
        except OSError as error:
            log.error("Could not write the heartbeat: %s", error.strerror)
        await asyncio.sleep(_SECONDS_WHILE_UNWELL if found else SECONDS_BETWEEN_BEATS)


async def troubles(engine: Engine, fronts: Sequence[Front]) -> list[str]:
    """One line for each thing that is stuck."""
    found = [f"{front.name}: {front.trouble}" for front in fronts if front.trouble]
    if engine.storage_fault:
        found.append(f"database: {engine.storage_fault}")
    try:
        for front in fronts:
            async with engine.database.transaction() as transaction:
                oldest = await outbox.oldest(transaction, front.name)
            # One chat's trouble is not the bot's, so any delivery counts as progress.
            progress = max(oldest or engine.clock(), engine.courier.last_success.get(front.name, 0))
            if engine.clock() - progress > SECONDS_UNTIL_STUCK:
                found.append(f"{front.name}: messages are waiting, and none is going out")
    except StorageError as error:
        found.append(f"database: {error}")
    return found
