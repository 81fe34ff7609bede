"""Turns differences, such as "100 more for the big one", into an amount for each room."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from bot.reading.amounts.room_mentions import THE_REST
from bot.reading.answers.asked import Asked
from bot.reading.answers.pairs import Pair
from bot.reading.doubts import Cause, Unclear

_BASE = -2


def with_differences(
    stated: Mapping[int, Decimal | None], pairs: Sequence[Pair], asked: Asked
) -> dict[int, Decimal | None]:
    """Every room's amount. `stated` has those given outright, and may have THE_REST.

    A difference that names no other room is from an ordinary room: one of the rest, or else
    the first that has an amount. If no amount is given outright, all of them total the cost.
    """
    links: dict[int, tuple[int, Decimal]] = {}
    everyone = range(len(asked.rooms))
    named = {room for pair in pairs for room in (*pair.rooms, *pair.than)} | set(stated)
    for pair in pairs:
        if not pair.rooms or pair.difference is None:
            raise Unclear(Cause.ROOMS_UNPAIRED)
        other = pair.than[0] if pair.than and pair.than[0] != THE_REST else _BASE
        rooms = [room for room in everyone if room not in named] * (THE_REST in pair.rooms)
        for room in {*pair.rooms, *rooms} - {THE_REST}:
            if stated.get(room) is not None and other != _BASE:
                links[other] = room, -pair.difference
            elif stated.get(room) is not None:
                stated = {**stated, THE_REST: (stated[room] or 0) - pair.difference}
            elif other not in links and room in links and other != _BASE:
                links[other] = room, -pair.difference
            else:
                links[room] = other, pair.difference
    known = {room: amount for room, amount in stated.items() if amount is not None}
    chains = {room: _followed(room, links, known) for room in everyone}
    base = known.get(THE_REST, next(iter(known.values()), None))
    if base is None:
        beds = [room.beds for room in asked.rooms]
        above = sum(chains[room][1] * beds[room] for room in everyone)
        base = round((asked.cost - above) / sum(beds), 0)
    amounts = {room: known.get(root, base) + offset for room, (root, offset) in chains.items()}
    if min(amounts.values()) < 0:
        raise Unclear(Cause.NEGATIVE)
    return {room: stated.get(room, amount) for room, amount in amounts.items()}


def from_earlier(pairs: Sequence[Pair], asked: Asked) -> dict[int, Decimal | None]:
    """The earlier answer, with these differences added. One that names no room moves them all."""
    amounts = dict(enumerate(asked.earlier))
    named = {room for pair in pairs for room in (*pair.rooms, *pair.than)}
    for pair in pairs:
        if pair.difference is None or (named and not pair.rooms):
            raise Unclear(Cause.ROOMS_UNPAIRED)
        is_for_the_rest = THE_REST in pair.rooms or not pair.rooms
        rest = {*amounts} - named - asked.barred if is_for_the_rest else set()
        for room in {*pair.rooms, *rest} - {THE_REST}:
            start = amounts[pair.than[0] if pair.than else room]
            if start is None:
                raise Unclear(Cause.ROOM_MISSING, quote=asked.rooms[room].name)
            if start + pair.difference < 0:
                raise Unclear(Cause.NEGATIVE)
            amounts[room] = start + pair.difference
    return amounts


def _followed(
    room: int, links: Mapping[int, tuple[int, Decimal]], known: Mapping[int, Decimal]
) -> tuple[int, Decimal]:
    """The room at the end of a chain of differences, and how far this one is above it."""
    offset = Decimal(0)
    for _ in range(len(links) + 1):
        if room in known or room not in links:
            return room, offset
        room, step = links[room]
        offset += step
    raise Unclear(Cause.ROOMS_UNPAIRED)
