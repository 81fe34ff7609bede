"""Finds where someone listed the rooms. Text that is merely left over is never such a list."""

import re
from collections.abc import Sequence

from bot.hunt.limits import MAX_BEDS
from bot.reading.listings.money.price_finder import price_at
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entries import (
    Entry,
    entries_in,
    without_the_whole_rent,
    word_by_word,
)
from bot.reading.listings.rooms.entry_kinds import Kind
from bot.reading.listings.rooms.inline_lists import inline_lists
from bot.reading.listings.rooms.room_list import RoomList, is_a_count, leading_rooms
from bot.reading.listings.tags import ROOM_NOUNS, Tag

_LOWERCASE_WORDS = re.compile(r"[^\W\d]{2} [^\W\d]{2}")
_POSTAL_CODE = re.compile(r"\b(?:[A-Z]{2,3}|\d{5}|[A-Za-z]{2}\d{1,2})\b")
_MOST_FIELDS = 60
_MOST_TRIES = 8


def find_room_list(sheet: Sheet) -> RoomList | None:
    fields = sheet.spans(Tag.FIELD_END)[:_MOST_FIELDS]
    fields[1:] = [field for field in fields[1:] if sheet.is_free(field.start)]
    found = (
        _under_a_heading(sheet, fields)
        or _in_the_rooms_field(sheet, fields)
        or next(inline_lists(sheet, fields), None)
    )
    return None if found and _is_a_table_of_counts(sheet, found.entries) else found


def _is_a_table_of_counts(sheet: Sheet, entries: Sequence[Entry]) -> bool:
    """As "Rooms 5, Bedrooms 4" is. Rooms that go by numbers share one noun."""
    nouns = {
        sheet.word(each.span[0])
        for each in entries
        if len(each.span) == 2 and sheet.count(each.span[1])
        if sheet.has(each.span[0], *ROOM_NOUNS) and not sheet.has(each.span[0], Tag.ONE_ROOM)
    }
    return len(nouns) > 1


def _is_typed_in_fields(sheet: Sheet, fields: Sequence[range]) -> bool:
    """Whether a person typed this part by part, as the manual shows, rather than pasted it."""
    return len(fields) > 1 and (sheet.word(fields[0].stop) == ";" or len(fields) <= 3)


def _under_a_heading(sheet: Sheet, fields: list[range]) -> RoomList | None:
    for at in sheet.where(*ROOM_NOUNS):
        is_a_heading = sheet.is_edge(at - 1) or sheet.had(at - 1, Tag.NUMBER, Tag.MONTH, Tag.WEEK)
        if not is_a_heading or not sheet.has(at + 1, Tag.COLON):
            continue
        start = sheet.skip(at + 2, Tag.FIELD_END)
        field = next((each for each in fields if start in each), None)
        if field is None:
            return None
        is_on_its_own_lines = start > at + 2
        end = fields[-1].stop if is_on_its_own_lines else field.stop
        entries = leading_rooms(entries_in(sheet, range(start, end)))
        if entries and sheet.count(start, most=MAX_BEDS) is not None and len(entries[0].span) == 1:
            return None
        if len(entries) > 1 or (entries and entries[0].kind is Kind.ROOM):
            if sheet.count(at - 1) is None:
                sheet.claim(at, at + 1)
            return RoomList(entries, is_certain=True, is_headed=True)
        return None
    return None


def _in_the_rooms_field(sheet: Sheet, fields: list[range]) -> RoomList | None:
    """The last part of "name; rent; rooms", whose rooms may have any names."""
    if not _is_typed_in_fields(sheet, fields):
        return None
    singles: list[Entry] = []
    for field in fields[1 : _MOST_TRIES * 3]:
        entries = without_the_whole_rent(sheet, entries_in(sheet, field))
        if not entries or _starts_with_the_rent(
            sheet, field, entries, is_second=field is fields[1]
        ):
            continue
        listed = leading_rooms(entries)
        if sheet.word(field.start - 1) == ";" and _has_one_amenity_among_names(entries):
            return RoomList(entries, is_certain=False)
        if len(entries) == 1:
            if listed and (not singles or singles[-1].span.stop + 1 >= field.start):
                singles += listed
        elif len(listed) > 1 and not _looks_like_an_address(sheet, listed):
            is_whole, is_typed = len(listed) == len(entries), sheet.word(field.start - 1) == ";"
            found = RoomList(listed, is_whole and _sound_like_names(listed, is_typed=is_typed))
            is_in_place = is_typed or ([field] == fields[2:3] and _are_single_words(listed))
            if found.has_room_words or (is_in_place and is_whole):
                return found
    if len(fields) == 3 and (words := word_by_word(sheet, singles)):
        return RoomList(words, is_certain=False)
    return _one_in_each_field(sheet, singles)


def _sound_like_names(entries: Sequence[Entry], *, is_typed: bool) -> bool:
    """Unlike "high ceilings, south facing", or "Headingley, Leeds" on a pasted line."""
    unknown = [each for each in entries if each.kind is Kind.UNKNOWN and not each.square_metres]
    is_named = any(entry.kind is Kind.ROOM for entry in entries)
    if any(_LOWERCASE_WORDS.search(each.name) and each.name.islower() for each in unknown):
        return False
    if not is_named and any(each.kind is Kind.OUTLOOK and each.name.islower() for each in entries):
        return False
    return len(unknown) < len(entries) or is_typed or len(entries) > 2


def _has_one_amenity_among_names(entries: list[Entry]) -> bool:
    """As "Sea, Pool, Tower" has, where Pool is likelier a room's name than a remark."""
    at = len(leading_rooms(entries))
    if not 0 < at < len(entries) - 1 or entries[at].kind is not Kind.REMARK:
        return False
    rest = entries[at + 1 :]
    are_names = _are_single_words(entries) and all(each.name.istitle() for each in entries)
    return are_names and leading_rooms(rest) == rest


def _are_single_words(entries: Sequence[Entry]) -> bool:
    return all(" " not in entry.name for entry in entries)


def _one_in_each_field(sheet: Sheet, entries: list[Entry]) -> RoomList | None:
    entries = [entry for entry in entries if not entry.name.replace(",", "").isdecimal()]
    if not entries or (len(entries) == 1 and is_a_count(sheet, entries[0])):
        return None
    found = RoomList(entries, all(entry.kind is Kind.ROOM for entry in entries))
    is_parted_alike = len(entries) > 1 and sheet.word(entries[1].span.start - 1) == ";"
    return found if found.is_certain or (is_parted_alike and found.has_room_words) else None


def _starts_with_the_rent(
    sheet: Sheet, field: range, entries: list[Entry], *, is_second: bool
) -> bool:
    """Two rooms are named by "101, 102", unless it stands where the rent belongs."""
    if not sheet.has(field.start, Tag.NUMBER):
        return False
    price = price_at(sheet, field.start)
    are_all_numbers = all(entry.name.isdecimal() for entry in entries)
    return bool(price and price.size >= 100 and is_second) or (
        entries[0].name.isdecimal() and not are_all_numbers
    )


def _looks_like_an_address(sheet: Sheet, entries: Sequence[Entry]) -> bool:
    """As "Springfield, IL 62704", "austin, tx" and "Headingley, Leeds LS6" do."""
    last = entries[-1]
    has_a_code = sheet.has(last.span[-1], Tag.REGION) or bool(_POSTAL_CODE.search(last.name))
    ends_in_a_street = any(
        len(each.span) > 1 and sheet.has(each.span[-1], Tag.STREET_AFTER) for each in entries
    )
    is_named = any(each.kind is Kind.ROOM for each in entries)
    is_shouted = entries[0].name.isupper()
    return not is_named and (ends_in_a_street or (has_a_code and not is_shouted))
