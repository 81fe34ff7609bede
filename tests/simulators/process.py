"""The real `fairflat` command, as a process of its own."""

import asyncio
import os
import signal
import sys
from pathlib import Path

from tests.simulators.waiting import PATIENCE, Watched

ROOT = Path(__file__).parents[2]
PLAIN_LAUNCHER = "import sys, bot.cli; sys.exit(bot.cli.main())"


def environment_with(variables):
    """This process's, without a developer's settings or proxy."""
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not (name.startswith("FAIRFLAT_") or name.lower().endswith("_proxy"))
    }
    return inherited | {"PYTHONPATH": str(ROOT)} | variables


class BotProcess(Watched):
    """`launcher` is Python source that ends by calling `bot.cli.main`.

    It runs beside its database, so that it finds no developer's .env.
    """

    def __init__(self, env, launcher=PLAIN_LAUNCHER, arguments=("run",)):
        super().__init__()
        database = env.get("FAIRFLAT_DATABASE") or os.environ["FAIRFLAT_DATABASE"]
        self._env = environment_with({"FAIRFLAT_DATABASE": database} | env)
        self._command = [sys.executable, "-c", launcher, *arguments]
        self.database = Path(database)
        self._process = None
        self.log = ""

    async def __aenter__(self):
        await self.start()
        return self

    async def __aexit__(self, *_):
        await self.kill()

    async def start(self):
        self._process = await asyncio.create_subprocess_exec(
            *self._command,
            env=self._env,
            cwd=self.database.parent,
            stdout=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.STDOUT,
        )
        self._reading = asyncio.create_task(self._read())

    async def logged(self, words, times=1):
        try:
            await self.until(lambda: self.log.count(words) >= times)
        except TimeoutError:
            raise AssertionError(f"never logged {words!r}:\n{self.log}") from None

    async def exit_status(self):
        async with asyncio.timeout(PATIENCE):
            await self._reading
            return await self._process.wait()

    async def stop(self):
        self._process.send_signal(signal.SIGTERM)
        return await self.exit_status()

    async def kill(self):
        if self._process.returncode is None:
            self._process.kill()
        await self.exit_status()

    async def _read(self):
        async for line in self._process.stdout:
            self.log += line.decode()
            self.announce()
