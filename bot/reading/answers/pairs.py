"""Finds which rooms each amount of a message is about."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from bot.reading.amounts.room_mentions import THE_REST
from bot.reading.amounts.vocabulary import Role
from bot.reading.answers.asked import AmountReader
from bot.reading.answers.clauses import NO_AMOUNT, Clause
from bot.reading.answers.lexicon import Cue
from bot.reading.answers.parts import Part
from bot.reading.doubts import Unclear
from bot.reading.phrasebook import AMOUNT

# "1000 for the master, it has more light" states no difference.
_LARGEST_DIFFERENCE = Decimal("0.7")
_DIRECTIONS = {Cue.MORE: 1, Cue.LESS: -1}
_SIGNS = {"+": 1, "-": -1}


@dataclass(frozen=True)
class Pair:
    """An amount and its rooms, if any. A `difference` is from the rooms in `than`, if any."""

    amount: Part
    rooms: tuple[int, ...] = ()
    difference: Decimal | None = None
    than: tuple[int, ...] = ()
    is_guess: bool = False


def pairs_in(clauses: Sequence[Clause], reader: AmountReader) -> list[Pair]:
    """A clause with no room of its own is about the room that was mentioned just before it."""
    pairs: list[Pair] = []
    subject: Part | None = None
    for clause in clauses:
        entries = _entries(clause, reader)
        amounts = sum(isinstance(entry, Pair) for entry in entries)
        if not amounts and pairs and pairs[-1].rooms and _repeats(clause):
            mentions = [part.rooms for part in clause.parts if part.rooms]
            than = mentions[1] if len(mentions) > 1 else pairs[-1].rooms
            pairs.append(Pair(pairs[-1].amount, mentions[0], Decimal(0), than))
            continue
        if not amounts:
            subject = next((entry for entry in entries if isinstance(entry, Part)), subject)
            continue
        if subject and isinstance(entries[0], Pair) and isinstance(entries[-1], Pair):
            entries.insert(0, subject)
        found = list(_paired(entries, names_follow=_names_follow(clause, entries)))
        if clause.says_each and not found[0].rooms:
            found[0] = replace(found[0], rooms=(THE_REST,))
        elif len(found[-1].rooms) == 1 and _is_for_each(clause, found[-1].amount):
            found[-1] = replace(found[-1], rooms=(*found[-1].rooms, THE_REST), is_guess=True)
        pairs += found
        subject = None
    return pairs


def _is_for_each(clause: Clause, amount: Part) -> bool:
    """In "the smaller ones 800 each", more rooms are meant than the one that is found."""
    following = clause.parts[clause.parts.index(amount) + 1 :]
    return bool(following) and following[0].role is Role.EACH


def _repeats(clause: Clause) -> bool:
    """Whether it is like "the attic the same"."""
    return clause.has(Cue.SAME) and bool(clause.rooms)


def _entries(clause: Clause, reader: AmountReader) -> list[Part | Pair]:
    """The mentions and the amounts in order, with each room compared with inside its amount."""
    entries: list[Part | Pair] = []
    last_amount = None
    compares = False
    thans = {span.start for span in clause.spans if span.cue is Cue.THAN}
    for at, part in enumerate(clause.parts):
        compares = compares or at in thans
        if part.word in (AMOUNT, NO_AMOUNT):
            last_amount, compares = len(entries), False
            entries.append(Pair(part, difference=_difference(clause, at, reader)))
        elif part.rooms and not compares:
            entries.append(part)
        elif part.rooms:
            compares = False
            if last_amount is not None and isinstance(pair := entries[last_amount], Pair):
                entries[last_amount] = replace(pair, than=part.rooms)
    return entries


def _names_follow(clause: Clause, entries: Sequence[Part | Pair]) -> bool:
    """Whether a clause runs as "900 for the loft" does, and not as "loft 900"."""
    if not isinstance(entries[0], Pair) or len(entries) == 1:
        return False
    after = clause.parts[clause.parts.index(entries[0].amount) + 1 :][:2]
    is_for_it = len(after) == 2 and after[0].role is Role.FILLER and bool(after[1].rooms)
    return is_for_it or isinstance(entries[-1], Part)


def _paired(entries: Sequence[Part | Pair], *, names_follow: bool) -> Iterator[Pair]:
    step = 1 if names_follow else -1
    mentions = [entry for entry in entries if isinstance(entry, Part)]
    for at, pair in enumerate(entries):
        if not isinstance(pair, Pair):
            continue
        mention = entries[at + step] if 0 <= at + step < len(entries) else None
        if not isinstance(mention, Part):
            yield pair
            continue
        than = pair.than
        if not than and len(entries) == 3 and len(mentions) == 2 and mention is mentions[0]:
            than = mentions[1].rooms
        yield replace(pair, rooms=mention.rooms, than=than, is_guess=mention.is_guess)


def _difference(clause: Clause, at: int, reader: AmountReader) -> Decimal | None:
    part = clause.parts[at]
    cued = (_DIRECTIONS.get(cue) for cue, start, end in clause.spans if start <= at < end)
    direction = _SIGNS.get(part.items[0].text) or next(filter(None, cued), None)
    if direction is None or part.word == NO_AMOUNT:
        return None
    items = part.items[part.items[0].text in _SIGNS :]
    is_percentage = items[-1].role is Role.PERCENT
    bare = replace(part, items=items[:-1] if is_percentage else items)
    try:
        (size,) = reader.read([bare], 1, is_small=True).amounts
    except Unclear:
        return None
    share = reader.asked.share
    size = round(share * size / 100, 0) if is_percentage else size
    return direction * size if size < share * _LARGEST_DIFFERENCE else None
