"""Records as table rows, and writing only the rows that differ."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache

from pydantic import BaseModel
from pydantic_core import to_json

from storage.records import Dialogue, Hunt
from storage.transactions import Transaction

Row = dict[str, object]
Rows = dict[tuple[str, tuple[object, ...]], Row]
"""By table and primary key. Every value is immutable, so a snapshot stays as it was taken."""

# Parents come before the tables that refer to them.
_KEYS = {
    "hunts": ("id",),
    "members": ("hunt", "number"),
    "apartments": ("hunt", "number"),
    "answers": ("hunt", "member", "apartment"),
    "changes": ("hunt", "position"),
    "jobs": ("hunt", "position"),
    "results": ("hunt",),
    "negotiations": ("hunt",),
    "questions": ("person",),
    "unconfirmed": ("person",),
    "drafts": ("person",),
}
_NOT_COLUMNS = {*_KEYS, "chat", "result", "negotiation"}


def rows_of(records: Iterable[Hunt | Dialogue]) -> Rows:
    return {
        (table, tuple([row[column] for column in _KEYS[table]])): row
        for record in records
        for table, row in (_hunt(record) if isinstance(record, Hunt) else _dialogue(record))
    }


def _hunt(hunt: Hunt) -> Iterator[tuple[str, Row]]:
    own: Row = {"hunt": hunt.id}
    yield "hunts", _columns(hunt) | vars(hunt.chat)
    for apartment in hunt.apartments:
        yield "apartments", own | vars(apartment)
    for member in hunt.members:
        yield "members", own | _columns(member)
        for number, amounts in member.answers.items():
            yield (
                "answers",
                {**own, "member": member.number, "apartment": number, "amounts": amounts},
            )
    for table, records in (("changes", hunt.changes), ("jobs", hunt.jobs)):
        for position, record in enumerate(records):
            yield table, {**own, "position": position, **vars(record)}
    for table, document in (("results", hunt.result), ("negotiations", hunt.negotiation)):
        if document:
            yield table, {**own, "document": document}


def _dialogue(dialogue: Dialogue) -> Iterator[tuple[str, Row]]:
    own: Row = {"person": dialogue.person}
    if dialogue.question:
        yield "questions", own | vars(dialogue.question)
    if dialogue.unconfirmed:
        yield "unconfirmed", own | vars(dialogue.unconfirmed)
    if dialogue.draft:
        yield "drafts", own | _columns(dialogue.draft) | vars(dialogue.draft.chat)


def _columns(record: BaseModel) -> Row:
    return {name: value for name, value in vars(record).items() if name not in _NOT_COLUMNS}


def write_difference(transaction: Transaction, before: Rows, after: Rows) -> None:
    gone = defaultdict(list)
    for table, key in before.keys() - after.keys():
        gone[table].append(key)
    changed = defaultdict(list)
    for place, row in after.items():
        if before.get(place) != row:
            changed[place[0]].append({column: _stored(value) for column, value in row.items()})

    for table, keys in gone.items():
        matches = " AND ".join(f"{column} = ?" for column in _KEYS[table])
        transaction.write_each(f"DELETE FROM {table} WHERE {matches}", keys)
    for table in _KEYS:
        if rows := changed.get(table):
            transaction.write_each(_upsert(table, tuple(rows[0])), rows)


@cache
def _upsert(table: str, columns: tuple[str, ...]) -> str:
    names = ", ".join(columns)
    values = ", ".join(f":{column}" for column in columns)
    updates = ", ".join(f"{name} = :{name}" for name in columns if name not in _KEYS[table])
    return (
        f"INSERT INTO {table} ({names}) VALUES ({values})"
        f" ON CONFLICT ({', '.join(_KEYS[table])}) DO UPDATE SET {updates}"
    )


def _stored(value: object) -> object:
    if isinstance(value, Decimal):
        return format(value, "f")
    return to_json(value).decode() if isinstance(value, tuple | BaseModel) else value
