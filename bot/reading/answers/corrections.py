"""Reads a change to the earlier answer: one amount for another, or two rooms swapped."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from bot.reading.amounts.vocabulary import Role
from bot.reading.answers.asked import AmountReader
from bot.reading.answers.clauses import Clause, clause_of
from bot.reading.answers.intents import Values
from bot.reading.answers.lexicon import Cue
from bot.reading.answers.parts import Part
from bot.reading.doubts import Unclear

_ARROWS = ("->", "-->", "=>", "→", ">")


def corrected(clauses: Sequence[Clause], reader: AmountReader) -> Values | None:
    """The earlier answer with the change that the message asks for, if it is such a message."""
    if not reader.asked.earlier:
        return None
    rooms = sorted({room for clause in clauses for room in clause.rooms if room >= 0})
    if any(clause.amounts for clause in clauses):
        with suppress(Unclear):
            return _replaced(clauses, rooms, reader)
        return None
    amounts = list(reader.asked.earlier)
    rooms = rooms or list(range(len(amounts)))
    if len(rooms) < 2 or not any(clause.has(Cue.SWAP) for clause in clauses):
        return None
    for room, other in zip(rooms, reversed(rooms), strict=True):
        amounts[room] = reader.asked.earlier[other]
    return Values(tuple(amounts), is_guess=True)


def without_objections(clauses: Sequence[Clause], reader: AmountReader) -> list[Clause]:
    """Drops the first amount of "1100 is too much for the loft, say 1050", and keeps its room.

    It stays if it says which amount of the earlier answer is meant.
    """
    if not any(map(_turned_down, clauses)):
        return list(clauses)
    if not any(clause.has(Cue.CAP) for clause in clauses) and corrected(clauses, reader):
        return list(clauses)
    kept: list[Clause] = []
    rooms: list[Part] = []
    for at, clause in enumerate(clauses):
        unwanted = _turned_down(clause)
        if unwanted and any(
            each.amounts for each in (clause.without(unwanted), *clauses[at + 1 :])
        ):
            rooms = [part for part in clause.parts if part.rooms]
            end = max(span.end for span in clause.spans if span.cue is Cue.OBJECTION)
            clause = clause_of([part for part in clause.parts[end:] if not part.rooms])
        elif unwanted:  # With no room, what is left says that money is tight.
            clause = clause.without(clause.parts if clause.rooms else unwanted)
        if clause.amounts:
            is_for_them = not clause.rooms and not clause.has(Cue.CAP)
            kept.append(clause_of([*rooms, *clause.parts]) if is_for_them else clause)
            rooms = []
        elif clause.parts:
            kept.append(clause)
    return kept


def _turned_down(clause: Clause) -> list[Part]:
    """The one amount that a clause opens by objecting to. "Over 900 is too much" is a cap."""
    objected = clause.amounts_in(Cue.OBJECTION)
    if not objected or objected != clause.amounts[:1] or clause.has(Cue.CAP):
        return []
    return [] if objected[0].is_a_list else objected


def _replaced(
    clauses: Sequence[Clause], rooms: Sequence[int], reader: AmountReader
) -> Values | None:
    """For "800, not 850" and "loft from 850 to 800", where 850 is in the earlier answer."""
    parts = [part for clause in clauses for part in clause.parts]
    numbers = [half for clause in clauses for part in clause.amounts for half in _halves(part)]
    if len(numbers) != 2 or len(rooms) > 1:
        return None
    taken_back = [
        part
        for clause in clauses
        for part in (*clause.amounts_in(Cue.REPLACED), *clause.amounts_in(Cue.OBJECTION))
    ]
    links = (item for part in parts for item in part.items)
    if numbers[1] in taken_back:
        numbers.reverse()
    elif not taken_back and not any(item.role is Role.OR or item.text in _ARROWS for item in links):
        return None
    old, new = (reader.read([number], 1).amounts[0] for number in numbers)
    earlier = reader.asked.earlier
    meant = [at for at in rooms or range(len(earlier)) if earlier[at] == old]
    amounts = tuple(new if at in meant else amount for at, amount in enumerate(earlier))
    return Values(amounts, is_guess=True) if meant else None


def _halves(amount: Part) -> Iterator[Part]:
    """Both ends of "850 to 800", which is one part, or else the part itself."""
    start = 0
    for at, item in enumerate(amount.items):
        if item.role is Role.OR or item.text in _ARROWS:
            yield replace(amount, items=amount.items[start:at])
            start = at + 1
    yield replace(amount, items=amount.items[start:])
