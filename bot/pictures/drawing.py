"""Bar charts laid out for a phone: one column, each bar under its own label. Units are points."""

import io

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Rectangle

from bot.messages import Bar, Chart, Panel
from bot.pictures.lettering import drawable, fitted, font, width_of

_WIDTH, _MARGIN = 360, 18
_INNER = _WIDTH - 2 * _MARGIN
_TITLE, _HEADING, _ROW = 26, 30, 38
_DOTS_PER_INCH = 180
_INK, _FAINT, _TRACK, _STRONG, _PLAIN = "#1c2430", "#586374", "#eef1f5", "#1f7a8c", "#a9b4c2"


def draw(chart: Chart) -> bytes:
    height = (
        2 * _MARGIN + _TITLE + sum(_HEADING + _ROW * len(each.bars) for each in chart.panels) - 10
    )
    sheet = _Sheet(height)
    sheet.write(
        _MARGIN, _MARGIN + 18, *fitted(drawable(chart.title), 21, _INNER, is_bold=True), _INK
    )
    top = _MARGIN + _TITLE
    for panel in chart.panels:
        _draw_panel(sheet, panel, top)
        top += _HEADING + _ROW * len(panel.bars)
    return sheet.as_png()


class _Sheet:
    """y runs downwards."""

    def __init__(self, height: float) -> None:
        self._height = height
        self._figure = Figure(
            figsize=(_WIDTH / 72, height / 72), dpi=_DOTS_PER_INCH, facecolor="white"
        )

    def write(self, x: float, y: float, text: str, lettering: FontProperties, colour: str) -> None:
        place = (x / _WIDTH, 1 - y / self._height)
        self._figure.text(
            *place, text, fontproperties=lettering, color=colour, parse_math=False, usetex=False
        )

    def fill(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        corner = (x / _WIDTH, 1 - (y + height) / self._height)
        self._figure.add_artist(
            Rectangle(corner, width / _WIDTH, height / self._height, facecolor=colour)
        )

    def as_png(self) -> bytes:
        picture = io.BytesIO()
        FigureCanvasAgg(self._figure).print_png(picture)  # type: ignore[no-untyped-call]
        return picture.getvalue()


def _draw_panel(sheet: _Sheet, panel: Panel, top: float) -> None:
    sheet.write(_MARGIN, top + 13, *fitted(drawable(panel.heading), 13, _INNER), _FAINT)
    lengths = [0.0, *(bar.length for bar in panel.bars)]
    scale = _INNER / (max(lengths) - min(lengths) or 1)
    zero = _MARGIN - min(lengths) * scale
    for row, bar in enumerate(panel.bars):
        y = top + _HEADING + row * _ROW + 8
        _label(sheet, bar, y)
        sheet.fill(_MARGIN, y + 6, _INNER, 11, _TRACK)
        sheet.fill(zero, y + 6, bar.length * scale, 11, _STRONG if bar.stands_out else _PLAIN)
        if min(lengths) < 0:
            sheet.fill(zero - 0.5, y + 4, 1, 15, _INK)


def _label(sheet: _Sheet, bar: Bar, y: float) -> None:
    figure_font = font(14, is_bold=bar.stands_out)
    figure_width = width_of(bar.figure, figure_font)
    sheet.write(_WIDTH - _MARGIN - figure_width, y, bar.figure, figure_font, _INK)

    space = _INNER - figure_width - 10
    detail = drawable(bar.detail) if bar.detail else ""
    detail_width = min(space / 2, width_of(detail, font(13)) + 8) if detail else 0
    name, name_font = fitted(drawable(bar.label), 14, space - detail_width, is_bold=bar.stands_out)
    sheet.write(_MARGIN, y, name, name_font, _INK)
    if detail:
        used = width_of(name, name_font) + 8
        sheet.write(_MARGIN + used, y, *fitted(detail, 13, space - used), _FAINT)
