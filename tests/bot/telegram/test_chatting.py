"""The main flows, as they look on Telegram."""

import pytest

from bot.telegram.sending import TelegramSender
from tests.simulators.telegram import Person
from tests.stage import AWKWARD_NAMES, ELM, OAK, answer_everything, holds


async def test_groups_and_private_chats_have_their_own_menus(scene):
    in_groups, in_private = (
        scene.api.world.menus[f"all_{kind}_chats", ""] for kind in ("group", "private")
    )
    assert "addapartment" in in_groups and "budget" not in in_groups
    assert "budget" in in_private and "addapartment" not in in_private


async def test_the_bot_greets_a_group_with_a_command_that_is_sure_to_reach_it(scene):
    scene.api.set_bot_status(scene.group, scene.ana, "left", "member")
    await scene.say(scene.ana, "/start@fairflat_test_bot hunt")
    (greeting,) = scene.group.messages
    assert "/addapartment@fairflat_test_bot Elm" in greeting.text


async def test_a_photos_caption_may_be_a_command(scene):
    photo = [{"file_id": "a", "file_unique_id": "a", "width": 1, "height": 1}]
    (added,) = await scene.say(scene.ana, photo=photo, caption=f"/addapartment {ELM}")
    assert "Added Elm Street" in added.text


async def test_a_bare_command_from_the_menu_asks_step_by_step(scene):
    (asked,) = await scene.say(scene.ana, "/addapartment@fairflat_test_bot")
    for reply in ("Elm Street", "2700", "Master, Middle, Box room"):
        assert asked.forces_reply and asked.replies_to and "Reply to this" in asked.text
        assert not await scene.say(scene.ben, "Oak", reply_to=asked)
        (asked,) = await scene.say(scene.ana, reply, reply_to=asked)
    assert holds(asked.text, "Added Elm Street: 2,700 a month, 3 rooms")


async def test_the_add_button_opens_the_reply_box_of_whoever_pressed_it(scene):
    await scene.say(scene.ana, "/start")
    await scene.press(scene.ben, "Add an apartment")
    asked = scene.group.messages[-1]
    assert asked.forces_reply and asked.pinged == [scene.ben.id]
    assert "Added Elm Street" in (await scene.say(scene.ben, ELM, reply_to=asked))[0].text


async def test_join_leads_into_the_private_chat_and_its_link_grants_nothing(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    assert (await scene.press(scene.ben, "Join"))["url"].endswith("?start=answer")
    (question,) = await scene.whisper(scene.ben, "/start answer")
    assert "Elm Street" in question.text and "Any of these" in question.buttons
    (to_stranger,) = await scene.whisper(scene.cy, "/start answer")
    assert "Elm" not in to_stranger.text and "Cy" not in scene.boards()[0].text


async def test_a_second_join_does_not_ask_twice(scene):
    await scene.whisper(scene.ben, "/start")
    await scene.say(scene.ana, f"/addapartment {ELM}")
    await scene.press(scene.ben, "Join")
    await scene.whisper(scene.ben, "/start answer")
    assert sum("Any of these" in each.buttons for each in scene.ben.private.messages) == 1


async def test_the_board_is_edited_in_place_and_posted_again_if_deleted(scene):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    (board,) = scene.boards()
    await scene.say(scene.ben, "/join")
    assert scene.boards() == [board] and "Ben" in board.text
    await scene.say(scene.ben, "/status")
    assert scene.boards() == [scene.group.messages[-1]] != [board]
    scene.group.messages.pop()
    await scene.say(scene.cy, "/join")
    assert "Cy" in scene.boards()[0].text


async def test_a_burst_of_changes_is_one_edit(scene, monkeypatch):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    (board,) = scene.boards()
    monkeypatch.setattr(TelegramSender, "board_delay", 3600)
    for person, text in (
        (scene.ben, "/join"),
        (scene.cy, "/join"),
        (scene.cy, f"/addapartment {OAK}"),
    ):
        await scene.say(person, text)
    assert board.edits == 0
    await scene.stop()
    monkeypatch.setattr(TelegramSender, "board_delay", 0)
    await scene.start()
    assert board.edits == 1 and holds(board.text, "Oak Avenue … Ben … Cy")


async def test_a_changed_hunt_gets_one_new_result_and_the_old_one_is_marked(scene):
    await scene.three_friends()
    (old,) = scene.group.having("Take ")
    await scene.say(scene.ben, "/removeapartment")
    await scene.press(scene.ben, "Elm Street")
    await scene.press(scene.ben, "Yes, remove")
    (result,) = scene.group.having("Take ")
    assert result.text.startswith("Take Oak Avenue") and result is not old
    assert "Outdated" in old.text and "I agree" not in old.buttons


async def test_why_goes_to_the_private_chat_and_the_script_to_the_group(scene):
    await scene.three_friends()
    await scene.press(scene.ben, "Why is this fair to me?")
    assert len(scene.ben.private.having("Why this is fair")) == 2
    assert not scene.group.having("Why this is fair")
    await scene.press(scene.ben, "Show the negotiation")
    assert "you pay: Ana $750; Ben $850; Cy $1,100" in scene.group.messages[-1].text


async def test_following_the_hints_reaches_agreement(scene):
    await scene.three_friends()
    await scene.say(scene.ana, "/trade")
    for _ in range(3):
        await scene.press(scene.ana, "Hint")
        offer = scene.group.messages[-1]
        accept = offer.buttons["Accept"]
        for person in scene.friends:
            await scene.answer_to(person.send_press(offer, accept))
        if scene.group.having("traded your way"):
            break
    assert holds(scene.group.having("traded your way")[0].text, "Take Elm Street")


async def test_remind_pings_only_those_who_have_not_answered(scene):
    await scene.three_friends(solved=False)
    (reminder,) = await scene.say(scene.ana, "/remind")
    assert reminder.pinged == [scene.cy.id]


async def test_an_admin_may_remove_someone_and_a_forged_press_may_not(scene):
    await scene.three_friends()
    boss = Person(scene.api, "Boss")
    scene.group.owner = boss.id
    (confirmation,) = await scene.say(boss, "/removeperson Cy")
    refusal = await scene.answer_to(
        scene.ben.send_press(confirmation, confirmation.buttons["Yes, remove"])
    )
    assert refusal["show_alert"] and "Ana" in refusal["text"]
    assert "Cy" in scene.boards()[0].text
    await scene.press(boss, "Yes, remove")
    assert "Cy" not in scene.boards()[0].text


@pytest.mark.parametrize("data", ["x", "save", "join:nowhere", "accept:1:2:3", "page::-1", "\0"])
async def test_forged_button_data_changes_nothing(scene, data):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    (board,) = scene.boards()
    await scene.answer_to(scene.ben.send_press(board, data))
    assert scene.boards() == [board] and board.edits == 0


async def test_forget_works_from_the_private_chat(scene):
    await scene.three_friends()
    await scene.whisper(scene.cy, "/forget")
    await scene.press(scene.cy, "Yes, forget me", scene.cy.private)
    assert "deleted everything" in scene.cy.private.messages[-1].text
    assert "Cy" not in scene.boards()[0].text


async def test_the_largest_hunt_fits_telegrams_sizes(scene):
    rooms = ", ".join(f"Room {'<' * 45} {letter}" for letter in "abcdefghijklmnop")
    people = [Person(scene.api, f"{'&' * 50} {number}") for number in range(16)]
    await scene.say(people[0], f"/addapartment First; $16000; {rooms}")
    for place in range(49):
        people[0].say(scene.group, f"/addapartment {'🏠' * 50} no{place}; $16000; 16 rooms")
    for person in people:
        person.whisper("/start")
        person.say(scene.group, "/join")
    await scene.settle()
    await scene.engine.on_hunt((await scene.hunts_of(people[0]))[0].id, answer_everything)
    await scene.say(people[0], "/solve")
    (result,) = scene.group.having("Take ")
    assert all(person.name in result.text for person in people)
    assert len(await scene.whisper(people[0], "/values")) == 1
    opening, attached = await scene.say(people[0], "/script")
    assert "file" in opening.text and attached.document.decode("utf-8-sig").count("🏠 no") > 1


@pytest.mark.parametrize("name", AWKWARD_NAMES)
async def test_text_stays_text(scene, name):
    owner = Person(scene.api, name)
    await scene.say(owner, f"/addapartment {name}\n$1800\n{name}, Other")
    await scene.say(scene.ben, "/join")
    for person, values in ((owner, "1000 800"), (scene.ben, "900 900")):
        await scene.whisper(person, "/start")
        await scene.whisper(person, values)
    (result,) = scene.group.having("Take ")
    as_typed = result.text.replace("\u2068", "").replace("\u2069", "")
    assert holds(as_typed, f"Take {name}, $1,800 a month {name} · {name} · $950")
    assert "@" not in result.live_text.replace("@fairflat_test_bot", "") and not result.pinged
    assert "/join" not in result.live_text
    (choice,) = await scene.say(scene.ben, "/removeapartment")
    assert name in choice.text + "".join(choice.buttons)


@pytest.mark.parametrize(
    "chatter",
    [
        {"dice": {"emoji": "🎲", "value": 3}},
        {"voice": {"file_id": "a", "file_unique_id": "a", "duration": 1}},
        {
            "photo": [{"file_id": "a", "file_unique_id": "a", "width": 1, "height": 1}],
            "caption": "900 900 900",
        },
        {"text": "900 900 900", "kind": "edited_message"},
        {"text": "thanks!"},
        {"text": "/solve@other_bot"},
    ],
)
async def test_chatter_gets_a_hint_in_private_and_silence_in_the_group(scene, chatter):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    await scene.whisper(scene.ana, "/start")
    (hint,) = await scene.whisper(scene.ana, **chatter)
    assert "Saved" not in hint.text
    assert not await scene.say(scene.ana, **chatter, reply_to=scene.boards()[0])


async def test_an_edited_command_does_not_run_again(scene):
    (hint,) = await scene.say(scene.ana, f"/addapartment {ELM}", kind="edited_message")
    assert hint.replies_to and not await scene.hunts_of(scene.ana)
    for not_ours in ("/weather Leeds", "/solve@other_bot"):
        assert not await scene.say(scene.ana, not_ours, kind="edited_message")


async def test_a_reaction_that_is_reported_as_an_edit_gets_no_reply(scene):
    command = scene.ana.say(scene.group, f"/addapartment {ELM}")
    await scene.settle()

    async def edited(**changes):
        before = len(scene.group.messages)
        scene.api.push(edited_message=command | changes)
        await scene.settle()
        return scene.group.messages[before:]

    assert not await edited()
    assert len(await edited(text=f"/addapartment {ELM}; bills 90")) == 1
    assert not await edited(text=f"/addapartment {ELM}; bills 90")
    await scene.stop()
    await scene.start()
    assert not await edited(edit_date=command["date"] + 3 * 86_400)


async def test_an_album_in_private_gets_one_hint(scene):
    photo = [{"file_id": "a", "file_unique_id": "a", "width": 1, "height": 1}]
    for album in "1112":
        await scene.whisper(scene.ana, photo=photo, media_group_id=album)
    assert len(scene.ana.private.messages) == 2


async def test_privacy_is_explained_to_anyone_anywhere(scene):
    for chat in (scene.group, scene.ana.private):
        (page,) = await scene.say(scene.ana, "/privacy", chat)
        assert "/forget" in page.text
