import sqlite3
from contextlib import closing

import pytest

from storage import migrations
from storage.database import Database
from storage.errors import StorageError


@pytest.fixture
def path(tmp_path):
    return tmp_path / "new" / "fairflat.db"


async def open_and_close(path):
    async with Database.open(path):
        pass


def run_sql(path, sql):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(sql).fetchall()


async def test_the_files_are_readable_by_their_owner_alone(path):
    await open_and_close(path)
    path.chmod(0o666)
    async with Database.open(path) as database, database.transaction() as transaction:
        transaction.write("INSERT INTO seen VALUES ('a', 0)")
        modes = {file.suffix: file.stat().st_mode & 0o777 for file in path.parent.iterdir()}
    assert modes == dict.fromkeys([".db", ".db-wal", ".db-shm", ".lock"], 0o600)


async def test_commits_are_durable_and_constraints_hold(path):
    async with Database.open(path) as database:
        with pytest.raises(sqlite3.IntegrityError, match="FOREIGN KEY"):
            async with database.transaction() as transaction:
                transaction.write("INSERT INTO seen VALUES ('a', 0)")
                transaction.write("INSERT INTO results VALUES ('no such hunt', '{}')")
        async with database.transaction() as transaction:
            assert not await transaction.read("SELECT * FROM seen")
            (settings,) = await transaction.read(
                "SELECT * FROM pragma_journal_mode, pragma_synchronous"
            )
    assert tuple(settings) == ("wal", 2)


async def test_a_second_opening_is_refused_also_through_a_link(path, tmp_path):
    async with Database.open(path):
        (tmp_path / "link.db").symlink_to(path)
        for name in (path, tmp_path / "link.db"):
            with pytest.raises(StorageError, match="another Fairflat process"):
                await open_and_close(name)


async def test_a_newer_format_is_refused_and_left_as_it_is(path):
    await open_and_close(path)
    run_sql(path, "PRAGMA user_version = 99")
    before = path.read_bytes()
    with pytest.raises(StorageError, match=r"a newer Fairflat wrote it \(format 99"):
        await open_and_close(path)
    assert path.read_bytes() == before


async def test_other_files_are_refused_and_left_as_they_are(tmp_path):
    run_sql(tmp_path / "other.db", "CREATE TABLE notes (text)")
    (tmp_path / "letter.txt").write_text("Dear landlord, " * 20)
    for name, reason in (("other.db", "another program"), ("letter.txt", "not a database")):
        before = (tmp_path / name).read_bytes()
        with pytest.raises(StorageError, match=reason):
            await open_and_close(tmp_path / name)
        assert (tmp_path / name).read_bytes() == before


async def test_a_migration_is_applied_whole_or_not_at_all(path, monkeypatch):
    await open_and_close(path)
    known, step = migrations.steps(), "CREATE TABLE later (x);"
    monkeypatch.setattr(migrations, "steps", lambda: [*known, f"{step} DROP TABLE missing;"])
    with pytest.raises(StorageError, match="missing"):
        await open_and_close(path)
    assert run_sql(path, "PRAGMA user_version") == [(len(known),)]
    monkeypatch.setattr(migrations, "steps", lambda: [*known, step])
    await open_and_close(path)
    assert run_sql(path, "PRAGMA user_version") == [(len(known) + 1,)]
