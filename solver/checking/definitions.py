"""What gain, envy and a valid split mean in one apartment, straight from the problem."""

from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal

from scipy.optimize import linear_sum_assignment

from solver.errors import CheckError
from solver.problem import Apartment, Problem

Rooms = dict[str, str]
Rents = dict[str, Decimal]
Envies = dict[tuple[str, str], Decimal]
"""How much the first would gain by taking the second's room, for each room that they can take."""

_FORBIDDEN = float("-inf")


def require(holds: bool, fault: str) -> None:
    if not holds:
        raise CheckError(fault)


class Home:
    """One apartment, and what each person gets and owes there whichever room they have."""

    def __init__(self, problem: Problem, apartment: Apartment) -> None:
        self.problem, self.apartment, self.people = problem, apartment, problem.people
        self.unit = Decimal(1).scaleb(-problem.decimals)
        self.beds = {room: apartment.beds.get(room, 1) for room in apartment.rooms}
        self.bills = self._per_head(apartment.bills)
        self.charges = self._per_head(apartment.rent * problem.common_share)
        self.worth_of_extras = dict.fromkeys(self.people, Decimal(0))
        self.buyers: dict[str, str] = {}
        self.prices: dict[str, Decimal] = {}
        for extra, offers in apartment.extras.items():
            bids = [offers.get(person, Decimal(0)) for person in self.people]
            buyer = self.buyers[extra] = self.people[bids.index(max(bids))]
            self.prices[extra] = sum(sorted(bids)[-2:], Decimal(0)) / 2 * (len(bids) > 1)
            self.charges[buyer] += self.prices[extra]
            self.worth_of_extras[buyer] += max(bids)
        self.values = {person: self._values_of(person) for person in self.people}

    def _per_head(self, amount: Decimal) -> dict[str, Decimal]:
        if not amount:
            return dict.fromkeys(self.people, amount)
        heads = {person: self.problem.heads.get(person, 1) for person in self.people}
        return {person: amount * count / sum(heads.values()) for person, count in heads.items()}

    def _values_of(self, person: str) -> dict[str, Decimal]:
        """For the rooms that they can take."""
        is_single = self.problem.heads.get(person, 1) == 1
        return {
            room: value
            for room, value in zip(self.beds, self.apartment.values[person], strict=True)
            if value is not None and (is_single or self.beds[room] == 1)
        }

    @property
    def is_too_small(self) -> bool:
        return sum(self.beds.values()) < len(self.people)

    def gain(self, person: str, room: str, rent: Decimal) -> Decimal:
        return self.values[person][room] + self.worth_of_extras[person] - self.bills[person] - rent

    def welfare(self, rooms: Rooms) -> Decimal:
        values = (self.values[each][rooms[each]] + self.worth_of_extras[each] for each in rooms)
        return sum(values, -self.apartment.rent - self.apartment.bills)

    def envies(self, rooms: Rooms, rents: Mapping[str, Decimal]) -> Envies:
        """Whoever takes another's room pays its price, and still their own charge."""
        prices = {person: rents[person] - self.charges[person] for person in rooms}
        envies = {}
        for person, values in self.values.items():
            own = values[rooms[person]] - prices[person]
            for other, room in rooms.items():
                if room in values:
                    envies[person, other] = values[room] - prices[other] - own
        return envies

    def largest_envy(self, rooms: Rooms, rents: Rents) -> Decimal:
        return max(self.envies(rooms, rents).values())

    def forced_envy(self, rooms: Rooms) -> Decimal:
        """The least that the largest envy can be with these rooms, if anyone keeps theirs."""
        if not self.apartment.fixed:
            return Decimal(0)
        return _heaviest_mean_cycle(self.people, self.envies(rooms, self.charges))

    def may_have(self, person: str, room: str) -> bool:
        return room in self.values[person] and self.apartment.fixed.get(person, room) == room

    def best_rooms(self) -> Rooms | None:
        """Rooms with the highest total value; None if not everyone can be seated."""
        beds = [room for room, count in self.beds.items() for _ in range(count)]
        table = [
            [
                float(values[room] / self.unit) if self.may_have(person, room) else _FORBIDDEN
                for room in beds
            ]
            for person, values in self.values.items()
        ]
        try:
            _, taken = linear_sum_assignment(table, maximize=True)
            return dict(zip(self.people, (beds[bed] for bed in taken), strict=True))
        except ValueError:
            return None

    def check_rooms(self, rooms: Rooms) -> None:
        require(rooms.keys() == set(self.people), "not everyone has exactly one room")
        for room, sleepers in Counter(rooms.values()).items():
            require(room in self.beds, "someone has a room that does not exist")
            require(sleepers <= self.beds[room], "a room has more people than beds")
        can_take = all(room in self.values[person] for person, room in rooms.items())
        require(can_take, "someone has a room that they cannot take")
        require(self.apartment.fixed.items() <= rooms.items(), "someone lost the room they keep")

    def check_split(self, rooms: Rooms, rents: Rents, step: Decimal) -> None:
        self.check_rooms(rooms)
        require(rents.keys() == set(self.people), "not everyone has exactly one rent")
        total = sum(rents.values())
        require(total == self.apartment.rent, "the rents do not total the apartment's rent")
        odd = [rent for rent in rents.values() if rent % step]
        require(len(odd) <= 1 and not any(rent % self.unit for rent in odd), "a rent is too fine")

    def is_within(self, amount: Decimal, slack: Decimal) -> bool:
        """Parts per head have fractions of a minor unit, which do not count."""
        return amount < slack + self.unit

    def is_envy_free(self, rooms: Rooms, rents: Rents, slack: Decimal) -> bool:
        if self.apartment.fixed and self.welfare(rooms) < self.welfare(self.best_rooms() or rooms):
            return False
        return self.is_within(self.largest_envy(rooms, rents) - self.forced_envy(rooms), slack)


def _heaviest_mean_cycle(people: Iterable[str], envies: Envies) -> Decimal:
    """Karp's theorem. Rents cancel out around a cycle, so any will do."""
    walks = [dict.fromkeys(people, Decimal(0))]
    for _ in range(len(walks[0])):
        longer = dict(walks[-1])
        for (person, other), envy in envies.items():
            longer[person] = max(longer[person], envy + walks[-1][other])
        walks.append(longer)
    *shorter, longest = walks
    return max(
        min((longest[each] - walk[each]) / (len(shorter) - at) for at, walk in enumerate(shorter))
        for each in longest
    )
