"""Gives each room its amount, from the clauses of a message that are about the rooms' worth."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

from bot.reading.amounts.room_mentions import THE_REST
from bot.reading.amounts.splitting import BELIEVABLE_FACTOR
from bot.reading.amounts.vocabulary import Role
from bot.reading.answers.asked import AmountReader, Asked
from bot.reading.answers.clauses import NO_AMOUNT, Clause
from bot.reading.answers.differences import from_earlier, with_differences
from bot.reading.answers.intents import Values
from bot.reading.answers.lexicon import Cue
from bot.reading.answers.pairs import Pair, pairs_in
from bot.reading.answers.parts import Part
from bot.reading.doubts import Cause, Unclear
from bot.reading.phrasebook import AMOUNT
from storage.records import Period

_Amounts = dict[int, Decimal | None]


def assigned(clauses: Sequence[Clause], reader: AmountReader) -> Values:
    """Raises `Unclear` unless every room gets an amount, or is one that they cannot take."""
    pairs = pairs_in(clauses, reader)
    if not any(pair.difference is not None for pair in pairs):
        if all(pair.rooms in ((), (THE_REST,)) for pair in pairs):
            return _as_a_list(clauses, reader)
        if _are_side_by_side(clauses) and not all(pair.rooms for pair in pairs):
            with suppress(Unclear):
                return _as_a_list(clauses, reader)
        if len(pairs) == 1 and not any(clause.says_each for clause in clauses):
            with suppress(Unclear):
                return _as_a_list(clauses, reader, may_repeat=False)
    return _by_name(pairs, reader)


def _as_a_list(
    clauses: Sequence[Clause], reader: AmountReader, *, may_repeat: bool = True
) -> Values:
    """The amounts in the rooms' order, or one amount for all of them."""
    asked = reader.asked
    slots = [part for clause in clauses for part in clause.parts if _is_slot(part)]
    amounts = [part for part in slots if part.word == AMOUNT]
    everyone = list(range(len(asked.rooms)))
    mentioned = [room for clause in clauses for room in clause.rooms]
    order = mentioned if sorted(mentioned) == everyone else everyone
    open_rooms = [room for room in order if room not in asked.barred]
    says_each = any(each.says_each and each.amounts for each in clauses)
    are_alike = any(each.has(Cue.ANY_ROOM) for each in clauses)
    each = may_repeat and (are_alike or any(clause.says_each for clause in clauses))
    doubts = []
    for parts, rooms in ((slots, open_rooms), (slots, order), (amounts, open_rooms)):
        try:
            found, period = _read(parts, rooms, reader, each=each and parts == amounts)
        except Unclear as doubt:
            doubts.append(doubt)
            continue
        is_one_for_all = len(rooms) > 1 and len(set(found.values())) == len(parts) == 1
        is_guess = (
            (is_one_for_all and each and not says_each and not are_alike)
            or (parts != slots and (is_one_for_all or slots[1:] != amounts))
            or (len(parts) == 2 < len(rooms) and parts[0].word == NO_AMOUNT and len(clauses) > 1)
            or order != everyone
            or _has_words_among_amounts(clauses)
            or _names_another_room_first(clauses, rooms)
        )
        return Values(tuple(found.get(room) for room in everyone), period, is_guess=is_guess)
    raise doubts[0]


def _by_name(pairs: Sequence[Pair], reader: AmountReader) -> Values:
    asked = reader.asked
    everyone = range(len(asked.rooms))
    outright = [pair for pair in pairs if pair.difference is None]
    relative = [pair for pair in pairs if pair.difference is not None]
    is_guess = bool(relative) or any(pair.is_guess for pair in pairs)
    found: _Amounts = {}
    period = None
    for pair in outright:
        # In "ensuite 650, doubles 550", the ensuite double is not among the doubles.
        narrower = {
            room for other in outright if {*other.rooms} < {*pair.rooms} for room in other.rooms
        }
        if rooms := [room for room in pair.rooms if room not in narrower] or pair.rooms:
            own, period = _read([pair.amount], rooms, reader, each=True)
            is_guess = is_guess or any(found.get(room, own[room]) != own[room] for room in own)
            found |= own
    named = {*found, *(room for pair in relative for room in pair.rooms), *asked.barred}
    missing = [room for room in everyone if room not in named]
    loose = [pair.amount for pair in outright if not pair.rooms]
    if loose := [part for part in loose if missing or part.word == AMOUNT]:
        if not relative and (not missing or THE_REST in found):
            raise Unclear(Cause.ROOMS_UNPAIRED)
        found |= _read(loose, missing or [THE_REST], reader, each=True)[0]
        is_guess = True
    found = dict.fromkeys(asked.barred) | found
    if asked.earlier and not outright and all(THE_REST not in each.than for each in relative):
        found = from_earlier(relative, asked)
    elif relative:
        found = with_differences(found, relative, asked)
    missing = [room for room in everyone if room not in found]
    is_filled_in = bool(missing) and THE_REST not in found and not asked.earlier
    if is_filled_in:
        found[THE_REST] = _rest_of_the_cost(found, missing, asked)
    is_guess = is_guess or is_filled_in or (bool(missing) and THE_REST not in found)
    for room in missing:
        found[room] = found[THE_REST] if THE_REST in found else asked.earlier[room]
    amounts = tuple(found[room] for room in everyone)
    return Values(amounts, period, is_guess=is_guess, is_filled_in=is_filled_in)


def _rest_of_the_cost(found: _Amounts, missing: Sequence[int], asked: Asked) -> Decimal:
    """What is left for each bed of the rooms with no amount, if that is believable."""
    worth = ((asked.share if amount is None else amount, room) for room, amount in found.items())
    left = asked.cost - sum(amount * asked.rooms[room].beds for amount, room in worth)
    each = round(left / sum(asked.rooms[room].beds for room in missing), 0)
    largest = max(amount or 0 for amount in found.values())
    if each * 2 < asked.share or largest * BELIEVABLE_FACTOR < asked.share:
        raise Unclear(Cause.ROOM_MISSING, quote=asked.rooms[missing[0]].name)
    return each


def _read(
    parts: Sequence[Part], rooms: Sequence[int], reader: AmountReader, *, each: bool
) -> tuple[_Amounts, Period | None]:
    if not rooms:
        raise Unclear(Cause.ROOMS_UNPAIRED)
    noes = sum(part.word == NO_AMOUNT for part in parts)
    if noes == len(parts) == 1 and each:
        return dict.fromkeys(rooms), None
    reading = reader.read(parts, len(rooms), each=each)
    # Each `no` is read as a zero, so a real zero beside one could not be told from it.
    if noes and reading.amounts.count(Decimal(0)) != noes:
        raise Unclear(Cause.ROOMS_UNPAIRED)
    amounts = [amount or (None if noes else amount) for amount in reading.amounts]
    return dict(zip(rooms, amounts, strict=True)), reading.converted_from


def _is_slot(part: Part) -> bool:
    return part.word in (AMOUNT, NO_AMOUNT)


def _among_amounts(clauses: Sequence[Clause]) -> list[Part]:
    parts = [part for clause in clauses for part in clause.parts]
    places = [at for at, part in enumerate(parts) if part.word == AMOUNT]
    return parts[places[0] : places[-1]] if places else []


def _are_side_by_side(clauses: Sequence[Clause]) -> bool:
    return not any(part.rooms for part in _among_amounts(clauses))


def _has_words_among_amounts(clauses: Sequence[Clause]) -> bool:
    """Unknown words there may be names of rooms, in some other order."""
    return any(part.role is Role.UNKNOWN for part in _among_amounts(clauses))


def _names_another_room_first(clauses: Sequence[Clause], rooms: Sequence[int]) -> bool:
    """Whether rooms beside the list, as in "box 800 900 1000", hint at another order."""
    for clause in clauses:
        if clause.amounts and clause.rooms != sorted(clause.rooms):
            return True
        telling = [part for part in clause.parts if part.rooms or part.role is not Role.FILLER]
        telling = [part for part in telling if part.word.isalnum() or part.rooms or _is_slot(part)]
        for first, second in pairwise(telling):
            if first.rooms and _is_slot(second) and rooms[0] not in first.rooms:
                return len(clause.rooms) < len(rooms)
            if _is_slot(first) and second.rooms and rooms[-1] not in second.rooms:
                return len(clause.rooms) < len(rooms)
    return False
