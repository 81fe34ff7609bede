"""Reads each entry of a list of rooms: name, beds, size and asking price."""

from dataclasses import dataclass
from decimal import Decimal

from bot.reading.listings.money.price import Price
from bot.reading.listings.money.price_finder import price_at
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entry_kinds import OF_THE_APARTMENT, Kind, kind_of
from bot.reading.listings.rooms.separators import split_list
from bot.reading.listings.rooms.sizes import area_at
from bot.reading.listings.tags import ROOM_NOUNS, ROOM_WORDS, Tag
from bot.reading.names import clean, unquoted

_BULLETS = frozenset("-*•·")
_MOST_PIECES = 40
_MOST_SHARERS = 4


@dataclass
class Entry:
    """One item of a list of rooms, which may turn out to be no room."""

    span: range
    name: str = ""
    kind: Kind = Kind.UNKNOWN
    copies: int = 1
    """2 for "2 doubles"."""
    beds: int = 1
    square_metres: float | None = None
    asking: Price | None = None


def entries_in(sheet: Sheet, span: range, *, while_rooms: bool = False) -> list[Entry]:
    """With `while_rooms`, it stops at the first entry that can be no room."""
    entries = []
    for part in split_list(sheet, span):
        entries.append(entry := _entry_of(sheet, part))
        if while_rooms and entry.kind in (Kind.FACT, Kind.REMARK) and not entry.asking:
            break
    return _with_plain_rooms_counted(sheet, entries)


def without_the_whole_rent(sheet: Sheet, entries: list[Entry]) -> list[Entry]:
    """In "2 doubles and 1 single £1500" the only price ends the list, and is that of them all."""
    if not entries or sum(each.copies for each in entries) < 2:
        return entries
    *others, last = entries
    price = last.asking
    if price is None or price.per or price.first <= last.span.start:
        return entries
    if sheet.has(price.first - 1, Tag.AT) or any(each.asking for each in others):
        return entries
    if any(_is_money(sheet, at) for at in range(entries[0].span.start)):
        return entries
    return [*others, _entry_of(sheet, range(last.span.start, price.first))]


def word_by_word(sheet: Sheet, entries: list[Entry]) -> list[Entry]:
    """The rooms of "master middle box", typed with no commas. Empty for anything else."""
    span = entries[0].span if len(entries) == 1 else range(0)
    names = (
        sheet.has(at, Tag.ROOM_KIND, Tag.ROOM_NAME) and not sheet.has(at, *ROOM_NOUNS)
        for at in span
    )
    if len(span) < 2 or not all(names):
        return []
    return [_entry_of(sheet, range(at, at + 1)) for at in span]


def _is_money(sheet: Sheet, at: int) -> bool:
    is_a_bare_rent = sheet.had(at, Tag.NUMBER) and sheet.is_field(at, at)
    return is_a_bare_rent or sheet.had(at, Tag.CURRENCY, Tag.MONTH, Tag.WEEK)


def _with_plain_rooms_counted(sheet: Sheet, entries: list[Entry]) -> list[Entry]:
    """Reads "2 rooms at $900, 1 at $700". Alone, the first could be the whole rent."""
    counts = [sheet.count(each.span[0]) if each.asking else None for each in entries]
    if len(entries) < 2 or not all(counts) or not sheet.has(entries[0].span[0] + 1, *ROOM_NOUNS):
        return entries
    name = sheet.typed(entries[0].span[0] + 1).removesuffix("s").capitalize()
    for entry, count in zip(entries, counts, strict=True):
        if entry.kind is not Kind.ROOM:
            entry.name, entry.copies, entry.kind = name, int(count or 0), Kind.ROOM
    return entries


def _entry_of(sheet: Sheet, span: range) -> Entry:
    entry = Entry(span)
    if len(span) > _MOST_PIECES:
        entry.name, entry.kind = clean(sheet.typed(span[0], span[-1])), Kind.REMARK
        return entry
    body = _without_bullet(sheet, span)
    kept = _without_beds(sheet, entry, _without_size_and_price(sheet, entry, body))
    kept = _without_copies(sheet, entry, kept) if kept else kept
    if len(kept) == 1 and sheet.has(kept[0], Tag.QUOTED):
        entry.name, entry.kind = clean(sheet.typed(kept[0])[1:-1].replace('""', '"')), Kind.ROOM
        return entry
    entry.name = entry.name or unquoted(clean(sheet.typed((kept or body)[0], (kept or body)[-1])))
    if entry.kind is Kind.UNKNOWN and kept:
        is_measured = bool(entry.square_metres or entry.asking)
        entry.kind = kind_of(sheet, kept, is_shared=entry.beds != 1, is_measured=is_measured)
    elif not kept and entry.asking:
        entry.kind = Kind.FACT
    return entry


def _without_bullet(sheet: Sheet, span: range) -> range:
    if len(span) > 1 and sheet.word(span[0]) in _BULLETS and not sheet.touches(span[1]):
        return span[1:]
    is_numbered = len(span) > 2 and sheet.count(span[0]) and sheet.word(span[1]) in (".", ")")
    return span[2:] if is_numbered and not sheet.touches(span[2]) else span


def _without_size_and_price(sheet: Sheet, entry: Entry, span: range) -> range:
    """What is left for the name: the part before the size and the price, or else after them."""
    found: list[int] = []
    for at in span:
        if not sheet.has(at, Tag.NUMBER) or (found and at <= found[-1]):
            continue
        if area := area_at(sheet, at):
            entry.square_metres, last = area
            found += [at, last]
        elif (price := price_at(sheet, at, after=span.start - 1)) and price.last in span:
            is_priced = sheet.has(at - 1, Tag.AT, Tag.COLON) and (
                price.size >= 50 or (not sheet.touches(at) and sheet.word(at - 1) == "@")
            )
            if price.signs or price.period or price.per or is_priced:
                entry.asking = entry.asking or price
                found += [price.first, price.last]
    if not found:
        return span
    joints = (Tag.AT, Tag.COLON, Tag.DASH, Tag.CLAUSE_END, Tag.FILLER)
    name = range(span.start, found[0])
    while len(name) > 1 and sheet.has(name[-1], *joints) and sheet.typed(name[-1]) not in "A)":
        name = name[:-1]
    after = range(sheet.skip(found[-1] + 1, *joints), span.stop)
    if name and after:
        _without_beds(sheet, entry, range(after.start - 1, after.stop))
        if sheet.any_has(after, *OF_THE_APARTMENT) and not sheet.any_has(name, *ROOM_WORDS):
            entry.kind = Kind.FACT
    is_bracketed = (
        bool(after) and sheet.word(after.start - 1) == "(" and sheet.word(after[-1]) == ")"
    )
    return name or after[: len(after) - is_bracketed]


def _without_beds(sheet: Sheet, entry: Entry, span: range) -> range:
    """Reads "Loft x2", "Loft for two", "Loft (sleeps 2)" and "Loft (2 beds)"."""
    is_bracketed = len(span) > 3 and sheet.word(span[-1]) == ")"
    last = span.stop - 1 - is_bracketed
    first = last - 1 - sheet.has(last - 1, Tag.COLON)
    if is_bracketed and sheet.word(first - 1) != "(":
        return span
    is_trailed = is_bracketed and sheet.has(last, Tag.SLEEPS, Tag.BEDROOMS)
    most = _MOST_SHARERS if sheet.has(first, Tag.FOR) and not is_bracketed else 9999
    is_led = sheet.has(first, Tag.TIMES, Tag.SLEEPS, Tag.FOR)
    beds = sheet.count(last - is_trailed, most) if is_led or is_trailed else None
    rest = range(span.start, first - is_bracketed)
    if not rest or beds is None or beds % 1:
        return span
    entry.beds = int(beds)
    return rest


def _without_copies(sheet: Sheet, entry: Entry, span: range) -> range:
    """Reads "2 doubles", "a single" and "3 x small rooms"."""
    count = sheet.count(span[0]) if len(span) > 1 else None
    if len(span) > 1 and sheet.has(span[0], Tag.ARTICLE) and sheet.typed(span[0]).islower():
        count = Decimal(1)
    if count is None or count % 1:
        return span
    rest = span[1 + sheet.has(span[1], Tag.TIMES) :]
    kinds = [at for at in rest if sheet.has(at, Tag.ROOM_KIND)]
    is_plain = all(sheet.has(at, *ROOM_WORDS, Tag.PRAISE) for at in rest)
    # German "große" is also "Größe", the heading of an area.
    is_a_kind = sheet.has(span.stop, Tag.AND) or sheet.has(span[-1], *ROOM_NOUNS)
    is_plain = is_plain and (is_a_kind or not sheet.any_has(rest, Tag.REMARK))
    if kinds and is_plain:
        name = sheet.typed(kinds[0], kinds[-1])
        name = name[:-1] if count > 1 and name.lower().endswith("s") else name
        entry.name, entry.copies, entry.kind = name[0].upper() + name[1:], int(count), Kind.ROOM
    elif (
        rest and len(rest) < len(span) - 1 and not sheet.any_has(rest, Tag.OTHER_COUNT, *ROOM_NOUNS)
    ):
        entry.copies = int(count)
        return rest
    return span
