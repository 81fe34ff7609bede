"""Queries that read a whole record as JSON: a trip to the database's thread costs more than SQL."""

from types import UnionType
from typing import Union, get_args, get_origin

from pydantic import BaseModel

from storage import tables
from storage.records import Chat
from storage.tables import Table


def _record(table: Table) -> str:
    """SQL for one row of a table as a JSON object."""
    fields = table.record.model_fields if table.record else {}
    return _object({name: _field(table, name, each.annotation) for name, each in fields.items()})


def _field(table: Table, name: str, annotation: object) -> str:
    if name in table.computed:
        return table.computed[name]
    if name in table.parts:
        return _part(table, table.parts[name], annotation)
    if name == tables.CHAT:
        return _object({each: f"{table.name}.{each}" for each in Chat.model_fields})
    return _decoded(f"{table.name}.{name}", annotation)


def _part(owner: Table, part: Table, annotation: object) -> str:
    belongs = (f"{part.name}.{own} = {owner.name}.{source}" for own, source in part.owner.items())
    rows = f"{part.name} WHERE {' AND '.join(belongs)}"
    if part.key and part.value:
        pairs = f"CAST({part.key} AS TEXT), json({part.value})"
        return f"json((SELECT json_group_object({pairs}) FROM {rows}))"
    if part.key:
        in_order = f"(SELECT * FROM {rows} ORDER BY {part.key}) AS {part.name}"
        return f"json((SELECT json_group_array({_record(part)}) FROM {in_order}))"
    return _decoded(f"(SELECT {part.value or _record(part)} FROM {rows})", annotation)


def _decoded(column: str, annotation: object) -> str:
    is_union = get_origin(annotation) in (Union, UnionType)
    for option in get_args(annotation) if is_union else [annotation]:
        kind = get_origin(option) or option
        if kind is float:
            # SQLite's JSON keeps 15 digits, and `quote` all that it takes.
            return f"json(nullif(quote({column}), 'NULL'))"
        if isinstance(kind, type) and issubclass(kind, tuple | list | dict | BaseModel):
            return f"json({column})"
    return column


def _object(values: dict[str, str]) -> str:
    return f"json_object({', '.join(f'{name!r}, {sql}' for name, sql in values.items())})"


_HUNT = f"SELECT {_record(tables.HUNTS)} FROM hunts"
HUNT_BY_ID = f"{_HUNT} WHERE id = ?"
HUNT_BY_CHAT = f"{_HUNT} WHERE platform = :platform AND space = :space AND channel = :channel"
DIALOGUES = (
    f"SELECT {_record(tables.DIALOGUES)}"
    " FROM (SELECT value AS person FROM json_each(?)) AS dialogues"
)
