"""A `fairflat run` that is cheap to kill: a parent imports everything once, and forks each life."""

import asyncio
import gc
import os
import pkgutil
import signal
import sys
from importlib import import_module
from pathlib import Path
from typing import Self

from tests.simulators.process import ROOT, environment_with


class ForkedBot:
    """`launcher` is Python source that ends by calling `bot.cli.main`."""

    def __init__(self, database: Path, env: dict[str, str], launcher: str) -> None:
        self._log = database.with_name("log.txt")
        self._env = environment_with(env | {"FAIRFLAT_DATABASE": str(database)})
        self._env |= {"OPENBLAS_NUM_THREADS": "1"}
        self._launcher = launcher

    async def __aenter__(self) -> Self:
        with self._log.open("wb") as log:
            self._parent = await asyncio.create_subprocess_exec(
                *(sys.executable, "-m", __name__, self._launcher),
                env=self._env,
                cwd=self._log.parent,
                stdin=asyncio.subprocess.PIPE,
                stdout=asyncio.subprocess.PIPE,
                stderr=log,
            )
        return self

    async def __aexit__(self, *_: object) -> None:
        assert self._parent.stdin
        self._parent.stdin.close()
        await self._parent.wait()

    @property
    def log(self) -> str:
        return self._log.read_text(encoding="utf-8")

    async def restart(self) -> int:
        """SIGKILL it, and start it again. Returns how the last life ended."""
        return await self._signal(signal.SIGKILL)

    async def stop(self) -> int:
        """SIGTERM it for good, and return its exit status."""
        return await self._signal(signal.SIGTERM)

    async def _signal(self, number: int) -> int:
        assert self._parent.stdin and self._parent.stdout
        self._parent.stdin.write(b"%d\n" % number)
        return int(await self._parent.stdout.readline())


def _serve_as_parent(launcher: str) -> None:
    """For each signal read from the input, end the child with it and print its exit status."""
    for module in pkgutil.walk_packages([str(ROOT / "bot")], "bot."):
        import_module(module.name)
    for lazily_loaded in ("highspy", "scipy.optimize"):
        import_module(lazily_loaded)
    for is_bold in (False, True):
        import_module("bot.pictures.fonts").own_font(is_bold=is_bold)
    gc.freeze()
    number = signal.SIGKILL.value
    while number == signal.SIGKILL:
        if not (child := os.fork()):
            os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
            sys.argv[1:] = ["run"]
            exec(launcher, {})
        line = sys.stdin.readline()
        number = int(line or signal.SIGKILL)
        os.kill(child, number)
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
        if not line:
            return


if __name__ == "__main__":
    _serve_as_parent(sys.argv[1])
