"""What a message is read against: the rooms, the rent, and the person's earlier answer."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from bot.hunt.money import Terms
from bot.reading.amounts.tokens import Gap
from bot.reading.amounts.values import Reading, read_items
from bot.reading.amounts.vocabulary import Item, Meaning, Role
from bot.reading.answers.parts import Part
from storage.records import Room

_BETWEEN = Item(Meaning(Role.PUNCTUATION), ";", Gap.NONE, 0, 0)
_EACH = Item(Meaning(Role.EACH), "each", Gap.SPACE, 0, 0)


@dataclass(frozen=True)
class Asked:
    """The question that a message answers. `cost` is what the rooms cost together."""

    rooms: Sequence[Room]
    cost: Decimal
    terms: Terms
    barred: frozenset[int] = frozenset()
    """The positions of the rooms that the person has already said they cannot take."""
    earlier: Sequence[Decimal | None] = ()
    heads: int = 1
    """How many people the answer is for."""

    @property
    def share(self) -> Decimal:
        return self.cost / (sum(room.beds for room in self.rooms) or 1)


@dataclass(frozen=True)
class AmountReader:
    """Reads the amounts of one message, under the currency and period that it names anywhere."""

    text: str
    asked: Asked
    units: tuple[Item, ...] = ()

    def read(
        self, parts: Sequence[Part], count: int, *, each: bool = False, is_small: bool = False
    ) -> Reading:
        """`count` amounts from these parts. A difference `is_small` beside a share."""
        items = [item for part in parts for item in (*part.items, _BETWEEN)]
        items += [*self.units, *[_EACH] * each]
        if is_small:  # "3 mil more" is in thousands.
            items = [
                each._replace(meaning=each.meaning._replace(scales=each.meaning.scales[:1]))
                for each in items
            ]
        share = None if is_small else self.asked.share
        return read_items(items, self.text, [""] * count, share, self.asked.terms)
