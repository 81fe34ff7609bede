import asyncio
from types import SimpleNamespace

import pytest

from bot.cli.logs import DiscreetFormatter
from bot.errors import SetupError
from bot.service import runner


class FlakyFront:
    """Each connection lasts for some of the runner's looks at it, and then breaks."""

    name = "flaky"

    def __init__(self, lives, trouble):
        self.lives, self.trouble = list(lives), trouble

    async def serve(self):
        if not self.lives:
            raise SetupError("the token was revoked")
        for _ in range(self.lives.pop(0)):
            await asyncio.sleep(0)
        raise ConnectionResetError(f"Ana's answer was {30 * 30}")


@pytest.fixture
def serve(monkeypatch, caplog, errors):
    """Returns the pauses between the tries. No time passes."""
    timeless = SimpleNamespace(sleep=lambda _: asyncio.sleep(0), create_task=asyncio.create_task)
    monkeypatch.setattr(runner, "asyncio", timeless)

    async def pauses(lives, trouble=None):
        await runner.keep_serving(FlakyFront(lives, trouble))
        assert errors.take() == ["the token was revoked"]
        return [each.args[1] for each in caplog.records if "next try" in each.msg]

    return pauses


async def test_the_pause_grows_until_a_connection_has_been_steady(serve):
    assert await serve([0, 0, 3, 50, 0]) == [1, 2, 4, 1, 2]


async def test_a_long_try_that_never_connects_does_not_reset_it(serve):
    assert await serve([50] * 11, "not connected") == [2**n for n in range(9)] + [300, 300]


async def test_a_failure_is_logged_with_its_traceback_and_without_its_words(serve, caplog):
    await serve([0])
    logged = DiscreetFormatter([]).format(caplog.records[0])
    assert "in serve" in logged and "ConnectionResetError" in logged and "900" not in logged
