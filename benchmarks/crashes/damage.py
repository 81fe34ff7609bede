"""What counts as damage: anything lost, anything done twice, and any screen that is untrue."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from benchmarks.crashes.household import LISTINGS, Household, amounts_in
from storage.database import Database
from storage.records import Hunt
from storage.session import Session

# The platform may show a message twice for one reply. The database tells how often it was queued.
_REPLY_LOG = (
    "CREATE TABLE queued (person TEXT, origin TEXT, audience TEXT, at REAL)",
    """
    CREATE TRIGGER log_queued AFTER INSERT ON outbox BEGIN
        INSERT INTO queued VALUES (NEW.person, NEW.origin, NEW.audience, NEW.queued_at);
    END
    """,
)


async def prepare(database: Path) -> None:
    """Create the database, with a log of every message that a transaction queues."""
    async with Database.open(database) as opened, opened.transaction() as transaction:
        for statement in _REPLY_LOG:
            transaction.write(statement)


async def damage_to(database: Path, households: list[Household]) -> list[str]:
    """The first household hunted while nothing was killed, and the others should match it."""
    async with Database.open(database) as opened, opened.transaction() as transaction:
        ((soundness,), *_) = await transaction.read("PRAGMA integrity_check")
        queued = await transaction.read("SELECT DISTINCT * FROM queued WHERE person IS NOT NULL")
        hunts = [await Session(transaction).hunt_in(each.chat) for each in households]

    replies: dict[str, dict[str | None, set[float]]] = defaultdict(lambda: defaultdict(set))
    for person, origin, audience, at in queued:
        if origin or audience == "private-reply":
            replies[person][origin].add(at)

    found = [] if soundness == "ok" else [f"The database is damaged: {soundness}"]
    for household, hunt in zip(households, hunts, strict=True):
        faults = list(_repeats(household, replies))
        if hunt is None or hunts[0] is None:
            faults.append("it is lost")
        elif household.is_finished:
            faults += _untruths(household, hunt, hunts[0])
        found += [f"A hunt on {household.platform.name}: {fault}" for fault in faults]
    return found


def _repeats(
    household: Household, replies: dict[str, dict[str | None, set[float]]]
) -> Iterator[str]:
    for phone in household.phones:
        for origin, transactions in replies[phone.person].items():
            # A text on Discord has no origin, so those are counted together.
            if len(transactions) > (1 if origin else household.texts_sent[phone.person]):
                yield "an event was applied twice"


def _untruths(household: Household, hunt: Hunt, undisturbed: Hunt) -> Iterator[str]:
    if [(each.name, float(each.rent)) for each in hunt.apartments] != [
        (it, 2700) for it in LISTINGS
    ]:
        yield "an apartment is lost, repeated or wrong"
        return
    if len(hunt.members) != len(household.phones):
        yield "a member is lost or repeated"
        return
    tapped = next(each for each in undisturbed.members if each.name == "Cy")
    for phone in household.phones:
        member = next(each for each in hunt.members if each.person == phone.person)
        for apartment, same in zip(hunt.apartments, undisturbed.apartments, strict=True):
            given = (
                household.typed.get((phone.person, apartment.name)) or tapped.answers[same.number]
            )
            if member.answers.get(apartment.number) != given:
                yield "an answer is lost or misplaced"
            screen = "\n".join(each.text for each in phone.private())
            receipts = re.findall(rf"Saved for {apartment.name}:.*", screen)
            if {tuple(amounts_in(each)[: len(given)]) for each in receipts} != {given}:
                yield "a receipt is missing or wrong"
    if not hunt.is_settled:
        yield "an agreement is lost"
    yield from _untrue_result(household, hunt)


def _untrue_result(household: Household, hunt: Hunt) -> Iterator[str]:
    if hunt.result is None:
        yield "the result is lost"
        return
    place = next(each.name for each in hunt.apartments if each.number == hunt.result.apartment)
    shown = [each.text for each in household.phones[0].group() if f"Take {place}" in each.text]
    for member in hunt.members:
        rows = re.findall(rf"^\W*{member.name}\b.*\$.*", "\n".join(shown), re.MULTILINE)
        if {amounts_in(row)[0] for row in rows} != {hunt.result.seats[member.number].rent}:
            yield "the result on the screen is not the stored one"
