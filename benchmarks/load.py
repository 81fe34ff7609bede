"""Throughput, latency and memory of the whole process, serving the Telegram simulator.

    python -m benchmarks.load [bursts] [steady] [solve] [--beside CHECKOUT] [--folder FOLDER]

CHECKOUT is another copy of the project, which then serves the same bursts; its dependencies must
be installed. FOLDER should be on the disk that will hold the database. Needs Linux.
Exits with 1 if a target is missed.
"""

import argparse
import asyncio
import os
import sys
import time
from collections.abc import Iterable
from itertools import count
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from benchmarks.stored_hunts import store_largest_hunt, store_many
from benchmarks.tables import Result, print_table, report
from benchmarks.traffic import Act, Group, Served, TimedApi
from bot.hunt.limits import MAX_PEOPLE
from tests.simulators.process import ROOT
from tests.simulators.telegram import Person

BURSTS = ("Commands", "First answers", "Last answers")
HUNTS_IN_A_BURST = 80
STORED_HUNTS = 10_000
UPDATES_A_SECOND = 100
PARTS = ("bursts", "steady", "solve")


class Burst(NamedTuple):
    """Measured from the first update's arrival until the last one is confirmed."""

    updates: int
    seconds: float
    cpu_seconds: float

    def __str__(self) -> str:
        cpu = 1000 * self.cpu_seconds / self.updates
        return f"{self.updates / self.seconds:.0f} a second, {cpu:.1f} ms of CPU each"


async def bursts(checkout: Path, database: Path) -> list[Burst]:
    """The three bursts, and their sum. Each begins once the replies to the last have gone out."""
    measured = []
    async with TimedApi() as api, Served(api, checkout, database) as bot:
        groups = [Group(api, number) for number in range(HUNTS_IN_A_BURST)]
        for step in (Group.commands, Group.answers, Group.answers):
            await bot.until_none("outbox")
            await asyncio.sleep(1)
            acts = [act for group in groups for act in step(group)]
            began, cpu = time.perf_counter(), bot.cpu_seconds()
            for act in acts:
                act()
            await api.all_confirmed()
            measured.append(Burst(len(acts), time.perf_counter() - began, bot.cpu_seconds() - cpu))
        await bot.until_none("jobs")
        bot.expect("results", HUNTS_IN_A_BURST)
    return [*measured, total(measured)]


def total(parts: Iterable[Burst]) -> Burst:
    return Burst(*map(sum, zip(*parts, strict=True)))


async def compare_bursts(folder: Path, other: Path | None, rounds: int) -> list[Result]:
    """The checkouts take turns, so that a machine's slow minutes fall on both."""
    checkouts = {"This checkout": ROOT} | ({str(other): other} if other else {})
    runs: dict[str, list[list[Burst]]] = {name: [] for name in checkouts}
    for number, name in enumerate([*checkouts] * rounds):
        runs[name].append(await bursts(checkouts[name], folder / f"bursts-{number}.db"))
    columns = {name: list(map(total, zip(*own, strict=True))) for name, own in runs.items()}
    rows = zip((*BURSTS, "All three"), *columns.values(), strict=True)
    print_table(["Burst", *columns], [list(map(str, row)) for row in rows])
    print()
    ours, *theirs = (column[-1] for column in columns.values())
    rate = ours.updates / ours.seconds
    results = [Result("Updates a second, in bursts", f"{rate:.0f}", "300", rate >= 300)]
    for ratio in (each.seconds / ours.seconds for each in theirs):
        results.append(Result(f"Against {other}", f"{ratio:.1f} times", "2 times", ratio >= 2))
    return results


async def steady(database: Path, seconds: float) -> list[Result]:
    """Evenly spaced updates, after one hunt has gone all the way to its picture."""
    await store_many(database, STORED_HUNTS)
    async with TimedApi() as api, Served(api, ROOT, database) as bot:
        bot.expect("hunts", STORED_HUNTS)
        first = Group(api, 1)
        for act in first.answers():
            act()
        await api.until(lambda: first.chat.having("Take "))
        first.picture()()
        await api.until(lambda: first.chat.messages[-1].photo)
        warm_up, rounds = bot.committed_at(), round(seconds * UPDATES_A_SECOND / 11)
        acts = steady_traffic(api, rounds)
        began, cpu = time.perf_counter(), bot.cpu_seconds()
        for at, act in enumerate(acts):
            await asyncio.sleep(began + at / UPDATES_A_SECOND - time.perf_counter())
            act()
        await api.all_confirmed()
        served = Burst(len(acts), time.perf_counter() - began, bot.cpu_seconds() - cpu)
        await bot.until_none("jobs")
        bot.expect("results", rounds + 1)
        megabytes, commits = bot.peak_megabytes(), bot.committed_at()
        print(f"Steady: {served}; {bot.count('outbox'):,} replies wait for Telegram's limits.\n")
    waits = [commits[update] - api.fetched_at[update] for update in commits.keys() - warm_up]
    median, p99 = 1000 * np.percentile(waits, [50, 99])
    delays = f"median {median:.0f} ms, 99th percentile {p99:.0f} ms"
    return [
        Result("From fetching an update to its commit", delays, "100 ms", p99 < 100),
        Result("Peak memory", f"{megabytes:.0f} MB", "250 MB", megabytes < 250),
    ]


def steady_traffic(api: TimedApi, rounds: int) -> list[Act]:
    """A round is the bursts' ten updates, from three hunts, and a /script from an earlier one."""
    evens = Random(0).sample(range(2, STORED_HUNTS, 2), rounds)
    acts: list[Act] = []
    for at, even in enumerate(evens):
        acts += Group(api, STORED_HUNTS + even).commands()
        acts += [*Group(api, even).answers(), *Group(api, even + 1).answers()]
        if at >= 10:
            acts.append(Group(api, evens[at - 10] + 1).picture())
    return acts


async def beside_the_largest_solve(database: Path) -> list[Result]:
    """Other groups ask for /help, ten a second, from the largest /solve until its result."""
    async with TimedApi() as api:
        chat = api.group()
        people = [Person(api, f"M{number}") for number in range(MAX_PEOPLE)]
        api.world.chats |= {person.id: person.private for person in people}
        await store_largest_hunt(database, chat.id, [person.id for person in people])
        async with Served(api, ROOT, database) as bot:
            await api.all_confirmed()
            await asyncio.sleep(2)
            waits, began = [], time.monotonic()
            people[0].say(chat, "/solve")
            for number in count():
                other, asked = Group(api, number), time.monotonic()
                other.people[0].say(other.chat, "/help")
                waits.append((await api.until(lambda: other.chat.posted_at))[0] - asked)  # noqa: B023
                if chat.having("Take ") or "ERROR" in bot.log:
                    break
                await asyncio.sleep(0.1)
            bot.expect("results", 1)
    slowest, solved = 1000 * max(waits), time.monotonic() - began
    among = f"{slowest:.0f} ms, of {len(waits)} replies"
    return [
        Result("The largest hunt, solved and announced", f"{solved:.1f} s", "3 s", solved <= 3),
        Result("Slowest reply to other groups meanwhile", among, "250 ms", slowest <= 250),
    ]


async def measure(folder: Path, arguments: argparse.Namespace) -> list[Result]:
    parts, results = arguments.parts or PARTS, []
    if "bursts" in parts:
        results += await compare_bursts(folder, arguments.beside, arguments.rounds)
    if "steady" in parts:
        results += await steady(folder / "steady.db", arguments.seconds)
    if "solve" in parts:
        results += await beside_the_largest_solve(folder / "solve.db")
    return results


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="|".join(PARTS))
    parser.add_argument("--beside", type=Path)
    parser.add_argument("--folder", type=Path)
    parser.add_argument("--rounds", type=int, default=3, help="of the bursts")
    parser.add_argument("--seconds", type=float, default=20, help="of the steady load")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()!r}")
    os.environ.pop("TELEGRAM_API_SPEC", None)  # Checking each request would slow the simulator.
    with TemporaryDirectory(dir=arguments.folder) as folder:
        return report(asyncio.run(measure(Path(folder).resolve(), arguments)))


if __name__ == "__main__":
    sys.exit(main())
