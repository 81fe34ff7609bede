"""`fairflat solve`: problem files in, checked answers out."""

import argparse
import json
import os
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from bot.errors import SetupError
from bot.files.decoding import read_stream, read_text
from bot.files.problem import parse_problem
from bot.text import width_in_cells
from bot.wording.rules import RULE_HELP
from solver import CheckError, Problem, Script, Solution, SolverError, check, negotiate, solve

_INTERNAL_FIELDS = {"assignments", "unrounded_rents"}
_DIRECTION_CONTROLS = {"LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.epilog = "rules:\n" + "\n".join(f"  {rule:12}{use}" for rule, use in RULE_HELP.items())
    parser.add_argument("files", nargs="+", metavar="FILE", help="a problem; - for standard input")
    parser.add_argument(
        "--rule", choices=RULE_HELP, metavar="RULE", help="use this rule instead of the file's"
    )
    parser.add_argument("--script", action="store_true", help="show the negotiation too")
    parser.add_argument(
        "--json", action="store_true", help="print one line of JSON for each file, script included"
    )


def run(arguments: argparse.Namespace) -> int:
    """Exit status 2 if any file has a mistake, and then none is solved; 1 if the solver fails."""
    problems = []
    for file in arguments.files:
        try:
            problems.append(_read(file, arguments.rule))
        except SetupError as error:
            _complain(str(error))
    if len(problems) < len(arguments.files):
        return 2
    for file, problem in zip(arguments.files, problems, strict=True):
        try:
            solution = solve(problem)
            script = negotiate(problem, solution)
            check(problem, solution, script)
        except (SolverError, CheckError) as error:
            _complain(f"{file}: no answer could be proved fair: {error}")
            return 1
        if arguments.json:
            lines = [_as_json(solution, script)]
        else:
            lines = list(_as_text(problem, solution, script if arguments.script else None))
            if len(problems) > 1:
                lines = [f"== {file} ==", *lines, ""]
        try:
            print(*map(_printable, lines), sep="\n", flush=True)
        except BrokenPipeError:
            # The reader has left, as `head` does. Python would complain again at its last flush.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            break
    return 0


def _read(file: str, rule: str | None) -> Problem:
    if file == "-":
        source = "standard input"
        problem = parse_problem(read_stream(sys.stdin.buffer, source), source)
    else:
        problem = parse_problem(read_text(Path(file)), file)
    return problem.model_copy(update={"rule": rule}) if rule else problem


def _complain(message: str) -> None:
    print(f"fairflat: {_printable(message)}", file=sys.stderr)


def _as_json(solution: Solution, script: Script | None) -> str:
    answer = solution.model_dump(mode="json", exclude=_INTERNAL_FIELDS)
    if solution.rule != "lottery":
        del answer["odds"]
    return json.dumps(answer | {"script": script and script.model_dump(mode="json")})


def _as_text(problem: Problem, solution: Solution, script: Script | None) -> Iterator[str]:
    if solution.apartment is None:
        if len(solution.too_small) == len(problem.apartments):
            yield f"No apartment has a bed for each of the {len(problem.people)} people."
        else:
            yield "No universally envy-free split exists: someone would always prefer another room."
            yield "The default rule always has an answer: use --rule least-envy."
        return
    yield f"Take {solution.apartment} (rule: {solution.rule})."
    yield ""
    rows = [(person, room, solution.rents[person]) for person, room in solution.rooms.items()]
    total = ("Total", "", sum(solution.rents.values(), Decimal(0)))
    yield from _table(("Person", "Room", "Rent"), [*rows, total])
    yield ""
    yield from _remarks(solution, unit=Decimal(1).scaleb(-problem.decimals))
    if script:
        yield ""
        yield from _negotiation(script, solution.apartment)


def _remarks(solution: Solution, unit: Decimal) -> Iterator[str]:
    if solution.universally_envy_free:
        yield "Nobody prefers another room, here or in any other apartment."
    elif solution.largest_envy > unit:
        yield f"Largest envy: someone prefers another's room by {solution.largest_envy:,}."
    else:
        yield "Nobody prefers another's room here."
    for person, rent in solution.rents.items():
        if rent < 0:
            yield f"{person} has a negative rent: the others pay them {-rent:,}."
    for person, overrun in solution.over_budget.items():
        yield f"{person} pays {overrun:,} over budget; no fair split fits every budget."
    if solution.odds and len(solution.odds) > 1:
        odds = ", ".join(f"{name} {chance:.1%}" for name, chance in solution.odds.items())
        yield f"Drawn by lot, with these odds: {odds}."
    too_dear = [name for name in solution.set_aside if name not in solution.too_small]
    for label, names in (
        ("Tied with", solution.tied_with),
        ("Set aside for too few beds", solution.too_small),
        ("Set aside for the budgets", too_dear),
    ):
        if names:
            yield f"{label}: {', '.join(names)}."


def _negotiation(script: Script, chosen: str) -> Iterator[str]:
    yield "Start from envy-free rents in every apartment:"
    yield ""
    rows = [
        ("" if at else name, person, room, split.rents[person])
        for name, split in script.start.items()
        for at, (person, room) in enumerate(split.rooms.items())
    ]
    yield from _table(("Apartment", "Person", "Room", "Rent"), rows)
    yield ""
    for number, trade in enumerate(script.trades, 1):
        yield (
            f"{number}. {trade.payer} pays {trade.amount:,} more in {chosen} and that much less in "
            f"{trade.other}; {trade.payee} does the reverse."
        )
    opening = "Now" if script.trades else "No trade is needed:"
    yield f"{opening} everyone likes {chosen} at least as much as any other apartment."


def _table(heading: Sequence[str], rows: Sequence[Sequence[str | Decimal]]) -> Iterator[str]:
    """Names to the left, and the last column, of amounts, to the right."""
    cells = [
        [_printable(cell) if isinstance(cell, str) else f"{cell:,}" for cell in row]
        for row in (heading, *rows)
    ]
    widths = [max(map(width_in_cells, column)) for column in zip(*cells, strict=True)]
    for *names, amount in cells:
        padded = (name + " " * (widths[at] - width_in_cells(name)) for at, name in enumerate(names))
        yield "  ".join(["", *padded, amount.rjust(widths[-1])])


def _printable(text: str) -> str:
    return "".join(
        each
        for each in text
        if unicodedata.category(each) not in ("Cc", "Cs", "Zl", "Zp")
        and unicodedata.bidirectional(each) not in _DIRECTION_CONTROLS
    )
