"""Reads values from a message's clauses, and failing that, from fewer of its numbers."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from bot.reading.amounts.splitting import BELIEVABLE_FACTOR
from bot.reading.answers import subjects
from bot.reading.answers.asked import Asked, Digits
from bot.reading.answers.clauses import Clause, clause_of
from bot.reading.answers.intents import Values
from bot.reading.answers.lexicon import Cue
from bot.reading.answers.parts import Part
from bot.reading.answers.values import assigned
from bot.reading.doubts import Unclear


def values_in(clauses: Sequence[Clause], text: str, asked: Asked) -> Values:
    """Raises `Unclear` if no attempt gives every room an amount. A later attempt is a guess."""
    digits = Digits(text, asked, subjects.units_of(clauses))
    try:
        values = assigned(clauses, digits)
    except Unclear:
        for fewer in _with_fewer_amounts(clauses, digits):
            if fewer != clauses and any(clause.amounts for clause in fewer):
                with suppress(Unclear):
                    return replace(assigned(fewer, digits), is_guess=True)
        raise
    is_guess = values.is_guess or bool(values.converted_from) or subjects.are_doubtful(clauses)
    return replace(values, is_guess=is_guess)


def _with_fewer_amounts(clauses: Sequence[Clause], digits: Digits) -> Iterator[list[Clause]]:
    yield [_without_small_numbers(clause, digits) for clause in clauses]
    yield [clause for clause in clauses if not clause.has(Cue.DOUBT)]
    for at in reversed(range(len(clauses))):
        ends = [end for cue, _, end in clauses[at].spans if cue is Cue.SECOND_THOUGHTS]
        if ends:
            yield [clause_of(clauses[at].parts[ends[-1] :]), *clauses[at + 1 :]]
            return


def _without_small_numbers(clause: Clause, digits: Digits) -> Clause:
    """Drops the 7 of "see you at 7"."""

    def is_small(part: Part) -> bool:
        with suppress(Unclear):
            (amount,) = digits.read([part], 1, is_small=True).amounts
            return 0 < amount * BELIEVABLE_FACTOR < digits.asked.share
        return False

    if clause.has(Cue.MORE, Cue.LESS) or not any(part.word.isalpha() for part in clause.parts):
        return clause
    small = [part for part in clause.amounts if is_small(part)]
    return clause_of([part for part in clause.parts if part not in small]) if small else clause
