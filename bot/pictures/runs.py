"""Splits a line into runs that one font can draw, in the order in which they stand."""

import unicodedata
from itertools import groupby
from typing import NamedTuple

from PIL import features

from bot.pictures.fonts import Font, own_font, system_font

# Pillow joins letters and sets them from right to left only if it finds the FriBiDi library.
CAN_SHAPE = bool(features.check("raqm"))

_JOINER, _AS_EMOJI = "\u200d", "\ufe0f"
_SKIN_TONES = range(0x1F3FB, 0x1F400)
_THAI = range(0x0E00, 0x0E80)
_SHAPED_BLOCKS = (range(0x0590, 0x10A0), range(0x1780, 0x18B0), range(0xFB1D, 0xFE00))


class Run(NamedTuple):
    text: str
    font: Font
    is_right_to_left: bool


def clusters(text: str) -> list[str]:
    """Each character with the marks and joined parts that must stay with it."""
    found: list[str] = []
    for character in text:
        is_attached = unicodedata.category(character) in ("Mn", "Mc", "Me", "Cf")
        is_attached |= ord(character) in _SKIN_TONES
        if found and (is_attached or found[-1].endswith(_JOINER)):
            found[-1] += character
        else:
            found.append(character)
    return found


def with_fonts(text: str, *, is_bold: bool = False) -> list[tuple[str, Font | None]]:
    """Each cluster with its font, or None if it cannot be drawn properly."""
    own, region = own_font(is_bold=is_bold), _region(text)
    return [(cluster, _font_for(cluster, own, region)) for cluster in clusters(text)]


def runs_of(text: str, *, is_bold: bool = False) -> list[Run]:
    """From left to right, without what cannot be drawn."""
    text = text.replace("\u202f", " ")  # French parts thousands with this, and FiraGO lacks it.
    if text.isascii():
        return [Run(text, own_font(is_bold=is_bold), False)]
    drawn = [(cluster, font) for cluster, font in with_fonts(text, is_bold=is_bold) if font]
    sides = _directions([cluster for cluster, _ in drawn])
    is_line_reversed = any(sides[:1])
    # Within a run Pillow orders the letters, so only whole runs are ordered here.
    marked = [Run(*each, side) for each, side in zip(drawn, sides, strict=True)]
    stretches = []
    for is_reversed, stretch in groupby(marked, key=lambda each: each.is_right_to_left):
        runs = [
            Run("".join(each.text for each in same), font, is_reversed)
            for font, same in groupby(stretch, key=lambda each: each.font)
        ]
        stretches.append(runs[::-1] if is_reversed else runs)
    return [run for runs in (stretches[::-1] if is_line_reversed else stretches) for run in runs]


def _font_for(cluster: str, own: Font, region: str) -> Font | None:
    if not CAN_SHAPE:
        if any(ord(cluster[0]) in block for block in _SHAPED_BLOCKS):
            return None
        if _JOINER in cluster or ord(cluster[-1]) in _SKIN_TONES:
            return None
    visible = "".join(
        each
        for each in cluster
        if unicodedata.category(each) != "Cf" and "VARIATION" not in unicodedata.name(each, "")
    )
    if ord(cluster[0]) in _THAI:
        return system_font(visible, region)  # FiraGO puts the marks of ญ on the letter before.
    if own.has(visible) and _AS_EMOJI not in cluster:
        return own
    return system_font(visible, region) or (own if own.has(visible) else None)


def _directions(parts: list[str]) -> list[bool]:
    """Whether each cluster runs from right to left.

    A space, a sign or an emoji follows the letters on both its sides if they agree, and else the
    line's first letter. Digits follow the letter before them.
    """
    own: list[bool | None] = []
    last = None
    for part in parts:
        kind = unicodedata.bidirectional(part[0])
        last = {"L": False, "R": True, "AL": True}.get(kind, last)
        own.append(last if kind in ("L", "R", "AL", "EN", "AN") else None)
    line = next((side for side in own if side is not None), False)

    def nearest(sides: list[bool | None]) -> bool:
        return next((side for side in sides if side is not None), line)

    around = ((nearest(own[at::-1]), nearest(own[at:])) for at in range(len(own)))
    return [before if before == after else line for before, after in around]


def _region(text: str) -> str:
    scripts = {unicodedata.name(character, "").partition(" ")[0] for character in text}
    return "JP" if scripts & {"HIRAGANA", "KATAKANA"} else "KR" if "HANGUL" in scripts else "SC"
