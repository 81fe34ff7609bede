import io
import json
import sys
from pathlib import Path
from typing import get_args

import pytest

from bot.cli import main
from bot.cli import solve as command
from bot.wording.rules import RULE_HELP
from solver import RuleName, solve

SAMPLE = Path(__file__).parents[3] / "docs" / "hunt.json"


def two_people(first="Ana", **options):
    rooms = ["Front", "Back"]
    keen, cool = [200, 200], [100, 100]
    return {
        "people": [first, "Ben"],
        "apartments": [
            {"name": "Elm", "rent": 300, "rooms": rooms, "values": {first: keen, "Ben": cool}},
            {"name": "Oak", "rent": 300, "rooms": rooms, "values": {first: cool, "Ben": keen}},
        ],
        **options,
    }


@pytest.fixture
def run(tmp_path, capsys):
    def run(*documents, options=()):
        paths = [tmp_path / f"{number}.json" for number in range(len(documents))]
        for path, document in zip(paths, documents, strict=True):
            path.write_text(json.dumps(document))
        return main(["solve", *map(str, paths), *options]), *capsys.readouterr()

    return run


def test_the_table_and_the_script(run):
    status, out, _ = run(two_people(), options=["--script"])
    assert status == 0
    assert out.startswith("Take Elm (rule: least-envy).")
    assert "  Ana     Front  200.00\n  Ben     Back   100.00\n  Total          300.00\n" in out
    assert "Tied with: Oak." in out
    assert "1. Ana pays 50.00 more in Elm and that much less in Oak; Ben does the reverse." in out
    assert "pays 50.00" not in run(two_people())[1]


def test_json_has_one_line_for_each_file(run):
    files = two_people(), two_people(rule="lottery"), two_people(rule="universal")
    status, out, _ = run(*files, options=["--json"])
    default, lottery, universal = map(json.loads, out.splitlines())
    assert status == 0
    assert default["rents"] == {"Ana": "200.00", "Ben": "100.00"}
    assert default["script"]["trades"] == [
        {"payer": "Ana", "payee": "Ben", "amount": "50.00", "other": "Oak"}
    ]
    assert not default.keys() & {"assignments", "unrounded_rents", "odds"}
    assert lottery["odds"] == {"Elm": 0.5, "Oak": 0.5}
    assert (universal["apartment"], universal["script"]) == (None, None)


def test_without_a_universal_split_the_default_is_offered(run):
    status, out, _ = run(two_people(rule="maximin"), options=["--rule", "universal"])
    assert status == 0
    assert "No universally envy-free split exists" in out
    assert "--rule least-envy" in out


def test_bills_and_extras_are_shown_so_that_they_add_up(run):
    document = two_people(heads={"ana": 2}, step="5")
    document["apartments"] = document["apartments"][:1]
    document["apartments"][0] |= {"bills": "$90", "extras": {"Parking": {"Ana": 10, "Ben": "30"}}}
    _, out, _ = run(document)
    assert "  Ana     Front  165.00  60.00  225.00\n  Ben     Back   135.00  30.00  165.00\n" in out
    assert "  Total          300.00  90.00  390.00\n" in out
    assert "Ben gets Parking, for 20.00 of their rent." in out
    answer = json.loads(run(document, options=["--json"])[1])
    assert answer["bills"] == {"Ana": "60.00", "Ben": "30.00"}
    assert (answer["extras"], answer["step"]) == ({"Parking": "Ben"}, "5.00")


def test_when_nobody_can_be_seated_the_cause_is_named(run):
    document = two_people()
    for apartment in document["apartments"]:
        apartment["values"] = {"Ana": [1, None], "Ben": [1, None]}
    status, out, _ = run(document)
    assert status == 0
    assert out.startswith("No apartment has a room for everyone that they can take.")


def test_plain_keeps_a_budget_and_says_that_it_has_no_script(run):
    _, out, _ = run(two_people(rule="plain", budgets={"Ana": 90}), options=["--script"])
    assert "Ana     Front   90.00" in out
    assert "there is no script" in out


def test_an_overrun_is_shown(run):
    _, out, _ = run(two_people(budgets={"Ana": 140, "Ben": 150}))
    assert "Ana pays 10.00 over budget" in out
    assert "Set aside for the budgets: " in out


@pytest.mark.parametrize("options", [["--script"], ["--json"]])
def test_no_terminal_escape_gets_through(run, options):
    name = "\x1b[2J\x9b\u202eAna\n"
    printed = [
        *run(two_people(name), options=options)[1:],
        *run(two_people(budgets={name: []}))[1:],
    ]
    assert "Ana" in printed[0]
    assert not set("".join(printed)) & set("\x1b\x9b\u202e")


def test_a_pasted_name_loses_its_colours_but_keeps_its_words_apart(run):
    assert "  Ana Lee  Front" in run(two_people("\x1b[32mAna\tLee\x1b[0m"))[1]


def test_wide_names_line_up(run):
    assert (
        "  山田花子  Front  200.00\n  Ben       Back   100.00\n" in run(two_people("山田花子"))[1]
    )


def test_standard_input_in_utf_16_gives_the_same_as_the_file(monkeypatch, capsys):
    assert main(["solve", str(SAMPLE)]) == 0
    expected = capsys.readouterr().out
    saved = SAMPLE.read_text().replace("\n", "\r\n").encode("utf-16")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(saved)))
    assert main(["solve", "-"]) == 0
    assert capsys.readouterr().out == expected


def test_every_bad_file_is_named_and_nothing_is_solved(run):
    status, out, err = run(two_people(), two_people(rules="x"), [])
    assert (status, out) == (2, "")
    assert "1.json: unknown key 'rules'; did you mean 'rule'?" in err
    assert "2.json: should hold one object" in err


def test_an_answer_that_fails_the_check_is_not_printed(run, monkeypatch):
    def mistaken(problem):
        return solve(problem).model_copy(update={"largest_envy": 0})

    monkeypatch.setattr(command, "solve", mistaken)
    status, out, err = run(two_people())
    assert (status, out) == (1, "")
    assert "no answer could be proved fair" in err


def test_help_explains_every_rule(capsys):
    with pytest.raises(SystemExit):
        main(["solve", "--help"])
    out = capsys.readouterr().out
    assert all(rule in out and RULE_HELP[rule] in out for rule in get_args(RuleName))
