"""The life of `fairflat run`: every front in one process, until a signal or a fatal mistake."""

import asyncio
import logging
import signal
from collections.abc import Callable, Sequence
from contextlib import suppress

from bot.errors import SetupError
from bot.service.engine import Engine
from bot.service.front import Front
from bot.service.health_monitor import keep_watch
from bot.service.heartbeat import heartbeat_file
from bot.service.housekeeping import keep_house
from bot.service.runtime_tuning import favour_latency
from bot.settings import Settings

log = logging.getLogger(__name__)

SECONDS_TO_FINISH = 20
_LONGEST_PAUSE = 300


async def run(settings: Settings, makers: Sequence[Callable[[Engine], Front]]) -> None:
    favour_latency()
    stopping = asyncio.Event()
    for name in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # Windows has only KeyboardInterrupt.
            asyncio.get_running_loop().add_signal_handler(name, stopping.set)

    async with Engine.open(settings.database) as engine:
        fronts = [make(engine) for make in makers]
        log.info(
            "Serving %s from %s", " and ".join(each.name for each in fronts), settings.database
        )
        serving = asyncio.gather(*(_keep_serving(front) for front in fronts))
        heartbeat = heartbeat_file(settings.database)
        chores = asyncio.gather(
            keep_house(engine, settings.idle_days), keep_watch(engine, fronts, heartbeat)
        )
        serving.add_done_callback(lambda _: stopping.set())
        try:
            await stopping.wait()
            if serving.done():
                raise SetupError("\n".join(map(str, serving.result())))
            log.info("Finishing the work in hand")
            with suppress(TimeoutError):
                await asyncio.wait_for(_finish(engine, fronts), SECONDS_TO_FINISH)
        finally:
            serving.cancel()
            chores.cancel()
            await asyncio.gather(serving, chores, return_exceptions=True)
            heartbeat.unlink(missing_ok=True)
    log.info("Stopped")


async def _finish(engine: Engine, fronts: Sequence[Front]) -> None:
    await asyncio.gather(*(front.stop_listening() for front in fronts))
    await engine.finish()


async def _keep_serving(front: Front) -> SetupError:
    """Returns only what no retry can mend. The other fronts go on without this one."""
    pause = 1
    while True:
        try:
            await front.serve()
        except SetupError as error:
            log.error("%s", error)
            return error
        except Exception as error:
            log.warning("%s: %s", front.name, type(error).__name__)
        log.warning("%s is not connected; next try in %d s", front.name, pause)
        await asyncio.sleep(pause)
        pause = min(2 * pause, _LONGEST_PAUSE)
