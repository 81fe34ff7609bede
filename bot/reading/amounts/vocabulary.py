"""What the words and signs beside an amount mean: a currency, a period, "each", filler."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from bot.reading.amounts.currencies import Sign, signs
from bot.reading.amounts.periods import AnyPeriod, period_phrases
from bot.reading.amounts.tokens import Gap, Kind, Token, spelling, spellings
from bot.reading.languages import keys, phrases


class Role(Enum):
    DIGITS = auto()
    SCALE = auto()
    CURRENCY = auto()
    PERIOD = auto()
    EACH = auto()
    AND = auto()
    OR = auto()
    DASH = auto()
    PLUS = auto()
    MINUS = auto()
    PERCENT = auto()
    FILLER = auto()
    PUNCTUATION = auto()
    UNKNOWN = auto()
    ROOM = auto()


class Meaning(NamedTuple):
    role: Role
    scales: tuple[int, ...] = ()
    """Powers of ten. There are two where languages disagree, as on "mil"."""
    sign: Sign | None = None
    period: AnyPeriod | None = None
    room: int | None = None


class Item(NamedTuple):
    """One or more tokens with one meaning."""

    meaning: Meaning
    text: str
    gap: Gap
    start: int
    end: int

    @property
    def role(self) -> Role:
        return self.meaning.role


_SIGNS = {
    Role.AND: "&",
    Role.DASH: "-",
    Role.PLUS: "+ ± × ÷ ^",
    Role.PERCENT: "% ‰",
    Role.PUNCTUATION: "-> --> => .- .-- /- /= :- ,- ,--",
}
# The keys of `[amounts]` in a language's file. A phrase that is under two belongs to the later.
_KEYS = {
    "filler": Meaning(Role.FILLER),
    "each": Meaning(Role.EACH),
    "each_month": Meaning(Role.EACH, period="month"),
    "each_week": Meaning(Role.EACH, period="week"),
    "and": Meaning(Role.AND),
    "or": Meaning(Role.OR),
    "plus": Meaning(Role.PLUS),
    "minus": Meaning(Role.MINUS),
    "percent": Meaning(Role.PERCENT),
    "unknown": Meaning(Role.UNKNOWN),
}
_POWERS = {"hundred": 2, "thousand": 3, "ten_thousand": 4, "lakh": 5, "million": 6, "crore": 7}
_UNLISTED = {
    Kind.DIGITS: Meaning(Role.DIGITS),
    Kind.WORD: Meaning(Role.UNKNOWN),
    Kind.SYMBOL: Meaning(Role.PUNCTUATION),
}


def items_of(tokens: Sequence[Token], currency: str | None) -> list[Item]:
    items = []
    at = 0
    while at < len(tokens):
        meaning, length = phrase_at(tokens, at, currency)
        items.append(item_of(tokens[at : at + length], meaning))
        at += length
    return items


def item_of(tokens: Sequence[Token], meaning: Meaning) -> Item:
    first, last = tokens[0], tokens[-1]
    text = first.text if len(tokens) == 1 else "".join(token.text for token in tokens)
    return Item(meaning, text, first.gap, first.start, last.end)


def phrase_at(tokens: Sequence[Token], at: int, currency: str | None) -> tuple[Meaning, int]:
    """The meaning and the length of the longest known phrase that starts here."""
    first = tokens[at]
    if first.kind is Kind.DIGITS:
        return _UNLISTED[Kind.DIGITS], 1
    if first.text.upper() == currency:  # Lek are "ALL".
        return Meaning(Role.CURRENCY, sign=Sign(frozenset([currency]), currency)), 1
    meanings, beginnings = _dictionary()
    best = _UNLISTED[first.kind], 1
    phrase: tuple[str, ...] = ()
    for end in range(at, len(tokens)):
        phrase += (tokens[end].text,)
        if phrase not in beginnings or (end > at and tokens[end].gap is Gap.LINE):
            break
        if end > at and "$" in phrase and tokens[end].gap is not Gap.NONE:
            break  # "Room C $900" is not in Canadian dollars.
        if phrase in meanings and not _hides_a_minus(tokens, at, end):
            best = meanings[phrase], len(phrase)
    if best[0].role is Role.SCALE and _is_an_everyday_word(tokens, at, currency):
        return _UNLISTED[Kind.WORD], 1
    return best


def _is_an_everyday_word(tokens: Sequence[Token], at: int, currency: str | None) -> bool:
    """Whether a word like "bin" is no thousand here, as it is in "25 bin TL" but not in German."""
    home = _local_scales().get(tokens[at].text)
    if home is None or home == currency:
        return False
    if at + 1 == len(tokens):
        return currency is not None
    following = _dictionary()[0].get((tokens[at + 1].text,))
    if following and following.sign:
        return False
    return currency is not None or tokens[at + 1].kind is Kind.WORD


@cache
def _local_scales() -> dict[str, str]:
    return {word: code for code in keys("local_scales") for word in phrases("local_scales", code)}


def _hides_a_minus(tokens: Sequence[Token], at: int, end: int) -> bool:
    """In "900/-100" the dash belongs to the next amount, not to the Indian "900/-"."""
    if end == at or tokens[end].text != "-":
        return False
    attached_to_next = end + 1 < len(tokens) and tokens[end + 1].gap is Gap.NONE
    return tokens[end].gap is not Gap.NONE or (
        attached_to_next and tokens[end + 1].text not in ",;"
    )


@cache
def _dictionary() -> tuple[dict[tuple[str, ...], Meaning], frozenset[tuple[str, ...]]]:
    meanings = {phrase: Meaning(Role.CURRENCY, sign=sign) for phrase, sign in signs().items()}
    for phrase, period in period_phrases().items():
        meanings[phrase] = Meaning(Role.PERIOD, period=period)
    for key, meaning in _KEYS.items():
        meanings.update(dict.fromkeys(spellings(key), meaning))
    for role, marks in _SIGNS.items():
        meanings.update(dict.fromkeys(map(spelling, marks.split()), Meaning(role)))
    scales: dict[tuple[str, ...], tuple[int, ...]] = {}
    for key, power in _POWERS.items():
        scales |= {phrase: (*scales.get(phrase, ()), power) for phrase in spellings(key)}
    meanings |= {phrase: Meaning(Role.SCALE, powers) for phrase, powers in scales.items()}
    beginnings = {phrase[:length] for phrase in meanings for length in range(1, len(phrase) + 1)}
    return meanings, frozenset(beginnings)
