"""Claims the numbers that are neither money nor counts: areas, dates, floors and telephones."""

import re
from bisect import bisect_left

from bot.reading.listings.pieces.sheet import Sheet
from bot.reading.listings.tags import Tag

_NO_AMOUNT = re.compile(
    r"""(?<![\w.,/$€£])(?:
        \d{1,2}([./-])\d{1,2}\1(?:20)?\d\d | 20\d\d-\d\d-\d\d | 20[2-4]\d[/-](?:20)?[2-4]\d
      | \(?\d{3}\)?[ .-]\d{3}[.-]\d{4} | (?:\+\d|0\d)[\d ()-]{7,14}\d
      | \d[ -]?\(?\d{3}\)?[ -]\d{3}[ -]\d\d[ -]\d\d
      | \d{1,2}:\d\d | \d{1,2}(?:st|nd|rd|th)\ floor | \d{1,2}/\d{1,2}\ ?(?:эт|floor)\w{0,3}
    )(?![\w€])""",
    re.VERBOSE | re.IGNORECASE,
)


def claim_other_numbers(sheet: Sheet) -> None:
    starts = [piece.start for piece in sheet.pieces]
    for match in _NO_AMOUNT.finditer(sheet.text):
        sheet.claim(bisect_left(starts, match.start()), bisect_left(starts, match.end()) - 1)
    for at in sheet.where(Tag.NUMBER):
        if sheet.has(at - 1, Tag.CURRENCY) and not sheet.has(at - 1, Tag.WORD):
            continue
        unit = sheet.skip(at + 1, Tag.DASH)
        label = sheet.skip(at - 1, Tag.COLON, Tag.UNIT, step=-1)
        if sheet.has(unit, Tag.SQUARE_METRES, Tag.SQUARE_FEET, Tag.MEASURE):
            is_grouped = len(sheet.word(at)) == 3 and sheet.word(at - 1) == "1"
            sheet.claim(at - (is_grouped and not sheet.has(at - 2, Tag.WORD)), unit)
        elif sheet.has(label, Tag.NUMBERED) and _is_plain(sheet, at):
            sheet.claim(label, at)
        elif _is_the_year_of_a_date(sheet, at):
            sheet.claim(at, at)


def _is_plain(sheet: Sheet, at: int) -> bool:
    """Names end in "May" and "Floor" too, and then the rent or the bedrooms follow."""
    units = (Tag.CURRENCY, Tag.SCALE, Tag.PER, Tag.MONTH, Tag.WEEK, Tag.BEDROOMS, Tag.ALL_ROOMS)
    is_round = len(sheet.word(at)) in (3, 4) and sheet.word(at).endswith(("00", "50"))
    return sheet.word(at).isdecimal() and not is_round and not sheet.has(at + 1, *units)


def _is_the_year_of_a_date(sheet: Sheet, at: int) -> bool:
    return bool(re.fullmatch(r"20[2-4]\d", sheet.word(at))) and any(
        sheet.had(before, Tag.NUMBERED) for before in range(at - 4, at)
    )
