"""Sorts a message's clauses by what they are about, from their cues."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from bot.reading.amounts.vocabulary import Item, Role
from bot.reading.answers.asked import AmountReader, Asked
from bot.reading.answers.clauses import NO_AMOUNT, Clause
from bot.reading.answers.intents import Topic
from bot.reading.answers.lexicon import Cue
from bot.reading.doubts import Unclear
from bot.reading.replies import is_courtesy

_ASIDES = (Cue.INCOME, Cue.PRESENT_RENT)
_DOUBTFUL = (
    Cue.AS_LISTED,
    Cue.DOUBT,
    Cue.REPLACED,
    Cue.OBJECTION,
    Cue.BILLS,
    Cue.OTHER_MONEY,
    Cue.QUESTION,
    Cue.REFUSAL,
    Cue.CANNOT_TAKE,
    Cue.RATHER_NOT,
    Cue.MORE,
    Cue.LESS,
)


def topics_of(clauses: Sequence[Clause], text: str) -> list[Topic]:
    """The topics that have a cue in the text, the main one first."""
    cued = {span.cue.name for clause in clauses for span in clause.spans} - {Cue.PICK.name}
    if "?" in text:
        cued.add(Topic.QUESTION.name)
    if Topic.QUESTION.name not in cued:
        cued.discard(Cue.BILLS.name)
    if Cue.NO_SHARING.name in cued:
        cued.discard(Cue.COUPLE.name)
    if _is_yearly(clauses):
        cued.add(Topic.INCOME.name)
    if sum(part.word == NO_AMOUNT for clause in clauses for part in clause.parts) > 1 and not any(
        clause.amounts or clause.rooms for clause in clauses
    ):
        cued.add(Topic.REFUSAL.name)
    return [topic for topic in Topic if topic.name in cued] or [Topic.CHATTER]


def rooms_of(clauses: Sequence[Clause], topic: Topic) -> list[int]:
    """The rooms that a topic without amounts is about."""
    owned = [room for clause in clauses for room in clause.rooms_in(Cue.OWN_ROOM)]
    mentioned = [room for clause in clauses for room in clause.rooms if room >= 0]
    return list(dict.fromkeys(owned if topic is Topic.OWN_ROOM and owned else mentioned))


def picked_in(clauses: Sequence[Clause]) -> list[int]:
    """The rooms that are named with a liking, or with nothing else said of them."""
    picked = []
    for clause in clauses:
        is_bare = not any(part.role is Role.UNKNOWN for part in clause.parts)
        is_bare = is_bare or clause.has(Cue.ANY_ROOM)
        is_bare = is_bare and not clause.amounts
        if (is_bare or clause.has(Cue.PICK)) and not clause.has(*_DOUBTFUL):
            picked += [room for room in clause.rooms if room >= 0]
    return list(dict.fromkeys(picked))


def barred_in(clauses: Sequence[Clause], asked: Asked) -> frozenset[int]:
    """The rooms that the text says its author cannot take, other than by `no` in a list."""
    barred = set()
    has_amounts = any(clause.amounts for clause in clauses)
    for clause in clauses:
        if not clause.amounts:
            barred.update(clause.rooms_in(Cue.CANNOT_TAKE))
            barred.update(clause.rooms_in(Cue.RATHER_NOT) if has_amounts else ())
        if clause.only_says_no:
            barred.update(room for room in clause.rooms if room >= 0)
        if clause.has(Cue.NO_SHARING):
            barred.update(at for at, room in enumerate(asked.rooms) if room.beds > 1)
    return frozenset(barred)


def may_only_dislike(clauses: Sequence[Clause]) -> bool:
    """Whether a room of `barred_in` may be one that its author would still take."""
    refusing = (each for each in clauses if each.has(Cue.CANNOT_TAKE))
    is_guessed = any(part.is_guess for clause in refusing for part in clause.parts)
    return is_guessed or any(clause.rooms_in(Cue.RATHER_NOT) for clause in clauses)


def only_say_no(clauses: Sequence[Clause]) -> bool:
    """Whether the text is only `no`, once or once for each room."""
    parts = (part for clause in clauses for part in clause.parts)
    words = [part.word for part in parts if not is_courtesy(part.word)]
    return NO_AMOUNT in words and not any(word.isalnum() or word == "@" for word in words)


def without_asides(clauses: Sequence[Clause]) -> list[Clause]:
    """Leaves out incomes and present rents, which must never be taken for values."""
    cues = {span.cue for clause in clauses for span in clause.spans}
    is_aside = bool(cues.intersection(_ASIDES)) or _is_yearly(clauses)
    if _has_lone_amount(clauses) and Cue.CAP not in cues and is_aside:
        return []
    return [clause for clause in clauses if not (clause.has(*_ASIDES) and clause.amounts)]


def without_other_money(clauses: Sequence[Clause]) -> list[Clause]:
    """Leaves out deposits, fees, phone numbers and the like."""
    return [
        clause if _is_a_difference(clause) else clause.without(clause.amounts_in(Cue.OTHER_MONEY))
        for clause in clauses
    ]


def without_cap(
    clauses: Sequence[Clause], reader: AmountReader
) -> tuple[list[Clause], Decimal | None]:
    """The most that the text says its author can pay, and the clauses that say something else."""
    is_lone = _has_lone_amount(clauses) and any(clause.has(Cue.CAP) for clause in clauses)
    is_only = sum(len(clause.amounts) for clause in clauses) == 1
    for clause in reversed(clauses):
        is_capped = is_lone or (clause.has(Cue.CAP) and (is_only or not clause.rooms))
        is_a_difference = clause.has(Cue.MORE, Cue.LESS) and bool(clause.rooms)
        if is_capped and clause.amounts and not is_a_difference and not clause.has(Cue.PICK):
            with suppress(Unclear):
                own = replace(reader, units=units_of([clause]))
                (cap,) = own.read(clause.amounts, 1).amounts
                return [other for other in clauses if other is not clause], cap
    return list(clauses), None


def units_of(clauses: Sequence[Clause]) -> tuple[Item, ...]:
    """The currencies and periods that the text names for its amounts."""
    units = {}
    for clause in clauses:
        is_only_units = not any(part.role is Role.UNKNOWN for part in clause.parts)
        for part in clause.parts:
            for item in part.items:
                period = item.meaning.period
                is_meant = is_only_units or (clause.amounts and not clause.has(Cue.ABSENCE))
                if item.role is Role.CURRENCY or (period in ("week", "month") and is_meant):
                    units[item.meaning] = item
    return tuple(units.values())


def are_doubtful(clauses: Sequence[Clause]) -> bool:
    """Whether a word near the amounts may change their meaning, as "not" or "Ben said" do."""
    for clause in clauses:
        near = (part for part in clause.parts if len(part.items[0].text) > len(part.word))
        odd = any(part.items[0].meaning.period == "other" for part in near) or any(
            part.role in (Role.MINUS, Role.PERCENT) for part in clause.parts
        )
        if clause.amounts and (clause.has(*_DOUBTFUL) or (odd and not clause.has(Cue.ABSENCE))):
            return True
    return False


def _is_a_difference(clause: Clause) -> bool:
    """Whether its one amount is like that of "the box needs a 100 discount"."""
    is_relative = bool(clause.amounts_in(Cue.MORE) or clause.amounts_in(Cue.LESS))
    return is_relative and bool(clause.rooms) and len(clause.amounts) == 1


def _is_yearly(clauses: Sequence[Clause]) -> bool:
    """A lone amount a year, or an hour, is most likely what someone earns."""
    items = (item for clause in clauses for part in clause.amounts for item in part.items)
    return _has_lone_amount(clauses) and any(item.meaning.period == "other" for item in items)


def _has_lone_amount(clauses: Sequence[Clause]) -> bool:
    """Whether the text has one run of digits, which is given to no room and is not a list."""
    stating = [clause for clause in clauses if clause.amounts]
    if len(stating) != 1 or len(stating[0].amounts) != 1:
        return False
    return not (stating[0].amounts[0].is_a_list or stating[0].says_each or stating[0].rooms)
