"""Finds where someone listed the rooms. Text that is merely left over is never such a list."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bot.hunt.limits import MAX_NAME_LENGTH
from bot.reading.listings.prices import price_at
from bot.reading.listings.room_entries import ROOM_NOUNS, ROOM_WORDS, Entry, Sort, entries_in
from bot.reading.listings.sheet import Sheet
from bot.reading.listings.tags import Tag
from bot.reading.names import name_key

_IN_A_LIST = (Sort.ROOM, Sort.UNKNOWN, Sort.OUTLOOK, Sort.LIVING_SPACE, Sort.EXTRA)
_END_OF_A_PRICE = (Tag.NUMBER, Tag.MONTH, Tag.WEEK, Tag.CURRENCY, Tag.SCALE)
_MOST_FIELDS = 60
_MOST_TRIES = 8


@dataclass(frozen=True)
class RoomList:
    """Entries that someone listed as the rooms."""

    entries: Sequence[Entry]
    is_certain: bool
    is_headed: bool = False

    @property
    def span(self) -> range:
        return range(self.entries[0].span.start, self.entries[-1].span.stop)

    @property
    def count(self) -> int:
        return sum(entry.copies for entry in self.entries)

    @property
    def bedrooms(self) -> int:
        return sum(each.copies for each in self.entries if each.sort in _IN_A_LIST[:3])

    @property
    def has_room_words(self) -> bool:
        return any(entry.sort is Sort.ROOM for entry in self.entries)


def find_room_list(sheet: Sheet) -> RoomList | None:
    fields = sheet.spans(Tag.FIELD_END)[:_MOST_FIELDS]
    fields[1:] = [field for field in fields[1:] if sheet.is_free(field.start)]
    return (
        _under_a_heading(sheet, fields)
        or _in_the_rooms_field(sheet, fields)
        or next(_by_their_words(sheet, fields), None)
    )


def claim_extras(sheet: Sheet) -> tuple[str, ...] | None:
    """The names in a typed part such as "; extras Parking, Office"."""
    for field in sheet.spans(Tag.FIELD_END)[1:_MOST_FIELDS]:
        if sheet.has(field.start, Tag.EXTRAS) and sheet.word(field.start - 1) == ";":
            entries = entries_in(sheet, range(sheet.skip(field.start + 1, Tag.COLON), field.stop))
            is_labelled = not sheet.has(field.start, Tag.EXCLUDED)
            if entries and (is_labelled or all(each.sort is Sort.EXTRA for each in entries)):
                sheet.claim(field[0], field[-1])
                return extra_names(entries)
    return None


def extra_names(entries: Sequence[Entry]) -> tuple[str, ...]:
    names = [entry.name[:MAX_NAME_LENGTH].rstrip() for entry in entries]
    return tuple({name_key(name): name for name in names}.values())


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
        entries = _leading(entries_in(sheet, range(start, end)))
        if len(entries) > 1 or (entries and entries[0].sort is Sort.ROOM):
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
        entries = entries_in(sheet, field)
        if not entries or _starts_with_the_rent(
            sheet, field, entries, is_second=field is fields[1]
        ):
            continue
        listed = _leading(entries)
        if len(entries) == 1:
            if listed and (not singles or singles[-1].span.stop + 1 >= field.start):
                singles += listed
        elif len(listed) > 1 and not _looks_like_an_address(sheet, listed):
            is_whole, is_typed = len(listed) == len(entries), sheet.word(field.start - 1) == ";"
            found = RoomList(listed, is_whole and _sound_like_names(listed, is_typed=is_typed))
            is_in_place = is_typed or ([field] == fields[2:3] and _are_single_words(listed))
            if found.has_room_words or (is_in_place and is_whole):
                return found
    return _one_in_each_field(sheet, singles)


def _sound_like_names(entries: Sequence[Entry], *, is_typed: bool) -> bool:
    """Unlike "high ceilings, south facing", or "Headingley, Leeds" on a pasted line."""
    if any(entry.sort is not Sort.UNKNOWN for entry in entries):
        return True
    if is_typed:
        return any(" " not in entry.name or entry.square_metres for entry in entries)
    return len(entries) > 2


def _are_single_words(entries: Sequence[Entry]) -> bool:
    return all(" " not in entry.name for entry in entries)


def _one_in_each_field(sheet: Sheet, entries: list[Entry]) -> RoomList | None:
    entries = [entry for entry in entries if not entry.name.replace(",", "").isdecimal()]
    if not entries or (len(entries) == 1 and _is_a_count(sheet, entries[0])):
        return None
    found = RoomList(entries, all(entry.sort is Sort.ROOM for entry in entries))
    is_parted_alike = len(entries) > 1 and sheet.word(entries[1].span.start - 1) == ";"
    return found if found.is_certain or (is_parted_alike and found.has_room_words) else None


def _is_a_count(sheet: Sheet, entry: Entry) -> bool:
    """As "3 double bedrooms" is."""
    return entry.copies > 1 and not entry.asking and sheet.has(entry.span[-1], *ROOM_NOUNS)


def _starts_with_the_rent(
    sheet: Sheet, field: range, entries: list[Entry], *, is_second: bool
) -> bool:
    """ "101, 102" names two rooms, unless it stands where the rent belongs."""
    if not sheet.has(field.start, Tag.NUMBER):
        return False
    price = price_at(sheet, field.start)
    are_all_numbers = all(entry.name.isdecimal() for entry in entries)
    return bool(price and price.size >= 100 and is_second) or (
        entries[0].name.isdecimal() and not are_all_numbers
    )


def _looks_like_an_address(sheet: Sheet, entries: Sequence[Entry]) -> bool:
    """As "Springfield, IL 62704" and "Headingley, Leeds LS6" do."""
    last = entries[-1]
    has_a_code = any(
        sheet.typed(at).isupper() and len(sheet.word(at)) in (2, 3) for at in last.span
    ) or any(len(sheet.word(at)) == 5 and sheet.word(at).isdecimal() for at in last.span)
    ends_in_a_street = any(
        len(each.span) > 1 and sheet.has(each.span[-1], Tag.STREET_AFTER) for each in entries
    )
    is_named = any(each.sort is Sort.ROOM for each in entries)
    is_shouted = entries[0].name.isupper()
    return not is_named and (ends_in_a_street or (has_a_code and not is_shouted))


def _by_their_words(sheet: Sheet, fields: list[range]) -> Iterator[RoomList]:
    """Anywhere in the text, entries in a row of which at least two sound like bedrooms."""
    starts = [
        _with_unknown_names_before(sheet, start)
        for at in sheet.where(*ROOM_WORDS)
        if (start := _start_of_entry(sheet, at)) is not None
    ]
    for start in list(dict.fromkeys(starts))[:_MOST_TRIES]:
        is_bracketed = sheet.word(start - 1) == "("
        ahead = range(start, min(start + 300, len(sheet)))
        stops = (")",) if is_bracketed else ("!",)
        end = next(
            (at for at in ahead if sheet.word(at) in stops or _ends_a_sentence(sheet, at)),
            ahead.stop,
        )
        entries = _leading(entries_in(sheet, range(start, end)))
        own_line = next((each for each in fields if start in each), ahead)
        is_one_line = len(entries) > 1 and entries[1].span.start in own_line
        if is_one_line:
            entries = _leading(entries_in(sheet, range(start, min(end, own_line.stop))))
        while entries and entries[-1].sort is not Sort.ROOM and not (is_one_line and start):
            entries.pop()
        named = [each for each in entries if each.sort is Sort.ROOM]
        is_several = len(named) == 1 and named[0].copies > 1 and not _is_a_count(sheet, named[0])
        if len(named) > 1 or is_several:
            is_plain = len(named) == len(entries) and sheet.is_edge(
                entries[-1].span.stop, Tag.FIELD_END
            )
            yield RoomList(entries, is_certain=is_plain and _is_a_clean_start(sheet, start))


def _is_a_clean_start(sheet: Sheet, start: int) -> bool:
    """Whether nothing before the list could be one more room."""
    before = start - 1 - (sheet.word(start - 1) == ",")
    return sheet.had(before, Tag.FIELD_END, Tag.COLON, Tag.DASH, *_END_OF_A_PRICE)


def _with_unknown_names_before(sheet: Sheet, start: int) -> int:
    """Moves from "Top" to "Blue" in "Elm, 2700, Blue, Top, Box"."""
    at = start
    for _ in range(_MOST_TRIES):
        if sheet.word(at - 1) != "," or not sheet.has(at - 2, Tag.WORD):
            break
        at -= 2
        if sheet.had(at - 1 - (sheet.word(at - 1) == ","), *_END_OF_A_PRICE):
            return start if sheet.has(at, *_END_OF_A_PRICE, Tag.STREET_AFTER) else at
    return start


def _ends_a_sentence(sheet: Sheet, at: int) -> bool:
    is_a_bullet = sheet.had(at - 1, Tag.NUMBER) and sheet.is_edge(at - 2, Tag.FIELD_END)
    return sheet.word(at) == "." and sheet.had(at, Tag.CLAUSE_END) and not is_a_bullet


def _start_of_entry(sheet: Sheet, at: int) -> int | None:
    start = sheet.skip(at - 1, Tag.TIMES, step=-1)
    if sheet.count(start, most=20) is None or not sheet.has(at, Tag.ROOM_KIND):
        start = at
    elif start == at - 1 and sheet.had(start - 1, Tag.CURRENCY) and sheet.touches(start):
        return None
    before = start - 1
    if sheet.has(at, *ROOM_NOUNS) and sheet.count(sheet.skip(before, Tag.DASH, step=-1), most=20):
        return None
    follows_a_price = sheet.had(before, *_END_OF_A_PRICE)
    is_led = (
        sheet.had(before, Tag.COLON, Tag.DASH, Tag.WITH, *ROOM_NOUNS) or sheet.word(before) in "*."
    )
    return start if sheet.is_edge(before) or follows_a_price or is_led or start < at else None


def _leading(entries: list[Entry]) -> list[Entry]:
    """The entries up to the first that is no room."""
    end = next((at for at, each in enumerate(entries) if each.sort not in _IN_A_LIST), len(entries))
    return entries[:end]
