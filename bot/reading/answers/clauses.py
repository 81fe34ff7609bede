"""Groups a message's parts into clauses, and finds the cues in each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from bot.reading.amounts.tokens import Gap
from bot.reading.amounts.vocabulary import Meaning, Role
from bot.reading.answers.lexicon import Cue, Word, cues, is_a
from bot.reading.answers.parts import Part
from bot.reading.phrasebook import AMOUNT, ROOM

NO_AMOUNT = "∅"
"""The word of a part that says `no` where an amount would stand."""

ABOUT_OTHER_MONEY = (Cue.INCOME, Cue.PRESENT_RENT, Cue.CAP)

_ENDS = frozenset(",;.!?()|、。¿¡…") | {"..."}


class Span(NamedTuple):
    cue: Cue
    start: int
    end: int


@dataclass(frozen=True)
class Clause:
    parts: tuple[Part, ...]
    spans: tuple[Span, ...]

    def has(self, *wanted: Cue) -> bool:
        return any(span.cue in wanted for span in self.spans)

    @property
    def amounts(self) -> list[Part]:
        return [part for part in self.parts if part.word == AMOUNT]

    @property
    def rooms(self) -> list[int]:
        return [room for part in self.parts for room in part.rooms]

    @property
    def says_each(self) -> bool:
        return any(part.role is Role.EACH for part in self.parts)

    @property
    def only_says_no(self) -> bool:
        """Whether it is like "no for the attic"."""
        has_no = any(part.word == NO_AMOUNT for part in self.parts)
        return has_no and bool(self.rooms) and not self.amounts

    def rooms_in(self, cue: Cue) -> list[int]:
        """The rooms that the phrases of one cue mention."""
        return [room for part in self._parts_in(cue) for room in part.rooms if room >= 0]

    def amounts_in(self, cue: Cue) -> list[Part]:
        """The amounts inside the phrases of one cue."""
        return [part for part in self._parts_in(cue) if part.word == AMOUNT]

    def without(self, unwanted: Sequence[Part]) -> "Clause":
        kept = [part for part in self.parts if part not in unwanted]
        return clause_of(kept) if unwanted else self

    def _parts_in(self, cue: Cue) -> Iterator[Part]:
        for own, start, end in self.spans:
            yield from self.parts[start:end] if own is cue else ()


def clauses_of(parts: Sequence[Part]) -> list[Clause]:
    parts = [_as_no_amount(parts, at) or part for at, part in enumerate(parts)]
    starts = [at for at in range(len(parts)) if _starts_a_clause(parts, at)]
    pieces = (parts[start:end] for start, end in pairwise([*starts, len(parts)]))
    clauses = [clause for piece in pieces for clause in _by_subject(clause_of(piece))]
    return [*clauses[:1], *(_with_pronoun_as_room(*pair) for pair in pairwise(clauses))]


def _with_pronoun_as_room(before: Clause, clause: Clause) -> Clause:
    """In "the attic is tiny, I won't take it", a room is refused and not the apartment."""
    rooms = tuple(dict.fromkeys(before.rooms))
    if len(rooms) != 1 or clause.rooms or clause.amounts or before.amounts:
        return clause
    resolved = clause_of(
        [
            Part(ROOM, part.items, rooms, is_guess=True) if is_a(Word.PRONOUN, part.word) else part
            for part in clause.parts
        ]
    )
    return (
        resolved
        if resolved.rooms_in(Cue.CANNOT_TAKE) or resolved.rooms_in(Cue.RATHER_NOT)
        else clause
    )


def _starts_a_clause(parts: Sequence[Part], at: int) -> bool:
    part = parts[at]
    if not at or part.items[0].gap is Gap.LINE:
        return True
    if parts[at - 1].word in _ENDS:
        return part.word not in _ENDS
    # "Anything but the attic" is one thought, and so is "me and Ben".
    if is_a(Word.CONJUNCTION, part.word):
        return not is_a(Word.ANY, parts[at - 1].word)
    return part.role is Role.AND and any(
        near.word in (AMOUNT, ROOM, NO_AMOUNT) for near in parts[max(0, at - 3) : at + 2]
    )


def _as_no_amount(parts: Sequence[Part], at: int) -> Part | None:
    """The `no` of "1000 900 no" or "no for the attic", but not that of "no idea"."""
    part = parts[at]
    if not is_a(Word.NO, part.word):
        return None
    after = parts[at + 1 : at + 3]
    leads_to_room = len(after) == 2 and bool(after[1].rooms) and after[0].role is Role.FILLER
    if after and not _bounds(after[0]) and not leads_to_room and after[0].items[0].gap != Gap.LINE:
        return None
    if at and not _bounds(parts[at - 1]) and parts[at - 1].role is not Role.FILLER:
        return None
    zero = part.items[0]._replace(meaning=Meaning(Role.DIGITS), text="0")
    return replace(part, word=NO_AMOUNT, items=(zero,))


def _bounds(part: Part) -> bool:
    is_a_mark = not part.word.isalnum()
    return is_a_mark or part.role is Role.AND or is_a(Word.NO, part.word)


def clause_of(parts: Sequence[Part]) -> Clause:
    words = [part.word for part in parts]
    spans: list[Span] = []
    for at in range(len(words)):
        found = cues().longest_at(words, at)
        if found is None or (found[0] is Cue.QUESTION and not _opens(words, at)):
            continue
        cue, end = found
        last = spans[-1] if spans else None
        # "I want to share the loft" is about sharing, though it also wants the loft.
        if not last or end > last.end or (last.cue is Cue.PICK and cue is Cue.COUPLE):
            spans.append(Span(cue, at, end))
    return Clause(tuple(parts), tuple(spans))


def _opens(words: Sequence[str], at: int) -> bool:
    return at == 0 or (at == 1 and is_a(Word.CONJUNCTION, words[0]))


def _by_subject(clause: Clause) -> Iterator[Clause]:
    """Parts "1000 900 800 my max is 950", where other money follows with no comma."""
    amounts = [at for at, part in enumerate(clause.parts) if part.word == AMOUNT]
    for cue, start, _ in clause.spans:
        if cue in ABOUT_OTHER_MONEY and amounts and amounts[0] < start <= amounts[-1]:
            yield clause_of(clause.parts[:start])
            yield clause_of(clause.parts[start:])
            return
    yield clause
