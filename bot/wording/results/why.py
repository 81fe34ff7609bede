"""/why: a few sentences in one member's own numbers. Of the others it shows only rents."""

from collections.abc import Iterator

from bot.actions import action
from bot.hunt import facts, shares, trades
from bot.messages import Button, Message
from bot.text import literal
from bot.wording.common import a_few, lines, named, paragraphs, sentences
from bot.wording.language import Language
from bot.wording.results import buttons, comparisons, payments
from bot.wording.results.result import ABOUT_PLAIN, BUDGET_PLAYED_A_PART, names_of, set_aside
from storage.records import Hunt, Member, Result


def why(say: Language, hunt: Hunt, result: Result, member: Member) -> Message:
    """Why this room, why this rent, and how the other places would have been."""
    sums = Button(label=say("Show the arithmetic"), action=action("why", hunt.id, "sums"))
    return Message(
        title=say("Why this is fair to you"),
        footer=about_hunt(say, hunt),
        text=paragraphs(
            sentences(*_on_the_seat(say, hunt, result, member)),
            sentences(*comparisons.with_rooms(say, hunt, result, member)),
            sentences(*_on_the_rent(say, hunt, result, member)),
            lines(
                *comparisons.with_apartments(say, hunt, result, member),
                *set_aside(say, hunt, result),
            ),
            lines(*_caveats(say, hunt, result, member)),
        ),
        buttons=[*buttons.agree(say, hunt), sums],
    )


def about_hunt(say: Language, hunt: Hunt) -> str:
    """Tells someone who is in several hunts which one a private message is about."""
    return (
        say("This is about your hunt in {group}.", group=literal(hunt.title)) if hunt.title else ""
    )


def _on_the_seat(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    total = shares.payment(result, member)
    yield say(
        "You get {room} in {place}, for {rate}.",
        room=literal(result.seats[member.number].room),
        place=named(facts.apartments(hunt)[result.apartment]),
        rate=say.rate(hunt, total),
    )
    parts = payments.itemised(say, hunt, result, member, with_compromise=False)
    if parts != say.money(hunt, total):
        yield say("In parts: {parts}.", parts=parts)
    if facts.couples(hunt) and hunt.common_share:
        yield say(
            "{percent} of the rent is for common space, and is shared per head.",
            percent=say.percent(hunt.common_share),
        )


def _on_the_rent(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    if result.budget_played_a_part:
        yield say(BUDGET_PLAYED_A_PART)
    if result.rule == "plain":
        yield say(ABOUT_PLAIN)
    if not result.for_the_room:
        return
    parts = shares.parts(hunt, result, member, with_compromise=True)
    room, moved = say.money(hunt, parts.room), say.money(hunt, abs(parts.compromise))
    if not parts.compromise:
        yield say("You pay {amount} for the room, as if no other place were listed.", amount=room)
        return
    yield say("With no other place on the list, you would pay {amount} for the room.", amount=room)
    places = names_of(say, hunt, result.causes)
    if parts.compromise < 0 and places:
        yield say(
            "You get {amount} off, to make up for passing over {places}.",
            amount=moved,
            places=places,
        )
    elif places:
        yield say(
            "You pay {amount} more, which goes to those who give up {places}.",
            amount=moved,
            places=places,
        )
    elif parts.compromise < 0:
        yield say("You get {amount} off, so that nobody prefers another place.", amount=moved)
    else:
        yield say("You pay {amount} more, so that nobody prefers another place.", amount=moved)


def _caveats(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    own = trades.own_prospect(hunt, result, member)
    if own.gain < 0:
        yield sentences(
            say(
                "You pay {amount} more than you said it is worth. The whole cost has to be "
                "covered, so only the differences between your amounts count.",
                amount=say.money(hunt, -own.gain),
            ),
            say("If you need a limit, set a /budget.") if member.budget is None else "",
        )
    if own.cost < 0:
        yield say(
            "Your rent is below zero: the others pay you {rate} to take this room.",
            rate=say.rate(hunt, -own.cost),
        )
    if member.budget is not None and own.cost > member.budget:
        yield say(
            "This is {amount} over your budget. The group knows only that it is over someone's.",
            amount=say.money(hunt, own.cost - member.budget),
        )
    if tapped := [each for each in facts.in_play(hunt) if each.number in member.tapped]:
        yield say(
            "Your amounts for {places} came from your taps, so they are estimates. "
            "/values lets you change them.",
            places=a_few(say, tapped),
        )
