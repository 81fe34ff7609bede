"""`fairflat solve`: problem files in, checked answers out."""

import argparse
import json
import os
import sys
from pathlib import Path

from bot.cli.solution_text import as_text, printable
from bot.errors import SetupError
from bot.files.decoding import read_stream, read_text
from bot.files.problem import parse_problem
from bot.wording.rules import RULE_HELP
from solver import CheckError, Problem, Script, Solution, SolverError, check, negotiate, solve

_INTERNAL_FIELDS = {"assignments", "unrounded_rents"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's files and flags."""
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
    """Solve each file and print its answer.

    Exits with 2 if any file has a mistake, and then none is solved; with 1 if the solver fails.
    """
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
            lines = list(as_text(problem, solution, script if arguments.script else None))
            if len(problems) > 1:
                lines = [f"== {file} ==", *lines, ""]
        try:
            print(*map(printable, lines), sep="\n", flush=True)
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
    print(f"fairflat: {printable(message)}", file=sys.stderr)


def _as_json(solution: Solution, script: Script | None) -> str:
    answer = solution.model_dump(mode="json", exclude=_INTERNAL_FIELDS)
    if solution.rule != "lottery":
        del answer["odds"]
    return json.dumps(answer | {"script": script and script.model_dump(mode="json")})
