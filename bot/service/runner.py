"""Runs every platform's adapter in one process, reconnects them, and stops them cleanly."""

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
from bot.service.runtime_tuning import favour_latency, load_languages
from bot.settings import Settings

log = logging.getLogger(__name__)

SECONDS_TO_FINISH = 20
# A connection that lasts this long resets the pause. Were it under 87 seconds, one that kept
# breaking could use up the 1,000 logins that Discord allows in a day.
SECONDS_UNTIL_STEADY = 120
_SECONDS_BETWEEN_LOOKS = 10
_FIRST_PAUSE, _LONGEST_PAUSE = 1, 300


async def run(settings: Settings, makers: Sequence[Callable[[Engine], Front]]) -> None:
    """Serve until SIGTERM or SIGINT. Raises `SetupError` once every front has given up."""
    load_languages()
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
        serving = asyncio.gather(*(keep_serving(front) for front in fronts))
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


async def keep_serving(front: Front) -> SetupError:
    """Reconnect a front after each failure, and return only a mistake that no retry can mend."""
    pause = _FIRST_PAUSE
    while True:
        watching = asyncio.create_task(_until_steady(front))
        try:
            await front.serve()
        except SetupError as error:
            log.error("%s", error)
            return error
        except Exception:
            log.warning("The connection to %s failed", front.name, exc_info=True)
        finally:
            was_steady = watching.done()
            watching.cancel()
        pause = _FIRST_PAUSE if was_steady else pause
        log.warning("%s is not connected; next try in %d s", front.name, pause)
        await asyncio.sleep(pause)
        pause = min(2 * pause, _LONGEST_PAUSE)


async def _until_steady(front: Front) -> None:
    good_seconds = 0
    while good_seconds < SECONDS_UNTIL_STEADY:
        await asyncio.sleep(_SECONDS_BETWEEN_LOOKS)
        good_seconds = 0 if front.trouble else good_seconds + _SECONDS_BETWEEN_LOOKS
