"""`run` without a token, `doctor`, `backup` and `health`."""

import asyncio
import shutil
import time

import pytest

from bot.cli import main
from bot.service.heartbeat import heartbeat_file, write_heartbeat
from tests.simulators.process import BotProcess
from tests.simulators.telegram import BotApi, Refused
from tests.stage import Stage, holds, in_group


async def finished(env, *arguments):
    async with BotProcess(env, arguments=arguments) as process:
        return await process.exit_status(), process.log


def test_run_without_a_token_says_how_to_get_one(capsys):
    assert main(["run"]) == 2
    assert "@BotFather" in capsys.readouterr().err


async def test_doctor_prints_the_invite_link_while_the_bot_runs(stage):
    await stage.three_friends()
    async with BotApi() as api:
        status, said = await finished(api.env, "doctor")
    assert status == 0
    assert holds(said, "format …, 1 hunt, … https://t.me/fairflat_test_bot?startgroup=")


async def test_doctor_names_each_problem(stage):
    stage.path.chmod(0o644)
    async with BotApi() as api:
        api.world.webhook = "https://example.org/hook"
        status, said = await finished(api.env, "doctor")
    assert status == 1
    assert holds(said, "PROBLEM Database … chmod 600 … PROBLEM Telegram … webhook")


async def test_a_backup_taken_mid_hunt_restores_it(stage, tmp_path):
    await stage.three_friends(solved=False)
    copy = tmp_path / "copy.db"
    assert await asyncio.to_thread(main, ["backup", str(copy)]) == 0
    assert copy.stat().st_mode & 0o777 == 0o600
    await stage.say("Ana: /newhunt", "Ana: [Yes, start over]")

    restored = tmp_path / "elsewhere.db"
    shutil.copy(copy, restored)
    async with Stage(restored) as again:
        again.now = stage.now
        assert holds(in_group(await again.say("Cy (dm): 950 850 700"))[0], "Cy Master $1,100")


@pytest.mark.parametrize(
    ("target", "reason"),
    [
        ("fairflat.db", "is the database itself"),
        ("old.db", "exists; name another file, or add --force"),
        (".", "is a folder"),
        ("nowhere/copy.db", "there is no folder nowhere"),
        ("copy.db", "there is no such file"),
    ],
)
def test_backup_refuses_what_would_lose_data(tmp_path, capsys, target, reason):
    (tmp_path / "old.db").write_text("precious")
    assert main(["backup", target]) == 2
    assert reason in capsys.readouterr().err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["precious"]


def test_health_follows_the_heartbeat(tmp_path, capsys, monkeypatch):
    assert main(["health"]) == 1
    write_heartbeat(heartbeat_file(tmp_path / "fairflat.db"), [])
    assert main(["health"]) == 0
    later = time.time() + 100
    monkeypatch.setattr(time, "time", lambda: later)
    assert main(["health"]) == 1
    assert holds(capsys.readouterr().out, "not running ok … no sign of life for 100 seconds")


async def test_health_fails_until_the_platform_answers(capsys):
    async def until_health_is(status, words):
        async with asyncio.timeout(60):
            while main(["health"]) != status or words not in capsys.readouterr().out:  # noqa: ASYNC110
                await asyncio.sleep(0.05)

    async with BotApi() as api:
        outage = api.fail("getUpdates", Refused(502, "Bad Gateway"), times=1000)
        async with BotProcess(api.env) as bot:
            await until_health_is(1, "telegram: polling fails")
            outage.times = 0
            await until_health_is(0, "ok")
            assert await bot.stop() == 0
    assert main(["health"]) == 1
