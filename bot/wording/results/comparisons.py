"""How the other rooms and the other places compare with a member's own, in plain words."""

from collections.abc import Iterator
from decimal import Decimal

from bot.hunt import facts, shares, trades
from bot.hunt.trades import Prospect
from bot.text import literal
from bot.wording.common import named, sentences
from bot.wording.language import Language
from bot.wording.results.result import names_of
from storage.records import Hunt, Member, Result, Trade

_MOST_ROOMS = 2
_MOST_APARTMENTS = 5


def with_rooms(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    """The verdict, and then the rooms that come closest."""
    own, others = (
        trades.own_prospect(hunt, result, member),
        trades.other_rooms(hunt, result, member),
    )
    if not others:
        return
    step = shares.unit(hunt, result.step)
    envy = others[0].gain - own.gain
    if envy > step:
        yield say(
            "At these rents, {room} would suit you better, by {amount}.",
            room=literal(others[0].room),
            amount=say.money(hunt, envy),
        )
        yield _reason_for_envy(say, result)
        return
    if envy <= 0:
        yield say("At these rents, no other room would suit you better.")
    if tied := [literal(each.room) for each in others if each.gain == own.gain]:
        yield say("{rooms} would suit you exactly as well.", rooms=say.either(tied))
    if close := [literal(each.room) for each in others if 0 < abs(each.gain - own.gain) <= step]:
        yield say("{rooms} would suit you as well, but for rounding.", rooms=say.either(close))
    worse = [each for each in others if own.gain - each.gain > step]
    yield from (_why_not(say, hunt, own, each) for each in worse[:_MOST_ROOMS])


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
    return say("{room} is worth no more to you, and costs no less.", **parts)


def _reason_for_envy(say: Language, result: Result) -> str:
    if result.kept_rooms_leave_envy:
        return say("With a room kept, no rents could leave everyone content with their own.")
    if result.rule == "traded":
        return say("That came from the trades by which you all agreed on this place.")
    if result.rule in ("maximin", "equitable"):
        return say(
            "The rule {rule} allows that, to even out how well you all do.", rule=result.rule
        )
    if result.rule == "plain":
        return say("I kept that gap as small as the budgets allow.")
    return say("That is the price of agreeing on one place, and I kept it as low as I could.")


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
    moves = trades.rent_moves(_trades_of(result, member))
    if others:
        yield say("What you would have had in the other places:")
    for number in list(others)[:_MOST_APARTMENTS]:
        seat = say(
            "{place}: {room} for {amount}.",
            place=named(facts.apartments(hunt)[number]),
            room=literal(others[number].room),
            amount=say.money(hunt, others[number].cost),
        )
        verdict = _verdict(say, hunt, result, others[number].gain - own.gain)
        yield "• " + sentences(seat, verdict, _on_trades(say, moves[number, member.number]))
    if (rest := len(others) - _MOST_APARTMENTS) > 0:
        yield say.plural(
            "{count} more place would have been no better for you than these.",
            "{count} more places would have been no better for you than these.",
            rest,
        )


def _verdict(say: Language, hunt: Hunt, result: Result, lead: Decimal) -> str:
    if abs(facts.terms(hunt).rounded(lead)) <= trades.slack(hunt, result.step):
        return say("About as good for you.")
    if lead < 0:
        return say("Worse for you, by {amount}.", amount=say.money(hunt, -lead))
    return say("Better for you, by {amount}.", amount=say.money(hunt, lead))


def _trades_of(result: Result, member: Member) -> list[Trade]:
    return [each for each in result.trades if member.number in (each.payer, each.payee)]


def _on_trades(say: Language, moved: Decimal) -> str:
    if moved > 0:
        return say("That includes what you would have paid the others for going along.")
    if moved < 0:
        return say("That is after what the others would have paid you for going along.")
    return ""
