"""Amounts that a file holds as strings. Nobody is there to ask, so any doubt is a refusal."""

import re
import unicodedata
from decimal import Decimal

from bot.files.document import Mistake, Place

_LONGEST = 40
_FORMATS = {
    (group, point): re.compile(
        rf"""[+-]?
        ( \d+
        | [1-9]\d{{0,2}} ([{group}]\d{{3}})+
        | [1-9]\d? ([{group}]\d{{2}})+ [{group}]\d{{3}}  # lakhs and crores
        ) ([{point}]\d+)?""",
        re.VERBOSE,
    )
    for group, point in [(",", "."), (".", ","), (" ", "."), (" ", ","), ("'", "."), ("’", ".")]
}


def read_amount(text: str, place: Place) -> Decimal:
    """Digits with any usual grouping and decimal marks, and perhaps a currency sign."""
    readings = sorted(_readings(text)) if len(text) <= _LONGEST else []
    if not readings:
        raise Mistake(place, f"{text[:_LONGEST]!r} is not an amount; write it like 1200 or 1200.50")
    if len(readings) > 1:
        choices = " or ".join(f"{reading.normalize():f}" for reading in readings)
        raise Mistake(place, f"{text!r} could be {choices}; write the one you mean, without quotes")
    return readings[0]


def _readings(text: str) -> set[Decimal]:
    bare = "".join(" " if each.isspace() else each for each in text).replace("−", "-").strip()
    signs = "".join(each for each in bare if unicodedata.category(each) == "Sc")
    bare = bare.strip(f"{signs} ")
    return {
        Decimal(bare.replace(group, "").replace(point, "."))
        for (group, point), pattern in _FORMATS.items()
        if pattern.fullmatch(bare)
    }
