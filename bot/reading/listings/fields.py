"""Finds which part of a message is an apartment's name, which its rent and which its rooms."""

import re
from decimal import Decimal
from typing import NamedTuple

from bot.reading.listings.prices import FIELD_SEPARATORS, find_price, is_a_price, starts_with_rooms
from bot.reading.listings.rooms import ROOM_NOUN, is_only_punctuation, room_count
from bot.reading.names import QUOTES, clean

_FIELD = re.compile(f"[^{FIELD_SEPARATORS}]+")
_MOST_FIELDS = 30
_HEADINGS = {
    "name": "name",
    "address": "name",
    "rent": "rent",
    "price": "rent",
    "rooms": "rooms",
    "bedrooms": "rooms",
    "beds": "rooms",
    "link": "link",
    "url": "link",
}
_HEADING = re.compile(rf"(?<![^\s,{FIELD_SEPARATORS}])({'|'.join(_HEADINGS)}) ?[:=]", re.IGNORECASE)
_EDGE = f" ,，、،{FIELD_SEPARATORS}"
_BEFORE_A_RENT = re.compile(r"(?: (?:[-–—/·•@]|for|at|is|rent)|:)$", re.IGNORECASE)
_AFTER_A_RENT = re.compile(r"^(?:[-–—/·•.]|for|with) ", re.IGNORECASE)
_COUNT_AT_THE_END = re.compile(rf"(?<![^\s,])(?:\w{{1,9}}[ -]?{ROOM_NOUN}|studio)\.?$", re.I)
_COUNT_AT_THE_START = re.compile(rf"\w{{1,9}}[ -]?{ROOM_NOUN}\b", re.IGNORECASE)


class Fields(NamedTuple):
    name: str = ""
    rent: str = ""
    rooms: str = ""
    rent_is_certain: bool = True


def fields_of(text: str, currency: str | None, near: Decimal | None) -> Fields:
    untitled, *titled = _HEADING.split(text)
    found: dict[str, str] = {}
    for heading, content in zip(titled[::2], titled[1::2], strict=True):
        field = _HEADINGS.get(heading.lower(), "link")
        content, rest = (content, "") if field == "rooms" else _first_field(content)
        found.setdefault(field, content.strip(_EDGE))
        untitled = f"{untitled.rstrip(_EDGE)}\n{rest}"
    if "name" in found:
        untitled = f"name\n{untitled}"
    if "rent" in found:
        fields = _without_a_rent(untitled.strip(_EDGE))
    else:
        fields = _by_position(untitled.strip(_EDGE), currency, near)
    return Fields(
        found.get("name", fields.name),
        found.get("rent", fields.rent),
        found.get("rooms", fields.rooms),
        fields.rent_is_certain,
    )


def _first_field(text: str) -> tuple[str, str]:
    match = _FIELD.search(text.strip(_EDGE))
    return (match[0], text.strip(_EDGE)[match.end() :]) if match else ("", "")


def _by_position(text: str, currency: str | None, near: Decimal | None) -> Fields:
    name_end = _end_of_quoted_name(text)
    parts = [part for part in _FIELD.finditer(text, name_end) if part[0].strip()]
    for part in parts[0 if name_end else 1 : _MOST_FIELDS]:
        if is_a_price(part[0], currency):
            return _around(text[: part.start()].rstrip(_EDGE), part[0], text[part.end() :])
    if not name_end and len(parts) > 1 and is_a_price(parts[0][0], currency):
        return _after_a_leading_rent(parts[0][0], text[parts[0].end() :])
    # The semicolon in a name such as "'; --" parts no fields.
    is_in_fields = any(not is_only_punctuation(part[0].split()[0]) for part in parts[1:])
    price = find_price(text, name_end, currency, near, is_in_fields=is_in_fields)
    if price is None:
        return _without_a_rent(text)
    rent = text[price.start : price.end]
    before, after = text[: price.start].rstrip(_EDGE), text[price.end :].lstrip(_EDGE)
    if before.endswith("(") and after.startswith(")"):
        before, after = before[:-1].rstrip(), after[1:].lstrip(_EDGE)
    before, after = _BEFORE_A_RENT.sub("", before), _AFTER_A_RENT.sub("", after)
    runs_on = text[price.end :].lstrip(" )")[:1].isalnum()
    if before and runs_on and not ("," in after or starts_with_rooms(after)):
        after = ""  # More likely a remark on the rent than the name of a single room.
    fields = _around(before.rstrip(_EDGE), rent, after) if before else None
    return (fields or _after_a_leading_rent(rent, after))._replace(rent_is_certain=price.is_certain)


def _end_of_quoted_name(text: str) -> int:
    if text[:1] not in QUOTES or text[0] == "'":
        return 0
    return text.partition("\n")[0].find(QUOTES[text[0]], 1) + 1


def _around(before: str, rent: str, after: str) -> Fields:
    after = after.strip(_EDGE)
    if not after:
        return _name_and_rooms(before)._replace(rent=rent)
    return Fields(before, rent, after)


def _after_a_leading_rent(rent: str, after: str) -> Fields:
    after = after.strip(_EDGE)
    if room_count(clean(after)) is not None:
        return Fields("", rent, after)
    return _without_a_rent(after)._replace(rent=rent)


def _without_a_rent(text: str) -> Fields:
    parts = [part for part in _FIELD.finditer(text, _end_of_quoted_name(text)) if part[0].strip()]
    if not _end_of_quoted_name(text):
        parts = parts[1:]
    while parts and is_only_punctuation(parts[0][0]) and parts[0][0].strip() != "?":
        del parts[0]
    if not parts or parts[0].string[parts[0].start() - 1] not in FIELD_SEPARATORS:
        return _name_and_rooms(text)
    name = text[: parts[0].start()].rstrip(_EDGE)
    is_counted_then_named = (
        len(parts) == 2 and "," in parts[1][0] and room_count(clean(parts[0][0]))
    )
    if len(parts) == 2 and _looks_like_rooms(parts[1][0]) and not is_counted_then_named:
        return Fields(name, parts[0][0], parts[1][0])
    if len(parts) == 1 and not _looks_like_rooms(parts[0][0]) and re.search(r"^\W*\d", parts[0][0]):
        return Fields(name, parts[0][0])
    return Fields(name, "", text[parts[0].start() :])


def _name_and_rooms(text: str) -> Fields:
    """Splits off rooms that come last in `text`, where they cannot be part of an address."""
    parts = [part for part in _FIELD.finditer(text) if part[0].strip()]
    if len(parts) > 1 and _looks_like_rooms(parts[-1][0]):
        return Fields(text[: parts[-1].start()].rstrip(_EDGE), "", parts[-1][0])
    if (last := _COUNT_AT_THE_END.search(text)) and room_count(last[0]) is not None:
        name = _BEFORE_A_RENT.sub("", text[: last.start()].rstrip(_EDGE))
        if name and (last[0].lower() != "studio" or text[: last.start()].rstrip().endswith(",")):
            return Fields(name, "", last[0])
    if (first := _COUNT_AT_THE_START.match(text)) and room_count(first[0]) is not None:
        return Fields(text if first[0] != text else "", "", first[0])
    return Fields(text)


def _looks_like_rooms(text: str) -> bool:
    text = clean(text)
    return room_count(text) is not None or (", " in text and not text[0].isdigit())
