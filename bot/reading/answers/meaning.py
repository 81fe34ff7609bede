"""Weighs the clauses of a message against each other, to find its one `Intent`."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from bot.reading.amounts.slips import slip_in_amount, slip_in_values
from bot.reading.amounts.values import read_values
from bot.reading.answers import scaling, subjects
from bot.reading.answers.asked import AmountReader, Asked
from bot.reading.answers.attempts import are_only_small_numbers, is_about_something_else, values_in
from bot.reading.answers.clauses import Clause, clauses_of
from bot.reading.answers.corrections import corrected, without_objections
from bot.reading.answers.intents import Intent, Topic, Values
from bot.reading.answers.lexicon import Cue
from bot.reading.answers.parts import parts_of
from bot.reading.doubts import Cause, Slip, Unclear

_BESIDE_A_PICK = {Topic.RATHER_NOT, Topic.ANY_ROOM, Topic.CHATTER}
_NOT_WEIGHED = (Topic.INCOME, Topic.PRESENT_RENT, Topic.ABSENCE)
_NEAR_ZERO = Decimal("0.05")


def intent_of(text: str, original: str, asked: Asked) -> Intent:
    """`text` is `original` with its numbers in a standard spelling."""
    typed = clauses_of(parts_of(text, asked.rooms, asked.terms.currency, asked.share))
    clauses = without_objections(typed, AmountReader(text, asked))
    if clauses != typed:  # "Too much. 850?" proposes an amount, and asks nothing.
        text = text.replace("?", ".")
    intent = _unscaled(clauses, text, original, asked)
    per_head = scaling.may_be_per_head(clauses, asked)
    (cap,) = scaling.scaled([intent.cap], asked, per_head=per_head)
    if values := intent.values:
        amounts = scaling.scaled(values.amounts, asked, per_head=per_head)
        if per_head or amounts != values.amounts or clauses != typed:
            values = replace(values, amounts=amounts, is_guess=True)
            return _with_values(values, subjects.topics_of(clauses, text), cap, asked)
        if values.slip is Slip.ALL_FAR_BELOW and sum(filter(None, amounts)) == 100:  # "60/40".
            raise Unclear(Cause.PERCENTAGE)
    return replace(intent, cap=cap)


def _unscaled(clauses: Sequence[Clause], text: str, original: str, asked: Asked) -> Intent:
    topics = subjects.topics_of(clauses, text)
    barred = subjects.barred_in(clauses, asked)
    kept = subjects.without_asides(subjects.without_other_money(clauses))
    rest, cap = subjects.without_cap(kept, AmountReader(text, asked))
    if correction := corrected(rest, AmountReader(text, asked)):
        return _with_values(correction, topics, cap, asked)
    rest = [clause for clause in rest if not clause.only_says_no]
    if rest == clauses and not barred and not asked.barred:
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
        return _despite_unclear_amounts(
            unclear, rest, _without_values(clauses, topics, cap, barred, asked), text, asked
        )
    if values.is_filled_in and topics[0] in (Topic.QUESTION, Topic.OWN_ROOM, Topic.COUPLE):
        return _without_values(clauses, topics, cap, barred, asked)
    if any(values.amounts[room] is not None for room in barred):
        amounts = (None if at in barred else each for at, each in enumerate(values.amounts))
        values = replace(values, amounts=tuple(amounts), is_guess=True)
    if any(each.has(Cue.OTHER_MONEY) for each in clauses) or (
        barred and subjects.may_only_dislike(clauses)
    ):
        values = replace(values, is_guess=True)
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
    picked = subjects.picked_in(clauses)
    remarks = found & {*_NOT_WEIGHED, *[Topic.CAP] * (cap is not None)}
    is_every_room = Topic.ANY_ROOM in found and len(picked) == len(asked.rooms)
    if picked and not is_every_room and found <= _BESIDE_A_PICK | remarks:
        return Intent((Topic.PICK, *_in_order(remarks)), cap=cap, rooms=tuple(picked))
    ordered = _in_order(found)
    if cap is not None and found - remarks == {Topic.ANY_ROOM}:
        ordered = Topic.ANY_ROOM, *_in_order(remarks)
    return Intent(
        ordered, cap=cap, rooms=tuple(sorted(barred) or subjects.rooms_of(clauses, ordered[0]))
    )


def _despite_unclear_amounts(
    unclear: Unclear, clauses: Sequence[Clause], otherwise: Intent, text: str, asked: Asked
) -> Intent:
    """What a text means when its amounts are no answer, as in "is 900 normal?"."""
    is_lone = unclear.cause is Cause.WRONG_COUNT and unclear.found == 1
    if is_lone and text.strip() in map(str, range(1, len(asked.rooms) + 1)):
        return Intent((Topic.PICK,), rooms=(int(text) - 1,))
    if is_lone and otherwise.topic not in (Topic.CHATTER, Topic.PICK):
        return otherwise
    if is_lone and is_about_something_else(clauses):
        return otherwise
    if is_lone:
        amounts = [part for clause in clauses for part in clause.amounts]
        (amount,) = AmountReader(text, asked, subjects.units_of(clauses)).read(amounts, 1).amounts
        if not slip_in_amount(amount, asked.share):
            return Intent((Topic.ONE_AMOUNT,), cap=amount)
    if are_only_small_numbers(clauses, AmountReader(text, asked)):
        return otherwise
    raise unclear


def _in_order(topics: set[Topic]) -> tuple[Topic, ...]:
    return tuple(topic for topic in Topic if topic in topics)


def plain_intent(text: str, asked: Asked) -> Intent:
    """For a text that must hold only amounts, rooms and filler."""
    return _with_values(_plainly(text, asked), (), None, asked)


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
    if Topic.QUESTION in topics and len(set(amounts)) == 1 < len(amounts):  # "So 900 each?"
        values = replace(values, is_guess=True)
    kept = {Topic.VALUES, *topics} - {Topic.CHATTER, *([Topic.CAP] if cap is None else [])}
    if max(amounts) <= asked.share * _NEAR_ZERO:
        kept.add(Topic.REFUSAL)
    return Intent(_in_order(kept), values, cap)
