"""How the other rooms and the other places compare with a member's own, in plain words."""

from collections.abc import Iterator
from decimal import Decimal

from bot.hunt import facts, shares, trades
from bot.hunt.trades import Prospect
from bot.text import literal
from bot.wording.common import named
from bot.wording.language import Language
from bot.wording.results.result import names_of
from storage.records import Hunt, Member, Result, Trade

_MOST_APARTMENTS = 5


def with_rooms(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    """The verdict, and a word on the room that comes closest."""
    own = trades.own_prospect(hunt, result, member)
    others = trades.other_rooms(hunt, result, member)
    if not others:
        return
    step, envy = shares.unit(hunt, result.step), others[0].gain - own.gain
    if envy > step:
        yield _on_envy(say, hunt, result, others[0].room, envy)
        return
    if envy <= 0:
        yield say("At these rents, no other room would suit you better.")
    if tied := [literal(each.room) for each in others if each.gain == own.gain]:
        yield say(
            "You would do exactly as well with {rooms}: the rents make up for the difference.",
            rooms=say.either(tied),
        )
    if close := [literal(each.room) for each in others if 0 < abs(each.gain - own.gain) <= step]:
        yield say("But for rounding, you would do as well with {rooms}.", rooms=say.either(close))
    if not (tied or close):
        yield _why_not(say, hunt, own, others[0])
        if facts.couples(hunt) or result.extras:
            yield say("That is its price for you, with your own common space and extras.")


def _why_not(say: Language, hunt: Hunt, own: Prospect, other: Prospect) -> str:
    parts = {
        "room": literal(other.room),
        "value": say.money(hunt, abs(other.value - own.value)),
        "cost": say.money(hunt, abs(other.cost - own.cost)),
    }
    if other.value > own.value:
        return say("{room} is worth {value} more to you, but costs {cost} more.", **parts)
    if other.cost < own.cost:
        return say("{room} costs {cost} less, but is worth {value} less to you.", **parts)
    return say("{room} costs {cost} more, and you do not like it more.", **parts)


def _on_envy(say: Language, hunt: Hunt, result: Result, room: str, envy: Decimal) -> str:
    words = {"room": literal(room), "amount": say.money(hunt, envy)}
    if result.kept_rooms_leave_envy:
        return say(
            "You would do {amount} better with {room}, but with a room kept, no rents can leave "
            "everyone content.",
            **words,
        )
    if result.for_the_room:
        return say(
            "{room} would suit you better at these rents, but only because some pay more and some "
            "less than for their room.",
            **words,
        )
    return say("At these rents, you would do {amount} better with {room}.", **words)


def other_apartments(hunt: Hunt, result: Result, member: Member) -> dict[int, Prospect]:
    """The member's seat in each other apartment, at the script's last rents. Best first."""
    own = {at: {member.number: seats[member.number]} for at, seats in result.start.items()}
    splits = result.priced_alone or trades.after_trades(own, _trades_of(result, member))
    found = trades.prospects(hunt, member, splits)
    ranked = sorted(found, key=lambda number: -found[number].gain)
    return {number: found[number] for number in ranked if number != result.apartment}


def with_apartments(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    """A line for each of the places that come closest."""
    if result.rule == "universal" and result.runners_up:
        yield say(
            "The other places can be priced so that no room suits you better: {places}.",
            places=names_of(say, hunt, result.runners_up),
        )
    others = other_apartments(hunt, result, member)
    own = trades.own_prospect(hunt, result, member)
    if others:
        yield say("What you would get elsewhere, going by your own answers:")
    for number in list(others)[:_MOST_APARTMENTS]:
        yield "• " + _verdict(say, hunt, result, number, others[number], own)
    if (rest := len(others) - _MOST_APARTMENTS) > 0:
        yield say.plural(
            "{count} more place would have been no better for you than these.",
            "{count} more places would have been no better for you than these.",
            rest,
        )


def _verdict(
    say: Language, hunt: Hunt, result: Result, number: int, other: Prospect, own: Prospect
) -> str:
    lead = facts.terms(hunt).rounded(other.gain - own.gain)
    words = {
        "place": named(facts.apartments(hunt)[number]),
        "room": literal(other.room),
        "cost": say.money(hunt, other.cost),
        "amount": say.money(hunt, abs(lead)),
    }
    if abs(lead) <= trades.slack(hunt, result.step):
        return say("{place} ({room}, {cost}): about as good for you", **words)
    if lead < 0 and other.cost < own.cost:
        return say("{place} ({room}, {cost}): cheaper, but not by enough to be worth it", **words)
    if lead < 0:
        return say("{place} ({room}, {cost}): {amount} worse for you", **words)
    return say("{place} ({room}, {cost}): {amount} better for you", **words)


def _trades_of(result: Result, member: Member) -> list[Trade]:
    return [each for each in result.trades if member.number in (each.payer, each.payee)]
