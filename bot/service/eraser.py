"""Removes what was deleted from the bytes of the database file and its write-ahead log."""

import logging
import time
from collections.abc import Iterable

from bot.service.workers import SECONDS_AFTER_FAILURE, Workers
from storage.database import Database
from storage.errors import StorageError
from storage.outbox import Parcel

log = logging.getLogger(__name__)

# Rebuilding the file holds up every event, so it gets at most this share of the time.
_SHARE_FOR_REBUILDING = 0.005
_KEY = "database"


class Eraser:
    """Erases after a deletion, and again after the goodbye, whose own row names the person."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._goodbyes: set[str] = set()
        self._next_rebuild = 0.0
        self.workers = Workers(self._erase)

    def notice_deletion(self, parcels: Iterable[Parcel]) -> None:
        """`parcels` were queued by the work that deleted something."""
        self._goodbyes.update(parcel.token for parcel in parcels if parcel.person)
        self.workers.wake(_KEY)

    def notice_settled(self, parcel: Parcel) -> None:
        """The parcel has left the outbox, sent or given up."""
        if parcel.token in self._goodbyes:
            self._goodbyes.remove(parcel.token)
            self.workers.wake(_KEY)

    async def _erase(self, key: str) -> bool:
        if (wait := self._next_rebuild - time.monotonic()) > 0:
            self.workers.wake_in(key, wait)
        else:
            await self._rebuild()
        if not await self._database.scrub():
            self.workers.wake_in(key, SECONDS_AFTER_FAILURE)
        return False

    async def _rebuild(self) -> None:
        try:
            seconds = await self._database.rebuild()
        except StorageError as error:
            # It needs spare disk. Emptying the log does not, and must still happen.
            log.warning("Could not rebuild the database after a deletion: %s", error)
        else:
            self._next_rebuild = time.monotonic() + seconds / _SHARE_FOR_REBUILDING
