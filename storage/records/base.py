"""What every record builds on."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

Period = Literal["month", "week"]


class Record(BaseModel):
    """A stored thing that handlers change in place. Its errors never quote what it holds."""

    model_config = ConfigDict(hide_input_in_errors=True)


class Frozen(Record):
    """A stored thing that is replaced, never changed."""

    model_config = ConfigDict(frozen=True)


class Chat(Frozen):
    """`space` is a server or a group; `channel` a channel, thread or topic in it, if any."""

    platform: str
    space: str
    channel: str = ""
