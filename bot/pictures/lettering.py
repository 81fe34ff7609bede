"""Labels that the font can draw, in the space that there is."""

import unicodedata
from functools import cache
from pathlib import Path

import matplotlib
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.textpath import TextToPath

from bot.messages import Label
from bot.text import unmarked

_SMALLEST_SCALE = 0.8
_MEASURE = TextToPath()


def font(size: float, *, is_bold: bool = False) -> FontProperties:
    """The font that matplotlib ships, so pictures are the same on every machine."""
    return FontProperties(fname=_font_file(is_bold), size=size)


def drawable(label: Label) -> str:
    """Emoji that the font lacks are left out. A name with letters that it lacks is stood in for."""
    text = unmarked(label.text)
    missing = {character for character in text if ord(character) not in _glyphs()}
    lacks_letters = any(unicodedata.category(character)[0] in "LN" for character in missing)
    kept = " ".join("".join(each for each in text if each not in missing).split())
    is_blank = all(unicodedata.category(character)[0] in "CMZ" for character in kept)
    return label.stand_in if label.stand_in and (lacks_letters or is_blank) else kept


def fitted(
    text: str, size: float, width: float, *, is_bold: bool = False
) -> tuple[str, FontProperties]:
    """Shrink the letters a little and then shorten the text, until it is `width` points wide."""
    natural = width_of(text, font(size, is_bold=is_bold))
    lettering = font(size * max(_SMALLEST_SCALE, min(1, width / (natural or 1))), is_bold=is_bold)
    while len(text) > 2 and (needed := width_of(text, lettering)) > width + 1:
        text = text[: min(len(text) - 2, int(len(text) * width / needed))].rstrip() + "…"
    return text, lettering


def width_of(text: str, lettering: FontProperties) -> float:
    return (
        float(_MEASURE.get_text_width_height_descent(text, lettering, ismath=False)[0])
        if text
        else 0.0
    )


def _font_file(is_bold: bool) -> Path:
    name = "DejaVuSans-Bold.ttf" if is_bold else "DejaVuSans.ttf"
    return Path(matplotlib.get_data_path(), "fonts", "ttf", name)


@cache
def _glyphs() -> frozenset[int]:
    regular, bold = (set(get_font(_font_file(is_bold)).get_charmap()) for is_bold in (False, True))
    return frozenset(regular & bold)
