"""Throughput, latency and memory of the conversation on SQLite with durable commits.

    python -m benchmarks.load [--folder FOLDER] [--seconds 20]

FOLDER should be on the disk that will hold the database. Exits with 1 if a target is missed.
"""

import argparse
import asyncio
import sys
import time
from collections.abc import Callable, Coroutine
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple, TypeVar

import aiosqlite
import numpy as np

from benchmarks.hunts import as_arrays, plausible_hunt
from benchmarks.solver_speed import RULES
from benchmarks.tables import Result, peak_megabytes, report
from benchmarks.traffic import Traffic, chat_of
from bot.conversation.unit_of_work import Work, new_token
from bot.hunt.limits import MAX_APARTMENTS, MAX_PEOPLE
from bot.pictures import Painter
from bot.service.engine import Engine
from bot.service.runtime_tuning import favour_latency
from bot.wording.results import charts
from storage.records import Apartment, Hunt, Job, Member, Room
from storage.session import Session

FEW, MANY = 100, 10_000
GROUPS_AT_ONCE = 8
GROUPS_BESIDE_A_SOLVE = 2

T = TypeVar("T")


class Load(NamedTuple):
    events_a_second: float
    median_ms: float
    p99_ms: float
    pictures_a_second: float
    megabytes: float
    bare_commits_a_second: float


async def fill(database: Path, hunts: int) -> None:
    async with Engine.open(database) as engine:
        traffic = Traffic(engine, hunts)
        await traffic.chat.start()
        await traffic.hunt(0)
        for first in range(1, hunts, 500):
            await traffic.store_copies(0, range(first, min(first + 500, hunts)))


async def measure(database: Path, hunts: int, seconds: float) -> Load:
    async with Engine.open(database) as engine:
        pictures = await pictures_a_second(engine)
        traffic, stop = Traffic(engine, hunts), asyncio.Event()
        await traffic.chat.start()
        began = time.perf_counter()
        asyncio.get_running_loop().call_later(seconds, stop.set)
        await traffic.play(GROUPS_AT_ONCE, stop)
        rate = len(traffic.latencies) / (time.perf_counter() - began)
    median, p99 = 1000 * np.percentile(traffic.latencies, [50, 99])
    bare = await bare_commits_a_second(database.with_suffix(".bare"))
    return Load(rate, median, p99, pictures, peak_megabytes(), bare)


async def pictures_a_second(engine: Engine) -> float:
    async with engine.database.transaction() as transaction:
        hunt = await Session(transaction).hunt_in(chat_of(0))
    assert hunt and hunt.result
    painter, chart = Painter(), charts.of_result(hunt, hunt.result)
    await painter.draw(chart)
    began, count = time.perf_counter(), 20
    for _ in range(count):
        await painter.draw(chart)
    return count / (time.perf_counter() - began)


async def bare_commits_a_second(path: Path) -> float:
    async with aiosqlite.connect(path) as connection:
        await connection.executescript(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE rows (number)"
        )
        began, count = time.perf_counter(), 2000
        for number in range(count):
            await connection.execute("INSERT INTO rows VALUES (?)", [number])
            await connection.commit()
        return count / (time.perf_counter() - began)


async def slowest_beside_largest_solves(database: Path, hunts: int) -> tuple[float, int]:
    """In milliseconds, and among how many events. The problem is solved under every rule."""

    async def queue_every_rule(work: Work, hunt: Hunt) -> None:
        hunt.jobs = [Job(kind="solve", rule=rule) for rule in RULES]

    async with Engine.open(database) as engine:
        async with engine.database.transaction() as transaction:
            session = Session(transaction)
            session.add(largest := largest_hunt())
            session.save()
        traffic, stop = Traffic(engine, hunts), asyncio.Event()
        await traffic.chat.start()
        await engine.on_hunt(largest.id, queue_every_rule)
        playing = asyncio.create_task(traffic.play(GROUPS_BESIDE_A_SOLVE, stop))
        while not stop.is_set():
            await asyncio.sleep(0.2)
            async with engine.database.transaction() as transaction:
                if not await transaction.read("SELECT 1 FROM jobs WHERE hunt = ?", [largest.id]):
                    stop.set()
        await playing
    return 1000 * max(traffic.latencies), len(traffic.latencies)


def largest_hunt() -> Hunt:
    values, rents = as_arrays(plausible_hunt(MAX_PEOPLE, MAX_APARTMENTS, 0))
    rooms = tuple(Room(name=f"Room {number}") for number in range(MAX_PEOPLE))
    apartments = [
        Apartment(number=at, name=f"P{at}", rent=Decimal(rent), rooms=rooms, edition=at)
        for at, rent in enumerate(rents)
    ]
    members = [
        Member(
            number=MAX_APARTMENTS + at,
            person=f"terminal:M{at}",
            name=f"M{at}",
            answers={place: tuple(map(Decimal, row)) for place, row in enumerate(values[:, at])},
        )
        for at in range(MAX_PEOPLE)
    ]
    return Hunt(
        id=new_token(),
        chat=chat_of(-1),
        title="",
        active_at=time.time(),
        members=members,
        apartments=apartments,
    )


def in_own_process(job: Callable[..., Coroutine[None, None, T]], *arguments: object) -> T:
    """So that each peak of memory is that of one job."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_run, job, arguments).result()


def _run(job: Callable[..., Coroutine[None, None, T]], arguments: tuple[object, ...]) -> T:
    for front in ("bot.discord.front", "bot.telegram.front"):
        import_module(front)  # They count towards the memory of a real process.
    favour_latency()
    return asyncio.run(job(*arguments))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path)
    parser.add_argument("--seconds", type=float, default=20)
    arguments = parser.parse_args()
    with TemporaryDirectory(dir=arguments.folder) as folder:
        files = {hunts: Path(folder, f"{hunts}.db") for hunts in (FEW, MANY)}
        for hunts, file in files.items():
            in_own_process(fill, file, hunts)
        size = files[MANY].stat().st_size / 1e6
        few, many = (
            in_own_process(measure, files[each], each, arguments.seconds) for each in files
        )
        slowest, among = in_own_process(slowest_beside_largest_solves, files[MANY], MANY)

    rate, growth = many.events_a_second, many.median_ms / few.median_ms
    medians = (
        f"{many.median_ms:.1f} ms; {few.median_ms:.1f} ms with {FEW} hunts; ratio {growth:.2f}"
    )
    status = report(
        [
            Result("Events a second", f"{rate:.0f}", "300", rate >= 300),
            Result("Median latency", medians, "ratio at most 1.5", growth <= 1.5),
            Result("99th percentile", f"{many.p99_ms:.0f} ms", "100 ms", many.p99_ms < 100),
            Result("Peak memory", f"{many.megabytes:.0f} MB", "250 MB", many.megabytes < 250),
            Result(
                "Slowest reply while the largest problem is solved",
                f"{slowest:.0f} ms, of {among:,} events",
                "250 ms",
                slowest <= 250,
            ),
        ]
    )
    bare = many.bare_commits_a_second
    print(f"\nBare commits: {bare:,.0f} a second, {bare / rate:.1f} for each event.")
    print(f"Pictures: {many.pictures_a_second:.0f} a second. Database: {size:.0f} MB.")
    return status


if __name__ == "__main__":
    sys.exit(main())
