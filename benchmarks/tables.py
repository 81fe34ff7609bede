"""Figures as Markdown, ready for the docs."""

import resource
import sys
from collections.abc import Sequence
from typing import NamedTuple

from bot.text import aligned


def print_table(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    bordered = [["", *row, ""] for row in (heading, ["---"] * len(heading), *rows)]
    print(*(line.lstrip() for line in aligned(bordered, gap=" | ")), sep="\n")


class Result(NamedTuple):
    case: str
    measured: str
    target: str
    is_met: bool


def report(results: Sequence[Result]) -> int:
    """Print the results, and return the exit status: 1 if a target is missed."""
    print_table(
        ["Case", "Measured", "Target", "Met"],
        [[*result[:3], "yes" if result.is_met else "no"] for result in results],
    )
    return int(not all(result.is_met for result in results))


def peak_megabytes() -> float:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak * (1 if sys.platform == "darwin" else 1024) / 1e6
