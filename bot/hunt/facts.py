"""Facts that follow from a hunt. Nothing here changes one."""

from decimal import Decimal
from statistics import median_high

from bot.hunt.limits import MAX_PEOPLE
from bot.hunt.money import Terms
from storage.records import Apartment, Hunt, Member, Partner


def terms(hunt: Hunt | Terms) -> Terms:
    """Its currency and period."""
    return Terms(hunt.currency, hunt.period)


def apartments(hunt: Hunt) -> dict[int | None, Apartment]:
    """By number."""
    return {apartment.number: apartment for apartment in hunt.apartments}


def members(hunt: Hunt) -> dict[int | None, Member]:
    """By number."""
    return {member.number: member for member in hunt.members}


def with_edition(hunt: Hunt, edition: int | None) -> Apartment | None:
    """The apartment that a question was about, unless it has changed since."""
    return next((each for each in hunt.apartments if each.edition == edition), None)


def people(hunt: Hunt) -> list[str]:
    """Everyone in the chat who is in the hunt, partners included."""
    return [person for member in hunt.members for person in member.people]


def individuals(hunt: Hunt) -> dict[str, Partner]:
    """By person, everyone in `people` with their own name and number."""
    return {each.person: each for member in hunt.members for each in member.individuals}


def absent(hunt: Hunt) -> list[Partner]:
    """Those who have left the chat, though not the hunt."""
    return [one for each in hunt.members for one in each.individuals if one.person in each.absent]


def heads(hunt: Hunt) -> int:
    """How many will live there, those outside the chat included."""
    return sum(member.heads for member in hunt.members)


def sharers(hunt: Hunt) -> int:
    """How many live in a member's room besides that member: partners and guests."""
    return heads(hunt) - len(hunt.members)


def couples(hunt: Hunt) -> list[Member]:
    """The members who are more than one person."""
    return [member for member in hunt.members if member.heads > 1]


def ruled_out(hunt: Hunt) -> list[Apartment]:
    """The apartments that someone refuses."""
    return [each for each in hunt.apartments if each.ruled_out_by]


def not_ruled_out(hunt: Hunt) -> list[Apartment]:
    """The apartments that nobody refuses, whatever their size."""
    return [each for each in hunt.apartments if not each.ruled_out_by]


def fits(hunt: Hunt, apartment: Apartment) -> bool:
    """Whether it has a bed for each member, and an unshared room for each couple."""
    if apartment.beds < len(hunt.members):
        return False
    needed = len(couples(hunt))
    return not needed or sum(room.beds == 1 for room in apartment.rooms) >= needed


def in_play(hunt: Hunt) -> list[Apartment]:
    """The apartments that people are asked about, and that a result may choose."""
    return [each for each in not_ruled_out(hunt) if fits(hunt, each)]


def too_small(hunt: Hunt) -> list[Apartment]:
    """The apartments that are out of play only because they do not fit."""
    return [each for each in not_ruled_out(hunt) if not fits(hunt, each)]


def keepers(hunt: Hunt, apartment: Apartment, position: int) -> list[Member]:
    """Who has kept the room at that position."""
    return [each for each in hunt.members if apartment.kept_rooms.get(each.number) == position]


def rooms_for_couples(hunt: Hunt, apartment: Apartment) -> list[int]:
    """The positions of rooms with two beds that a couple could have as one, with beds to spare."""
    if not couples(hunt) or apartment.ruled_out_by or apartment.beds <= len(hunt.members):
        return []
    kept = apartment.kept_rooms.values()
    return [at for at, room in enumerate(apartment.rooms) if room.beds == 2 and at not in kept]


def has_answered(member: Member, apartment: Apartment) -> bool:
    """Whether they have valued its rooms, and each of its extras."""
    valued = member.extra_values.get(apartment.number, {})
    return apartment.number in member.answers and all(each in valued for each in apartment.extras)


def unanswered(hunt: Hunt, member: Member) -> list[Apartment]:
    """The apartments in play that a member has still to answer for."""
    return [each for each in in_play(hunt) if not has_answered(member, each)]


def waiting_for(hunt: Hunt) -> list[Member]:
    """The members who have something left to answer."""
    wanted = in_play(hunt)
    return [one for one in hunt.members if not all(has_answered(one, each) for each in wanted)]


def most_beds(hunt: Hunt) -> int:
    """Those of the largest apartment that nobody refuses. With none, the limit on people."""
    return max((each.beds for each in not_ruled_out(hunt)), default=MAX_PEOPLE)


def is_crowded(hunt: Hunt) -> bool:
    """Whether no apartment has a bed for each member, so that two might share a room."""
    return len(hunt.members) > most_beds(hunt)


def is_full(hunt: Hunt) -> bool:
    """Whether there is no bed for one more. The size setting counts people, not rooms."""
    if heads(hunt) >= min(hunt.size or MAX_PEOPLE, MAX_PEOPLE):
        return True
    return not hunt.size and len(hunt.members) >= most_beds(hunt)


def vacancies(hunt: Hunt) -> int:
    """How many more must join before the hunt is solved unasked."""
    fewest_beds = min((each.beds for each in not_ruled_out(hunt)), default=1)
    wanted = hunt.size - heads(hunt) if hunt.size else fewest_beds - len(hunt.members)
    at_most = (hunt.went_ahead_with or MAX_PEOPLE) - len(hunt.members)
    return max(0, min(wanted, at_most, MAX_PEOPLE - heads(hunt)))


def discount(hunt: Hunt | Terms, apartment: Apartment) -> Decimal:
    """What its free months save each period, spread over the lease."""
    saved = apartment.rent * apartment.free_months / apartment.lease_months
    return saved.quantize(Decimal(1).scaleb(-terms(hunt).decimals))


def other_costs(hunt: Hunt, apartment: Apartment) -> Decimal:
    """Its bills less its discount. Bills that nobody has named count as none."""
    return (apartment.bills or 0) - discount(hunt, apartment)


def whole_cost(hunt: Hunt, apartment: Apartment) -> Decimal:
    """What living there costs the whole household each period."""
    return apartment.rent + other_costs(hunt, apartment)


def is_answered(hunt: Hunt) -> bool:
    """Whether there is something to solve, and every answer for it is in."""
    return bool(hunt.members and in_play(hunt)) and not waiting_for(hunt)


def even_share(hunt: Hunt) -> Decimal | None:
    """A typical rent for one bed, or None with no apartments."""
    shares = [each.rent / each.beds for each in hunt.apartments]
    return median_high(shares) if shares else None
