from bot.conversation.members.lifetime import DAY
from bot.events import BotAdded, BotRemoved
from bot.service.housekeeping import tidy
from storage.records import Chat
from tests.stage import ELM, OAK, holds, in_group


async def test_the_next_member_takes_over_from_the_organiser(stage):
    await stage.three_friends()
    await stage.play("""
        Ana: /leave
            [group] Your answers will be deleted
        Ben: [Yes, leave]
            [group] someone else's
        Ana: [Yes, leave]
            [group] Ana has left the hunt. Ben is now the organiser
        Ben: /removeperson cy
            [group] Remove Cy?
        Cy: [Yes, remove]
            [group] Only the organiser
        Mo (admin): [Yes, remove]
            [group] Cy was removed
    """)
    assert [member.name for member in (await stage.hunt()).members] == ["Ben"]


async def test_people_with_one_name_are_told_apart(stage):
    await stage.say(f"Sam: /addapartment {ELM}", "Sam#2: /join")
    assert holds(await stage.board(), "Sam (organiser) … Sam (2)")


async def test_starting_over_voids_the_old_buttons(stage):
    await stage.three_friends()
    await stage.play(f"""
        Ana: /newhunt
            [group] This deletes 3 places
        Ana: [Yes, start over]
            [group] The old hunt is deleted
        Ana: /addapartment {OAK}
            [group] Added
            [dm Ana] Oak Avenue
        Ana: [Yes, start over]
            [group] a hunt that is over
        Ben (dm): [Change Elm Street]
            [dm Ben] a hunt that is over
    """)
    assert "Elm" not in stage.dump()


async def test_reminders_come_at_most_once_an_hour(stage):
    await stage.three_friends(solved=False)
    await stage.play("""
        Ana: /remind
            [group] Cy The hunt is waiting
        Ben: /remind
            [group] Try again in 60 minutes
        Cy: [Answer]
            [dm Cy] Pine Court
    """)
    stage.now += 3600
    assert in_group(await stage.say("Ben: /remind"))[0].startswith("Cy\n")


async def test_forget_leaves_nothing_in_the_file_and_the_hunt_goes_on(stage):
    await stage.three_friends()
    await stage.say(
        "Ana: /settings auto off",
        f"Zoltan (group 2): /addapartment {ELM}",
        "Cy: /leave",
        "Cy: [Yes, leave]",
    )
    await stage.say(
        "Zoltan: /join",
        "Zoltan (dm): 1234.56 900 800",
        "Zoltan (dm): /budget 987.65",
        "Zoltan (dm): [group 2]",
    )
    await stage.say("Zoltan (dm): 43210 900 800", "Zoltan: /addapartment Secret")
    assert all(
        trace in stage.dump() for trace in ("Zoltan", "1234.56", "987.65", "43210", "Secret")
    )

    # Messages that name them are stuck in the queue.
    await stage.engine.courier.lanes.close()
    await stage.say("Ana: /remind", "Ana: /solve", "Zoltan (dm): /values")
    await stage.engine.handle(stage.chat.event_for("Zoltan (dm): /forget"))
    await stage.restart()
    await stage.engine.courier.lanes.close()
    await stage.say("Ana: /solve", "Zoltan (dm): /values", "Zoltan (dm): [Yes, forget me]")
    first = len(stage.said)
    await stage.restart()

    assert not [each for each in stage.said[first:] if "Zoltan" in each.text]
    assert any("deleted everything" in each.text for each in stage.said[first:])
    await tidy(stage.engine, 365)
    stored = b"".join(file.read_bytes() for file in stage.path.parent.glob("fairflat.db*"))
    for trace in ("Zoltan", "1234.56", "987.65", "43210", "Secret"):
        assert trace.encode() not in stored
    assert holds(in_group(await stage.say("Ana: /solve"))[0], "Take … Since the last result … left")
    assert "has joined" in in_group(await stage.say("Zoltan: /join"))[0]


async def test_forget_reaches_a_hunt_that_was_left_before(stage):
    await stage.three_friends()
    await stage.say(
        "Cy: /leave", "Cy: [Yes, leave]", "Cy (dm): /forget", "Cy (dm): [Yes, forget me]"
    )
    assert "Cy" not in stage.dump()


async def after_days(stage, days):
    first = len(stage.said)
    stage.now += days * DAY
    await tidy(stage.engine, 365)
    await stage.chat.settle()
    return in_group(stage.said[first:])


async def test_an_idle_hunt_is_deleted_after_a_warning_unless_someone_keeps_it(stage):
    await stage.three_friends()
    assert not await after_days(stage, 364)
    assert holds((await after_days(stage, 2))[0], "In 14 days I will delete it")
    await stage.say("Ben: [Keep it]")
    assert not await after_days(stage, 20)
    assert await after_days(stage, 350)
    assert not await after_days(stage, 13)
    assert await stage.hunt()
    await after_days(stage, 2)
    assert "INSERT" not in stage.dump().replace('INSERT INTO "sqlite_sequence"', "")


async def test_a_hunt_outlives_the_bots_removal_by_a_grace_period(stage):
    await stage.three_friends()
    await stage.engine.handle(BotRemoved(id="1", platform="terminal", space="group"))
    await after_days(stage, 29)
    await stage.engine.handle(BotAdded(id="2", chat=Chat(platform="terminal", space="group")))
    await after_days(stage, 29)
    assert await stage.hunt()
    await stage.engine.handle(BotRemoved(id="3", platform="terminal", space="group"))
    await after_days(stage, 31)
    assert await stage.hunt() is None
