"""Which table holds which record. Reading and writing are both derived from this.

To store a new field, add it to its record and add its column in a migration.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from pydantic import BaseModel

from storage import records


@dataclass(frozen=True, eq=False)
class Table:
    """Each row is a `record` with a column for each field, or else one `value` column."""

    name: str
    record: type[BaseModel] | None = None
    value: str = ""
    owner: Mapping[str, str] = field(default_factory=dict)
    """Its columns that copy the key of the row that it belongs to, each with its source."""
    key: str = ""
    """Tells one owner's rows apart: a field, `position` in a list, or the key of a mapping."""
    parts: Mapping[str, "Table"] = field(default_factory=dict)
    """Fields that have tables of their own."""
    computed: Mapping[str, str] = field(default_factory=dict)
    """Fields that are only read, each with the SQL that gives it."""

    def with_parts(self) -> Iterator["Table"]:
        """This table and all below it, each before those that refer to it."""
        yield self
        for part in self.parts.values():
            yield from part.with_parts()


POSITION = "position"
CHAT = "chat"
"""A field of this name is spread over the columns `platform`, `space` and `channel`."""

_OF_HUNT = {"hunt": "id"}
_OF_MEMBER = {"hunt": "hunt", "member": "number"}
_OF_PERSON = {"person": "person"}

HUNTS = Table(
    "hunts",
    records.Hunt,
    key="id",
    parts={
        "apartments": Table("apartments", records.Apartment, owner=_OF_HUNT, key="number"),
        "members": Table(
            "members",
            records.Member,
            owner=_OF_HUNT,
            key="number",
            parts={
                "answers": Table("answers", value="amounts", owner=_OF_MEMBER, key="apartment"),
                "partners": Table("partners", records.Partner, owner=_OF_MEMBER, key=POSITION),
            },
        ),
        "changes": Table("changes", records.Change, owner=_OF_HUNT, key=POSITION),
        "jobs": Table("jobs", records.Job, owner=_OF_HUNT, key=POSITION),
        "result": Table("results", value="document", owner=_OF_HUNT),
        "negotiation": Table("negotiations", value="document", owner=_OF_HUNT),
        "announcement": Table("announcements", value="document", owner=_OF_HUNT),
    },
    computed={
        "own_languages": """json((
            SELECT json_group_object(person, language) FROM own_languages WHERE person IN (
                SELECT person FROM members WHERE hunt = hunts.id
                UNION ALL SELECT person FROM partners WHERE hunt = hunts.id)))"""
    },
)

# A dialogue has no row of its own: only its parts are stored.
DIALOGUES = Table(
    "dialogues",
    records.Dialogue,
    key="person",
    parts={
        "question": Table("questions", records.Question, owner=_OF_PERSON),
        "unconfirmed": Table("unconfirmed", records.Unconfirmed, owner=_OF_PERSON),
        "draft": Table("drafts", records.Draft, owner=_OF_PERSON),
        "confirmation": Table("confirmations", records.Confirmation, owner=_OF_PERSON),
        "language": Table("own_languages", value="language", owner=_OF_PERSON),
    },
    computed={
        "shown_at": """(
            SELECT shown_at FROM questions JOIN prompts USING (person, token)
            WHERE person = dialogues.person)""",
        "hunts": """json((SELECT json_group_array(id) FROM (
            SELECT id FROM hunts WHERE id IN (
                SELECT hunt FROM members WHERE person = dialogues.person
                UNION ALL SELECT hunt FROM partners WHERE person = dialogues.person)
            ORDER BY active_at DESC)))""",
    },
)
