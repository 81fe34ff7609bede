from dataclasses import replace

from bot.events import BotAdded, ChatMoved, PersonLeft, Press
from storage import upkeep
from storage.records import Chat
from tests.stage import ELM, OAK, holds, in_group

MOVED = ChatMoved(id="moved", platform="terminal", old_space="group", new_space="group 2")
ADDED = BotAdded(id="added", chat=Chat(platform="terminal", space="group 2"))


async def happen(stage, *events):
    first = len(stage.said)
    for event in events:
        await stage.engine.handle(event)
    await stage.chat.settle()
    return [each.text for each in stage.said[first:] if not each.is_board]


def gone(name, event="gone"):
    return PersonLeft(id=event, platform="terminal", space="group", person=f"terminal:{name}")


def in_topic(stage, line):
    event = stage.chat.event_for(line)
    chat = Chat(platform="terminal", space="group", channel="7")
    return replace(event, sender=replace(event.sender, chat=chat))


async def test_any_member_may_go_on_without_someone_who_left_the_chat(stage):
    await stage.three_friends(solved=False)
    (notice,) = await happen(stage, gone("Cy"), gone("Cy", "again"), gone("Di", "stranger"))
    assert "Cy has left this chat" in notice
    assert holds(await stage.board(), "Cy has left the chat … [Go on without Cy]")
    await stage.say("Di: [Go on without Cy]")
    assert len((await stage.hunt()).members) == 3
    await stage.say("Ben: [Go on without Cy]")
    assert [each.name for each in (await stage.hunt()).members] == ["Ana", "Ben"]


async def test_that_button_removes_nobody_who_is_in_the_chat(stage):
    await stage.three_friends(solved=False)
    await happen(stage, gone("Cy"))
    await stage.say("Cy: /join", "Ben: [Go on without Cy]")
    hunt, sender = await stage.hunt(), stage.chat.event_for("Ben: /status").sender
    await happen(
        stage, Press(id="1", sender=sender, action=f"without:{hunt.id}:{hunt.members[0].number}")
    )
    assert len((await stage.hunt()).members) == 3


async def test_a_second_hunt_in_a_group_is_told_of_the_first_and_each_hears_who_left(stage):
    assert "second" not in " ".join(in_group(await stage.say(f"Ana: /addapartment {ELM}")))
    said = " ".join(await happen(stage, in_topic(stage, f"Ben: /addapartment {OAK}")))
    assert "has a hunt already" in said and "Elm" not in said and "Ana" not in said
    assert "already" not in " ".join(await happen(stage, in_topic(stage, "Ana: /join")))
    assert len(await happen(stage, gone("Ana"))) == 2


async def test_a_move_greets_nobody_and_keeps_the_buttons(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    press = stage.chat.event_for("Ben: [Join]")
    assert not await happen(stage, MOVED, ADDED, replace(MOVED, id="again"))
    await happen(stage, replace(press, sender=replace(press.sender, chat=ADDED.chat)))
    assert len((await stage.hunt("group 2")).members) == 2
    async with stage.engine.database.transaction() as transaction:
        assert await upkeep.space_now(transaction, "terminal", "group") == "group 2"


async def test_a_move_with_no_hunt_greets_nobody_either(stage):
    assert not await happen(stage, MOVED, ADDED)


async def test_a_greeting_that_still_waits_is_withdrawn_by_the_move(stage):
    await stage.say(f"Ana: /addapartment {ELM}")
    await stage.engine.courier.lanes.close()
    await happen(stage, ADDED)
    assert "Hello" in stage.dump()
    await happen(stage, MOVED)
    assert "Hello" not in stage.dump()


async def test_a_hunt_begun_just_before_the_move_yields_to_the_real_one(stage):
    await stage.say(f"Ana: /addapartment {ELM}", "Ben (group 2): /join")
    assert "tap Join once more" in " ".join(await happen(stage, MOVED))
    assert (await stage.hunt("group 2")).apartments[0].name == "Elm Street"
