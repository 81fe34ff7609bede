"""Databases for the load benchmark: very many small hunts, or the largest one."""

import sqlite3
import time
from collections.abc import Sequence
from contextlib import closing
from decimal import Decimal
from pathlib import Path

from benchmarks.hunts import as_arrays, plausible_hunt
from benchmarks.traffic import Group, Served, stem_of
from bot.hunt.limits import MAX_APARTMENTS, MAX_PEOPLE
from storage.database import Database
from storage.records import Apartment, Chat, Hunt, Member, Room
from storage.session import Session
from tests.simulators.process import ROOT
from tests.simulators.telegram import BotApi


async def store_many(database: Path, total: int) -> None:
    """Even groups wait for their first answers, and odd groups for their last."""
    async with BotApi() as api, Served(api, ROOT, database) as bot:
        even, odd = Group(api, 0), Group(api, 1)
        for acts in ([*even.commands(), *odd.commands()], list(odd.answers())):
            for act in acts:
                act()
            await bot.until_none("outbox WHERE NOT in_place")
        await bot.until_none("outbox")
        await bot.stop()
    _multiply(database, 2, total)


async def store_largest_hunt(path: Path, chat_id: int, accounts: Sequence[int]) -> None:
    values, rents = as_arrays(plausible_hunt(MAX_PEOPLE, MAX_APARTMENTS, 0))
    rooms = tuple(Room(name=f"Room {number}") for number in range(MAX_PEOPLE))
    apartments = [
        Apartment(number=at, name=f"P{at}", rent=Decimal(rent), rooms=rooms, edition=at)
        for at, rent in enumerate(rents)
    ]
    members = [
        Member(
            number=MAX_APARTMENTS + at,
            person=f"telegram:{account}",
            name=f"M{at}",
            answers={place: tuple(map(Decimal, row)) for place, row in enumerate(values[:, at])},
        )
        for at, account in enumerate(accounts)
    ]
    chat = Chat(platform="telegram", space=str(chat_id))
    hunt = Hunt(id="largest", chat=chat, title="", active_at=time.time())
    hunt.members, hunt.apartments = members, apartments
    async with Database.open(path) as database, database.transaction() as transaction:
        session = Session(transaction)
        session.add(hunt)
        session.save()


def _multiply(database: Path, originals: int, total: int) -> None:
    """Fill a database that holds the first few groups with copies of them, up to `total`."""
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute("DELETE FROM seen")  # The next simulator counts its updates afresh.
        hunts = dict(connection.execute("SELECT substr(space, 2, 10), id FROM hunts"))
        names = connection.execute("SELECT name FROM sqlite_schema WHERE type = 'table'").fetchall()
        for (table,) in names:
            rows = connection.execute(f"SELECT * FROM {table}").fetchall()
            for original in range(originals):
                stem, hunt = stem_of(original), hunts[stem_of(original)]
                own = [row for row in rows if stem in str(row) or hunt in str(row)]
                copies = [
                    [_renamed(value, stem, hunt, group) for value in row]
                    for group in range(original + originals, total, originals)
                    for row in own
                ]
                if copies:
                    marks = ", ".join("?" * len(copies[0]))
                    connection.executemany(f"INSERT INTO {table} VALUES ({marks})", copies)


def _renamed(value: object, stem: str, hunt: str, group: int) -> object:
    if not isinstance(value, str):
        return value
    return value.replace(stem, stem_of(group)).replace(hunt, f"{group:012x}")
