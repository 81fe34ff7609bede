"""Cuts text into pieces: numbers, known phrases, other words, signs and the ends of lines."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bot.reading.amounts.currencies import Sign
from bot.reading.amounts.tokens import Gap, Kind, Token, tokenise, without_accents
from bot.reading.listings.pieces.lexicon import Meaning, longest_phrase, meaning_of
from bot.reading.listings.pieces.numbers import NUMBER
from bot.reading.listings.tags import Tag

# Prose of 4,000 characters has about 900 words and signs. What follows 1,200 is a remark.
_READ = re.compile(r"(?:\s*+(?:\d++|[^\W\d_\u3040-\ud7af]++|\S)){0,1200}+")
_ALSO_NAMES = frozenset(
    [Tag.DEPOSIT, Tag.ONE_BILL, Tag.EXTRA, Tag.OTHER_COUNT, Tag.NUMBERED, Tag.REMARK, Tag.SCALE]
)
_FIELD_ENDS = frozenset(";|")
_CLAUSE_ENDS = frozenset(',、·•()[]!?"')
_QUOTED = re.compile(r'"(?:[^"\n]|""){1,200}"|[“„«][^“”«»\n]{1,200}[”“»]')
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


def scan(text: str) -> list[Piece]:
    read = _READ.match(text)
    pieces = list(_pieces(read[0] if read else text))
    _free_street_names(text, pieces)
    return pieces


def _free_street_names(text: str, pieces: list[Piece]) -> None:
    """The first words of "Bond Street" and "Bath Road" say nothing of money or rooms."""
    for at, (name, street) in enumerate(pairwise(pieces)):
        is_a_street = Tag.STREET_AFTER in street.tags and street.text != "terrace"
        if is_a_street and name.tags & _ALSO_NAMES and text[name.start : street.end].istitle():
            pieces[at] = name._replace(tags=frozenset([Tag.WORD]))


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
