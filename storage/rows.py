"""Records as table rows, and writing only the rows that differ."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_json

from storage.records import Dialogue, Hunt
from storage.tables import CHAT, DIALOGUES, HUNTS, POSITION, Table
from storage.transactions import Transaction

Row = dict[str, object]
Rows = dict[tuple[str, tuple[object, ...]], Row]
"""By table and primary key. No value is changed in place, so a snapshot stays as it was taken."""

_KEYS = {
    table.name: (*table.owner, table.key) if table.key else tuple(table.owner)
    for table in (*HUNTS.with_parts(), *DIALOGUES.with_parts())
    if table is not DIALOGUES
}


def rows_of(records: Iterable[Hunt | Dialogue]) -> Rows:
    """Every row that holds a part of these records."""
    rows: Rows = {}
    for record in records:
        _add(rows, HUNTS if isinstance(record, Hunt) else DIALOGUES, record, {})
    return rows


def _add(rows: Rows, table: Table, value: Any, row: Row) -> None:
    if table.value:
        row[table.value] = value
    else:
        fields = vars(value)
        for name in _columns(table):
            field = fields[name]
            row[name] = to_json(field).decode() if type(field) in (dict, list) else field
        if CHAT in fields:
            row |= vars(fields[CHAT])
        for name, part in table.parts.items():
            if fields[name]:
                _add_part(rows, part, fields[name], row)
    if table is not DIALOGUES:
        rows[table.name, tuple([row[column] for column in _KEYS[table.name]])] = row


def _add_part(rows: Rows, part: Table, value: Any, owner: Row) -> None:
    own = {column: owner[source] for column, source in part.owner.items()}
    if not part.key:
        _add(rows, part, value, own)
        return
    is_keyed_here = part.value or part.key == POSITION
    for key, each in value.items() if part.value else enumerate(value):
        _add(rows, part, each, {**own, part.key: key} if is_keyed_here else {**own})


@cache
def _columns(table: Table) -> tuple[str, ...]:
    elsewhere = {CHAT, *table.parts, *table.computed}
    fields = table.record.model_fields if table.record else ()
    return tuple(name for name in fields if name not in elsewhere)


def write_difference(transaction: Transaction, before: Rows, after: Rows) -> None:
    """Delete the rows that are gone, and write those that are new or changed."""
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
