import logging
import os

import pytest

from tests.stage import Stage


@pytest.fixture(autouse=True)
def _no_operator_settings(monkeypatch, tmp_path):
    """No test may pick up a real token or database."""
    for name in [name for name in os.environ if name.startswith("FAIRFLAT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("FAIRFLAT_DATABASE", str(tmp_path / "fairflat.db"))
    monkeypatch.chdir(tmp_path)


class _Errors(logging.Handler):
    def __init__(self):
        super().__init__(logging.ERROR)
        self.records = []

    def emit(self, record):
        self.records.append(record)

    def take(self):
        taken, self.records = self.records, []
        return [record.getMessage() for record in taken]


@pytest.fixture(autouse=True)
def errors():
    """The bot survives its faults by logging them, so a test fails on any that it did not take."""
    handler = _Errors()
    logging.getLogger().addHandler(handler)
    yield handler
    logging.getLogger().removeHandler(handler)
    assert not [logging.Formatter().format(record) for record in handler.records]


@pytest.fixture
async def stage(tmp_path):
    async with Stage(tmp_path / "fairflat.db") as opened:
        yield opened
