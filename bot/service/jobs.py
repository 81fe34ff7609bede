"""Runs each hunt's due mathematics on a thread, outside any transaction."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor

from bot.conversation.results import jobs
from bot.conversation.unit_of_work import Work
from bot.service.workers import Workers
from storage.database import Database
from storage.errors import StorageError
from storage.records import Hunt, Job
from storage.session import snapshot

log = logging.getLogger(__name__)

# Two, so that one large problem does not keep every small one waiting.
_THREADS = 2

OnHunt = Callable[[str, Callable[[Work, Hunt], Awaitable[None]]], Awaitable[None]]


class Jobs:
    """Works through each hunt's stored jobs. A result is kept only if its hunt is unchanged."""

    def __init__(self, database: Database, on_hunt: OnHunt) -> None:
        self._database = database
        self._on_hunt = on_hunt
        self._threads = ThreadPoolExecutor(_THREADS, "solver")
        self.hunts = Workers(self._step)

    async def close(self) -> None:
        await self.hunts.close()
        self._threads.shutdown(wait=False, cancel_futures=True)

    async def _step(self, hunt_id: str) -> bool:
        async with self._database.transaction() as transaction:
            hunt = await snapshot(transaction, hunt_id)
        if hunt is None or not hunt.jobs:
            return False
        job, loop = hunt.jobs[0], asyncio.get_running_loop()
        try:
            conclusion = await loop.run_in_executor(self._threads, jobs.compute, hunt, job)
            await self._conclude(hunt, job, conclusion)
        except StorageError:
            raise
        except Exception:
            log.exception("The job %r of hunt %s failed", job.kind, hunt_id)
            await self._conclude(hunt, job, jobs.failed)
        # If the hunt still has jobs, storing it has woken this worker again.
        return False

    async def _conclude(self, computed_on: Hunt, job: Job, conclusion: jobs.Conclusion) -> None:
        async def if_unchanged(work: Work, hunt: Hunt) -> None:
            if hunt.revision == computed_on.revision and job in hunt.jobs:
                hunt.jobs.remove(job)
                conclusion(work, hunt)
                work.show_board(hunt)

        await self._on_hunt(computed_on.id, if_unchanged)
