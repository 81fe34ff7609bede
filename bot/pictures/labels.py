"""Lines of text that the fonts can draw, fitted to the space that there is. Units are pixels."""

import unicodedata
from math import ceil
from typing import Literal

from PIL import Image, ImageDraw

from bot.messages import Label
from bot.pictures.runs import CAN_SHAPE, Run, clusters, runs_of, with_fonts
from bot.text import unmarked

_SMALLEST_SCALE = 0.8


class Line:
    """A text in one size, measured and ready to draw."""

    def __init__(self, text: str, size: int, *, is_bold: bool = False) -> None:
        self.text, self.size = text, size
        self._runs = [(run, self._width_of(run)) for run in runs_of(text, is_bold=is_bold)]
        self.width = sum(width for _, width in self._runs)

    def draw(self, picture: Image.Image, x: float, baseline: int, colour: str) -> None:
        for run, width in self._runs:
            if run.font.fixed_size:
                self._paste_scaled(picture, run, round(x), baseline, width)
            else:
                self._write(picture, run, round(x), baseline, colour)
            x += width

    def _write(self, picture: Image.Image, run: Run, x: int, baseline: int, colour: str) -> None:
        ImageDraw.Draw(picture).text(
            (x, baseline),
            run.text,
            colour,
            run.font.at(self.size),
            anchor="ls",
            direction=_direction(run),
            embedded_color=run.font.is_emoji,
        )

    def _paste_scaled(
        self, picture: Image.Image, run: Run, x: int, baseline: int, width: float
    ) -> None:
        font, scale = run.font.at(self.size), self._scale(run)
        ascent, descent = font.getmetrics()
        large = Image.new("RGB", (ceil(width / scale) or 1, ascent + descent), "white")
        self._write(large, run, 0, ascent, "black")
        small = large.resize((round(width) or 1, round(large.height * scale)), reducing_gap=2)
        picture.paste(small, (x, baseline - round(ascent * scale)))

    def _width_of(self, run: Run) -> float:
        font = run.font.at(self.size)
        return font.getlength(run.text, direction=_direction(run)) * self._scale(run)

    def _scale(self, run: Run) -> float:
        return self.size / (run.font.fixed_size or self.size)


def drawable(label: Label) -> str:
    """A label's text without the signs that no font has, or its stand-in if letters are missing."""
    parts = with_fonts(unicodedata.normalize("NFC", " ".join(unmarked(label.text).split())))
    lacks_letters = any(part[0].isalnum() for part, font in parts if font is None)
    kept = " ".join("".join(part for part, font in parts if font).split())
    is_blank = all(unicodedata.category(character)[0] in "CMZ" for character in kept)
    return unmarked(label.stand_in) if label.stand_in and (lacks_letters or is_blank) else kept


def fitted(text: str, size: int, width: float, *, is_bold: bool = False) -> Line:
    """Shrink the letters a little and then shorten the text, until it is no wider than `width`."""
    line = Line(text, size, is_bold=is_bold)
    if line.width > width:
        size = int(size * max(_SMALLEST_SCALE, width / line.width - 0.02))
        line = Line(text, size, is_bold=is_bold)
    kept = clusters(text)
    while line.width > width and kept:
        kept = kept[: max(0, min(len(kept) - 1, int(len(kept) * width / line.width)))]
        line = Line("".join(kept).rstrip() + "…", size, is_bold=is_bold)
    return line


def _direction(run: Run) -> Literal["rtl", "ltr"] | None:
    if not CAN_SHAPE:
        return None
    return "rtl" if run.is_right_to_left else "ltr"
