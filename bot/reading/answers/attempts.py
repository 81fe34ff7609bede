"""Reads values from a message's clauses, and failing that, from fewer of its numbers."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from bot.reading.amounts.splitting import BELIEVABLE_FACTOR
from bot.reading.amounts.vocabulary import Role
from bot.reading.answers import subjects
from bot.reading.answers.asked import AmountReader, Asked
from bot.reading.answers.clauses import Clause, clause_of
from bot.reading.answers.intents import Values
from bot.reading.answers.lexicon import Cue, is_known
from bot.reading.answers.parts import Part
from bot.reading.answers.values import assigned
from bot.reading.doubts import Unclear

_IN_A_DATE = (Role.DIGITS, Role.DASH, Role.PUNCTUATION)
_USUAL_FACTOR = Decimal("2.1")


def values_in(clauses: Sequence[Clause], text: str, asked: Asked) -> Values:
    """Raises `Unclear` if no attempt gives every room an amount. A later attempt is a guess."""
    reader = AmountReader(text, asked, subjects.units_of(clauses))
    upheld = [clause.without(clause.amounts_in(Cue.REPLACED)) for clause in clauses]
    if upheld != clauses and any(clause.amounts for clause in upheld):
        with suppress(Unclear):
            return replace(assigned(upheld, reader), is_guess=True)
    try:
        values = assigned(clauses, reader)
    except Unclear:
        for fewer in _with_fewer_amounts(clauses, reader):
            if fewer != clauses and any(clause.amounts for clause in fewer):
                with suppress(Unclear):
                    return replace(assigned(fewer, reader), is_guess=True)
        raise
    is_guess = values.is_guess or bool(values.converted_from) or subjects.are_doubtful(clauses)
    return replace(values, is_guess=is_guess or _may_be_other_numbers(values, clauses, asked))


def are_only_small_numbers(clauses: Sequence[Clause], reader: AmountReader) -> bool:
    """Whether the text is chat, such as "see you at 7", whose numbers are too small to be rents."""
    is_chat = any(part.role is Role.UNKNOWN for clause in clauses for part in clause.parts)
    if not is_chat or any(clause.has(Cue.MORE, Cue.LESS) for clause in clauses):
        return False
    return all(_is_small(part, reader) for clause in clauses for part in clause.amounts)


def is_about_something_else(clauses: Sequence[Clause]) -> bool:
    """Whether a lone number is like that of "I bought a sofa for 800", by the words around it.

    One strange word may be a typo or slang, unless it is part of a phrase before the number.
    """
    for clause in (each for each in clauses if each.amounts):
        at = clause.parts.index(clause.amounts[0])
        before, after = (
            sum(part.role is Role.UNKNOWN and not is_known(part.word) for part in parts)
            for parts in (clause.parts[:at], clause.parts[at:])
        )
        if before + after > 1 or (before and at > 1):
            return True
    return False


def _may_be_other_numbers(values: Values, clauses: Sequence[Clause], asked: Asked) -> bool:
    """Whether unknown words lead to an unusual list, or to one amount "each".

    That may be a phone number, or what someone else pays.
    """
    stating = [clause for clause in clauses if clause.amounts]
    if any(clause.rooms or clause.has(Cue.ANY_ROOM) for clause in stating):
        return False
    before = stating[0].parts[: stating[0].parts.index(stating[0].amounts[0])]
    amounts = [amount for amount in values.amounts if amount is not None]
    low, high = asked.share / _USUAL_FACTOR, asked.share * _USUAL_FACTOR
    is_usual = all(low <= amount <= high for amount in amounts)
    is_one_for_all = len(amounts) > 1 and any(clause.says_each for clause in stating)
    unknown = sum(part.role is Role.UNKNOWN and not is_known(part.word) for part in before)
    return (unknown > 1 and is_one_for_all) or (unknown > 0 and not is_usual)


def _with_fewer_amounts(clauses: Sequence[Clause], reader: AmountReader) -> Iterator[list[Clause]]:
    yield [_without_small_numbers(clause, reader) for clause in clauses]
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


def _without_small_numbers(clause: Clause, reader: AmountReader) -> Clause:
    """Drops the numbers of "see you at 7" and "I work 9-5"."""
    if clause.has(Cue.MORE, Cue.LESS) or not any(part.word.isalpha() for part in clause.parts):
        return clause
    return clause.without([part for part in clause.amounts if _is_small(part, reader)])


def _is_small(part: Part, reader: AmountReader) -> bool:
    if all(item.role in _IN_A_DATE and len(item.text) < 3 for item in part.items):
        numbers = (int(item.text) for item in part.items if item.role is Role.DIGITS)
        return 0 < max(numbers) * BELIEVABLE_FACTOR < reader.asked.share
    with suppress(Unclear):
        (amount,) = reader.read([part], 1, is_small=True).amounts
        return 0 < amount * BELIEVABLE_FACTOR < reader.asked.share
    return False
