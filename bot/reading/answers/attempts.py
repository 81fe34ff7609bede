"""Reads values from a message's clauses, and failing that, from fewer of its numbers."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from bot.reading.amounts.splitting import BELIEVABLE_FACTOR
from bot.reading.amounts.vocabulary import Role
from bot.reading.answers import subjects
from bot.reading.answers.asked import Asked, Digits
from bot.reading.answers.clauses import Clause, clause_of
from bot.reading.answers.intents import Values
from bot.reading.answers.lexicon import Cue
from bot.reading.answers.parts import Part
from bot.reading.answers.values import assigned
from bot.reading.doubts import Unclear

_USUAL_FACTOR = Decimal("1.6")


def values_in(clauses: Sequence[Clause], text: str, asked: Asked) -> Values:
    """Raises `Unclear` if no attempt gives every room an amount. A later attempt is a guess."""
    digits = Digits(text, asked, subjects.units_of(clauses))
    upheld = [clause.without(clause.amounts_in(Cue.REPLACED)) for clause in clauses]
    if upheld != clauses and any(clause.amounts for clause in upheld):
        with suppress(Unclear):
            return replace(assigned(upheld, digits), is_guess=True)
    try:
        values = assigned(clauses, digits)
    except Unclear:
        for fewer in _with_fewer_amounts(clauses, digits):
            if fewer != clauses and any(clause.amounts for clause in fewer):
                with suppress(Unclear):
                    return replace(assigned(fewer, digits), is_guess=True)
        raise
    is_guess = values.is_guess or bool(values.converted_from) or subjects.are_doubtful(clauses)
    return replace(values, is_guess=is_guess or _may_be_other_numbers(values, clauses, asked))


def are_only_small_numbers(clauses: Sequence[Clause], digits: Digits) -> bool:
    """Whether the text is chat, such as "see you at 7", whose numbers are too small to be rents."""
    is_chat = any(part.role is Role.UNKNOWN for clause in clauses for part in clause.parts)
    return is_chat and not any(_without_small_numbers(each, digits).amounts for each in clauses)


def _may_be_other_numbers(values: Values, clauses: Sequence[Clause], asked: Asked) -> bool:
    """Whether an unusual list stands among unknown words, as a phone number would."""
    stating = [clause for clause in clauses if clause.amounts]
    is_chat = any(part.role is Role.UNKNOWN for clause in stating for part in clause.parts)
    low, high = asked.share / _USUAL_FACTOR, asked.share * _USUAL_FACTOR
    is_usual = all(low <= amount <= high for amount in values.amounts if amount is not None)
    return is_chat and not is_usual and not any(clause.rooms for clause in stating)


def _with_fewer_amounts(clauses: Sequence[Clause], digits: Digits) -> Iterator[list[Clause]]:
    yield [_without_small_numbers(clause, digits) for clause in clauses]
    yield from _after_second_thoughts(clauses)
    yield [clause for clause in clauses if not clause.has(Cue.DOUBT)]


def _after_second_thoughts(clauses: Sequence[Clause]) -> Iterator[list[Clause]]:
    """Without the amount before the last "no wait", and then without all before it."""
    for at in reversed(range(len(clauses))):
        ends = [end for cue, _, end in clauses[at].spans if cue is Cue.SECOND_THOUGHTS]
        if ends:
            before, after = clauses[at].parts[: ends[-1]], clause_of(clauses[at].parts[ends[-1] :])
            if after.amounts and not after.rooms and clauses[at].rooms:  # "Loft 900 no wait 850".
                room = [part for part in before if part.rooms][-1]
                kept = clause_of([*before[: before.index(room) + 1], *after.parts])
                yield [*clauses[:at], kept, *clauses[at + 1 :]]
            yield [after, *clauses[at + 1 :]]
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
    return clause.without([part for part in clause.amounts if is_small(part)])
