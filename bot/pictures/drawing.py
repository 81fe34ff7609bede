"""Bar charts laid out for a phone: one column, each bar under its own label. Units are pixels."""

import io
import textwrap
from itertools import zip_longest

from PIL import Image

from bot.messages import Bar, Chart, Label, Panel
from bot.pictures.labels import Line, drawable, fitted
from bot.text import unmarked

_WIDTH, _MARGIN = 900, 45
_INNER = _WIDTH - 2 * _MARGIN
_TITLE_SIZE, _LABEL_SIZE, _SMALL_SIZE = 52, 36, 33
_LINE_SPACING = 1.3
_ROW, _BAR, _GAP = 98, 28, 20
_INK, _FAINT, _TRACK, _STRONG, _PLAIN = "#1c2430", "#586374", "#eef1f5", "#1f7a8c", "#a9b4c2"


def draw(chart: Chart) -> bytes:
    """The chart as a PNG file."""
    title = _wrapped(chart.title, _TITLE_SIZE, is_bold=True)
    headings = [_heading(panel.heading) for panel in chart.panels]
    text_height = sum(_height(line) for lines in (title, *headings) for line in lines)
    bars_height = sum(2 * _GAP + _ROW * len(panel.bars) for panel in chart.panels)
    picture = Image.new("RGB", (_WIDTH, _MARGIN + text_height + bars_height), "white")

    lengths = [0.0, *(bar.length for panel in chart.panels for bar in panel.bars)]
    top = _write(picture, title, _MARGIN - 10, _INK)
    for panel, heading in zip(chart.panels, headings, strict=True):
        top = _write(picture, heading, top, _FAINT) + _GAP
        _draw_bars(picture, panel, top, min(lengths), max(lengths))
        top += _ROW * len(panel.bars) + _GAP
    file = io.BytesIO()
    picture.save(file, "PNG", compress_level=1)
    return file.getvalue()


def _heading(label: Label) -> list[Line]:
    """Each line is laid out alone, so a name that runs from right to left turns no other round."""
    parts = zip_longest(label.text.splitlines(), label.stand_in.splitlines(), fillvalue="")
    return [
        line
        for at, (text, stand_in) in enumerate(parts)
        for line in _wrapped(Label(text=text, stand_in=stand_in), _SMALL_SIZE, is_bold=at == 0)
    ]


def _wrapped(label: Label, size: int, *, is_bold: bool = False) -> list[Line]:
    """One line or, where a language needs more words than that holds, two."""
    text = drawable(label)
    line = fitted(text, size, _INNER, is_bold=is_bold)
    if line.text == text or " " not in text:
        return [line] if text else []
    first, *rest = textwrap.wrap(text, len(text) * 3 // 5, break_long_words=False)
    halves = [first, " ".join(rest)] if rest else [first]
    size = min(fitted(half, size, _INNER, is_bold=is_bold).size for half in halves)
    return [fitted(half, size, _INNER, is_bold=is_bold) for half in halves]


def _height(line: Line) -> int:
    return round(line.size * _LINE_SPACING)


def _write(picture: Image.Image, lines: list[Line], top: int, colour: str) -> int:
    """Returns where the lines end."""
    for line in lines:
        line.draw(picture, _MARGIN, top + line.size, colour)
        top += _height(line)
    return top


def _draw_bars(picture: Image.Image, panel: Panel, top: int, least: float, most: float) -> None:
    """`least` and `most` are the whole chart's, so that bars in different panels compare."""
    scale = _INNER / (most - least or 1)
    zero = round(_MARGIN - least * scale)
    for row, bar in enumerate(panel.bars):
        baseline = top + row * _ROW + _LABEL_SIZE
        _label(picture, bar, baseline)
        y = baseline + 16
        left, right = sorted((zero, round(zero + bar.length * scale)))
        picture.paste(_TRACK, (_MARGIN, y, _MARGIN + _INNER, y + _BAR))
        picture.paste(_STRONG if bar.stands_out else _PLAIN, (left, y, right, y + _BAR))
        if least < 0:
            picture.paste(_INK, (zero - 1, y - 4, zero + 2, y + _BAR + 4))


def _label(picture: Image.Image, bar: Bar, baseline: int) -> None:
    figure = fitted(unmarked(bar.figure), _LABEL_SIZE, _INNER * 0.6, is_bold=bar.stands_out)
    figure.draw(picture, _WIDTH - _MARGIN - figure.width, baseline, _INK)

    space = _INNER - figure.width - _GAP
    detail = drawable(bar.detail) if bar.detail else ""
    for_detail = min(space / 2, Line(detail, _SMALL_SIZE).width + _GAP) if detail else 0
    name = fitted(drawable(bar.label), _LABEL_SIZE, space - for_detail, is_bold=bar.stands_out)
    name.draw(picture, _MARGIN, baseline, _INK)
    if detail:
        used = name.width + _GAP
        fitted(detail, _SMALL_SIZE, space - used).draw(picture, _MARGIN + used, baseline, _FAINT)
