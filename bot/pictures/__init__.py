"""Charts as PNG pictures. Pillow and the fonts are loaded with the first, on the drawing thread."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor

from bot.messages import Chart

log = logging.getLogger(__name__)

# A chat's next message waits behind its picture, so under load the picture is given up.
SECONDS_TO_WAIT = 15


class Painter:
    """Draws charts off the event loop."""

    def __init__(self) -> None:
        # One, since FreeType's fonts are not safe to share between threads.
        self._thread = ThreadPoolExecutor(1, "painter")

    async def draw(self, chart: Chart) -> bytes | None:
        """None if it cannot be had: the words of a message are complete without it."""
        drawing = asyncio.get_running_loop().run_in_executor(self._thread, _draw, chart)
        try:
            return await asyncio.wait_for(drawing, SECONDS_TO_WAIT)
        except TimeoutError:
            log.warning("Skipped a picture, as too many are waiting")
        except Exception:
            log.exception("Could not draw a picture")
        return None

    def close(self) -> None:
        self._thread.shutdown(wait=False, cancel_futures=True)


def _draw(chart: Chart) -> bytes:
    from bot.pictures.drawing import draw

    return draw(chart)
