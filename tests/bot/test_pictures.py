import io
import subprocess
import sys

import pytest
from matplotlib.image import imread

from bot import pictures
from bot.messages import Bar, Chart, Label, Panel
from bot.pictures.drawing import draw
from bot.pictures.lettering import drawable, fitted, width_of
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


@pytest.mark.filterwarnings("error:Glyph")
@pytest.mark.parametrize("names", [["$\\frac{$", "田中"], AWKWARD_NAMES, ["W" * 60] * 16])
def test_any_name_is_drawn_with_no_boxes_and_stays_inside_the_margins(names):
    pixels = imread(io.BytesIO(draw(chart(names))))
    assert pixels.shape[1] == 900 and pixels.min() < 0.5
    assert pixels[:, :30].min() == pixels[:, -30:].min() == pixels[-10:].min() == 1


@pytest.mark.parametrize(
    ("name", "drawn"),
    [
        ("Zoë", "Zoë"),
        ("Иван", "Иван"),
        ("Ana 🏠", "Ana"),
        ("🏠", "Person 2"),
        ("田中 Ken", "Person 2"),
    ],
)
def test_a_name_that_the_font_lacks_is_stood_in_for(name, drawn):
    assert drawable(Label(text=name, stand_in="Person 2")) == drawn


def test_a_long_name_is_shortened_to_its_space():
    text, lettering = fitted("Bartholomew " * 5, 14, 100)
    assert (
        text.startswith("Bartholomew") and text.endswith("…") and width_of(text, lettering) <= 101
    )


async def test_the_words_go_out_when_drawing_fails(stage, monkeypatch, errors):
    monkeypatch.setattr(pictures, "_draw", lambda chart: 1 / 0)
    stage.chat.screen.shows_pictures = True
    (result,) = in_group(await stage.three_friends())
    assert "$1,100" in result and set(errors.take()) == {"Could not draw a picture"}


async def test_forget_withdraws_a_picture_that_is_being_drawn(stage, monkeypatch, tmp_path):
    await stage.three_friends()
    await stage.say("Cy (dm): /forget")

    async def draw_slowly(painter, chart):
        await stage.engine.handle(stage.chat.event_for("Cy (dm): [Yes, forget me]"))
        return b"a picture"

    monkeypatch.setattr(pictures.Painter, "draw", draw_slowly)
    await stage.engine.attach(Screen(print, tmp_path))
    await stage.say("Ana: /solve")
    assert not list(tmp_path.glob("*.png")) and len((await stage.hunt()).members) == 2


def test_matplotlib_is_not_loaded_before_the_first_picture():
    source = "import sys, bot.cli.run, bot.telegram.front; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", source], check=False).returncode == 0
