from bot.events import PostRefused, PrivateChatClosed
from tests.stage import ELM


async def told_after(stage, event):
    before = len(stage.said)
    await stage.engine.handle(event)
    await stage.engine.finish()
    return stage.said[before:]


async def test_the_group_hears_of_a_waiting_question_only_if_it_is_about_a_place(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    person = (await stage.hunt()).members[0].person
    (ping,) = await told_after(stage, PrivateChatClosed(id="1", person=person))
    assert (ping.place, "Ana" in ping.text) == ("group", True)

    await stage.say("Ana (dm): 1000 900 800", "Ana (dm): /budget")
    assert not await told_after(stage, PrivateChatClosed(id="2", person=person))
    assert not await told_after(stage, PrivateChatClosed(id="3", person="terminal:Nobody"))


async def test_only_the_organiser_is_asked_to_mend_a_chat(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben: /join")
    chat = (await stage.hunt()).chat
    (note,) = await told_after(stage, PostRefused(id="1", chat=chat, cause="closed"))
    assert (note.place, "open it again" in note.text) == ("dm Ana", True)

    huntless = chat.model_copy(update={"space": "elsewhere"})
    assert not await told_after(stage, PostRefused(id="2", chat=huntless, cause="access"))
