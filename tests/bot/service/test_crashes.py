from benchmarks.crashes import household
from benchmarks.crashes.trial import run_trial

WITHOUT_DEDUPLICATION = "import storage.seen; storage.seen.add = lambda *_: None"


async def test_sigkill_at_random_moments_loses_nothing_on_either_platform(tmp_path):
    report = await run_trial(tmp_path / "fairflat.db", 15, ["discord", "telegram"], seed=0)
    assert (report.kills, report.faults) == (15, [])
    for tally in report.tallies.values():
        assert all(tally[each] >= 3 for each in ("Cards", "Taps", "Typed answers", "Agreements"))


async def test_an_event_that_is_applied_twice_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setattr(household, "SECONDS_UNTIL_STUCK", 30)  # A repeat may derail a hunt.
    report = await run_trial(tmp_path / "fairflat.db", 30, ["telegram"], 0, WITHOUT_DEDUPLICATION)
    assert "A hunt on telegram: an event was applied twice" in report.faults
