"""Merges, splits and removes members, and mends whatever refers to their numbers.

Nothing here sends a message. A couple's answers and budget are deleted when the couple ends.
"""

from collections.abc import Iterable
from itertools import product

from bot.events import Sender
from bot.hunt import facts
from storage.records import Apartment, Hunt, Member, Partner, Room

KeptRooms = list[tuple[Apartment, Room]]


def add_partner(hunt: Hunt, member: Member, partner: Partner) -> None:
    """Move someone who had not joined into a member's room."""
    member.partners = [partner]
    drop_invitations(hunt, *member.people)


def merge(hunt: Hunt, one: Member, other: Member) -> KeptRooms:
    """Make two members one, who has the earlier number. Returns the rooms that are kept no more.

    The fuller set of answers stays whole: each person's values are on a scale of their own. A room
    that either cannot take stays barred.
    """
    first, second = sorted((one, other), key=lambda member: member.number)
    source = with_most_answers([first, second])
    first.answers, first.barred_rooms = source.answers, _barred_for_either(first, second)
    first.extra_values, first.tapped = source.extra_values, source.tapped
    first.needs_own_room = source.needs_own_room
    budgets = [each.budget for each in (first, second) if each.budget is not None]
    first.budget = sum(budgets[1:], budgets[0]) if budgets else None
    first.guests += second.guests
    first.absent += second.absent
    hunt.members.remove(second)
    add_partner(hunt, first, second.individuals[0])
    return _renumber(hunt, second.number, first.number)


def with_most_answers(members: Iterable[Member]) -> Member:
    """Whose answers stay when these become a couple. Of equals, whoever joined first."""
    return max(members, key=lambda member: (len(member.answers), -member.number))


def split(hunt: Hunt, couple: Member) -> KeptRooms:
    """Give each partner a room of their own. Returns the rooms that are kept no more."""
    singles = [_alone(couple, each) for each in couple.individuals]
    singles[0].guests = couple.guests
    _replace(hunt, couple, singles)
    for apartment in hunt.apartments:
        if couple.number in apartment.ruled_out_by:
            apartment.ruled_out_by += tuple(each.number for each in singles[1:])
    return [
        (each, each.rooms[each.kept_rooms.pop(couple.number)])
        for each in hunt.apartments
        if couple.number in each.kept_rooms
    ]


def remove(hunt: Hunt, member: Member, person: str) -> None:
    """Take one person out. A partner who stays takes over the couple's public choices."""
    staying = [_alone(member, each) for each in member.individuals if each.person != person]
    for each in staying:
        each.guests = member.guests
    _replace(hunt, member, staying)
    _renumber(hunt, member.number, staying[0].number if staying else None)
    drop_invitations(hunt, person)


def release_shared_rooms(hunt: Hunt) -> KeptRooms:
    """A couple cannot keep one bed of a shared room. Returns the rooms that are kept no more."""
    return [
        (each, each.rooms[each.kept_rooms.pop(couple.number)])
        for each in hunt.apartments
        for couple in facts.couples(hunt)
        if couple.number in each.kept_rooms and each.rooms[each.kept_rooms[couple.number]].beds > 1
    ]


def forget_impossible_answers(hunt: Hunt) -> None:
    """A couple is asked again where it has barred every unshared room, or the one that it keeps."""
    for couple, apartment in product(facts.couples(hunt), hunt.apartments):
        barred = {*couple.barred_rooms.get(apartment.number, ())}
        unshared = {at for at, room in enumerate(apartment.rooms) if room.beds == 1}
        if apartment.kept_rooms.get(couple.number) in barred or (unshared and unshared <= barred):
            forget_answer(couple, apartment)


def fit_size(hunt: Hunt, before: Hunt | None) -> bool:
    """Let the size setting follow those who move into or out of a room. Returns whether it did.

    It falls only so far that the hunt waits for nobody who would have no bed.
    """
    old = hunt.size
    if old is None:
        return False
    moved_out = max(0, facts.sharers(before) - facts.sharers(hunt)) if before else 0
    free_beds = max(0, facts.most_beds(hunt) - len(hunt.members))
    lowered = max(old - moved_out, min(old, facts.heads(hunt) + free_beds))
    hunt.size = max(lowered, facts.heads(hunt))
    return hunt.size != old


def drop_invitations(hunt: Hunt, *people: str) -> None:
    """End every invitation from or to these people."""
    for member in hunt.members:
        member.invitations = tuple(
            each for each in member.invitations if {each.person, each.to_person}.isdisjoint(people)
        )


def drop_invitations_to_handle(hunt: Hunt, owner: Sender) -> None:
    """End every invitation that holds this person's @username."""
    for member in hunt.members:
        member.invitations = tuple(
            each for each in member.invitations if not owner.has_handle(each.to_name)
        )


def forget_answer(member: Member, apartment: Apartment) -> None:
    member.answers.pop(apartment.number, None)
    member.barred_rooms.pop(apartment.number, None)
    member.tapped = tuple(each for each in member.tapped if each != apartment.number)


def _barred_for_either(one: Member, other: Member) -> dict[int, tuple[int, ...]]:
    return {
        at: tuple(sorted({*one.barred_rooms.get(at, ()), *other.barred_rooms.get(at, ())}))
        for at in one.barred_rooms.keys() | other.barred_rooms.keys()
    }


def _alone(couple: Member, partner: Partner) -> Member:
    """One partner as a member of their own, with no answers and no budget."""
    absent = tuple(each for each in couple.absent if each == partner.person)
    return Member(number=partner.number, person=partner.person, name=partner.name, absent=absent)


def _replace(hunt: Hunt, old: Member, new: list[Member]) -> None:
    others = [each for each in hunt.members if each is not old]
    hunt.members = sorted([*others, *new], key=lambda member: member.number)


def _renumber(hunt: Hunt, old: int, new: int | None) -> KeptRooms:
    """Pass on a member's refusals and kept rooms. Returns the rooms that could not be kept."""
    released = []
    for apartment in hunt.apartments:
        numbers = (new if each == old else each for each in apartment.ruled_out_by)
        apartment.ruled_out_by = tuple(dict.fromkeys(each for each in numbers if each is not None))
        position = apartment.kept_rooms.pop(old, None)
        if position is None or new is None:
            continue
        if apartment.kept_rooms.setdefault(new, position) != position:
            released.append((apartment, apartment.rooms[position]))
    return released
