"""Tells a rent from a house number or a number of rooms."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from bot.hunt.limits import MAX_BEDS
from bot.reading.amounts.shorthand import spelt_out
from bot.reading.amounts.tokens import Gap, tokenise
from bot.reading.amounts.vocabulary import Item, Role, items_of
from bot.reading.listings.number_extents import UNITS, spans_of
from bot.reading.listings.rooms import room_count

FIELD_SEPARATORS = "\n;|；؛｜\t"

_PART_ENDS = tuple(FIELD_SEPARATORS + ",，、،")
_FIELD_END = re.compile(f"[{FIELD_SEPARATORS}]")
_AFTER_A_HOUSE_WORD = re.compile(
    r"(?:#|\b(?:apt|apartment|flat|unit|suite|no|nr|number|room|block|lot)\.?) ?$", re.IGNORECASE
)
_STREET = re.compile(
    r"[^,]{0,40}\b(?:st|street|rd|road|ave|avenue|blvd|boulevard|dr|drive|ln|lane|way|ct|court"
    r"|pl|place|sq|square|terrace|broadway|hwy|highway)\b",
    re.IGNORECASE,
)
_ONE_SHARED_ROOM = re.compile(r"\D{1,60} [x×] ?\d")
_LEAST_RENT_AMONG_WORDS = 300
_LEAST_RENT_BETWEEN_COMMAS = 100
_LONGEST_PRICE = 100
_MOST_NUMBERS = 30


class Price(NamedTuple):
    start: int
    end: int
    is_certain: bool = True


class _Number(NamedTuple):
    """A number with its units, and the text on either side."""

    items: Sequence[Item]
    before: str
    after: str

    @property
    def digits(self) -> list[str]:
        return [item.text for item in self.items if item.role is Role.DIGITS]

    @property
    def opens_a_part(self) -> bool:
        return self.before.rstrip(" ").endswith(_PART_ENDS)

    @property
    def closes_a_part(self) -> bool:
        return self.after.lstrip(" ").startswith(_PART_ENDS)


def is_a_price(field: str, currency: str | None) -> bool:
    """Whether a field of its own is meant as one rent, even if not as one that can be taken."""
    if len(field) > _LONGEST_PRICE or not any(map(str.isdecimal, field)):
        return False
    field = spelt_out(field)
    items = items_of(tokenise(field), currency)
    if any(item.role is Role.UNKNOWN for item in items) or field.lstrip().startswith(("#", "<")):
        return False
    if len(list(spans_of(items, field))) != 1:
        return False
    if any(item.role in UNITS for item in items):
        return True
    is_about_rooms = any(item.text.startswith(("room", "bed")) for item in items)
    digits = "".join(item.text for item in items if item.role is Role.DIGITS)
    return not is_about_rooms and int(digits) not in range(1, MAX_BEDS + 1)


def find_price(
    text: str, start: int, currency: str | None, near: Decimal | None, *, is_in_fields: bool
) -> Price | None:
    """The likeliest rent in running text: the first with a sure unit, else a bare number."""
    items = items_of([token for token in tokenise(text) if token.start >= start], currency)
    numbers = [
        _Number(span, text[: span[0].start], text[span[-1].end :])
        for span in islice(spans_of(items, text), _MOST_NUMBERS)
    ]
    numbers = [number for number in numbers if _stands_alone(number)]
    for number in numbers:
        if _has_a_sure_unit(number):
            return _whole_field(number) or _without_house_number(number, near)
    bare = [number for number in numbers if _is_a_bare_rent(number, near, is_in_fields)]
    if between_commas := [number for number in bare if number.opens_a_part]:
        return Price(
            between_commas[0].items[0].start,
            between_commas[-1].items[-1].end,
            is_certain=len(between_commas) == 1,
        )
    last = [number for number in bare if _ends_the_message(number.after)]
    return _without_house_number((last or bare)[0], near) if bare else None


def starts_with_rooms(text: str) -> bool:
    first = _FIELD_END.split(text, maxsplit=1)[0].strip()
    return room_count(first) is not None or _ONE_SHARED_ROOM.fullmatch(first) is not None


def _stands_alone(number: _Number) -> bool:
    """False for the digits of "221B", "E14" and "<@1>"."""
    before, after = number.before[-1:], number.after[:1]
    opens = not before.strip() or before in (*_PART_ENDS, *"(:@~")
    return opens and (not after.strip() or after in (*_PART_ENDS, *").!"))


def _has_a_sure_unit(number: _Number) -> bool:
    """False for "Flat 4K", "100 Grand Street" and "500 Pound Lane"."""
    if _STREET.match(number.after) and number.items[-1].text.isalpha() and not number.closes_a_part:
        return False
    roles = {item.role for item in number.items}
    is_large = len("".join(number.digits)) > 2 or Role.SCALE in roles
    return any(
        is_large or not item.text.isalpha() or item.text.startswith(("per", "pp", "pw", "pc"))
        for item in number.items
        if item.role in UNITS and item.role is not Role.SCALE
    )


def _is_a_bare_rent(number: _Number, near: Decimal | None, is_in_fields: bool) -> bool:
    before, after = number.before, number.after
    if _AFTER_A_HOUSE_WORD.search(before[-20:]):
        return False
    if number.opens_a_part:
        is_a_list_of_numbers = is_in_fields and re.match(r" ?, ?\d{3}", after) is not None
        is_whole = (number.closes_a_part and not is_a_list_of_numbers) or _ends_the_message(after)
        is_listed = is_in_fields and before.rstrip(" ")[-1] not in FIELD_SEPARATORS
        follows_a_number = before.rstrip(" ,")[-1:].isdecimal()
        is_rent_sized = _is_at_least(number, _LEAST_RENT_BETWEEN_COMMAS, near)
        return is_whole and is_rent_sized and not (is_listed and follows_a_number)
    if is_in_fields or not _is_at_least(number, _LEAST_RENT_AMONG_WORDS, near):
        return False
    if not after.strip(" ."):
        # With nothing after it, it could as well be a house number or a postcode.
        is_round = number.digits[-1].endswith(("0", "25", "75", "95")) or len(number.items) > 1
        return is_round and "," not in before
    names_rooms = ("," in after and not number.closes_a_part) or starts_with_rooms(after)
    is_followed = _ends_the_message(after) or after.startswith((" - ", " / "))
    return bool(before) and (is_followed or (names_rooms and not _STREET.match(after)))


def _ends_the_message(after: str) -> bool:
    """Whether at most a number of rooms follows."""
    rest = after.strip(" ,;|\n-–—/.)")
    return not rest or 0 < (room_count(rest) or 0) <= MAX_BEDS


def _is_at_least(number: _Number, least: int, near: Decimal | None) -> bool:
    first, *others = number.digits
    if any(item.role is Role.SCALE for item in number.items):
        return True
    if others:
        return any(len(group) > 2 for group in number.digits)
    return not first.startswith("0") and Decimal(first) >= (near / 8 if near else least)


def _whole_field(number: _Number) -> Price | None:
    """In "Elm; $2700 with parking; 3" the words belong to the rent, not to the rooms."""
    end = _FIELD_END.search(number.after)
    if end is None or not number.before.rstrip(" ").endswith(tuple(FIELD_SEPARATORS)):
        return None
    if number.closes_a_part or starts_with_rooms(number.after):
        return None
    return Price(number.items[0].start, number.items[-1].end + end.start())


def _without_house_number(number: _Number, near: Decimal | None) -> Price:
    """The rent of "Elm Street 2 700" is 2,700, or 700 at number 2. Only other rents can tell."""
    items = number.items
    whole = Price(items[0].start, items[-1].end)
    if number.opens_a_part or not number.before or len(items) < 2:
        return whole
    first, second = items[:2]
    is_spaced = first.role is second.role is Role.DIGITS and second.gap is Gap.SPACE
    if not is_spaced or second.text.startswith("0") or number.before.endswith((" - ", ": ")):
        return whole
    thousands = "".join(group for group in number.digits[1:] if len(group) == 3)
    if near and _is_near(first.text + thousands, near) != _is_near(thousands, near):
        return Price(second.start, whole.end) if _is_near(thousands, near) else whole
    return whole._replace(is_certain=False)


def _is_near(digits: str, near: Decimal) -> bool:
    return near / 2 <= Decimal(digits) <= near * 2
