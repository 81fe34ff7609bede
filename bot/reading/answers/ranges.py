"""Rewrites a range, such as "800-850" or "900 to 1,000", as its middle."""

import re

from bot.reading.amounts.tokens import single_words, spellings

_NUMBER = r"[1-9]\d{0,2}(?:[,.]\d{3})+|[1-9]\d{1,8}"
_RANGE = re.compile(
    rf"(?<![\d.,-])({_NUMBER}) ?(?:[-–~]|[^\W\d]{{1,4}} ) ?[$€£]?({_NUMBER})(?![\d-]|[.,]\d)"
)
_OPENER, _AND = ("|".join(sorted(single_words(key))) for key in ("between", "and"))
_BETWEEN = re.compile(
    rf"\b(?:{_OPENER}) ([$€£]?(?:{_NUMBER}))[$€£]? (?:{_AND}) (?=[$€£]?\d)", re.IGNORECASE
)
_WIDEST = 1.5


def with_dashes(text: str) -> str:
    """The text with "between 800 and 850" as "800-850"."""
    return _BETWEEN.sub(r"\1-", text)


def with_middles(text: str) -> str:
    """The text with each rising, narrow range replaced."""
    return _RANGE.sub(_middle, text)


def _middle(match: re.Match[str]) -> str:
    low, high = (int(re.sub(r"\D", "", end)) for end in match.groups())
    link = match[0][len(match[1]) : -len(match[2])].strip(" $€£").casefold()
    is_range = (not link.isalpha() or (link,) in spellings("or")) and low < high <= low * _WIDEST
    return str((low + high) // 2) if is_range else match[0]
