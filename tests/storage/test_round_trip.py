"""Whatever is saved is read back equal. The records are made from their models' own fields."""

import asyncio
from decimal import Decimal
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from types import NoneType, UnionType
from typing import Literal, Union, get_args, get_origin

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from pydantic import BaseModel

from storage import tables
from storage.database import Database
from storage.records import Dialogue, Hunt
from storage.session import Session

PLAIN = {
    NoneType: st.none(),
    bool: st.booleans(),
    int: st.integers(1, 10**9),
    float: st.integers(0, 2 * 10**15).map(lambda microseconds: microseconds / 10**6),
    str: st.text(st.sampled_from("ab1 \"'\\{[é🏠\n"), min_size=3, max_size=3),
    Decimal: st.integers(0, 10**12).map(lambda cents: Decimal(cents).scaleb(-2)),
}


def any_of(kind):
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return st.one_of([any_of(each) for each in reversed(arguments)])
    if origin is Literal:
        return st.sampled_from(arguments)
    if origin is dict:
        return st.dictionaries(*map(any_of, arguments), min_size=1, max_size=2)
    if origin is tuple and ... not in arguments:
        return st.tuples(*map(any_of, arguments))
    if origin in (list, tuple):
        return st.lists(any_of(arguments[0]), min_size=1, max_size=2).map(origin)
    if issubclass(kind, BaseModel):
        fields = {name: any_of(field.annotation) for name, field in kind.model_fields.items()}
        return st.builds(kind, **fields)
    return PLAIN[kind]


def made_consistent(hunt, dialogue):
    """Keys are distinct, and refer to what exists, as the schema demands."""
    numbers = count(1)
    hunt.id, dialogue.person = "hunt", "person"
    for apartment in hunt.apartments:
        apartment.number = next(numbers)
        apartment.name += str(apartment.number)
    for member in hunt.members:
        member.number = next(numbers)
        member.person += str(member.number)
        answered = (each.number for each in hunt.apartments)
        member.answers = dict(zip(answered, member.answers.values(), strict=False))
    for name, part in vars(dialogue).items():
        if hasattr(part, "hunt"):
            setattr(dialogue, name, part.model_copy(update={"hunt": hunt.id}))
    return hunt, dialogue


def stored_part(record, table):
    return record.model_dump(exclude=set(table.computed))


async def save_and_read(path, states):
    async with Database.open(path) as database:
        for hunt, dialogue in states:
            async with database.transaction() as transaction:
                session = Session(transaction)
                await session.hunt(hunt.id)
                session.add(hunt)
                vars(await session.dialogue(dialogue.person)).update(vars(dialogue))
                session.save()
            async with database.transaction() as transaction:
                session = Session(transaction)
                for read, saved, table in (
                    (await session.hunt(hunt.id), hunt, tables.HUNTS),
                    (await session.dialogue(dialogue.person), dialogue, tables.DIALOGUES),
                ):
                    assert stored_part(read, table) == stored_part(saved, table)


STATES = st.builds(made_consistent, any_of(Hunt), any_of(Dialogue))


@settings(
    max_examples=25,
    derandomize=True,
    deadline=None,
    database=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
@given(STATES, STATES)
def test_any_hunt_and_dialogue_come_back_equal_also_when_saved_over_others(first, second):
    with TemporaryDirectory() as folder:
        asyncio.run(save_and_read(Path(folder, "round-trip.db"), [first, second]))
