"""Finds a list of rooms in running text, by words that only rooms go by."""

from collections.abc import Iterator

from bot.reading.listings.money.price_finder import price_at
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.rooms.entries import Entry, entries_in, without_the_whole_rent
from bot.reading.listings.rooms.entry_kinds import Kind
from bot.reading.listings.rooms.room_list import RoomList, is_a_count, leading_rooms
from bot.reading.listings.tags import ROOM_NOUNS, ROOM_WORDS, Tag

_END_OF_A_PRICE = (Tag.NUMBER, Tag.MONTH, Tag.WEEK, Tag.CURRENCY, Tag.SCALE)
_COUNTED = (*ROOM_NOUNS, Tag.OTHER_COUNT, Tag.SQUARE_FEET, Tag.SQUARE_METRES, Tag.MEASURE)
_MOST_TRIES = 6


def inline_lists(sheet: Sheet, fields: list[range]) -> Iterator[RoomList]:
    """Each run of entries, anywhere in the text, of which at least two sound like bedrooms."""
    starts = [
        _with_unknown_names_before(sheet, start)
        for at in sheet.where(*ROOM_WORDS)
        if (start := _start_of_entry(sheet, at)) is not None
    ]
    for start in list(dict.fromkeys(starts))[:_MOST_TRIES]:
        is_bracketed = sheet.word(start - 1) == "("
        ahead = range(start, min(start + 200, len(sheet)))
        stops = (")",) if is_bracketed else ("!",)
        end = next(
            (at for at in ahead if sheet.word(at) in stops or _ends_a_sentence(sheet, at)),
            ahead.stop,
        )
        entries = leading_rooms(entries_in(sheet, range(start, end), while_rooms=True))
        own_line = next((each for each in fields if start in each), ahead)
        is_one_line = len(entries) > 1 and entries[1].span.start in own_line
        if is_one_line:
            line = range(start, min(end, own_line.stop))
            entries = leading_rooms(entries_in(sheet, line, while_rooms=True))
        while entries and _is_a_bare_amount(entries[-1]):
            entries.pop()
        while entries and entries[-1].kind is not Kind.ROOM and not (is_one_line and start):
            entries.pop()
        entries = without_the_whole_rent(sheet, entries)
        named = [each for each in entries if each.kind is Kind.ROOM]
        is_several = len(named) == 1 and named[0].copies > 1 and not is_a_count(sheet, named[0])
        if len(named) > 1 or is_several:
            is_plain = len(named) == len(entries) and sheet.is_edge(
                entries[-1].span.stop, Tag.FIELD_END
            )
            yield RoomList(entries, is_certain=is_plain and _is_a_clean_start(sheet, start))


def _is_a_bare_amount(entry: Entry) -> bool:
    return len(entry.name) > 2 and entry.name[0].isdecimal() and len(entry.span) == 1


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
        if _is_a_unit(sheet, at) or sheet.has(at, *_COUNTED):
            break
        if sheet.had(at - 1 - (sheet.word(at - 1) == ","), *_END_OF_A_PRICE):
            return start if sheet.has(at, *_END_OF_A_PRICE, Tag.STREET_AFTER) else at
    return start


def _is_a_unit(sheet: Sheet, at: int) -> bool:
    """Whether the word belongs to the number before it, as in "100к" and "4er-WG"."""
    return sheet.touches(at) and sheet.had(at - 1, Tag.NUMBER)


def _ends_a_sentence(sheet: Sheet, at: int) -> bool:
    is_a_bullet = sheet.had(at - 1, Tag.NUMBER) and sheet.is_edge(at - 2, Tag.FIELD_END)
    return sheet.word(at) == "." and sheet.had(at, Tag.CLAUSE_END) and not is_a_bullet


def _price_that_opens_the_entry(sheet: Sheet, bracket: int) -> int | None:
    """Where "£750 pcm (double)" begins, if it opens a line or another such entry follows."""
    first = sheet.skip(bracket - 1, *_END_OF_A_PRICE, Tag.PER, step=-1) + 1
    if first < bracket and sheet.is_edge(first - 1, Tag.FIELD_END):
        return first
    closing = sheet.skip(bracket + 1, Tag.WORD)
    following = closing + 1 + (sheet.word(closing + 1) == ",")
    next_bracket = sheet.skip(following, *_END_OF_A_PRICE, Tag.PER)
    if sheet.word(closing) != ")" or next_bracket == following or sheet.word(next_bracket) != "(":
        return None
    digits = next((at for at in range(bracket, first - 1, -1) if sheet.has(at, Tag.NUMBER)), None)
    price = None if digits is None else price_at(sheet, digits)
    return price.first if price else None


def _is_priced(sheet: Sheet, at: int) -> bool:
    """As "Master - $900" and "Room 1: £600" are."""
    after = at + 1 + (sheet.count(at + 1, most=9) is not None)
    is_joined = sheet.has(after, Tag.DASH, Tag.COLON)
    return is_joined and sheet.has(after + 1, Tag.CURRENCY)


def _start_of_entry(sheet: Sheet, at: int) -> int | None:
    start = sheet.skip(at - 1, Tag.TIMES, step=-1)
    if sheet.count(start, most=20) is None or not sheet.has(at, Tag.ROOM_KIND):
        if _is_a_unit(sheet, at):
            return None
        start = at
    elif start == at - 1 and sheet.had(start - 1, Tag.CURRENCY) and sheet.touches(start):
        return None
    if (
        sheet.word(start - 1) == "("
        and (price := _price_that_opens_the_entry(sheet, start - 1)) is not None
    ):
        return price
    before = start - 1
    if sheet.has(at, *ROOM_NOUNS) and sheet.count(sheet.skip(before, Tag.DASH, step=-1), most=20):
        return None
    follows_a_price = sheet.had(before - (sheet.word(before) == "/"), *_END_OF_A_PRICE)
    is_led = (
        sheet.had(before, Tag.COLON, Tag.DASH, Tag.WITH, *ROOM_NOUNS) or sheet.word(before) in "*."
    )
    is_led = is_led or (
        sheet.has(before, Tag.WORD) and _is_priced(sheet, at) and not sheet.has(before, *ROOM_WORDS)
    )
    return start if sheet.is_edge(before) or follows_a_price or is_led or start < at else None
