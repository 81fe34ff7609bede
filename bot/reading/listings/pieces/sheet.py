"""A listing cut into tagged pieces, which the finders claim one recognisable thing at a time."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from bot.reading.doubts import Unclear
from bot.reading.listings.pieces.numbers import value_of
from bot.reading.listings.pieces.scanner import scan
from bot.reading.listings.tags import Tag

# A listing says what matters early; this bounds the work on a message that is all numbers.
_MOST_OF_A_TAG = 60
_ENDS = (Tag.FIELD_END, Tag.CLAUSE_END)
# These matter in few places, and say nothing of a word anywhere else.
_SAY_NOTHING = frozenset([Tag.WORD, Tag.REGION, Tag.CHANGE, Tag.BECOMES])
_GROUP = re.compile(r"0\d")


class Sheet:
    """Pieces are known by their position. One that is claimed has no tags for later finders."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.pieces = scan(text)
        self._free = dict(enumerate(piece.tags for piece in self.pieces))
        self._positions: dict[Tag, list[int]] = defaultdict(list)
        for at, piece in enumerate(self.pieces):
            for tag in piece.tags:
                self._positions[tag].append(at)

    def __len__(self) -> int:
        return len(self.pieces)

    @property
    def has_unknown_words(self) -> bool:
        """Whether an unclaimed word is in no language's lists."""
        return any(map(self.is_unknown, self._free))

    def has_only(self, *tags: Tag) -> bool:
        """Whether every unclaimed word and number has one of the tags."""
        said = (at for at in self._free if self.has(at, Tag.WORD, Tag.NUMBER))
        return all(self.has(at, *tags) for at in said)

    def is_unknown(self, at: int) -> bool:
        return self.has(at, Tag.WORD) and self._free[at] <= _SAY_NOTHING

    def has(self, at: int, *tags: Tag) -> bool:
        free = self._free.get(at)
        return free is not None and not free.isdisjoint(tags)

    def had(self, at: int, *tags: Tag) -> bool:
        """Like `has`, but also true of a claimed piece."""
        return 0 <= at < len(self.pieces) and not self.pieces[at].tags.isdisjoint(tags)

    def any_has(self, span: range, *tags: Tag) -> bool:
        return any(self.has(at, *tags) for at in span)

    def mentions(self, *tags: Tag) -> bool:
        """Whether any piece has one of the tags, claimed or not."""
        return any(self._positions[tag] for tag in tags)

    def is_free(self, at: int) -> bool:
        return at in self._free

    def where(self, *tags: Tag) -> Iterator[int]:
        """The pieces with any of the tags that are still free when their turn comes."""
        found = {at for tag in tags for at in self._positions[tag][:_MOST_OF_A_TAG]}
        return (at for at in sorted(found) if at in self._free)

    def claim(self, first: int, last: int) -> None:
        for at in range(first, last + 1):
            if not self.had(at, Tag.FIELD_END):
                self._free.pop(at, None)

    def skip(self, at: int, *tags: Tag, step: int = 1) -> int:
        """The first position from `at` without these tags, a few steps away at most."""
        for _ in range(5):
            if not self.has(at, *tags):
                break
            at += step
        return at

    def word(self, at: int) -> str:
        return self.pieces[at].text if 0 <= at < len(self.pieces) else ""

    def typed(self, first: int, last: int | None = None) -> str:
        return self.text[
            self.pieces[first].start : self.pieces[first if last is None else last].end
        ]

    def words_in(self, span: range) -> int:
        """Pieces with no space between them make one word."""
        return sum(
            self.has(at, Tag.WORD) and (at == span.start or not self.touches(at)) for at in span
        )

    def touches(self, at: int) -> bool:
        """Whether no space parts this piece from the one before."""
        return 0 < at < len(self.pieces) and self.pieces[at - 1].end == self.pieces[at].start

    def is_edge(self, at: int, *tags: Tag) -> bool:
        """Whether this is outside the text, or has one of the tags: by default, ends a clause."""
        return not 0 <= at < len(self.pieces) or self.had(at, *(tags or _ENDS))

    def is_field(self, first: int, last: int) -> bool:
        return self.is_edge(first - 1, Tag.FIELD_END) and self.is_edge(last + 1, Tag.FIELD_END)

    def count(self, at: int, most: int = 99) -> Decimal | None:
        """The small number here, in digits or in words."""
        if self.has(at, Tag.NUMERAL):
            return Decimal(self.pieces[at].number)
        if self.has(at, Tag.NUMBER) and len(self.word(at)) < 8 and not _GROUP.match(self.word(at)):
            with suppress(Unclear):
                value = value_of(self.word(at))
                return value if value <= most else None
        return None

    def spans(self, *ends: Tag, within: range | None = None) -> list[range]:
        """The stretches between pieces with these tags, leaving out empty ones."""
        within = range(len(self.pieces)) if within is None else within
        cuts = [at for at in within if not self.pieces[at].tags.isdisjoint(ends)]
        starts = [within.start, *(cut + 1 for cut in cuts)]
        return list(filter(None, map(range, starts, [*cuts, within.stop])))
