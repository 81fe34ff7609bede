"""Transactions that share a commit still stand or fall alone, and never claim too much."""

import asyncio
import sqlite3
from contextlib import closing

import pytest

from storage.connection import Connection
from storage.database import Database
from storage.errors import StorageError


@pytest.fixture
async def database(tmp_path):
    async with Database.open(tmp_path / "fairflat.db") as opened:
        yield opened


def committed():
    with closing(sqlite3.connect("fairflat.db")) as outsider:
        return {event for (event,) in outsider.execute("SELECT event FROM seen")}


async def insert(database, *events):
    async with database.transaction() as transaction:
        for event in events:
            transaction.write("INSERT INTO seen VALUES (?, 0)", [event])
    return committed()


async def test_those_that_queue_together_share_a_commit_and_return_after_it(database):
    assert await asyncio.gather(*(insert(database, each) for each in "abc")) == [set("abc")] * 3


async def test_a_reader_returns_only_once_what_it_saw_is_committed(database):
    async def read():
        async with database.transaction() as transaction:
            rows = await transaction.read("SELECT event FROM seen")
        return {row["event"] for row in rows}, committed()

    _, found = await asyncio.gather(insert(database, "a"), read())
    assert found == ({"a"}, {"a"})


async def test_one_that_fails_is_undone_alone(database):
    attempts = [insert(database, "a"), insert(database, "b", "a"), insert(database, "c")]
    first, second, third = await asyncio.gather(*attempts, return_exceptions=True)
    assert isinstance(second, sqlite3.IntegrityError) and first == third == {"a", "c"}


@pytest.mark.parametrize("is_a_write", [True, False])
async def test_when_sqlite_drops_the_batch_everyone_in_it_is_told(database, is_a_write):
    async def wreck():
        sql = "INSERT OR ROLLBACK INTO seen VALUES ('a', 0)"
        async with database.transaction() as transaction:
            transaction.write(sql) if is_a_write else await transaction.read(sql)

    attempts = [insert(database, "a"), wreck(), insert(database, "c")]
    first, _, third = await asyncio.gather(*attempts, return_exceptions=True)
    assert isinstance(first, StorageError) and third == {"c"}


async def test_when_the_commit_fails_everyone_is_told_and_the_next_one_works(database):
    async def wreck():
        async with database.transaction() as transaction:
            transaction.write("INSERT INTO seen VALUES ('b', 0)")
            await transaction.read("PRAGMA defer_foreign_keys = ON")
            transaction.write("INSERT INTO results VALUES ('no such hunt', '{}')")

    outcomes = await asyncio.gather(insert(database, "a"), wreck(), return_exceptions=True)
    assert all(isinstance(each, sqlite3.IntegrityError) for each in outcomes)
    assert await insert(database, "c") == {"c"}


@pytest.mark.parametrize("steps", range(1, 12))
async def test_one_that_is_cancelled_at_any_moment_is_whole_or_absent(database, steps):
    async def in_two_trips():
        async with database.transaction() as transaction:
            transaction.write("INSERT INTO seen VALUES ('x', 0)")
            await transaction.read("SELECT 1")
            transaction.write("INSERT INTO seen VALUES ('y', 0)")

    before, doomed = asyncio.create_task(insert(database, "a")), asyncio.create_task(in_two_trips())
    for _ in range(steps):
        await asyncio.sleep(0.0001)
    doomed.cancel()
    await asyncio.wait([before, doomed])
    assert await insert(database, "b") in ({"a", "b"}, {"a", "b", "x", "y"})


async def test_an_undo_keeps_its_turn_even_if_it_is_cancelled(database, monkeypatch):
    undoing, may_finish, rollback = asyncio.Event(), asyncio.Event(), Connection.rollback

    async def slow_rollback(connection):
        undoing.set()
        await may_finish.wait()
        await rollback(connection)

    async def wreck():
        async with database.transaction() as transaction:
            transaction.write_each("INSERT OR ROLLBACK INTO seen VALUES (?, 0)", [["a"], ["a"]])

    async def next_one():
        async with database.transaction() as transaction:
            transaction.write("INSERT INTO seen VALUES ('b', 0)")
            await transaction.read("SELECT 1")
            await may_finish.wait()

    monkeypatch.setattr(Connection, "rollback", slow_rollback)
    doomed = asyncio.create_task(wreck())
    await undoing.wait()
    following = asyncio.create_task(next_one())
    doomed.cancel()
    asyncio.get_running_loop().call_later(0.05, may_finish.set)
    await following
    assert doomed.cancelled() and committed() == {"b"}


async def test_scrubbing_gives_way_to_a_reader_and_says_so(database):
    await insert(database, "a")
    with closing(sqlite3.connect("fairflat.db")) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM seen").fetchall()
        assert not await database.scrub()
    assert await database.scrub()
