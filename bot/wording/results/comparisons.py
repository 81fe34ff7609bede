"""How the other rooms and the other places compare with a member's own, in plain words."""

from collections.abc import Iterator

from bot.hunt import facts, shares, trades
from bot.hunt.trades import Prospect
from bot.text import literal
from bot.wording.common import named
from bot.wording.language import Language
from bot.wording.results.remarks import names_of
from storage.records import Hunt, Member, Result, Trade

_MOST_APARTMENTS = 5
_MOST_ROOMS = 3


def with_rooms(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    """Whether another room would be a better deal, and a word on the one that comes closest."""
    own = trades.own_prospect(hunt, result, member)
    others = trades.other_rooms(hunt, result, member)
    if not others:
        return
    step, best = shares.unit(hunt, result.step), others[0]
    # Rounding moves both rents, so it can leave more than a step of envy where there was none.
    if result.has_envy and best.gain - own.gain > step:
        yield say(
            "By your answers, {room} at {cost} would suit you better, by {lead}.",
            room=literal(best.room),
            lead=say.money(hunt, facts.terms(hunt).rounded(best.gain - own.gain)),
            cost=say.money(hunt, best.cost),
        )
        yield _on_its_price(say, hunt, result, best)
        yield _cause_of_envy(say, result)
        return
    if best.gain <= own.gain:
        yield say("At these rents, no other room would suit you better.")
    if tied := [literal(each.room) for each in others if each.gain == own.gain]:
        yield say(
            "You would do exactly as well with {rooms}: the rents make up for the difference.",
            rooms=say.either(tied[:_MOST_ROOMS]),
        )
    elif close := [literal(each.room) for each in others if each.gain >= own.gain - step]:
        yield say(
            "You would do about as well with {rooms}: the rents make up for the difference.",
            rooms=say.either(close[:_MOST_ROOMS]),
        )
    else:
        yield _why_not(say, hunt, own, best)
        yield _on_its_price(say, hunt, result, best)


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
    if other.cost == own.cost:
        return say("{room} costs the same, but is worth {value} less to you.", **parts)
    return say("{room} costs {cost} more, and you do not like it more.", **parts)


def _on_its_price(say: Language, hunt: Hunt, result: Result, other: Prospect) -> str:
    """Says why a room would cost this member something else than the result shows for it."""
    tenants = [each for each in hunt.members if result.seats[each.number].room == other.room]
    step = shares.unit(hunt, result.step)
    if any(abs(shares.payment(result, each) - other.cost) <= step for each in tenants):
        return ""
    return say("That counts your own part of the shared costs, and your own extras.")


def _cause_of_envy(say: Language, result: Result) -> str:
    if result.kept_rooms_leave_envy:
        return say("With a room kept, no rents can suit everyone.")
    if result.for_the_room:
        return say(
            "That is the price of getting you all into one place: before any money off, you "
            "would rather keep your own room."
        )
    if result.trades:
        return say("That is because these rents also weigh the other places on the list.")
    return ""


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
    }
    if abs(lead) <= trades.slack(hunt, result.step):
        return say("{place} ({room}, {cost}): about as good for you", **words)
    if lead < 0 and other.cost < own.cost:
        return say("{place} ({room}, {cost}): cheaper, but not by enough to be worth it", **words)
    if lead < 0:
        return say("{place} ({room}, {cost}): a worse deal for you", **words)
    return say("{place} ({room}, {cost}): a better deal for you", **words)


def _trades_of(result: Result, member: Member) -> list[Trade]:
    return [each for each in result.trades if member.number in (each.payer, each.payee)]
