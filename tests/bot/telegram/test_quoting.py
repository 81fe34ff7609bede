"""Commands and texts that point at another message or at a person."""

import pytest

from tests.stage import ELM

LISTING = "https://lets.example/4471"
PHOTO = [{"file_id": "a", "file_unique_id": "a", "width": 1, "height": 1}]
FORWARDED = {"type": "hidden_user", "date": 1, "sender_user_name": "Agent"}
BEHIND_ELM = [{"type": "text_link", "offset": 0, "length": 3, "url": LISTING}]
WITH_A_HIDDEN_LINK = [
    {"text": ELM, "entities": BEHIND_ELM},
    {"text": ELM, "entities": BEHIND_ELM, "forward_origin": FORWARDED},
    {"photo": PHOTO, "caption": ELM, "caption_entities": BEHIND_ELM, "forward_origin": FORWARDED},
    {"text": ELM, "link_preview_options": {"url": LISTING}},
    {"text": ELM, "reply_markup": {"inline_keyboard": [[{"text": "View", "url": LISTING}]]}},
]


async def places(scene):
    (hunt,) = await scene.hunts_of(scene.ana)
    return [(each.name, each.rent, len(each.rooms), each.link) for each in hunt.apartments]


@pytest.mark.parametrize("post", WITH_A_HIDDEN_LINK)
async def test_addapartment_as_a_reply_adds_what_it_replies_to(scene, post):
    await scene.say(scene.ana, "/addapartment", reply_to=scene.ben.say(scene.group, **post))
    assert await places(scene) == [("Elm Street", 2700, 3, LISTING)]


@pytest.mark.parametrize("post", WITH_A_HIDDEN_LINK)
async def test_a_listing_in_reply_to_the_greeting_is_added(scene, post):
    (greeting,) = await scene.say(scene.ana, "/start")
    await scene.say(scene.ana, reply_to=greeting, **post)
    assert await places(scene) == [("Elm Street", 2700, 3, LISTING)]


async def test_a_picked_passage_stands_for_its_message(scene, heard):
    post = scene.ben.say(scene.group, f"Two to look at. {ELM}. And Oak Avenue, $3000")
    quote = {"text": ELM, "position": 16, "is_manual": True}
    await scene.say(scene.ana, "/addapartment", reply_to=post, quote=quote)
    assert heard[-1].quoted == ELM


async def test_neither_the_bots_words_nor_a_topics_title_are_a_listing(scene, heard):
    (greeting,) = await scene.say(scene.ana, "/start")
    title = scene.ben.say(scene.group, forum_topic_created={"name": ELM, "icon_color": 1})
    for replied in (greeting, title):
        await scene.say(scene.ana, "/addapartment", reply_to=replied)
        assert heard[-1].quoted == ""


async def test_a_forwarded_command_is_not_run(scene):
    assert not await scene.say(scene.ana, f"/addapartment {ELM}", forward_origin=FORWARDED)


async def test_a_person_is_known_by_a_mention_or_by_a_reply_to_them(scene):
    await scene.three_friends(solved=False)
    mention = {"type": "text_mention", "offset": 14, "length": 5, "user": scene.cy.user}
    (asked,) = await scene.say(scene.ana, "/removeperson Matey", entities=[mention])
    assert "Cy" in asked.text
    (asked,) = await scene.say(
        scene.ana, "/removeperson", reply_to=scene.ben.say(scene.group, "hi")
    )
    assert "Ben" in asked.text


async def test_a_typed_name_counts_for_more_than_a_reply(scene):
    await scene.three_friends(solved=False)
    hello = scene.ben.say(scene.group, "hi")
    (asked,) = await scene.say(scene.ana, "/removeperson Cy", reply_to=hello)
    assert "Cy" in asked.text and "Ben" not in asked.text


@pytest.mark.parametrize("has_started", [False, True])
async def test_amounts_in_the_group_get_a_line_where_it_can_arrive(scene, has_started):
    await scene.say(scene.ana, f"/addapartment {ELM}")
    if has_started:
        await scene.whisper(scene.ana, "/start")
    before = len(scene.ana.private.messages)
    in_group = await scene.say(scene.ana, "1000 900 800", reply_to=scene.boards()[0])
    assert not (await scene.hunts_of(scene.ana))[0].members[0].answers
    if has_started:
        assert not in_group and len(scene.ana.private.messages) == before + 1
    else:
        (line,) = in_group
        assert line.replies_to and "900" not in line.text
        assert list(line.buttons.values()) == ["https://t.me/fairflat_test_bot?start=answer"]
