"""Decides what a private message means: values, a cap, or something else that needs an answer."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.amounts.shorthand import spelt_out
from bot.reading.amounts.slips import slip_in_amount, slip_in_values
from bot.reading.amounts.values import Reading, read_amount, read_values
from bot.reading.answers import subjects
from bot.reading.answers.asked import Asked, Digits
from bot.reading.answers.attempts import values_in
from bot.reading.answers.clauses import Clause, clauses_of
from bot.reading.answers.intents import Intent, OneAmount, Topic, Values
from bot.reading.answers.lexicon import Cue, cues, is_known
from bot.reading.answers.number_words import in_digits
from bot.reading.answers.parts import parts_of, without_apostrophes
from bot.reading.doubts import Cause, Unclear
from bot.reading.phrasebook import plain, plain_words

_LONGEST_IN_OWN_WORDS = 1000
_NEAR_ZERO = Decimal("0.05")


def read_answer(text: str, asked: Asked) -> Intent:
    """What the text says in answer to `asked`. Raises `Unclear` if its amounts cannot be read."""
    if len(text) > _LONGEST_IN_OWN_WORDS:
        return Intent((Topic.VALUES,), _plainly(text, asked))
    typed = without_apostrophes(spelt_out(text))
    spelt = in_digits(typed)
    if spelt == typed.casefold():
        return _intent(typed, text, asked)
    with suppress(Unclear):
        intent = _intent(typed, text, asked)
        if intent.values or intent.cap:
            return intent
    intent = _intent(spelt, spelt, asked)
    return replace(intent, values=intent.values and replace(intent.values, is_guess=True))


def read_one_amount(text: str, terms: Terms, near: Decimal) -> OneAmount | Topic:
    """The one amount of a text, such as a budget, or else what the text is about."""
    reading: Reading | None
    try:
        reading = read_amount(text, terms, near)
    except Unclear:
        if len(text) > _LONGEST_IN_OWN_WORDS:
            raise
        reading = None
    asked = Asked((), near, terms)
    typed = in_digits(without_apostrophes(spelt_out(text)))
    clauses = clauses_of(parts_of(typed, (), terms.currency, near))
    kept = subjects.without_asides(clauses)
    if reading and kept == clauses:
        return OneAmount(reading)
    capped = [clause for clause in kept if clause.has(Cue.CAP) and clause.amounts]
    amounts = [part for clause in capped or kept for part in clause.amounts]
    if not amounts:
        return subjects.topics_of(clauses, typed)[0]
    reading = Digits(typed, asked, subjects.units_of(capped or kept)).read(amounts, 1)
    slip = slip_in_amount(reading.amounts[0], near)
    return OneAmount(replace(reading, slip=slip), subjects.are_doubtful(capped or kept))


def has_second_thoughts(text: str) -> bool:
    """Whether the text takes something back, as "oops, 1250 950 850" does."""
    words = plain_words(text[:_LONGEST_IN_OWN_WORDS])
    found = (cues().longest_at(words, at) for at in range(len(words)))
    return any(cue is Cue.SECOND_THOUGHTS for cue, _ in filter(None, found))


def is_everyday_word(word: str) -> bool:
    """Whether the reader knows this word, so that it is unlikely to be meant as a name."""
    return is_known(plain(word))


def _intent(text: str, original: str, asked: Asked) -> Intent:
    clauses = clauses_of(parts_of(text, asked.rooms, asked.terms.currency, asked.share))
    topics = subjects.topics_of(clauses, text)
    barred = subjects.barred_in(clauses, asked)
    kept = subjects.without_asides(clauses)
    rest, cap = subjects.without_cap(kept, Digits(text, asked))
    rest = [clause for clause in rest if not clause.only_says_no]
    if len(rest) == len(clauses) and not barred and not asked.barred:
        with suppress(Unclear):
            return _with_values(_plainly(original, asked), topics, None, asked)
    if not any(clause.amounts for clause in rest):
        return _without_values(clauses, topics, cap, barred, asked)
    try:
        values = values_in(rest, text, replace(asked, barred=asked.barred | barred))
    except Unclear as unclear:
        if cap is not None:
            with suppress(Unclear):
                values = replace(values_in(kept, text, asked), is_guess=True)
                return _with_values(values, topics, None, asked)
        return _failing(
            unclear, rest, _without_values(clauses, topics, cap, barred, asked), text, asked
        )
    if any(values.amounts[room] is not None for room in barred):
        amounts = (None if at in barred else each for at, each in enumerate(values.amounts))
        values = replace(values, amounts=tuple(amounts), is_guess=True)
    return _with_values(values, topics, cap, asked)


def _without_values(
    clauses: Sequence[Clause],
    topics: Sequence[Topic],
    cap: Decimal | None,
    barred: frozenset[int],
    asked: Asked,
) -> Intent:
    if len(barred) == len(asked.rooms) or subjects.only_say_no(clauses):
        return Intent((Topic.REFUSAL,))
    found = {*topics, *[Topic.CANNOT_TAKE] * bool(barred)}
    if cap is not None:  # "Anything over 900 and I'm out" refuses no place.
        found.discard(Topic.REFUSAL)
    ordered = _in_order(found)
    return Intent(
        ordered, cap=cap, rooms=tuple(sorted(barred) or subjects.rooms_of(clauses, ordered[0]))
    )


def _failing(
    unclear: Unclear, clauses: Sequence[Clause], otherwise: Intent, text: str, asked: Asked
) -> Intent:
    """What a text means when its amounts are no answer, as in "is 900 normal?"."""
    is_lone = unclear.cause is Cause.WRONG_COUNT and unclear.found == 1
    is_partial = unclear.cause is Cause.ROOM_MISSING
    if is_partial and otherwise.topic in (Topic.QUESTION, Topic.OWN_ROOM, Topic.COUPLE):
        return otherwise
    if is_lone and otherwise.topic is not Topic.CHATTER:
        return otherwise
    if is_lone:
        amounts = [part for clause in clauses for part in clause.amounts]
        (amount,) = Digits(text, asked, subjects.units_of(clauses)).read(amounts, 1).amounts
        if not slip_in_amount(amount, asked.share):
            return Intent((Topic.ONE_AMOUNT,), cap=amount)
    raise unclear


def _in_order(topics: set[Topic]) -> tuple[Topic, ...]:
    return tuple(topic for topic in Topic if topic in topics)


def _plainly(text: str, asked: Asked) -> Values:
    reading = read_values(text, asked.rooms, asked.cost, asked.terms)
    return Values(reading.amounts, reading.converted_from, reading.slip)


def _with_values(
    values: Values, topics: Sequence[Topic], cap: Decimal | None, asked: Asked
) -> Intent:
    given = [pair for pair in zip(values.amounts, asked.rooms, strict=True) if pair[0] is not None]
    amounts, rooms = [amount or Decimal(0) for amount, _ in given], [room for _, room in given]
    if not rooms:
        return Intent((Topic.REFUSAL,))
    cost = (
        asked.cost if len(rooms) == len(asked.rooms) else asked.share * sum(r.beds for r in rooms)
    )
    values = replace(values, slip=slip_in_values(amounts, rooms, cost))
    kept = {Topic.VALUES, *topics} - {Topic.CHATTER, *([Topic.CAP] if cap is None else [])}
    if max(amounts) <= asked.share * _NEAR_ZERO:
        kept.add(Topic.REFUSAL)
    return Intent(_in_order(kept), values, cap)
