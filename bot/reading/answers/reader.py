"""The ways in: read an answer about rooms, or a single amount such as a budget."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.amounts.shorthand import spelt_out
from bot.reading.amounts.slips import slip_in_amount
from bot.reading.amounts.values import Reading, read_amount
from bot.reading.answers import scaling, subjects
from bot.reading.answers.asked import AmountReader, Asked
from bot.reading.answers.clauses import clauses_of
from bot.reading.answers.intents import Intent, OneAmount, Topic
from bot.reading.answers.lexicon import Cue
from bot.reading.answers.meaning import intent_of, plain_intent
from bot.reading.answers.number_words import in_digits
from bot.reading.answers.parts import parts_of, without_apostrophes
from bot.reading.answers.ranges import with_dashes, with_middles
from bot.reading.answers.room_numbers import (
    lists_room_numbers,
    with_ends_numbered,
    with_lists_numbered,
)
from bot.reading.doubts import Cause, Unclear, refuse_if_too_long
from storage.records import Room

_LONGEST_IN_OWN_WORDS = 500
_BARE_AMOUNTS = re.compile(r"[0-9]{3,}(?: [0-9]{3,})+")
_SENTENCE_END = re.compile(r"(?<=[.!?])\s|\n")
_SQUARE_METRES = re.compile(r"(?<=\d) ?m2\b", re.IGNORECASE)
_NUMBERS_FOR_A_ROOM = 4


def read_answer(text: str, asked: Asked) -> Intent:
    """What the text says in answer to `asked`. Raises `Unclear` if its amounts cannot be read."""
    if not _is_short(text, asked.rooms):
        return _from_long_text(text, asked)
    return _from_bare_amounts(text, asked) or _from_own_words(text, asked)


def _from_bare_amounts(text: str, asked: Asked) -> Intent | None:
    """A short cut for the commonest answer: a believable amount for each room, and no words."""
    if asked.barred or not _BARE_AMOUNTS.fullmatch(text):
        return None
    with suppress(Unclear):
        intent = plain_intent(text, asked)
        values = intent.values
        if values and values.amounts == scaling.scaled(values.amounts, asked, per_head=False):
            return None if values.slip else intent
    return None


def _from_own_words(text: str, asked: Asked) -> Intent:
    count = len(asked.rooms)
    text = with_dashes(_SQUARE_METRES.sub(" m²", text))
    text = with_ends_numbered(text, count)
    if lists_room_numbers(text):
        text = with_lists_numbered(text, count)
    try:
        return _from_short_text(text, asked)
    except Unclear as unclear:
        rewritten = with_lists_numbered(text, count)
        if unclear.cause is Cause.RANGE:
            rewritten = with_middles(rewritten)
        if rewritten == text:
            raise
        return _as_guess(_from_short_text(rewritten, asked))


def _from_short_text(text: str, asked: Asked) -> Intent:
    typed = without_apostrophes(spelt_out(text))
    spelt = in_digits(typed)
    if spelt == typed.casefold():
        return intent_of(typed, text, asked)
    with suppress(Unclear):
        intent = intent_of(typed, text, asked)
        if intent.values or intent.cap:
            return intent
    return _as_guess(intent_of(spelt, spelt, asked))


def read_one_amount(text: str, terms: Terms, near: Decimal, heads: int = 1) -> OneAmount | Topic:
    """The one amount of a text, such as a budget, or else what the text is about."""
    reading: Reading | None
    try:
        reading = read_amount(text, terms, near)
    except Unclear:
        if not _is_short(text, ()):
            raise
        reading = None
    asked = Asked((), near, terms, heads=heads)
    typed = in_digits(without_apostrophes(spelt_out(text)))
    clauses = clauses_of(parts_of(typed, (), terms.currency, near))
    kept = subjects.without_asides(clauses)
    capped = [clause for clause in kept if clause.has(Cue.CAP) and clause.amounts] or kept
    is_plain = reading is not None and kept == clauses
    if reading is None or not is_plain:
        amounts = [part for clause in capped for part in clause.amounts]
        if not amounts:
            return subjects.topics_of(clauses, typed)[0]
        reading = AmountReader(typed, asked, subjects.units_of(capped)).read(amounts, 1)
    per_head = scaling.may_be_per_head(capped, asked)
    amount = scaling.scaled(reading.amounts, asked, per_head=per_head)[0] or Decimal(0)
    is_guess = (
        per_head or reading.amounts != (amount,) or (not is_plain and subjects.are_doubtful(capped))
    )
    return OneAmount(
        replace(reading, amounts=(amount,), slip=slip_in_amount(amount, near)), is_guess
    )


def _from_long_text(text: str, asked: Asked) -> Intent:
    """Plain amounts, or else a guess from the sentences that have digits, or from the opening."""
    refuse_if_too_long(text)
    sentences = [each for each in _SENTENCE_END.split(text) if any(map(str.isdigit, each))]
    gist = "\n".join(sentences) or text[:_LONGEST_IN_OWN_WORDS]
    if not _is_short(gist, asked.rooms):
        return plain_intent(text, asked)
    return _as_guess(read_answer(gist, asked))


def _as_guess(intent: Intent) -> Intent:
    return replace(intent, values=intent.values and replace(intent.values, is_guess=True))


def _is_short(text: str, rooms: Sequence[Room]) -> bool:
    """Whether every word of the text can be weighed in good time."""
    numbers = len(re.findall(r"\d+", text))
    longest = _LONGEST_IN_OWN_WORDS + sum(len(room.name) for room in rooms)
    return len(text) <= longest and numbers <= _NUMBERS_FOR_A_ROOM * (len(rooms) + 3)
