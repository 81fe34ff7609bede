"""What is stored, as pydantic records."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

Period = Literal["month", "week"]


class Room(BaseModel):
    model_config = ConfigDict(frozen=True)

    name: str
    beds: int = 1
