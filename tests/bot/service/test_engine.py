"""One transaction for each event, whatever goes wrong."""

import asyncio
import sqlite3
from contextlib import closing

from bot.conversation import router
from bot.conversation.results import jobs
from bot.hunt.limits import MAX_EVENTS_PER_MINUTE
from bot.service import health_monitor
from tests.stage import ELM, Stage, holds, in_group


async def pragma(stage, text):
    async with stage.engine.database.transaction() as transaction:
        return await transaction.read(f"PRAGMA {text}")


async def test_two_last_answers_at_the_same_instant_give_one_result(stage):
    await stage.say("Ana: /addapartment Elm; 1800; A, B", "Ben: /join")
    stage.now += 1
    events = [stage.chat.event_for(line) for line in ("Ana (dm): 1000 800", "Ben (dm): 900 900")]
    await asyncio.gather(*map(stage.engine.handle, events * 2))
    await stage.chat.settle()
    starts = [each.text.split()[0] for each in stage.said]
    assert (starts.count("Saved"), starts.count("Take")) == (2, 1)


async def test_an_event_that_arrives_again_does_nothing_even_after_a_restart(stage):
    await stage.say("Ana: /addapartment Elm; 1800; A, B", "Ana: /addapartment Oak; 1700; A, B")
    answer = stage.chat.event_for("Ana (dm): 1000 800")
    await stage.engine.handle(answer)
    await stage.chat.settle()
    await stage.restart()
    said, stored = len(stage.said), stage.dump()
    await stage.engine.handle(answer)
    await stage.chat.settle()
    assert (len(stage.said), stage.dump()) == (said, stored)


async def test_a_full_disk_gives_an_error_and_never_a_false_saved(stage, errors):
    await stage.say(f"Ana: /addapartment {ELM}")
    ((pages,),) = await pragma(stage, "page_count")
    await pragma(stage, f"max_page_count = {pages}")
    async with stage.engine.database.transaction() as transaction:
        transaction.write(
            "CREATE TEMP TRIGGER hog AFTER INSERT ON answers"
            " BEGIN INSERT INTO seen VALUES (hex(zeroblob(99999)), 0); END"
        )
    before = stage.dump()

    (reply,) = await stage.say("Ana (dm): 1000 900 800")
    assert holds(reply.text, "was not saved") and stage.dump() == before
    assert errors.take() == ["An event was not stored: database or disk is full"]
    assert await health_monitor.troubles(stage.engine, []) == ["database: database or disk is full"]

    await pragma(stage, "max_page_count = 100000")
    assert (await stage.say("Ana (dm): 1000 900 800"))[0].text.startswith("Saved")
    assert await health_monitor.troubles(stage.engine, []) == []


async def test_a_locked_file_gives_an_error_and_never_a_false_saved(tmp_path, monkeypatch, errors):
    monkeypatch.setattr("storage.connection.BUSY_SECONDS", 0.01)
    async with Stage(tmp_path / "locked.db") as stage:
        await stage.say(f"Ana: /addapartment {ELM}")
        with closing(sqlite3.connect(stage.path)) as intruder:
            intruder.execute("BEGIN IMMEDIATE")
            (reply,) = await stage.say("Ana (dm): 1000 900 800")
        assert holds(reply.text, "was not saved") and not (await stage.hunt()).members[0].answers
        assert errors.take() == ["An event was not stored: database is locked"]
        assert (await stage.say("Ana (dm): 1000 900 800"))[0].text.startswith("Saved")


async def test_a_poisonous_event_changes_nothing_and_holds_up_no_other(stage, monkeypatch, errors):
    async def poison(turn):
        (await turn.hunt()).apartments.clear()
        raise KeyError

    await stage.say(f"Ana: /addapartment {ELM}")
    with monkeypatch.context() as patch:
        patch.setitem(router.BUTTONS, "join", poison)
        (apology,) = await stage.say("Ben: [Join]")
    assert "went wrong" in apology.text and errors.take() == ["A Press event could not be handled"]
    assert (await stage.hunt()).apartments
    assert "Ben has joined" in in_group(await stage.say("Ben: [Join]"))[0]


async def test_a_solve_that_was_due_happens_after_a_restart(stage):
    await stage.three_friends(solved=False)
    await stage.engine.jobs.close()
    assert not in_group(await stage.say("Cy (dm): 950 850 700"))
    await stage.restart()
    assert sum(each.text.startswith("Take Elm") for each in stage.said) == 1


async def test_a_result_that_is_outdated_while_it_is_computed_is_not_posted(stage, monkeypatch):
    await stage.three_friends(solved=False)
    loop, compute = asyncio.get_running_loop(), jobs.compute

    def while_the_rent_drops(hunt, job):
        monkeypatch.setattr(jobs, "compute", compute)
        event = stage.chat.event_for("Ana: /editapartment Elm Street; 2400")
        asyncio.run_coroutine_threadsafe(stage.engine.handle(event), loop).result()
        return compute(hunt, job)

    monkeypatch.setattr(jobs, "compute", while_the_rent_drops)
    (result,) = [
        text for text in in_group(await stage.say("Cy (dm): 950 850 700")) if "Take" in text
    ]
    assert result.startswith("Take Elm Street, $2,400")


async def test_one_person_cannot_crowd_out_the_rest(stage):
    for _ in range(MAX_EVENTS_PER_MINUTE + 20):
        await stage.engine.handle(stage.chat.event_for("Ana (dm): hello"))
    await stage.chat.settle()
    assert len(stage.said) == MAX_EVENTS_PER_MINUTE + 1 and "minute" in stage.said[-1].text
    assert "How Fairflat works" in (await stage.say("Ben: /help"))[0].text
    stage.now += 60
    assert "How Fairflat works" in (await stage.say("Ana: /help"))[0].text
