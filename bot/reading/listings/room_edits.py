"""Reads an edit of single rooms: "Box 9m²", "rename Box to Study", "add Attic", "remove Box"."""

from collections.abc import Sequence

from bot.hunt.money import Terms
from bot.reading.listings.listing import Listing, Rooms
from bot.reading.listings.parts import read_rooms, rooms_as_typed
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entries import entries_in
from bot.reading.listings.rooms.entry_kinds import Kind
from bot.reading.listings.tags import ROOM_NOUNS, Tag
from bot.reading.names import match_name, read_name, tidy
from storage.records import Room

_LONGEST_EDIT = 200
_MOST_JOINTS = 8


def read_room_edit(text: str, rooms: Sequence[Room], terms: Terms) -> Listing | None:
    """All the rooms as the edit leaves them. None if it is not about single rooms."""
    if len(text) > _LONGEST_EDIT:
        return None
    sheet = Sheet(tidy(text))
    if len(sheet) < 2:
        return None
    if measured := _with_details(sheet, rooms, terms):
        return _listing(measured, terms, is_certain=True)
    if renamed := _renamed(sheet, rooms):
        is_spelt_out = sheet.has(0, Tag.RENAME) and sheet.mentions(Tag.BECOMES)
        return _listing(renamed, terms, is_certain=is_spelt_out)
    changed = _with_one_more(sheet, rooms, terms) or _with_one_less(sheet, rooms)
    return _listing(changed, terms, is_certain=False) if changed else None


def _listing(rooms: Sequence[Room], terms: Terms, *, is_certain: bool) -> Listing:
    """Reading the rooms back holds them to the limits, and numbers those with one name."""
    named = read_rooms(rooms_as_typed(rooms), terms).named
    return Listing(
        rooms=Rooms(count=len(named), named=named, period=terms.period),
        inferred=frozenset([] if is_certain else ["rooms"]),
    )


def _position(sheet: Sheet, span: range, rooms: Sequence[Room]) -> int | None:
    """Of the room that these pieces name, with or without "the" and "room"."""
    names = [room.name for room in rooms]
    whole = range(sheet.skip(span.start, Tag.FILLER), span.stop)
    tries = [span, whole]
    tries += [whole[:-1]] * sheet.has(span.stop - 1, *ROOM_NOUNS)
    tries += [whole[1:]] * sheet.has(whole.start, *ROOM_NOUNS)
    found = (match_name(sheet.typed(each[0], each[-1]), names) for each in tries if each)
    return next((at for at in found if at is not None), None)


def _with_details(sheet: Sheet, rooms: Sequence[Room], terms: Terms) -> list[Room] | None:
    """Some of the rooms, each with a size, an asking price or its beds."""
    entries, changed = entries_in(sheet, range(len(sheet))), list(rooms)
    positions = []
    for entry in entries:
        name = Sheet(entry.name)
        at = _position(name, range(len(name)), rooms)
        has_details = entry.square_metres or entry.asking or entry.beds > 1
        if at is None or entry.copies > 1 or not has_details:
            return None
        positions.append(at)
    if not 0 < len(set(positions)) == len(positions) < len(rooms):
        return None
    for at, typed in zip(positions, read_rooms(sheet.text, terms).named, strict=False):
        details = typed.model_dump(exclude={"name"}, exclude_defaults=True)
        changed[at] = rooms[at].model_copy(update=details)
    return changed


def _renamed(sheet: Sheet, rooms: Sequence[Room]) -> list[Room] | None:
    start = sheet.skip(0, Tag.RENAME, Tag.NAME, Tag.CHANGE)
    joints = list(sheet.where(Tag.BECOMES, Tag.IS))
    if not joints and sheet.has(0, Tag.RENAME):
        joints = list(reversed(range(start + 1, min(len(sheet), _MOST_JOINTS))))
    for joint in joints[:_MOST_JOINTS]:
        at = _position(sheet, range(start, joint), rooms)
        first = sheet.skip(joint, Tag.BECOMES, Tag.IS)
        if at is None or first == len(sheet):
            continue
        new = sheet.typed(first, len(sheet) - 1)
        is_a_remark = sheet.has(first - 1, Tag.IS) and not new[0].isupper()
        if is_a_remark or sheet.has(first, Tag.NUMBER, Tag.CURRENCY, Tag.STREET_AFTER):
            return None
        renamed = rooms[at].model_copy(update={"name": read_name(new)})
        return [*rooms[:at], renamed, *rooms[at + 1 :]]
    return None


def _with_one_more(sheet: Sheet, rooms: Sequence[Room], terms: Terms) -> list[Room] | None:
    if not sheet.has(0, Tag.ADD, Tag.PLUS):
        return None
    first = sheet.skip(1, Tag.FILLER)
    says_room = sheet.has(first, *ROOM_NOUNS) and not sheet.has(first + 1, Tag.NUMBER)
    first = sheet.skip(first + says_room, Tag.BECOMES, Tag.COLON)
    entries = entries_in(sheet, range(first, len(sheet)))
    kinds = (Kind.ROOM, Kind.UNKNOWN, Kind.OUTLOOK) if says_room else (Kind.ROOM,)
    if not entries or any(entry.kind not in kinds for entry in entries):
        return None
    return [*rooms, *read_rooms(sheet.typed(first, len(sheet) - 1), terms).named]


def _with_one_less(sheet: Sheet, rooms: Sequence[Room]) -> list[Room] | None:
    at = _position(sheet, range(1, len(sheet)), rooms) if sheet.has(0, Tag.NONE) else None
    return None if at is None else [*rooms[:at], *rooms[at + 1 :]]
