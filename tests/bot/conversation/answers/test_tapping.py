import re
from dataclasses import replace

import pytest

from bot.actions import Action
from tests.stage import ELM, OAK

BY_TAPS = ("Ana (dm): [Master $900]", "Ana (dm): [Any of these]", "Ana (dm): [Like it]")


async def ana(stage):
    return (await stage.hunt()).members[0]


async def send(stage, event):
    first = len(stage.said)
    await stage.engine.handle(event)
    await stage.chat.settle()
    return [each for each in stage.said[first:] if each.place == "dm Ana"]


async def test_one_message_is_edited_from_the_first_tap_to_the_receipt(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    first = len(stage.said)
    await stage.play("""
        Ana (dm): [Master $900]
            [dm Ana] And now? … [Master $1,030] [Middle $835] [Box room $835] [Any of these] [Back]
        Ana (dm): [Any of these]
            [dm Ana] at about $900 each? … $90 more … $45 more … $90 less … [Love it] [Like it] [It's fine] [Not keen] [Back]
        Ana (dm): [Like it]
            [dm Ana] Saved for Elm Street: Master $1,075, Middle $880, Box room $880.
    """)
    assert all(each.is_edit for each in stage.said[first:] if each.place == "dm Ana")
    assert (await ana(stage)).tapped == tuple((await ana(stage)).answers)
    await stage.say("Ana (dm): Elm 1000 900 800")
    assert (await ana(stage)).tapped == ()


async def test_back_a_restart_and_typing_instead(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): [Master $900]")
    await stage.restart()
    await stage.play("""
        Ana (dm): [Any of these]
            [dm Ana] [Love it]
        Ana (dm): [Back]
            [dm Ana] [Master $1,030]
        Ana (dm): [Back]
            [dm Ana] [Master $900] [Middle $900] [Box room $900] [Any of these] [Not for me]
        Ana (dm): [Middle $900]
            [dm Ana] [Middle $1,030]
        Ana (dm): 1000 900 800
            [dm Ana] Saved for Elm Street: Master $1,000
    """)


async def test_a_double_tap_counts_once(stage):
    await stage.say(f"Ana: /addapartment {ELM}", f"Ana: /addapartment {OAK}")
    for line in BY_TAPS:
        press = stage.chat.event_for(line)
        once, twice = await send(stage, press), await send(stage, replace(press, id=f"{line} 2"))
        assert [each.is_edit for each in twice] == [True]
        assert twice[0].text == once[0].text
    assert "Oak Avenue" in once[1].text
    assert "Saved for Oak Avenue" in (await stage.say("Ana (dm): 900 900 900"))[0].text


async def test_an_old_message_never_overwrites_a_newer_answer(stage):
    await stage.say(f"Ana: /addapartment {ELM}", *BY_TAPS[:2], "Ana (dm): 1000 900 800")
    await stage.play("""
        Ana (dm): [Love it]
            [dm Ana] Master $1,000, Middle $900, Box room $800 … [Change Elm Street]
    """)


async def test_picks_made_at_an_old_rent_start_again(stage):
    await stage.say(f"Ana: /addapartment {ELM}", *BY_TAPS[:2], "Ana: /editapartment Elm; rent 3000")
    await stage.play("""
        Ana (dm): [Love it]
            [dm Ana] start again … [Master $1,000]
    """)


@pytest.mark.parametrize("ending", ["z", "a" * 25, "A:0", "١"])
async def test_forged_picks_save_nothing(stage, ending):
    await stage.say(f"Ana: /addapartment {ELM}")
    press = stage.chat.event_for(BY_TAPS[0])
    (reply,) = await send(stage, replace(press, action=press.action[:-1] + ending))
    assert "out of date" in reply.text
    assert not (await ana(stage)).answers


async def test_twenty_rooms_fit_the_buttons_and_come_to_an_end(stage):
    await stage.say(
        "Ana: /addapartment Hall; $18000; " + ", ".join(f"Room {n}" for n in range(1, 21))
    )
    text = next(each.text for each in reversed(stage.said) if each.place == "dm Ana")
    for turn in range(30):
        labels = re.findall(r"\[(.+?)\]", text)
        actions = [stage.button(label, "dm Ana").action for label in labels]
        assert len(labels) < 25 and all(len(each.encode()) < 64 for each in actions)
        text = (await stage.say(f"Ana (dm): [{labels[turn % 3]}]"))[0].text
        if Action.read(actions[0]).word(3):
            break
    assert text.startswith("Saved for Hall")


async def test_sizes_and_bills_are_shown_and_set_the_first_prices(stage):
    await stage.say(f"Ana: /addapartment {ELM}")

    async def measure(work, hunt):
        (elm,) = hunt.apartments
        sizes = zip(elm.rooms, (16, 12, 8), strict=True)
        elm.rooms = tuple(room.model_copy(update={"square_metres": size}) for room, size in sizes)
        elm.bills = elm.rent / 9

    await stage.engine.on_hunt((await stage.hunt()).id, measure)
    await stage.play("""
        Ana (dm): /values
            [dm Ana] $3,000 a month with bills … Master: 16 m² … [Master $1,165] [Middle $1,000] [Box room $835]
        Ana (dm): honestly I don't mind which
            [dm Ana] at about $1,000 each
        Ana (dm): [It's fine]
            [dm Ana] Master $1,000, Middle $1,000, Box room $1,000
    """)


async def test_a_rooms_typed_name_is_a_tap_at_the_rents_in_view(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ana (dm): [Master $900]")
    (tapped,) = await stage.say("Ana (dm): [Middle $835]")
    await stage.say("Ana (dm): [Back]")
    (typed,) = await stage.say("Ana (dm): middle then")
    assert typed.text == f"I take that as a tap on Middle.\n\n{tapped.text}"


async def test_a_room_number_does_not_run_into_its_price(stage):
    await stage.say("Ana: /addapartment Elm; 1200 EUR; WG 1, WG 2", "Ana: /settings language de")
    assert "[WG 1: 600" in (await stage.say("Ana (dm): /values"))[0].text


async def test_sizes_are_also_in_feet_where_people_use_those(stage):
    replies = await stage.say("Ana: /addapartment Elm; $2000; Front 12x14 ft, Back 10x12 ft")
    assert "Front: 15.6 m², about 170 sq ft" in replies[-1].text + replies[0].text
