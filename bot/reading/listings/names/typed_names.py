"""Finds a name that someone gave on purpose, which is kept exactly as they typed it."""

from bot.reading.listings.money.price_finder import price_at
from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import ROOM_NOUNS, STREETS, Tag
from bot.reading.names import clean

_HEADINGS = (Tag.RENT, Tag.LINK, Tag.BILLS, Tag.DEPOSIT, *ROOM_NOUNS)
_NOT_IN_A_NAME = (Tag.BOILERPLATE, Tag.CHATTER, Tag.PRAISE, Tag.REMARK, Tag.RENT, Tag.AT, Tag.SALE)
_MOST_WORDS = 3
_MOST_PIECES = 20


def claim_typed_name(sheet: Sheet) -> str | None:
    """The name in quotes, under a heading, or at the start of "name; rent; rooms"."""
    fields = sheet.spans(Tag.FIELD_END)
    span = _under_a_heading(sheet) or _before_the_rent(sheet, fields)
    if span is None and fields and sheet.has(fields[0].start, Tag.QUOTED):
        span = fields[0][:1]
    if not span:
        return None
    sheet.claim(span[0], span[-1])
    return clean(sheet.typed(span[0], span[-1]))


def first_field_name(sheet: Sheet) -> str | None:
    """The start of the text, if it is a plain name. Call this once all else is claimed."""
    first = next((at for at in range(len(sheet)) if not sheet.has(at, Tag.FIELD_END)), len(sheet))
    end = first
    while sheet.is_free(end) and not sheet.has(end, Tag.FIELD_END):
        end += 1
    span = range(first, end)
    is_cut_short = not sheet.is_edge(end, Tag.FIELD_END)
    while is_cut_short and span and _ties_it_to_the_rest(sheet, span[-1]):
        span = span[:-1]
    if not span:
        return None
    is_all = not sheet.any_has(range(end, len(sheet)), Tag.WORD)
    is_common = all(sheet.has(at, Tag.DWELLING, Tag.FILLER, Tag.ROOM_KIND) for at in span)
    is_a_name = is_all and _is_plain(sheet, span) and not (is_common and is_cut_short)
    return clean(sheet.typed(span[0], span[-1])) if is_a_name or sheet.word(end) == ";" else None


def _ties_it_to_the_rest(sheet: Sheet, at: int) -> bool:
    if sheet.word(at) == "-":
        return not sheet.touches(at)
    if sheet.word(at) == ".":
        return sheet.has(at, Tag.CLAUSE_END)
    is_small = sheet.has(at, Tag.FILLER, Tag.AT) and sheet.typed(at).islower()
    return is_small or sheet.word(at) in ',(:/@·•~"'


def _is_plain(sheet: Sheet, span: range) -> bool:
    """Whether it is an address or a few words, and no sentence."""
    is_short = sum(sheet.has(at, Tag.WORD) for at in span) <= _MOST_WORDS
    is_said = any(
        sheet.has(at, *_NOT_IN_A_NAME)
        and (sheet.has(at + 1, Tag.COLON) or not sheet.touches(at + 1))
        for at in span
    )
    is_an_address = len(span) <= _MOST_PIECES and sheet.any_has(span, Tag.NUMBER, *STREETS)
    return (is_short or is_an_address) and not is_said


def _under_a_heading(sheet: Sheet) -> range | None:
    for at in sheet.where(Tag.NAME):
        if sheet.has(at + 1, Tag.COLON) and sheet.is_edge(at - 1):
            start = end = sheet.skip(at + 2, Tag.FIELD_END)
            while not sheet.is_edge(end, Tag.FIELD_END) and not (
                sheet.has(end, *_HEADINGS) and sheet.has(end + 1, Tag.COLON)
            ):
                end += 1
            sheet.claim(at, at + 1)
            return range(start, end - (sheet.word(end - 1) == ","))
    return None


def _before_the_rent(sheet: Sheet, fields: list[range]) -> range | None:
    """The first part of "name; rent; rooms", even if it is "Studio" or "1200"."""
    if len(fields) < 3 or sheet.word(fields[0].stop) != ";":
        return None
    first, second, third = fields[:3]
    digits = sheet.skip(second.start, Tag.CURRENCY, Tag.RENT, Tag.COLON)
    price = price_at(sheet, digits) if sheet.has(digits, Tag.NUMBER) else None
    if price is None or not (price.is_marked or price.size > 20):
        return None
    is_counted = sheet.any_has(first, *ROOM_NOUNS, Tag.SO_MANY_ROOMS)
    has_rooms = sheet.count(third.start) is not None and (
        len(third) == 1 or sheet.any_has(third, *ROOM_NOUNS)
    )
    has_rooms |= sheet.any_has(third, Tag.ROOM_KIND, Tag.ROOM_NAME)
    return first if has_rooms or not is_counted else None
