"""A listing cut into tagged pieces, which the finders claim one recognisable thing at a time."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from bot.reading.amounts.currencies import Sign
from bot.reading.amounts.tokens import Gap, Kind, Token, tokenise, without_accents
from bot.reading.doubts import Unclear
from bot.reading.listings.lexicon import Meaning, longest_phrase, meaning_of
from bot.reading.listings.numbers import NUMBER, value_of
from bot.reading.listings.tags import Tag

ENDS = (Tag.FIELD_END, Tag.CLAUSE_END)

# A listing says what matters early; this bounds the work on a message that is all numbers.
_MOST_OF_A_TAG = 120
_FIELD_ENDS = frozenset(";|")
_CLAUSE_ENDS = frozenset(',、·•()[]!?"')
_QUOTED = re.compile(r'"(?:[^"\n]|""){1,200}"|[“„«][^“”«»\n]{1,200}[”“»]')
_GROUP = re.compile(r"0\d")
_MONEY_IN_A_CELL = re.compile(r'(?<=,)"[$€£₹]?\d{1,3}(?:,\d{3})+(?:\.\d\d)?"')
_PART_OF_A_NAME = re.compile(r"; ?[-'#*/_=~]{2,}(?!\w)")
_ENDS_A_SENTENCE = re.compile(r"(?:(?<=\w{4})|(?<=[\d)]\w)|(?<=[\d)€$£]))\.(?!\S)")


class Piece(NamedTuple):
    """A number, a known phrase, another word, a sign, or the end of a line."""

    text: str
    tags: frozenset[Tag]
    start: int
    end: int
    number: int = 0
    sign: Sign | None = None


class Sheet:
    """Pieces are known by their position. One that is claimed has no tags for later finders."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.pieces = list(_pieces(text))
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
        return any(tags == {Tag.WORD} for tags in self._free.values())

    def has(self, at: int, *tags: Tag) -> bool:
        free = self._free.get(at)
        return free is not None and not free.isdisjoint(tags)

    def had(self, at: int, *tags: Tag) -> bool:
        """Like `has`, but also true of a claimed piece."""
        return 0 <= at < len(self.pieces) and not self.pieces[at].tags.isdisjoint(tags)

    def any_has(self, span: range, *tags: Tag) -> bool:
        return any(self.has(at, *tags) for at in span)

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

    def touches(self, at: int) -> bool:
        """Whether no space parts this piece from the one before."""
        return 0 < at < len(self.pieces) and self.pieces[at - 1].end == self.pieces[at].start

    def is_edge(self, at: int, *tags: Tag) -> bool:
        """Whether this is outside the text, or has one of the tags: by default, ends a clause."""
        return not 0 <= at < len(self.pieces) or self.had(at, *(tags or ENDS))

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


def _pieces(text: str) -> Iterator[Piece]:
    tokens = tokenise(text)
    # A line break keeps its neighbours from making one phrase.
    lines = [at for at, token in enumerate(tokens) if _starts_a_line(text, tokens, at)]
    for first, end in zip(lines, [*lines[1:], len(tokens)], strict=False):
        if first:
            gap = tokens[first - 1].end, tokens[first].start
            yield Piece("\n", frozenset([Tag.FIELD_END]), *gap)
        yield from _pieces_of_line(text, tokens[first:end])


def _starts_a_line(text: str, tokens: list[Token], at: int) -> bool:
    gap = tokens[at].gap
    return gap is Gap.LINE or (
        gap is Gap.WIDE and "\t" in text[tokens[at - 1].end : tokens[at].start]
    )


def _pieces_of_line(text: str, tokens: list[Token]) -> Iterator[Piece]:
    words = [without_accents(token.text) for token in tokens]
    reached = 0
    may_quote = True
    for at, token in enumerate(tokens):
        if token.start < reached:
            continue
        may_quote = may_quote and not _MONEY_IN_A_CELL.match(text, token.start)
        if may_quote and words[at] == '"' and (quoted := _QUOTED.match(text, token.start)):
            piece = Piece(quoted[0], frozenset([Tag.QUOTED]), *quoted.span())
        else:
            piece = _piece_at(text, tokens, words, at)
        reached = piece.end
        may_quote = Tag.NUMBER not in piece.tags
        yield piece


def _piece_at(text: str, tokens: list[Token], words: list[str], at: int) -> Piece:
    token = tokens[at]
    meaning, length = longest_phrase(words, at)
    if length > 1 and not _holds_together(tokens, at, length):
        meaning, length = meaning_of(words[at]), 1
    if length == 1 and token.kind is Kind.DIGITS and (number := NUMBER.match(text, token.start)):
        return Piece(number[0], frozenset([Tag.NUMBER]), *number.span())
    tags = meaning.tags | _own_tags(text, token, meaning)
    end = tokens[at + length - 1].end
    return Piece("".join(words[at : at + length]), tags, token.start, end, *meaning[1:])


def _holds_together(tokens: list[Token], at: int, length: int) -> bool:
    """Not so in "Room C $900", "1 m 2 beds" or "bed . then", whose parts make known phrases."""
    return not any(
        token.gap is not Gap.NONE and (token.text in "$." or len(token.text) == 1 == length - 1)
        for token in tokens[at + 1 : at + length]
        if not token.text.isalpha()
    )


def _own_tags(text: str, token: Token, meaning: Meaning) -> set[Tag]:
    if token.kind is not Kind.SYMBOL:
        return {Tag.WORD}
    if token.text in _FIELD_ENDS:
        return set() if _PART_OF_A_NAME.match(text, token.start) else {Tag.FIELD_END}
    is_spaced_dash = (
        Tag.DASH in meaning.tags and token.gap is not Gap.NONE and text[token.end :][:1] == " "
    )
    if token.text in _CLAUSE_ENDS or is_spaced_dash or _ENDS_A_SENTENCE.match(text, token.start):
        return {Tag.CLAUSE_END}
    return set()
