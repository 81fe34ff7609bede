"""One member's view of one apartment: what it would cost them, and which rooms they can take."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from zlib import crc32

from bot.hunt import facts, taps
from storage.records import Apartment, Hunt, Member

# Everyone in a hunt gets the same first question.
_offer = lru_cache(maxsize=1024)(taps.offer)
_first_prices = lru_cache(maxsize=1024)(taps.first_prices)


def stamp_of(*things: object) -> str:
    """A few letters for a button's action, which change when any of these does."""
    return f"{crc32(repr(things).encode()):08x}"[:5]


@dataclass(frozen=True)
class Valuation:
    """What a question about an apartment is made from. Rooms go by their position."""

    hunt: Hunt
    member: Member
    apartment: Apartment

    @property
    def share(self) -> Decimal:
        """Their part of the whole cost, in an average room. A couple's is more than a single's."""
        hunt, apartment = self.hunt, self.apartment
        sharers = facts.sharers(hunt)
        tenants = max(1, min(apartment.beds, hunt.size - sharers if hunt.size else apartment.beds))
        by_head = apartment.rent * hunt.common_share + facts.other_costs(hunt, apartment)
        by_room = apartment.rent * (1 - hunt.common_share)
        return by_head * self.member.heads / (tenants + sharers) + by_room / tenants

    @property
    def shared_rooms(self) -> frozenset[int]:
        return frozenset(at for at, room in enumerate(self.apartment.rooms) if room.beds > 1)

    @property
    def impossible(self) -> frozenset[int]:
        """A couple never takes one bed of a shared room."""
        is_all = len(self.shared_rooms) == len(self.apartment.rooms)
        return self.shared_rooms if self.member.heads > 1 and not is_all else frozenset()

    @property
    def barred(self) -> frozenset[int]:
        """The rooms that they cannot take, for any reason. Never all of them."""
        said = self.member.barred_rooms.get(self.apartment.number)
        unsaid = self.shared_rooms if self.member.needs_own_room else ()
        barred = self.impossible.union(unsaid if said is None else said)
        return barred if len(barred) < len(self.apartment.rooms) else self.impossible

    @property
    def open_rooms(self) -> list[int]:
        barred = self.barred
        return [at for at in range(len(self.apartment.rooms)) if at not in barred]

    @property
    def answer(self) -> tuple[Decimal | None, ...]:
        """Their values, with None for a barred room. Empty until they have answered."""
        amounts, barred = self.member.answers.get(self.apartment.number, ()), self.barred
        return tuple(None if at in barred else amount for at, amount in enumerate(amounts))

    @property
    def extra_values(self) -> dict[str, Decimal]:
        said = self.member.extra_values.get(self.apartment.number, {})
        return {extra: said[extra] for extra in self.apartment.extras if extra in said}

    @property
    def next_extra(self) -> str | None:
        """The extra to ask about, once the rooms are valued."""
        missing = (extra for extra in self.apartment.extras if extra not in self.extra_values)
        return next(missing, None) if self.answer else None

    @property
    def stamp(self) -> str:
        """Changes whenever the picks in an earlier button would mean something else."""
        answer = [amount and float(amount) for amount in self.answer]
        return stamp_of(self.hunt.currency, self.first_prices, self.open_rooms, answer)

    @property
    def first_prices(self) -> list[float]:
        """One for each open room."""
        prices = _first_prices(self.apartment.rooms, self.share)
        return [prices[at] for at in self.open_rooms]

    def offer(self, picks: Sequence[int] | None) -> taps.Offer:
        """Prices for the open rooms after these picks, or all alike for None."""
        beds = [self.apartment.rooms[at].beds for at in self.open_rooms]
        first = [float(self.share)] * len(beds) if picks is None else self.first_prices
        prices, is_final = _offer(tuple(first), tuple(beds), tuple(picks or ()))
        return taps.Offer(tuple(map(facts.terms(self.hunt).rounded, prices)), is_final)

    def extra_key(self, extra: str) -> str:
        """Stands for an extra in a button, under today's currency and period."""
        return stamp_of(extra, self.hunt.currency, self.hunt.period)
