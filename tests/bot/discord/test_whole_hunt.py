import re
from types import SimpleNamespace

import pytest

from tests.scenarios import announced
from tests.simulators.discord_screens import boxes_of
from tests.stage import APARTMENTS, ELM, VALUES

RENTS = {"Ana": 750, "Ben": 850, "Cy": 1100}
# All that the group may see before the result.
LISTED = {"2700", "2850", "2550"}


def amounts_in(messages):
    words = " ".join(f"{each.text} {each.buttons.keys()}" for each in messages)
    return set(re.findall(r"\$(\d+)", words.replace(",", "")))


def result_on(server, friends):
    return announced(SimpleNamespace(screens=server.public), friends)


async def test_three_friends_reach_a_result_across_a_restart(server, ana, ben):
    cy = server.person("Cy")
    for apartment in APARTMENTS:
        await ana.add(apartment)
    for text in VALUES["Ana"]:
        (reply,) = await ana.type(text)
        assert reply.text.startswith("Saved for")
    await ben.press("Join")
    (reply,) = await ben.type(VALUES["Ben"][0])
    half_filled = await ben.open_form("Use a form", reply)

    await server.restart()

    (reply,) = await ben.submit(half_filled, *VALUES["Ben"][1].split())
    assert "Saved for Oak Avenue: Front $1,150, Back $1,100, Attic $900" in reply.text
    await ben.type(VALUES["Ben"][2])
    await cy.press("Join", server.public("Added Elm Street")[0])
    await cy.type(VALUES["Cy"][0])
    await cy.answer_in_form(*VALUES["Cy"][1].split())
    assert amounts_in(server.public()) == LISTED
    await cy.answer_in_form(*VALUES["Cy"][2].split())

    assert result_on(server, [ana, ben, cy]) == ("Elm Street", RENTS)
    assert await server.answers() == VALUES
    for friend, room in ((ana, "Box room"), (ben, "Middle"), (cy, "Master")):
        assert friend.dms(f"{room} in Elm Street")
    assert await server.unsent() == 0


@pytest.mark.parametrize("code", [50007, 50278, 40003])
async def test_closed_dms_stop_nobody(server, code):
    friends = ana, *others = [server.person(name) for name in VALUES]
    for friend in friends:
        friend.close_dms(code)
    (question,) = await ana.add(APARTMENTS[0])
    assert "Any of these" in question.buttons
    assert "Everyone would see what you type" in question.text
    for apartment in APARTMENTS[1:]:
        await ana.add(apartment)
    for friend in others:
        (question,) = await friend.press("Join")
        assert question.is_whisper
    for friend in friends:
        for text in VALUES[friend.name]:
            assert amounts_in(server.public()) == LISTED
            reply, *_ = await friend.answer_in_form(*text.split())
            assert reply.is_whisper
            assert reply.text.startswith("Saved for")

    assert result_on(server, friends) == ("Elm Street", RENTS)
    (why,) = await ana.command("why")
    assert why.is_whisper
    assert "Box room" in why.text
    assert not any(friend.dms() for friend in friends)
    assert await server.unsent() == 0


async def test_a_newcomer_is_led_from_an_empty_channel_by_buttons_alone(server, ana, ben):
    (hint,) = await ana.command("status")
    assert "/addapartment name: Elm Street rent: 2700 rooms: Master, Middle, Box room" in hint.text
    pointer, question = await ana.fill_in("Add an apartment", "Elm Street", "$2000", "2")
    assert f"/channels/@me/{question.channel_id}/{question.id}" in pointer.buttons["Open it"]
    await ana.fill_in("Use a form", "1100", "900")
    await ben.press("Join")
    await ben.answer_in_form("900", "1100")
    assert "$1,000" in server.public("Take Elm Street")[0].text


async def test_six_rooms_share_one_box(server, ana):
    await ana.add("Big House; $4800; North, South, East, West, Attic, Cellar")
    form = await ana.open_answer_form()
    (box,) = boxes_of(form.modal)
    assert box["style"] == 2
    amounts = ["900", "850", "800", "750", "700", "650"]
    lines = zip(box["value"].split("\n"), amounts, strict=True)
    await ana.submit(form, "\n".join(line + amount for line, amount in lines))
    assert await server.answers() == {"Ana": [" ".join(amounts)]}


async def test_two_people_can_have_the_same_form_open(server, ana, ben):
    await ana.add(ELM)
    await ben.press("Join")
    hers, his = await ana.open_answer_form(), await ben.open_answer_form()
    assert hers.modal["custom_id"] == his.modal["custom_id"]
    await ana.submit(hers, "1000", "900", "800")
    await ben.submit(his, "950", "900", "850")
    assert await server.answers() == {"Ana": ["1000 900 800"], "Ben": ["950 900 850"]}


async def test_buttons_outlive_an_ephemeral_message(server, ana):
    await ana.add(ELM)
    await ana.command("values")
    await server.env.advance_time(86_400)
    (reply,) = await ana.answer_in_form("1000", "900", "800")
    assert reply.text.startswith("Saved for Elm Street")


async def test_a_bad_form_saves_nothing_and_offers_itself_again(server, ana):
    await ana.add(ELM)
    (reply,) = await ana.answer_in_form("1000", "12OO", "800")
    assert reply.is_whisper
    assert reply.text.startswith("Not saved")
    assert await server.answers() == {"Ana": []}
    await ana.submit(await ana.open_form("Type a reply", reply), "1000", "1200", "800")
    assert await server.answers() == {"Ana": ["1000 1200 800"]}


async def test_the_answer_button_enrols_someone_who_has_not_joined(server, ana, ben):
    await ana.add(ELM)
    *_, question = await ben.press("Answer")
    assert "Reply with 3 amounts" in question.text
    assert server.public("Ben has joined")
