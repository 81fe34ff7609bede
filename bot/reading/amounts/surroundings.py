"""Checks what stands around the digits: words, signs, dashes, currencies and periods."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from bot.hunt.money import Terms
from bot.reading.amounts.currencies import common_currency
from bot.reading.amounts.numerals import APART, joint_before
from bot.reading.amounts.tokens import Gap, single_words
from bot.reading.amounts.vocabulary import Item, Role
from bot.reading.doubts import Cause, Unclear
from storage.records import Period

_REFUSED = {
    Role.PERCENT: Cause.PERCENTAGE,
    Role.MINUS: Cause.NEGATIVE,
    Role.UNKNOWN: Cause.UNKNOWN_WORD,
}
_BETWEEN_AMOUNTS = {
    "-": Cause.RANGE,
    "~": Cause.RANGE,
    "..": Cause.RANGE,
    "...": Cause.RANGE,
    "+": Cause.ARITHMETIC,
    "*": Cause.ARITHMETIC,
}
_UNITS = (Role.SCALE, Role.CURRENCY, Role.PERIOD)


class Surroundings(NamedTuple):
    currency: str | None
    period: Period | None
    each: bool


def surroundings_of(items: Sequence[Item], text: str, terms: Terms) -> Surroundings:
    if not any(item.role is Role.DIGITS for item in items):
        raise Unclear(Cause.NO_AMOUNT)
    for at, item in enumerate(items):
        if cause := _objection(items, at):
            raise Unclear(cause, quote=_word_around(item, text, cause))
    _refuse_negatives(items)
    signs = [item.meaning.sign for item in items if item.meaning.sign]
    if terms.currency == "USD":  # A bare $ makes a hunt USD, though its people may mean pesos.
        signs = [sign for sign in signs if sign.usual or "MXN" not in sign.codes]
    return Surroundings(
        common_currency(signs, terms.currency),
        _common_period(items),
        any(item.role is Role.EACH for item in items),
    )


def refuse_ranges(items: Sequence[Item], wanted: int) -> None:
    """Dashes and the like may part the amounts of a list, but only if they part all of them."""
    links = _links(items)
    for link in links:
        cause = _BETWEEN_AMOUNTS.get(link)
        if cause and (wanted == 1 or links.count(link) != wanted - 1):
            raise Unclear(cause)


def could_be_a_range(items: Sequence[Item]) -> bool:
    return any(link in _BETWEEN_AMOUNTS for link in _links(items))


def _links(items: Sequence[Item]) -> list[str]:
    """The text between each two groups of digits on one line, less the units."""
    links = []
    between: list[str] | None = None
    for at, item in enumerate(items):
        if item.gap is Gap.LINE:
            between = None
        if item.role is Role.DIGITS:
            if between:
                links.append("".join(between))
            between = []
        elif between is not None and item.role not in _UNITS:
            # "1000 ~900" is about 900, where "900~1000" is a range.
            between.append("" if item.text == "~" and _leans_right(items, at) else item.text)
    return links


def _leans_right(items: Sequence[Item], at: int) -> bool:
    return items[at].gap is not Gap.NONE and at + 1 < len(items) and items[at + 1].gap is Gap.NONE


def _objection(items: Sequence[Item], at: int) -> Cause | None:
    item = items[at]
    role = item.role
    follows_digits = at > 0 and items[at - 1].role is Role.DIGITS
    touches_before = follows_digits and item.gap is Gap.NONE
    after = items[at + 1] if at + 1 < len(items) else None
    touches_after = after is not None and after.role is Role.DIGITS and after.gap is Gap.NONE
    is_word = role in (Role.UNKNOWN, Role.FILLER, Role.AND) and item.text.isascii()
    is_word = is_word and item.text.isalpha() and item.text not in single_words("suffix")
    if is_word and (touches_before or touches_after):
        return Cause.LETTERS_IN_NUMBER
    if role is Role.SCALE:
        if not follows_digits or item.gap is Gap.LINE:
            return Cause.UNKNOWN_WORD
        return Cause.LETTERS_IN_NUMBER if touches_after else None
    if role is Role.OR or (role is Role.PLUS and item.text != "+"):
        return Cause.RANGE if role is Role.OR else Cause.ARITHMETIC
    if role is Role.PUNCTUATION and unicodedata.category(item.text[0]) == "Sc":
        return Cause.UNKNOWN_WORD
    return _REFUSED.get(role)


def _refuse_negatives(items: Sequence[Item]) -> None:
    """A dash before an amount is a minus, unless it is a bullet or follows a name or amount."""
    suspects = []
    for at, item in enumerate(items):
        following = [later.role for later in items[at + 1 : at + 3]]
        if item.role is not Role.DASH or (
            following[:1] != [Role.DIGITS] and following != [Role.CURRENCY, Role.DIGITS]
        ):
            continue
        before = items[at - 1] if item.gap is not Gap.LINE else None
        if before is None or _leans_right(items, at) or not _can_precede_a_dash(items, at - 1):
            suspects.append(before is None or before.role is Role.ROOM)
    amounts = sum(
        item.role is Role.DIGITS and joint_before(items, at) == APART
        for at, item in enumerate(items)
    )
    if suspects and not (all(suspects) and len(suspects) == amounts > 1):
        raise Unclear(Cause.NEGATIVE)


def _can_precede_a_dash(items: Sequence[Item], at: int) -> bool:
    if items[at].role is Role.CURRENCY:
        is_a_prefix = items[at].gap is not Gap.NONE and items[at + 1].gap is Gap.NONE
        return at > 0 and items[at - 1].role in (Role.DIGITS, Role.SCALE) and not is_a_prefix
    return items[at].role is not Role.PUNCTUATION or items[at].text == "-"


def _common_period(items: Sequence[Item]) -> Period | None:
    periods = {item.meaning.period for item in items if item.meaning.period}
    if len(periods) > 1 and "other" not in periods:
        raise Unclear(Cause.MIXED_PERIODS)
    if "other" in periods:
        raise Unclear(Cause.OTHER_PERIOD)
    return "week" if "week" in periods else "month" if periods else None


def _word_around(item: Item, text: str, cause: Cause) -> str:
    start, end = item.start, item.end
    if cause is Cause.LETTERS_IN_NUMBER:
        while start and text[start - 1].isalnum():
            start -= 1
        while end < len(text) and text[end].isalnum():
            end += 1
    return text[start:end]
