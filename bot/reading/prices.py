"""Tells a rent from a house number or a number of rooms."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from bot.limits import MAX_BEDS
from bot.reading.numerals import APART, joint_before
from bot.reading.rooms import room_count
from bot.reading.shorthand import spelt_out
from bot.reading.tokens import Gap, tokenise
from bot.reading.vocabulary import Item, Role, items_of

_UNITS = (Role.CURRENCY, Role.SCALE, Role.PERIOD, Role.EACH)
_BEFORE_A_HOUSE_NUMBER = frozenset(
    ["#", "apt", "apartment", "flat", "unit", "suite", "no", "nr", "number", "room", "block", "lot"]
)
_FIELD_ENDS = ("\n", ";", "|", ",", "，", "、", "،")
_LEAST_BARE_RENT = 300
_NEAR_FACTOR = 3
_LONGEST_PRICE = 100


class Price(NamedTuple):
    start: int
    end: int
    is_certain: bool = True


def is_a_price(field: str, currency: str | None) -> bool:
    """Whether a field of its own is meant as one rent, even if not as one that can be taken."""
    if len(field) > _LONGEST_PRICE or not any(map(str.isdecimal, field)):
        return False
    items = items_of(tokenise(spelt_out(field)), currency)
    numbers = [at for at, item in enumerate(items) if item.role is Role.DIGITS]
    if any(
        item.role is Role.UNKNOWN or item.text in _BEFORE_A_HOUSE_NUMBER - {"room"}
        for item in items
    ):
        return False
    is_range = any(item.role in (Role.DASH, Role.OR, Role.PLUS) for item in items)
    is_one_number = all(_continues(items, at) for at in numbers[1:])
    if not numbers or not (is_range or is_one_number):
        return False
    if any(item.role in _UNITS for item in items):
        return True
    is_about_rooms = any(item.text.startswith(("room", "bed")) for item in items)
    digits = "".join(items[at].text for at in numbers)
    return not is_about_rooms and int(digits) not in range(1, MAX_BEDS + 1)


def find_price(
    text: str, start: int, currency: str | None, near: Decimal | None, *, is_in_fields: bool
) -> Price | None:
    """The likeliest rent in running text: the first with a unit, else the last bare number."""
    items = items_of([token for token in tokenise(text) if token.start >= start], currency)
    bare = None
    for first, last in _spans(items):
        span = items[first : last + 1]
        before, after = text[: span[0].start], text[span[-1].end :]
        if not _stands_alone(before, after):
            continue
        opens_field = before.rstrip(" ").endswith(_FIELD_ENDS)
        price = _without_house_number(span, opens_field, near)
        if _has_a_unit(span):
            return price
        if not first and not start:
            if not after.strip() and _is_rent_sized(span, near):
                return price
            continue
        is_address = first > 0 and _numbers_a_house(items, first)
        if is_address or (bare and not _ends_the_message(after)):
            continue
        if _is_a_bare_rent(span, before, after, near, is_in_fields):
            bare = price
            if opens_field and not after.lstrip(" ,")[:3].isdecimal():
                break
    return bare


def _is_a_bare_rent(
    span: Sequence[Item], before: str, after: str, near: Decimal | None, is_in_fields: bool
) -> bool:
    opens_field = before.rstrip(" ").endswith(_FIELD_ENDS)
    closes_field = after.lstrip(" ").startswith(_FIELD_ENDS)
    if is_in_fields:
        is_a_list_of_numbers = re.match(r"\s*,\s*\d{3}", after) is not None
        is_followed = (closes_field and not is_a_list_of_numbers) or _ends_the_message(after)
        return opens_field and is_followed and _is_rent_sized(span, near)
    if opens_field:
        return (closes_field or _ends_the_message(after)) and _is_rent_sized(span, near)
    names_rooms = not closes_field and "," in after
    is_followed = _ends_the_message(after) or names_rooms or after.startswith((" - ", " / "))
    return is_followed and _is_rent_sized(span, near)


def _ends_the_message(after: str) -> bool:
    """Whether at most a number of rooms follows."""
    rest = after.strip(" ,;|\n-–—/.")
    return not rest or 0 < (room_count(rest) or 0) <= MAX_BEDS


def _spans(items: Sequence[Item]) -> Iterator[tuple[int, int]]:
    """The first and last item of each number, with its units and the other end of its range."""
    at = 0
    while at < len(items):
        if items[at].role is not Role.DIGITS:
            at += 1
            continue
        first = _start_of_price(items, at)
        while step := _continuation(items, at):
            at += step
        yield first, at
        at += 1


def _start_of_price(items: Sequence[Item], at: int) -> int:
    if at > 1 and items[at - 1].text == "." and items[at - 2].role is Role.CURRENCY:
        at -= 2
    elif at and items[at - 1].role is Role.CURRENCY and items[at].gap is not Gap.LINE:
        sign = items[at - 1]
        # "Cup 900" and "Rand 900" end a name; "CHF 900" and "kr 900" begin a price.
        at -= len(sign.text) <= 3 or not sign.text.isalpha()
    is_minus = at and items[at - 1].role is Role.DASH and items[at].gap is Gap.NONE
    return at - 1 if is_minus and items[at - 1].gap is not Gap.NONE else at


def _continuation(items: Sequence[Item], at: int) -> int:
    """How many of the next items still belong to the price that has reached `at`."""
    following = items[at + 1 : at + 4]
    if not following or following[0].gap is Gap.LINE:
        return 0
    roles = [item.role for item in following]
    if roles[0] is Role.CURRENCY and roles[1:2] == [Role.DIGITS] and following[1].gap is Gap.NONE:
        return 0
    if roles[0] in (*_UNITS, Role.ABOUT_RENT, Role.PERCENT) or following[0].text in (
        ",-",
        ".-",
        "/-",
    ):
        return 1
    for step in (1, 2):
        if roles[step - 1 : step] == [Role.DIGITS] and _continues(items, at + step):
            return step
    if roles[0] in (Role.DASH, Role.OR, Role.PLUS):
        step = 3 if roles[1:2] == [Role.CURRENCY] else 2
        if roles[step - 1 : step] == [Role.DIGITS]:
            is_count = len(following[step - 1].text) <= 2 and not _continuation_is_digits(
                items, at + step
            )
            is_spaced = following[0].gap is not Gap.NONE and len(items[at].text) <= 2
            return 0 if is_count or (is_spaced and items[at].role is Role.DIGITS) else step
    return 0


def _continuation_is_digits(items: Sequence[Item], at: int) -> bool:
    following = items[at + 1 : at + 3]
    return any(item.role is Role.SCALE for item in following[:1]) or (
        len(following) == 2 and following[1].role is Role.DIGITS and _continues(items, at + 2)
    )


def _continues(items: Sequence[Item], at: int) -> bool:
    """Whether these digits carry on the number before them, unlike the 3 of "2700,3"."""
    joint = joint_before(items, at)
    if joint == " ":
        return len(items[at].text) == 3 and len(items[at - 1].text) <= 3
    is_scaled = at + 1 < len(items) and items[at + 1].role is Role.SCALE
    return joint != APART and (joint != "," or len(items[at].text) in (2, 3) or is_scaled)


def _stands_alone(before: str, after: str) -> bool:
    opens = not before or before[-1].isspace() or before[-1] in (*_FIELD_ENDS, "(", ":", "@", "~")
    return opens and (not after or after[0].isspace() or after[0] in (*_FIELD_ENDS, ")", ".", "!"))


def _has_a_unit(span: Sequence[Item]) -> bool:
    digits = "".join(item.text for item in span if item.role is Role.DIGITS)
    units = [item for item in span if item.role in _UNITS]
    # "Flat 4K", "R2" and "12 Day Street" are addresses.
    return any(
        (len(digits) > 2 and item.meaning.period != "other")
        or (item.role is not Role.SCALE and item.text.startswith(("/", "per", "pp", "pw", "pc")))
        or (item.role is Role.CURRENCY and not item.text.isalpha())
        or (item.role is Role.SCALE and (len(span) > 2 or span[0].gap is not Gap.LINE))
        for item in units
    )


def _numbers_a_house(items: Sequence[Item], first: int) -> bool:
    before = [item.text for item in items[max(first - 2, 0) : first] if item.text != "."]
    return bool(before) and before[-1] in _BEFORE_A_HOUSE_NUMBER


def _is_rent_sized(span: Sequence[Item], near: Decimal | None) -> bool:
    groups = [item.text for item in span if item.role is Role.DIGITS]
    if len(groups) > 1:
        return any(len(group) > 2 for group in groups)
    if len(groups[0]) > _LONGEST_PRICE or groups[0].startswith("0"):
        return False
    return _is_near(int(groups[0]), near) if near else int(groups[0]) >= _LEAST_BARE_RENT


def _is_near(amount: int, near: Decimal) -> bool:
    return near <= amount * _NEAR_FACTOR <= near * _NEAR_FACTOR**2


def _without_house_number(span: Sequence[Item], opens_field: bool, near: Decimal | None) -> Price:
    """ "Elm Street 2 700" is 2,700, or 700 at number 2. Only the other rents can tell."""
    whole = Price(span[0].start, span[-1].end)
    if opens_field or span[0].gap is Gap.LINE or len(span) < 2:
        return whole
    if not (span[0].role is span[1].role is Role.DIGITS) or span[1].text.startswith("0"):
        return whole
    rest = "".join(item.text for item in span[1:6] if item.role is Role.DIGITS)[:_LONGEST_PRICE]
    if near and _is_near(int(span[0].text + rest), near) != _is_near(int(rest), near):
        return Price(span[1].start, whole.end) if _is_near(int(rest), near) else whole
    return whole._replace(is_certain=False)
