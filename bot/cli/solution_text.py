"""An answer of `fairflat solve`, as text for a terminal."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal

from bot.text import aligned
from solver import Problem, Script, Solution

_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
_BREAK = re.compile(r"[\t\n\r]+")
_DIRECTION_CONTROLS = {"LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"}


def as_text(problem: Problem, solution: Solution, script: Script | None) -> Iterator[str]:
    """The lines of an answer, with the script if one is given."""
    if solution.apartment is None:
        if len(solution.too_small) == len(problem.apartments):
            yield f"No apartment has a bed for each of the {len(problem.people)} people."
        elif len(solution.too_small + solution.unseatable) == len(problem.apartments):
            yield "No apartment has a room for everyone that they can take."
            yield from _set_aside(solution)
        else:
            yield "No universally envy-free split exists: someone would always prefer another room."
            yield "The default rule always has an answer: use --rule least-envy."
        return
    yield f"Take {solution.apartment} (rule: {solution.rule})."
    yield ""
    yield from _payments(solution)
    yield ""
    yield from _remarks(problem, solution)
    if script:
        yield ""
        yield from _negotiation(problem, script, solution.apartment)


def _payments(solution: Solution) -> Iterator[str]:
    columns = {"Rent": solution.rents}
    if solution.bills:
        in_all = {person: rent + solution.bills[person] for person, rent in solution.rents.items()}
        columns |= {"Bills": solution.bills, "In all": in_all}
    rows: list[Sequence[str | Decimal]] = [
        (person, room, *(column[person] for column in columns.values()))
        for person, room in solution.rooms.items()
    ]
    rows.append(("Total", "", *(sum(each.values(), Decimal(0)) for each in columns.values())))
    yield from _table(("Person", "Room", *columns), rows)


def _remarks(problem: Problem, solution: Solution) -> Iterator[str]:
    for extra, person in solution.extras.items():
        yield f"{person} gets {extra}, for {solution.extra_prices[extra]:,} of their rent."
    if solution.has_envy and solution.largest_envy:
        yield f"Largest envy: someone prefers another's room by {solution.largest_envy:,}."
    elif solution.universally_envy_free:
        yield "Nobody prefers another room, here or in any other apartment."
    else:
        yield "Nobody prefers another's room here."
    if solution.kept_rooms_leave_envy:
        yield "With these rooms kept, no rents are free of envy."
    if solution.rule == "plain":
        yield "Priced alone: nobody is made up for another apartment, and there is no script."
    if problem.step and solution.step != problem.step:
        yield f"Rents are in steps of {solution.step:,}, as the budgets need finer ones."
    for person, rent in solution.rents.items():
        if rent < 0:
            yield f"{person} has a negative rent: the others pay them {-rent:,}."
    for person, overrun in solution.over_budget.items():
        kind = "split" if solution.rule == "plain" else "fair split"
        yield f"{person} pays {overrun:,} over budget; no {kind} fits every budget."
    if solution.odds and len(solution.odds) > 1:
        odds = ", ".join(f"{name} {chance:.1%}" for name, chance in solution.odds.items())
        yield f"Drawn by lot, with these odds: {odds}."
    if solution.tied_with:
        yield f"Tied with: {', '.join(solution.tied_with)}."
    yield from _set_aside(solution)


def _set_aside(solution: Solution) -> Iterator[str]:
    unusable = solution.too_small + solution.unseatable
    too_dear = [name for name in solution.set_aside if name not in unusable]
    for label, names in (
        ("Set aside for too few beds", solution.too_small),
        ("Set aside, as not everyone has a room that they can take", solution.unseatable),
        ("Set aside for the budgets", too_dear),
    ):
        if names:
            yield f"{label}: {', '.join(names)}."


def _negotiation(problem: Problem, script: Script, chosen: str) -> Iterator[str]:
    has_kept_rooms = any(each.fixed for each in problem.apartments)
    proviso = ", as far as kept rooms allow" if has_kept_rooms else ""
    yield f"Start from envy-free rents in every apartment{proviso}:"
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
    """Names to the left, and amounts to the right."""
    columns = []
    for column in zip(heading, *rows, strict=True):
        cells = [printable(cell) if isinstance(cell, str) else f"{cell:,}" for cell in column]
        width = max(map(len, cells)) if isinstance(column[-1], Decimal) else 0
        columns.append([cell.rjust(width) for cell in cells])
    yield from (f"  {line}" for line in aligned(list(zip(*columns, strict=True)), gap="  "))


def printable(text: str) -> str:
    """Without the characters that would let a name control the terminal."""
    return "".join(
        each
        for each in _BREAK.sub(" ", _COLOUR_CODE.sub("", text))
        if unicodedata.category(each) not in ("Cc", "Cs", "Zl", "Zp")
        and unicodedata.bidirectional(each) not in _DIRECTION_CONTROLS
    )
