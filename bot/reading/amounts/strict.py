"""The strict mode, for files: one amount in digits, with no words, shorthand or guessing."""

import re
import unicodedata
from decimal import Decimal

from bot.reading.amounts.numerals import APART, Group, Style, numbers_of

LONGEST = 40
_STYLES = (
    Style(",", "."),
    Style(".", ","),
    Style(" ", "."),
    Style(" ", ","),
    Style("'", "."),
    Style("’", "."),
)
_NUMERAL = re.compile(r"([+-]?)(\d+)((?:\D\d+)*)")
# Each style is respelt as this one, so that all of them may group in lakhs too.
_RESPELT = Style(",", ".")


def strict_readings(text: str) -> list[Decimal]:
    """Every amount that the text can mean, lowest first. It may have a currency sign."""
    bare = "".join(" " if each.isspace() else each for each in text).replace("−", "-")
    signs = "".join(each for each in bare if unicodedata.category(each) == "Sc")
    numeral = _NUMERAL.fullmatch(bare.strip(f"{signs} ")) if len(text) <= LONGEST else None
    if not numeral:
        return []
    sign, first, rest = numeral.groups()
    later = re.findall(r"(\D)(\d+)", rest)
    readings = set()
    for style in _STYLES:
        marks = {style.grouping: _RESPELT.grouping, style.decimal: _RESPELT.decimal}
        groups = [Group(digits, marks.get(mark, APART)) for mark, digits in later]
        is_grouped = any(group.joint == _RESPELT.grouping for group in groups)
        # Zeros may pad plain digits, but "0,500" is never five hundred.
        lead = first if is_grouped else str(int(first))
        readings.update(numbers_of([Group(lead, APART), *groups], _RESPELT, LONGEST))
    return sorted(each.copy_negate() if sign == "-" else each for each in readings)
