"""Where a number ends in running text, and what it is worth."""

import re
from decimal import Decimal
from functools import lru_cache

from bot.reading.amounts.numerals import STYLES, Group, numbers_of
from bot.reading.doubts import Cause, Unclear

# The decimal comma is the hard case: "1800,2" and "2400,3,2" are cells of a spreadsheet.
NUMBER = re.compile(
    r"""(?:
        \d{1,3}(?:,\d\d){0,3}(?:[,٬]\d{3}){1,5}(?!\d)(?:[.٫]\d{1,3}(?!\d))?
      | \d{1,3}(?:\.\d{3}){1,5}(?!\d)(?:,\d{1,3}(?![\d,]))?
      | \d{1,3}(?:['’٬\u00a0\u2009\u202f]\d{3}){1,5}(?!\d)(?:[.,٫]\d{1,3}(?!\d))?
      | \d+[.٫]\d{1,3}(?!\d|\.\d)
      | \d+,\d\d(?!\d|,\d)
      | (?<!\d,)\d{1,2},\d(?!\d|,\d)
      | \d+
    )(?:[.,]--?(?!\w)|[.,]–)?""",
    re.VERBOSE,
)
_GROUP = re.compile(r"(\D?)(\d+)")
_PLAIN_MARKS = str.maketrans("’٬\u00a0\u2009\u202f", "''   ")
_MOST_CHARACTERS = 26


@lru_cache(maxsize=256)
def value_of(typed: str, decimals: int = 2, scale: int = 0) -> Decimal:
    """The one thing that the digits can mean in any locale, times ten to the `scale`."""
    if len(typed) > _MOST_CHARACTERS:
        raise Unclear(Cause.TOO_LARGE)
    if typed.isdecimal():
        return Decimal(int(typed)).scaleb(scale)
    groups = [
        Group("".join(str(int(digit)) for digit in digits), joint)
        for joint, digits in _GROUP.findall(typed.translate(_PLAIN_MARKS))
    ]
    groups[-1] = groups[-1]._replace(scales=(scale,) if scale else ())
    values = {value for style in STYLES for value in numbers_of(groups, style, decimals)}
    if len(values) != 1:
        raise Unclear(Cause.SEVERAL_READINGS if values else Cause.BAD_NUMBER)
    return values.pop()
