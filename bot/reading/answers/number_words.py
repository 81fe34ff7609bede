"""Rewrites amounts that are spelt out, such as "nine hundred" or "eight fifty", in digits."""

import re
from collections.abc import Sequence
from functools import cache

from bot.reading.amounts.tokens import number_words, single_words

_SMALLEST_AMOUNT = 20


def in_digits(text: str) -> str:
    """The text in lower case, with spelt amounts in digits. "The big one" stays as it is."""
    return _patterns()[1].sub(_rewritten, text.casefold())


def _rewritten(match: re.Match[str]) -> str:
    words = _patterns()[0].findall(match[0])
    numbers = [number_words("numbers")[word] for word in words]
    if max(numbers) < _SMALLEST_AMOUNT:
        return match[0]
    if numbers[0] < 10 and 100 < numbers[1] < 1000:  # "Las otras dos quinientos" is not 502.
        return f"{words[0]} {_amounts(numbers[1:])}"
    return _amounts(numbers)


def _amounts(numbers: Sequence[int]) -> str:
    amounts = []
    large = rest = 0
    for number, following in zip(numbers, [*numbers[1:], 0], strict=True):
        if rest >= 100 and (number == 100 or 100 < number < 1000 or following == 100):
            amounts.append(large + rest)
            large = rest = 0
        if number >= 1000:
            large, rest = large + (rest or 1) * number, 0
        elif number == 100:
            rest = (rest or 1) * 100
        elif 0 < rest < _SMALLEST_AMOUNT <= number < 100:
            rest = rest * 100 + number
        else:
            rest += number
    return " ".join(map(str, [*amounts, large + rest]))


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """One number word, and a run of them. German writes a run as one word."""
    word = "|".join(sorted(number_words("numbers"), key=len, reverse=True))
    conjunction = "|".join(sorted(single_words("and")))
    # "And" stays inside "nine hundred and ten" and "setenta y cinco", but parts other numbers.
    after_hundred = f"(?:{_any_of([100], '(?<=%s)')}) (?:{conjunction}) "
    units = _any_of(range(1, 10), "%s")
    tens = _any_of(range(30, 100, 10), "(?<=%s)")
    after_tens = rf"(?:{tens}) (?:{conjunction}) (?=(?:{units})\b(?! (?:{word})\b))"
    joint = f"(?:{after_hundred}|{after_tens}|[ -])?"
    run = rf"(?<!\d )\b(?:{word})(?:{joint}(?:{word})){{0,7}}\b"
    # The look-ahead keeps "zweitausend" from being cut after "zweit".
    return re.compile(rf"(?:{word})(?=\b|{word})"), re.compile(run)


def _any_of(numbers: Sequence[int], form: str) -> str:
    words = number_words("numbers")
    return "|".join(form % word for word in words if words[word] in numbers)
