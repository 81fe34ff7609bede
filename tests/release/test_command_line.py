"""The `fairflat` command's flags, JSON keys, exit codes and settings in the first release."""

import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from bot.cli import main
from bot.settings import Settings

FLAGS = {
    "demo": ["--pictures"],
    "chat": ["--pictures"],
    "solve": ["--rule", "--script", "--json"],
    "run": [],
    "doctor": [],
    "backup": ["--force"],
    "health": [],
}
PROBLEM = {
    "people": ["Ana", "Ben"],
    "apartments": [
        {"name": "Elm", "rent": 1800, "rooms": ["A", "B"],
         "values": {"Ana": [1000, 800], "Ben": ["$900.00", 900]}},
        {"name": "Oak", "rent": 1800, "rooms": ["C"], "beds": {"C": 2},
         "values": {"Ana": [700], "Ben": [700]}},
        {"name": "Hut", "rent": 100, "rooms": ["D"], "values": {"Ana": [50], "Ben": [50]}},
    ],
    "budgets": {"Ben": 2000}, "rule": "least-envy", "decimals": 2, "normalise": True, "seed": 1,
}  # fmt: skip
ELM = {"rooms": {"Ana": "A", "Ben": "B"}, "rents": {"Ana": "950.00", "Ben": "850.00"}}
ANSWER = ELM | {
    "rule": "least-envy", "apartment": "Elm", "largest_envy": "0.00", "universally_envy_free": True,
    "tied_with": [], "runners_up": ["Oak"], "set_aside": ["Hut"], "too_small": ["Hut"],
    "over_budget": {},
}  # fmt: skip


def solved(capsys, *flags, problem=PROBLEM):
    Path("problem.json").write_text(json.dumps(problem), encoding="utf-8")
    assert main(["solve", "problem.json", "--json", *flags]) == 0
    return json.loads(capsys.readouterr().out)


def exit_code(*words):
    try:
        return main(words)
    except SystemExit as stop:
        return stop.code


@pytest.mark.parametrize("command", FLAGS)
def test_a_command_keeps_its_flags(command, capsys):
    assert exit_code(command, "--help") == 0
    assert set(FLAGS[command]) <= set(capsys.readouterr().out.split())


def test_the_json_answer_keeps_its_keys(capsys):
    answer = solved(capsys)
    assert {key: answer[key] for key in ANSWER} == ANSWER
    assert ELM.items() <= answer["script"]["start"]["Elm"].items()
    assert solved(capsys, "--rule", "lottery")["odds"]["Elm"] == 1


def test_a_trade_keeps_its_keys(capsys):
    apartments = [
        {"name": name, "rent": 300, "rooms": ["A", "B"], "values": {"Ana": ana, "Ben": ben}}
        for name, ana, ben in [("Elm", [200, 200], [100, 100]), ("Oak", [100, 100], [200, 200])]
    ]
    problem = {"people": ["Ana", "Ben"], "apartments": apartments}
    (trade,) = solved(capsys, "--script", problem=problem)["script"]["trades"]
    assert {
        "payer": "Ana",
        "payee": "Ben",
        "amount": "50.00",
        "other": "Oak",
    }.items() <= trade.items()
    assert solved(capsys, "--rule", "universal", problem=problem)["apartment"] is None


def test_solve_reads_several_files_and_standard_input(capsys, monkeypatch):
    solved(capsys)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(json.dumps(PROBLEM).encode())))
    assert main(["solve", "--json", "problem.json", "-"]) == 0
    assert [json.loads(line)["rents"] for line in capsys.readouterr().out.splitlines()] == [
        ELM["rents"]
    ] * 2


@pytest.mark.parametrize(
    ("words", "code"),
    [
        ("", 0),
        ("--version", 0),
        ("fly", 2),
        ("solve missing.json", 2),
        ("run", 2),
        ("backup copy.db", 2),
        ("health", 1),
    ],
)
def test_an_exit_code_stays(words, code):
    assert exit_code(*words.split()) == code


def test_chat_reads_a_pipe_and_its_database_can_be_examined_and_copied():
    def run(*words, typed=""):
        source = "import sys, bot.cli; sys.exit(bot.cli.main())"
        command = [sys.executable, "-c", source, *words]
        return subprocess.run(command, input=typed, capture_output=True, text=True, check=False)

    lines = "Ana: /addapartment Elm; 1800; A, B\nBen: [Join]\nAna (dm): 1000 800\nBen (dm): 900 900"
    chat = run("chat", "--pictures", "pictures", typed=lines)
    assert chat.returncode == 0 and "Take Elm" in chat.stdout
    assert all(each.read_bytes().startswith(b"\x89PNG") for each in Path("pictures").iterdir())
    assert run("doctor").returncode == 1  # It has no token.
    codes = [exit_code("backup", "copy.db", *flags) for flags in ([], [], ["--force"])]
    assert codes == [0, 2, 0]


@pytest.mark.parametrize("is_in_a_file", [True, False])
def test_the_settings_keep_their_names(is_in_a_file, monkeypatch, tmp_path):
    variables = {
        "FAIRFLAT_DISCORD_TOKEN": "abc",
        "FAIRFLAT_TELEGRAM_TOKEN": "1:def",
        "FAIRFLAT_DATABASE": str(tmp_path / "mine.db"),
        "FAIRFLAT_IDLE_DAYS": "30",
        "FAIRFLAT_TELEGRAM_API_URL": "http://127.0.0.1:8081/",
    }
    monkeypatch.delenv("FAIRFLAT_DATABASE")
    defaults = Settings.load()
    assert (defaults.idle_days, defaults.database.parts[-2:]) == (365, ("fairflat", "fairflat.db"))
    if is_in_a_file:
        Path(".env").write_text("".join(f"{name}={value}\n" for name, value in variables.items()))
    else:
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
    settings = Settings.load()
    read = [*settings.secrets, settings.database, settings.idle_days, settings.telegram_api_url]
    assert list(map(str, read)) == list(variables.values())


def test_a_mistake_in_a_setting_exits_with_2(monkeypatch):
    monkeypatch.setenv("FAIRFLAT_IDLE_DAYS", "soon")
    assert [exit_code(command) for command in ("run", "doctor", "health")] == [2, 2, 2]
