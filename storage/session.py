"""The records that one piece of work reads, changes in memory, and then saves."""

import json
from collections.abc import Iterable

from storage import queries
from storage.connection import Parameters
from storage.records import Chat, Dialogue, Hunt
from storage.rows import Rows, rows_of, write_difference
from storage.transactions import Transaction


class Session:
    """Reads each record once, and on `save` writes the rows that have changed."""

    def __init__(self, transaction: Transaction) -> None:
        self.transaction = transaction
        self._hunts: dict[str, Hunt] = {}
        self._dialogues: dict[str, Dialogue] = {}
        self._as_read: Rows = {}
        self._hunts_as_read: dict[str, str] = {}
        self._names_as_read: set[tuple[str, str]] = set()

    @property
    def hunts(self) -> list[Hunt]:
        """Those read or added so far."""
        return list(self._hunts.values())

    @property
    def names(self) -> set[tuple[str, str]]:
        """Each person whom those hunts name, now or when they were read, with the name."""
        return self._names_as_read.union(*map(_names_in, self.hunts))

    async def hunt(self, hunt_id: str) -> Hunt | None:
        return self._hunts.get(hunt_id) or await self._read_hunt(queries.HUNT_BY_ID, [hunt_id])

    async def hunt_in(self, chat: Chat) -> Hunt | None:
        known = next((hunt for hunt in self._hunts.values() if hunt.chat == chat), None)
        return known or await self._read_hunt(queries.HUNT_BY_CHAT, vars(chat))

    async def hunts_of(self, person: str) -> list[Hunt]:
        """The most recently active first."""
        for hunt_id in (await self.dialogue(person)).hunts:
            await self.hunt(hunt_id)
        joined = [hunt for hunt in self._hunts.values() if hunt.member(person)]
        return sorted(joined, key=lambda hunt: -hunt.active_at)

    def as_read(self, hunt: Hunt) -> Hunt | None:
        """A copy of a hunt from before this session changed it. None if it is new."""
        stored = self._hunts_as_read.get(hunt.id)
        return Hunt.model_validate_json(stored) if stored else None

    def dialogue_if_read(self, person: str) -> Dialogue | None:
        return self._dialogues.get(person)

    def add(self, hunt: Hunt) -> None:
        self._hunts[hunt.id] = hunt

    def delete(self, hunt: Hunt) -> None:
        del self._hunts[hunt.id]

    async def dialogue(self, person: str) -> Dialogue:
        (dialogue,) = await self.dialogues([person])
        return dialogue

    async def dialogues(self, people: Iterable[str]) -> list[Dialogue]:
        wanted = list(people)
        if unread := [person for person in wanted if person not in self._dialogues]:
            rows = await self.transaction.look_up(queries.DIALOGUES, [json.dumps(unread)])
            dialogues = [Dialogue.model_validate_json(row[0]) for row in rows]
            self._dialogues |= {dialogue.person: dialogue for dialogue in dialogues}
            self._as_read |= rows_of(dialogues)
        return [self._dialogues[person] for person in wanted]

    def save(self) -> None:
        now = rows_of([*self._hunts.values(), *self._dialogues.values()])
        write_difference(self.transaction, self._as_read, now)
        self._as_read = now

    async def _read_hunt(self, query: str, parameters: Parameters) -> Hunt | None:
        rows = await self.transaction.look_up(query, parameters)
        hunt = Hunt.model_validate_json(rows[0][0]) if rows else None
        if hunt is None or ("hunts", (hunt.id,)) in self._as_read:
            return None  # Never stored, or deleted in this session.
        self._hunts[hunt.id], self._hunts_as_read[hunt.id] = hunt, rows[0][0]
        self._as_read |= rows_of([hunt])
        self._names_as_read |= _names_in(hunt)
        return hunt


def _names_in(hunt: Hunt) -> set[tuple[str, str]]:
    recalled = {(change.person, change.subject) for change in hunt.changes if change.person}
    partners = {(each.person, each.name) for member in hunt.members for each in member.partners}
    return recalled | partners | {(member.person, member.name) for member in hunt.members}


async def snapshot(transaction: Transaction, hunt_id: str) -> Hunt | None:
    """A copy for reading: changes to it are not saved."""
    rows = await transaction.look_up(queries.HUNT_BY_ID, [hunt_id])
    return Hunt.model_validate_json(rows[0][0]) if rows else None
