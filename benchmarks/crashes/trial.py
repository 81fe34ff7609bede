"""One run: households hunt on each platform while the process that serves them all is killed."""

import asyncio
import signal
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import AsyncExitStack
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from time import monotonic

from benchmarks.crashes import damage
from benchmarks.crashes.forking import ForkedBot
from benchmarks.crashes.household import Household, Stuck
from benchmarks.crashes.platforms import Discord, Telegram
from tests.simulators.process import PLAIN_LAUNCHER

PLATFORMS: dict[str, Callable[[], Discord | Telegram]] = {"discord": Discord, "telegram": Telegram}
COUNTED = (
    "Hunts", "Cards", "Typed answers", "Answers by taps", "Taps", "Agreements",
    "Receipts and results", "Of those, repeats", "Answers that the bot queried", "Tried again",
)  # fmt: skip
HOUSEHOLDS_AT_ONCE = 3
KILLS_WHILE_STARTING = 0.1
KILLS_BEFORE_A_CONFIRMATION = 0.3
# A life ends just after one of its first requests, when most is under way, or else by the clock.
_MOST_REQUESTS, _LONGEST_LIFE, _LONGEST_AFTERMATH = 30, 0.4, 0.02
# Now and then a life is longer, or work that waits behind other work would never get its turn.
_KILLS_BETWEEN_RESTS, _SECONDS_OF_REST = 25, 1.5
_SECONDS_TO_START = 60


@dataclass
class Report:
    kills: int = 0
    tallies: dict[str, Counter[str]] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)


async def run_trial(
    database: Path, kills: int, names: Sequence[str], seed: int, sabotage: str = ""
) -> Report:
    """`sabotage` is Python source to run in the bot's process, to show that damage is noticed."""
    report, random = Report(), Random(seed)
    platforms = [PLATFORMS[name]() for name in names]
    report.tallies = {name: Counter(dict.fromkeys(COUNTED, 0)) for name in names}
    households: list[Household] = []
    await damage.prepare(database)

    async def hunt(platform: Discord | Telegram) -> None:
        household = Household(platform, Random(f"{seed} {len(households)}"))
        households.append(household)
        try:
            await household.hunt()
        except* Stuck as stuck:
            report.faults.append(str(stuck.exceptions[0]))

    async def keep_hunting(platform: Discord | Telegram) -> None:
        while not killing.done():
            await hunt(platform)

    async with AsyncExitStack() as stack:
        env: dict[str, str] = {}
        launcher = PLAIN_LAUNCHER
        for platform in platforms:
            await stack.enter_async_context(platform.server)
            env |= platform.server.env
            launcher = getattr(platform.server, "launcher", launcher)
        bot = await stack.enter_async_context(ForkedBot(database, env, f"{sabotage}\n{launcher}"))
        await _until_heard(bot, platforms)
        await asyncio.gather(*map(hunt, platforms))
        if report.faults:
            return report
        killing = asyncio.create_task(_kill(bot, platforms, kills, random, report))
        await asyncio.gather(killing, *map(keep_hunting, platforms * HOUSEHOLDS_AT_ONCE))
        if await bot.stop() != 0:
            report.faults.append("SIGTERM did not end it with 0")
        report.faults += [it for it in bot.log.splitlines() if " ERROR " in it or "Traceback" in it]

    report.faults += await damage.damage_to(database, households)
    for household in households[len(platforms) :]:
        report.tallies[household.platform.name].update(_tally(household))
    return report


async def _kill(
    bot: ForkedBot, platforms: list[Discord | Telegram], kills: int, random: Random, report: Report
) -> None:
    def requests() -> int:
        return sum(platform.requests for platform in platforms)

    telegram = next((each for each in platforms if isinstance(each, Telegram)), None)
    for number in range(1, kills + 1):
        if number % _KILLS_BETWEEN_RESTS == 0:
            await asyncio.sleep(_SECONDS_OF_REST)
        fate, more = random.random(), random.randrange(_MOST_REQUESTS)
        mend = None
        if fate < KILLS_WHILE_STARTING:
            await asyncio.sleep(random.uniform(0, _LONGEST_LIFE / 4))
        else:
            await _until_heard(bot, platforms)
            last = requests() + more
            await _wait(lambda: requests() >= last, _LONGEST_LIFE)  # noqa: B023
            if telegram and fate > 1 - KILLS_BEFORE_A_CONFIRMATION:
                mend = await telegram.lose_a_confirmation(_LONGEST_LIFE / 2)
            await asyncio.sleep(random.uniform(0, _LONGEST_AFTERMATH))
        if (status := await bot.restart()) != -signal.SIGKILL:
            report.faults.append(f"The process had ended by itself, with {status}")
        report.kills += 1
        for platform in platforms:
            platform.notice_restart()
        if mend:
            mend()
    await _until_heard(bot, platforms)


async def _until_heard(bot: ForkedBot, platforms: list[Discord | Telegram]) -> None:
    if not await _wait(lambda: all(each.is_heard for each in platforms), _SECONDS_TO_START):
        raise Stuck(f"The bot does not start:\n{bot.log[-2000:]}")


async def _wait(condition: Callable[[], bool], seconds: float) -> bool:
    deadline = monotonic() + seconds
    while not condition() and monotonic() < deadline:  # noqa: ASYNC110
        await asyncio.sleep(0.004)
    return condition()


def _tally(household: Household) -> Counter[str]:
    chats = [household.phones[0].group(), *(phone.private() for phone in household.phones)]
    shown = [
        (at, each.text)
        for at, chat in enumerate(chats)
        for each in chat
        if each.text.startswith(("Added ", "Saved for ", "Take "))
    ]
    repeats = len(shown) - len(set(shown))
    return household.tally + Counter(
        {"Hunts": 1, "Receipts and results": len(shown), "Of those, repeats": repeats}
    )
