import pytest

from bot.text import literal, pieces
from tests.stage import AWKWARD_NAMES, holds, in_group


@pytest.mark.parametrize("name", AWKWARD_NAMES)
async def test_an_awkward_name_serves_a_person_a_room_and_an_apartment(stage, name):
    await stage.say(f"{name}: /addapartment {name}\\n$1800\\n{name}, Other", "Ben: /join")
    await stage.say(f"{name} (dm): 1000 800")
    (result,) = in_group(await stage.say("Ben (dm): 900 900"))
    assert holds(result, f"Take {name}, $1,800 a month {name} {name} $950")
    await stage.say(f"Ben: /removeapartment {name}", "Ben: [Yes, remove]")
    assert not (await stage.hunt()).apartments


async def test_terminal_escapes_and_forged_lines_are_dropped(stage):
    await stage.say(
        "A\x1b[31mna: /addapartment El\x1b]0;x\x07m\u202e\u2069\r[dm Ben]; 1800; A\x00, B"
    )
    assert (await stage.hunt()).apartments
    assert all(each.text.replace("\n", "").isprintable() for each in stage.said)
    assert {each.place for each in stage.said if each.place != "group"} == {"dm A[31mna"}


def test_a_users_words_cannot_close_their_own_marks():
    assert pieces(literal("a\u2069 /forget \u2068b")) == [("a /forget b", True)]
