from pathlib import Path

import pytest

from bot.cli import main
from bot.errors import SetupError
from bot.settings import VARIABLES, Settings

CLEAN = "FAIRFLAT_TELEGRAM_TOKEN=12:abc\nFAIRFLAT_IDLE_DAYS=30\n"


def loaded(contents):
    Path(".env").write_bytes(contents if isinstance(contents, bytes) else contents.encode())
    return Settings.load()


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        "# mine\n\nexport FAIRFLAT_TELEGRAM_TOKEN = ' 12:abc '  # new\nFAIRFLAT_IDLE_DAYS=\"30\"",
        "FAIRFLAT_TELEGRAM_TOKEN=“12:abc”\nfairflat_idle_days=30\u00a0\nFAIRFLAT_DISCORD_TOKEN=\nEDITOR=vi",
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(saved):
    settings = loaded(saved)
    assert (settings.secrets, settings.idle_days) == (["12:abc"], 30)


@pytest.mark.parametrize(
    "line",
    [
        "DISCORD_TOKEN=abc",
        "AIRFLOW_DATABASE=x",
        "PASSED_THROUGH",
        "[a section]",
        "# FAIRFLAT_OLD=1",
        "COPY=${FAIRFLAT_IDLE_DAYS}",
    ],
)
def test_another_programs_line_is_left_alone(line):
    settings = loaded(f"{line}\n{CLEAN}")
    assert (settings.secrets, settings.idle_days, settings.misspellings) == (["12:abc"], 30, [])


@pytest.mark.parametrize("command", ["run", "doctor"])
def test_a_token_under_another_name_is_pointed_out_when_there_is_none(command, capsys, monkeypatch):
    monkeypatch.setattr("bot.cli.logs.configure", lambda *_: None)
    monkeypatch.setenv("TELEGRAM_BOT_TOKEN", "secret")
    loaded("AIRFLOW_DATABASE=x\nDISCORD_TOKEN=secret")
    assert main([command]) != 0
    said = "".join(capsys.readouterr())
    assert ".env, line 2: DISCORD_TOKEN is not read; did you mean FAIRFLAT_DISCORD_TOKEN?" in said
    assert "TELEGRAM_BOT_TOKEN is not read; did you mean FAIRFLAT_TELEGRAM_TOKEN?" in said
    assert "secret" not in said and "AIRFLOW" not in said


def test_a_misspelt_prefix_is_warned_of():
    (warning,) = loaded(f"{CLEAN}FAIRFALT_DATABASE=x.db").misspellings
    assert warning.endswith("did you mean FAIRFLAT_DATABASE?")


def test_the_environment_wins_unless_it_is_empty(monkeypatch):
    monkeypatch.setenv("FAIRFLAT_IDLE_DAYS", "7")
    monkeypatch.setenv("FAIRFLAT_TELEGRAM_TOKEN", "")
    settings = loaded(CLEAN)
    assert (settings.secrets, settings.idle_days) == (["12:abc"], 7)


def test_a_windows_path_in_quotes_keeps_its_backslashes(monkeypatch):
    monkeypatch.delenv("FAIRFLAT_DATABASE")
    assert str(loaded('FAIRFLAT_DATABASE="C:\\temp\\new.db"').database).endswith("C:\\temp\\new.db")


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        ("\n\nFAIRFLAT_TELEGRAM_TOKN=secret", "line 3: .* did you mean FAIRFLAT_TELEGRAM_TOKEN"),
        ("A=1\nFAIRFLAT_DISCORD_TOKEN secret", "line 2: expected NAME=value"),
        ("set FAIRFLAT_DISCORD_TOKEN=secret", "line 1: expected NAME=value"),
        ("A='1\nFAIRFLAT_DISCORD_TOKEN=secret\nB=2'", "line 1: expected NAME=value"),
        ('FAIRFLAT_DISCORD_TOKEN="secret', "line 1: expected NAME=value"),
        (
            "FAIRFLAT_DISCORD_TOKEN=Bot secret",
            "line 1: FAIRFLAT_DISCORD_TOKEN: a token has no spaces",
        ),
        ("FAIRFLAT_DATABASE=~secret/x.db", "line 1: FAIRFLAT_DATABASE: there is no such home"),
        ("FAIRFLAT_IDLE_DAYS=0", "line 1: FAIRFLAT_IDLE_DAYS: .* equal to 1"),
        ("FAIRFLAT_TELEGRAM_API_URL=secret", "line 1: FAIRFLAT_TELEGRAM_API_URL: .* valid URL"),
    ],
)
def test_a_mistake_is_named_with_its_place_and_never_quoted(contents, message, monkeypatch):
    monkeypatch.delenv("FAIRFLAT_DATABASE")
    with pytest.raises(SetupError, match=message) as raised:
        loaded(contents)
    assert "secret" not in str(raised.value)


@pytest.mark.parametrize("page", ["deploy/.env.example", "docs/operations.md"])
def test_every_setting_is_documented(page, pytestconfig):
    text = (pytestconfig.rootpath / page).read_text(encoding="utf-8")
    assert [name for name in VARIABLES if name not in text] == []
