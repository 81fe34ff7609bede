import asyncio

PATIENCE = 60


class Watched:
    """Lets a test wait for a condition, which is looked at again after each `announce`."""

    def __init__(self):
        self._changed = asyncio.Event()

    async def until(self, condition):
        async with asyncio.timeout(PATIENCE):
            while not (found := condition()):
                await self._changed.wait()
        return found

    def announce(self):
        changed, self._changed = self._changed, asyncio.Event()
        changed.set()
