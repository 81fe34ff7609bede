import io
import subprocess
import sys

import numpy as np
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image

from bot import pictures
from bot.messages import Bar, Chart, Label, Panel
from bot.pictures import fonts, runs
from bot.pictures.drawing import _heading, _wrapped, draw
from bot.pictures.labels import Line, drawable, fitted
from bot.terminal.screen import Screen
from tests.stage import AWKWARD_NAMES, in_group


def chart(names):
    bars = [
        Bar(
            label=Label(text=name, stand_in="Person"),
            detail=Label(text=name),
            length=at - 1,
            figure="$1 · $2",
        )
        for at, name in enumerate(names)
    ]
    return Chart(
        title=Label(text=names[0]), panels=[Panel(heading=Label(text="x"), bars=bars)], alt_text=""
    )


def write_font(path, characters):
    """Each character is a solid square."""
    pen = TTGlyphPen(None)
    pen.moveTo((100, 0))
    for corner in [(100, 700), (800, 700), (800, 0)]:
        pen.lineTo(corner)
    pen.closePath()
    builder, glyphs = FontBuilder(1000), [".notdef", "square"]
    builder.setupGlyphOrder(glyphs)
    builder.setupCharacterMap({ord(each): "square" for each in characters})
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "square": pen.glyph()})
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (1000, 100)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": path.stem, "styleName": "Regular"})
    builder.setupPost()
    builder.save(path)


@pytest.fixture(autouse=True)
def font_folder(monkeypatch, tmp_path):
    """The system's fonts are only those that a test puts here."""
    monkeypatch.setattr(fonts, "FOLDERS", [tmp_path])
    return tmp_path


def drawn(name):
    return drawable(Label(text=name, stand_in="Person 2"))


def pixels_of(text):
    picture = Image.new("RGB", (400, 80), "white")
    Line(text, 40).draw(picture, 0, 50, "black")
    return np.asarray(picture.convert("L"))


needs_shaping = pytest.mark.skipif(not runs.CAN_SHAPE, reason="FriBiDi is not installed")


@pytest.mark.parametrize(
    "names", [["$\\frac{$", "田中", "", "\u200d"], AWKWARD_NAMES, ["W" * 60] * 16, ["ЖЩ ß" * 15]]
)
def test_any_name_stays_inside_the_margins(names):
    pixels = np.asarray(Image.open(io.BytesIO(draw(chart(names)))))
    assert pixels.shape[1] == 900 and pixels.min() < 128
    assert pixels[:, :30].min() == pixels[:, -30:].min() == pixels[-10:].min() == 255


def test_bars_are_as_long_as_their_amounts_whichever_panel_they_are_in():
    bars = [Bar(label=Label(text="x"), length=n, figure="", stands_out=True) for n in (300, 900)]
    panels = [Panel(heading=Label(text=""), bars=[bar]) for bar in bars]
    picture = draw(Chart(title=Label(text=""), panels=panels, alt_text=""))
    is_bar = (np.asarray(Image.open(io.BytesIO(picture))) == (0x1F, 0x7A, 0x8C)).all(axis=2)
    assert set(is_bar.sum(axis=1)) == {0, 270, 810}


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Zoë Größe Muñoz", "Zoë Größe Muñoz"),
        ("Иван", "Иван"),
        ("Ana 🏠", "Ana"),
        ("🏠", "Person 2"),
        ("田中 Ken", "Person 2"),
    ],
)
def test_a_name_that_no_font_has_is_stood_in_for(name, shown):
    assert drawn(name) == shown


@pytest.mark.parametrize(
    "name", ["王明", "さくら", "민준", "🏠", pytest.param("ใจ", marks=needs_shaping)]
)
def test_a_font_of_the_system_draws_what_ours_lacks(font_folder, name):
    (font_folder / "Damaged.ttf").write_bytes(b"not a font")
    write_font(font_folder / "Squares.ttf", name)
    assert drawn(f"Ana {name}") == f"Ana {name}"
    assert (pixels_of(name) < 128).sum() == pytest.approx(len(name) * 28 * 28, rel=0.08)


@needs_shaping
def test_arabic_is_joined_and_runs_from_right_to_left(font_folder):
    write_font(font_folder / "Squares.ttf", "🏠")
    inked = np.flatnonzero((pixels_of("محمد") < 128).any(axis=0))
    assert len(inked) == inked[-1] - inked[0] + 1
    assert [run.text.strip() for run in runs.runs_of("محمد 🏠 علي")] == ["علي", "🏠", "محمد"]
    assert [run.text.strip() for run in runs.runs_of("Al محمد 🏠")] == ["Al", "محمد", "", "🏠"]


@needs_shaping
def test_hindi_letters_are_combined():
    assert drawn("प्रिया") == "प्रिया"
    assert Line("क्ष", 40).width < 0.75 * Line("कष", 40).width


def test_without_shaping_a_name_that_needs_it_is_stood_in_for(monkeypatch):
    monkeypatch.setattr(runs, "CAN_SHAPE", False)
    assert [drawn(name) for name in ("محمد", "प्रिया", "Иван")] == ["Person 2", "Person 2", "Иван"]


def test_a_long_name_is_shortened_to_its_space():
    line = fitted("Bartholomew " * 5, 36, 250)
    assert line.text.startswith("Bartholomew") and line.text.endswith("…") and line.width <= 250


def test_a_long_heading_gets_a_second_line():
    heading = "Каждая комната: сколько она стоит для вас, за вычетом её арендной платы"
    assert " ".join(line.text for line in _wrapped(Label(text=heading), 33)) == heading


@pytest.mark.parametrize(
    ("name", "shown"), [("田中", "Place 2"), pytest.param("النيل", "النيل", marks=needs_shaping)]
)
def test_the_rent_under_a_name_is_a_line_of_its_own(name, shown):
    heading = _heading(Label(text=f"{name}\n$900 a month", stand_in="Place 2"))
    assert [line.text for line in heading] == [shown, "$900 a month"]


async def test_the_words_go_out_when_drawing_fails(stage, monkeypatch, errors):
    monkeypatch.setattr(pictures, "_draw", lambda chart: 1 / 0)
    stage.chat.screen.shows_pictures = True
    await stage.three_friends()
    (script,) = in_group(await stage.say("Ana: /script"))
    assert "Elm Street" in script and set(errors.take()) == {"Could not draw a picture"}


async def test_forget_withdraws_a_picture_that_is_being_drawn(stage, monkeypatch, tmp_path):
    await stage.three_friends()
    await stage.say("Cy (dm): /forget")

    async def draw_slowly(painter, chart):
        await stage.engine.handle(stage.chat.event_for("Cy (dm): [Yes, forget me]"))
        return b"a picture"

    monkeypatch.setattr(pictures.Painter, "draw", draw_slowly)
    await stage.engine.attach(Screen(print, tmp_path))
    await stage.say("Ana: /script")
    assert not list(tmp_path.glob("*.png")) and len((await stage.hunt()).members) == 2


def test_pillow_is_not_loaded_before_the_first_picture():
    source = "import sys, bot.cli.run, bot.telegram.front; sys.exit('PIL' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", source], check=False).returncode == 0
