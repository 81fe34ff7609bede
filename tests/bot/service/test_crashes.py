from benchmarks.crashes import torment


async def test_sigkill_at_random_moments_loses_nothing(tmp_path):
    tally, damage = await torment(tmp_path / "fairflat.db", kills=4, seed=0)
    assert damage == [] and tally["Hunts"] >= 4
