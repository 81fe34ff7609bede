"""How messages look on Telegram: links, pins, buttons and edits."""

import asyncio

import pytest

from bot.conversation import router
from bot.messages import Button, Message
from bot.telegram import presses
from bot.telegram.keyboards import in_rows
from bot.text import literal
from tests.stage import ELM


@pytest.fixture
async def hunting(scene):
    await scene.whisper(scene.ana, "/start")
    await scene.say(scene.ana, f"/addapartment {ELM}")
    return scene


def on_press(monkeypatch, act):
    """Returns a message whose button does `act(turn)`."""

    async def handler(turn):
        act(turn)

    monkeypatch.setitem(router.BUTTONS, "probe", handler)
    return Message(text="Before", buttons=[Button(label="Go", action="probe:")])


async def test_a_place_leads_to_its_listing_and_only_to_a_web_address(hunting):
    address = 'https://lets.example/?a=1&b="<2>'
    links = {"Elm": address, "Oak": "tg://user?id=1", "Ash": "javascript:go()"}
    shown = await hunting.post(Message(text=" ".join(map(literal, links)), links=links))
    assert (shown.text, shown.links, shown.pinged) == ("Elm Oak Ash", {"Elm": address}, [])


@pytest.mark.parametrize(
    "name",
    [
        "flat.io",
        "жильё.рф",
        "#4b",
        "$ELM",
        "@ben",
        "a@b.co",
        "/join",
        "+44 20 7946 0958",
        "10.0.0.1",
    ],
)
async def test_a_name_is_not_turned_into_a_link(hunting, name):
    shown = await hunting.post(Message(text=f"See {literal(name)}"))
    assert shown.text == f"See {name}" and name not in shown.live_text
    struck = await hunting.post(Message(text=literal(name), struck=[name]))
    assert name not in struck.live_text and struck.struck[0].replace("\u2060", "") == name


async def test_an_example_answer_does_not_pass_for_a_phone_number(hunting):
    shown = await hunting.post(Message(text="For $2,700, reply 960 870 770."))
    assert shown.live_text == "For $2,700, reply  ."


async def test_ordinary_names_keep_the_ordinary_font(hunting):
    names = ["St. Mary's", "Flat 2/14", "12.5 m²", "No. 10", "1600 Elm, 94110", "Ben & Cy"]
    shown = await hunting.post(Message(text="; ".join(map(literal, names))))
    assert shown.live_text == "; ".join(names)


@pytest.mark.parametrize("is_quiet", [False, True])
async def test_a_quiet_message_notifies_nobody(hunting, is_quiet):
    assert (await hunting.post(Message(text="News", is_quiet=is_quiet))).is_quiet == is_quiet


@pytest.mark.parametrize("may_pin", [False, True])
async def test_the_board_is_pinned_where_the_bot_may_pin_and_nothing_says_so(scene, may_pin):
    scene.group.bot_may_pin = may_pin
    assert len(await scene.say(scene.ana, f"/addapartment {ELM}")) == 1
    assert not await scene.say(scene.ana, "/status")
    assert scene.group.pinned == (scene.boards() if may_pin else [])


async def test_someone_who_starts_in_private_can_add_the_bot_to_a_group(scene):
    (welcome,) = await scene.whisper(scene.ana, "/start")
    assert welcome.buttons["Add to a group"] == "https://t.me/fairflat_test_bot?startgroup=hunt"


@pytest.mark.parametrize("in_private", [False, True])
async def test_a_press_may_edit_its_message_and_is_answered(hunting, monkeypatch, in_private):
    def go_on(turn):
        turn.spends_buttons = True
        turn.reply(Message(text="After", buttons=[Button(label="On", action="x")]), in_place=True)

    shown = await hunting.post(on_press(monkeypatch, go_on), hunting.ana if in_private else None)
    assert await hunting.press(hunting.ana, "Go", shown.chat) == {}
    assert (shown.text, list(shown.buttons), shown.chat.messages[-1]) == ("After", ["On"], shown)


async def test_an_edit_of_a_deleted_message_comes_as_a_new_one(hunting, monkeypatch):
    shown = await hunting.post(
        on_press(monkeypatch, lambda turn: turn.reply("After", in_place=True))
    )
    hunting.group.messages.remove(shown)
    await hunting.answer_to(hunting.ana.send_press(shown, "probe:"))
    assert hunting.group.messages[-1].text == "After"


async def test_an_edit_that_asks_for_a_reply_comes_with_a_reply_box(hunting, monkeypatch):
    question = Message(text="Rent?", awaits="x")
    await hunting.post(on_press(monkeypatch, lambda turn: turn.reply(question, in_place=True)))
    await hunting.press(hunting.ana, "Go")
    assert hunting.group.messages[-1].forces_reply


async def test_a_press_is_answered_though_its_reply_is_held_up(hunting, monkeypatch):
    monkeypatch.setattr(presses, "SECONDS_TO_SPIN", 0.05)

    def in_private_then_here(turn):
        turn.reply_privately("First")
        turn.reply("Second")

    await hunting.post(on_press(monkeypatch, in_private_then_here))
    hunting.api.fail("sendMessage", released := asyncio.Event(), chat=hunting.ana.private)
    query = hunting.ana.press(hunting.group, "Go")
    await hunting.api.until(lambda: hunting.api.world.presses[query] is not None)
    released.set()
    await hunting.api.until(lambda: hunting.group.having("Second"))


@pytest.mark.parametrize(
    ("choices", "others", "widths"),
    [
        (["Master $1,030", "Middle $835", "Box room $835"], ["Any of these", "Back"], [1, 1, 1, 2]),
        (["Front $900", "Back $900"], ["Any of these", "Not for me"], [2, 2]),
        (["Love it", "Like it", "It's fine", "Not keen"], ["Back"], [2, 2, 1]),
        ([f"Room {number} $900" for number in range(7)], ["Back"], [2, 2, 2, 1, 1]),
        ([], ["I agree", "Rule out Penthouse", "Why is this fair to me?"], [1, 1, 1]),
        ([], ["Add it", "Change name", "Change rent", "Change rooms"], [2, 2]),
    ],
)
def test_buttons_share_a_row_only_if_a_phone_shows_them_whole(choices, others, widths):
    buttons = [
        Button(label=each, action="x", is_choice=each in choices) for each in choices + others
    ]
    assert [len(row) for row in in_rows(buttons)] == widths
