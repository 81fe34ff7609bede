"""The manual describes what exists."""

import re
from pathlib import Path

import pytest

from bot.cli import SUBCOMMANDS, main
from bot.conversation.commands import COMMANDS
from bot.hunt import limits
from bot.wording.rules import RULE_HELP
from tests.stage import holds, in_group

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def first_cells(name):
    return " ".join(re.findall(r"^\| (.+?) \|", page(name), re.MULTILINE))


def test_every_command_has_a_row_and_no_other_does():
    cells = first_cells("docs/commands.md")
    assert set(re.findall(r"`/(\w+)`", cells)) == set(COMMANDS)
    assert set(re.findall(r"`fairflat (\w+)`", cells)) == set(SUBCOMMANDS)


def test_every_rule_has_a_row():
    assert [rule for rule in RULE_HELP if f"`{rule}`" not in first_cells("docs/fairness.md")] == []


def test_every_limit_is_given():
    text = page("docs/commands.md") + page("docs/fairness.md")
    figures = [value for name, value in vars(limits).items() if name.startswith("MAX_")]
    assert [each for each in figures if f" {each:,} " not in text] == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_and_paths_lead_somewhere(path):
    text = path.read_text(encoding="utf-8")
    for target, heading in re.findall(r"\]\((?!https:)([^)#]+)#?([^)]*)\)", text):
        assert (path.parent / target).exists(), target
        if heading:
            headings = re.findall(r"^#+ (.+)", page(path.parent / target), re.MULTILINE)
            assert heading in [each.lower().replace("`", "").replace(" ", "-") for each in headings]
    for name in re.findall(r"`((?:bot|solver|storage|tests|benchmarks)/[\w/.]+)`", text):
        assert (ROOT / name).exists(), name


def test_the_readmes_conversation_is_from_the_demo(capsys, monkeypatch):
    monkeypatch.setattr("bot.cli.logs.configure", lambda *_: None)
    main(["demo"])
    lines = re.search(r"```text\n(.*?)```", page("README.md"), re.DOTALL)[1].splitlines()
    assert holds(capsys.readouterr().out, "…".join(line[11:] for line in lines))


async def test_the_examples_of_amounts_are_saved(stage):
    await stage.say("Ana: /addapartment Elm; €2700; Master, Middle, Box room")
    rows = re.findall(r"^\|.*\| (?:Saved|Converted)", page("docs/answering.md"), re.MULTILINE)
    examples = re.findall(r"`(.+?)`", " ".join(rows))
    assert examples
    for example in examples:
        saved, _ = await stage.say(f"Ana (dm): {example}", "Ana (dm): [Change Elm]")
        assert saved.text.startswith("Saved"), example


async def test_the_live_check_gives_the_rents_that_it_promises(stage):
    await stage.say(
        "Ana: /addapartment **x** @everyone; 1000; 2", "Ben: /join", "Ana (dm): 600 400"
    )
    (result,) = in_group(await stage.say("Ben (dm): 500 500"))
    assert holds(result, "Ana … 550 Ben … 450") and "550 and 450" in page("docs/operations.md")
