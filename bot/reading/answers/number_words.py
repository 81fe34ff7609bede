"""Rewrites amounts that are spelt out, such as "nine hundred" or "eight fifty", in digits."""

import re
from functools import cache

from bot.reading.amounts.tokens import number_words, single_words

_SMALLEST_AMOUNT = 20


def in_digits(text: str) -> str:
    """The text in lower case, with spelt amounts in digits. "The big one" stays as it is."""
    return _patterns()[1].sub(_rewritten, text.casefold())


def _rewritten(match: re.Match[str]) -> str:
    numbers = [number_words("numbers")[word] for word in _patterns()[0].findall(match[0])]
    if max(numbers) < _SMALLEST_AMOUNT:
        return match[0]
    amounts = []
    thousands = rest = 0
    for number, following in zip(numbers, [*numbers[1:], 0], strict=True):
        if rest >= 100 and (number == 100 or 100 < number < 1000 or following == 100):
            amounts.append(thousands + rest)
            thousands = rest = 0
        if number == 1000:
            thousands, rest = thousands + (rest or 1) * 1000, 0
        elif number == 100:
            rest = (rest or 1) * 100
        elif 0 < rest < _SMALLEST_AMOUNT <= number < 100:
            rest = rest * 100 + number
        else:
            rest += number
    return " ".join(map(str, [*amounts, thousands + rest]))


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """One number word, and a run of them. German writes a run as one word."""
    word = "|".join(sorted(number_words("numbers"), key=len, reverse=True))
    hundred = "|".join(
        f"(?<={each})" for each, number in number_words("numbers").items() if number == 100
    )
    joint = f"(?:(?:{hundred}) (?:{'|'.join(sorted(single_words('and')))}) |[ -])?"
    run = rf"(?<!\d )\b(?:{word})(?:{joint}(?:{word})){{0,7}}\b"
    return re.compile(word), re.compile(run)
