"""Facts that follow from a hunt. Nothing here changes one."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from statistics import median_high

from bot.hunt.limits import MAX_PEOPLE
from bot.hunt.money import Terms
from solver.solution import CONSENSUS_SLACK
from storage.records import Apartment, Deal, Hunt, Member, Negotiation, Seat, Seats


def terms(hunt: Hunt) -> Terms:
    return Terms(hunt.currency, hunt.period)


def slack(hunt: Hunt) -> Decimal:
    return Decimal(CONSENSUS_SLACK).scaleb(-terms(hunt).decimals)


def apartments(hunt: Hunt) -> dict[int | None, Apartment]:
    return {apartment.number: apartment for apartment in hunt.apartments}


def members(hunt: Hunt) -> dict[int | None, Member]:
    return {member.number: member for member in hunt.members}


def with_edition(hunt: Hunt, edition: int | None) -> Apartment | None:
    return next((each for each in hunt.apartments if each.edition == edition), None)


def in_play(hunt: Hunt) -> list[Apartment]:
    return [each for each in hunt.apartments if each.beds >= len(hunt.members)]


def too_small(hunt: Hunt) -> list[Apartment]:
    return [each for each in hunt.apartments if each.beds < len(hunt.members)]


def unanswered(hunt: Hunt, member: Member) -> list[Apartment]:
    return [each for each in in_play(hunt) if each.number not in member.answers]


def waiting_for(hunt: Hunt) -> list[Member]:
    wanted = {each.number for each in in_play(hunt)}
    return [member for member in hunt.members if wanted - member.answers.keys()]


def is_full(hunt: Hunt) -> bool:
    most_beds = max((each.beds for each in hunt.apartments), default=MAX_PEOPLE)
    return len(hunt.members) >= min(hunt.size or most_beds, MAX_PEOPLE)


def vacancies(hunt: Hunt) -> int:
    """How many more must join before the hunt is solved unasked."""
    fewest_beds = min((each.beds for each in hunt.apartments), default=1)
    wanted = min(hunt.size or fewest_beds, hunt.went_ahead_with or MAX_PEOPLE)
    return max(0, wanted - len(hunt.members))


def is_answered(hunt: Hunt) -> bool:
    return bool(hunt.members and in_play(hunt)) and not waiting_for(hunt)


def even_share(hunt: Hunt) -> Decimal | None:
    shares = [each.rent / each.beds for each in hunt.apartments]
    return median_high(shares) if shares else None


def worth(member: Member, apartment: Apartment, room: str) -> Decimal:
    return member.answers[apartment.number][[each.name for each in apartment.rooms].index(room)]


def gains(hunt: Hunt, member: Member, splits: dict[int, Seats]) -> dict[int, Decimal]:
    """In each apartment, what the member's room is worth to them, less its rent."""
    listed = apartments(hunt)
    own = {number: seats[member.number] for number, seats in splits.items()}
    return {
        number: worth(member, listed[number], seat.room) - seat.rent for number, seat in own.items()
    }


def traded_splits(negotiation: Negotiation) -> dict[int, Seats]:
    return after_deals(negotiation.start, (offer.deal for offer in negotiation.accepted))


def after_deals(start: dict[int, Seats], deals: Iterable[Deal]) -> dict[int, Seats]:
    splits = {number: dict(seats) for number, seats in start.items()}
    for deal in deals:
        for number, change in ((deal.more_in, deal.amount), (deal.less_in, -deal.amount)):
            for member, sign in ((deal.payer, 1), (deal.payee, -1)):
                seat = splits[number][member]
                splits[number][member] = Seat(room=seat.room, rent=seat.rent + sign * change)
    return splits


def support(hunt: Hunt, negotiation: Negotiation) -> Counter[int]:
    """How many like each apartment best at the rents traded so far. A tie counts for both."""
    splits, tolerance = traded_splits(negotiation), slack(hunt)
    counts: Counter[int] = Counter()
    for member in hunt.members:
        own = gains(hunt, member, splits)
        best = max(own.values())
        counts.update(number for number, gain in own.items() if gain >= best - tolerance)
    return counts


def is_unanimous(hunt: Hunt, negotiation: Negotiation) -> bool:
    return len(hunt.members) in support(hunt, negotiation).values()
