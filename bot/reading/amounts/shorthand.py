"""Rewrites numbers that have a unit or a special space inside them, or no zero in front."""

import re

from bot.reading.amounts.tokens import DECIMAL_ONLY, single_words
from bot.reading.doubts import refuse_if_too_long
from bot.reading.names import tidy

_START = r"(?<![\d.,'€$])"
_INFIX = "|".join(sorted(single_words("infix")))
_THOUSANDS_AND_HUNDREDS = re.compile(
    rf"{_START}(\d{{1,3}})({_INFIX})(\d)(?!\w|[.,]\d)", re.IGNORECASE
)
_EUROS_AND_CENTS = re.compile(rf"{_START}(\d{{1,9}})€(\d\d)(?![\w€]|[.,]\d| €)")
_MYRIADS = re.compile(
    rf"{_START}(\d{{1,4}})[万萬만](?:(\d)[千천]|(\d,?\d{{3}}|\d)(?![\d万萬만]|[.,]\d))"
)
_MYRIADS_IN_A_ROW = re.compile(r"(?<=[万萬만])(?=\d{1,4}(?:[.٫]\d{1,4})?[万萬만])")
_IN_A_NUMBER = r"(?<=\d)(?<!\d{4})%s(?=\d{3}(?!\d))"
_NARROW_SPACE_IN_A_NUMBER = re.compile(_IN_A_NUMBER % "[\u2009\u202f]")
_NO_BREAK_SPACE_IN_A_NUMBER = re.compile(_IN_A_NUMBER % "\u00a0")
_SEPARATOR = re.compile(r"[ \n\t/;,|-]")
_NO_LEADING_ZERO = re.compile(r"(?<![^\s$€£])\.(?=\d)")


def spelt_out(text: str) -> str:
    """Tidy text, with "1k2", "899€50", "12万5千" and ".9k" as ordinary numbers."""
    refuse_if_too_long(text)
    text = _NO_LEADING_ZERO.sub("0.", _with_firm_grouping(tidy(text)))
    text = _THOUSANDS_AND_HUNDREDS.sub(rf"\1{DECIMAL_ONLY}\3\2", text)
    text = _EUROS_AND_CENTS.sub(rf"\1{DECIMAL_ONLY}\2€", text)
    return _MYRIADS_IN_A_ROW.sub(" ", _MYRIADS.sub(_myriads, text))


def _with_firm_grouping(text: str) -> str:
    """No-break spaces group thousands, unless nothing else could be parting the amounts."""
    if _NARROW_SPACE_IN_A_NUMBER.search(text):
        return _NARROW_SPACE_IN_A_NUMBER.sub("_", text)
    return _NO_BREAK_SPACE_IN_A_NUMBER.sub("_", text) if _SEPARATOR.search(text.strip()) else text


def _myriads(match: re.Match[str]) -> str:
    return f"{match[1]}{DECIMAL_ONLY}{(match[2] or match[3]).replace(',', '')}万"
