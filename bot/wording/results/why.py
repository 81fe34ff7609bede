"""/why: a few sentences in one member's own numbers. Of the others it shows only rents."""

from collections.abc import Iterator
from decimal import Decimal

from bot.actions import action
from bot.hunt import facts, shares
from bot.messages import Button, Message
from bot.text import literal
from bot.wording.common import a_few, lines, named, paragraphs, sentences
from bot.wording.language import Language
from bot.wording.results import buttons, comparisons, payments
from bot.wording.results.remarks import (
    BUDGET_PLAYED_A_PART,
    about_hunt,
    common_space,
    names_of,
    pays_for_a_place,
    set_aside,
)
from storage.records import Hunt, Member, Result


def why(say: Language, hunt: Hunt, result: Result, member: Member) -> Message:
    """Why this room at this rent, and how the other places would have been."""
    sums = Button(label=say("Show the arithmetic"), action=action("why", hunt.id, "sums"))
    return Message(
        title=say("Why this is fair to you"),
        text=paragraphs(
            _on_the_payment(say, hunt, result, member),
            sentences(
                common_space(say, hunt),
                say(BUDGET_PLAYED_A_PART) if result.budget_played_a_part else "",
            ),
            sentences(*comparisons.with_rooms(say, hunt, result, member)),
            lines(
                *comparisons.with_apartments(say, hunt, result, member),
                *set_aside(say, hunt, result),
            ),
            lines(*_caveats(say, hunt, result, member)),
        ),
        footer=about_hunt(say, hunt),
        buttons=[*buttons.agree(say, hunt), sums, *buttons.rule_out(say, hunt, result)],
    )


def _on_the_payment(say: Language, hunt: Hunt, result: Result, member: Member) -> str:
    """The room and all that it costs, and then the parts that add up to that."""
    seat = say(
        "You get {room} in {place}, for {rate}.",
        room=literal(result.seats[member.number].room),
        place=named(facts.apartments(hunt)[result.apartment]),
        rate=say.rate(hunt, shares.payment(result, member)),
    )
    parts = shares.parts(hunt, result, member, with_compromise=True)
    room = _for_the_room(say, result, say.money(hunt, parts.room))
    others = [
        *([_on_the_compromise(say, hunt, result, parts.compromise)] if parts.compromise else []),
        *payments.beside_the_room(say, hunt, parts),
    ]
    if others:
        return lines(seat, *(f"• {each}" for each in (room, *others)))
    return sentences(seat, say("That is {parts}.", parts=room) if result.for_the_room else "")


def _for_the_room(say: Language, result: Result, amount: str) -> str:
    if not result.for_the_room:
        return say("{amount} rent", amount=amount)
    if len(result.seats) == 1:
        return say("{amount} for the room", amount=amount)
    return say(
        "{amount} for the room (the more you all want one, the more it costs)", amount=amount
    )


def _on_the_compromise(say: Language, hunt: Hunt, result: Result, shift: Decimal) -> str:
    words = {"amount": say.money(hunt, abs(shift)), "places": names_of(say, hunt, result.causes)}
    if pays_for_a_place(hunt, result) and shift < 0:
        return say("{amount} off, to make up for not moving to {places}", **words)
    if pays_for_a_place(hunt, result):
        return say("{amount} more, to win over whoever was keener on {places}", **words)
    if shift < 0:
        return say("{amount} off, as others are keener on this place than you", **words)
    return say("{amount} more, as you are keener on this place than others", **words)


def _caveats(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    paid = shares.payment(result, member)
    if paid < 0:
        yield say(
            "Your rent is below zero: the others pay you {rate} to take this room.",
            rate=say.rate(hunt, -paid),
        )
    if member.budget is not None and paid > member.budget:
        yield say(
            "This is {amount} over your budget. The group knows only that it is over someone's.",
            amount=say.money(hunt, paid - member.budget),
        )
        if result.no_split_fits:
            yield say("No split of any place on the list fits all the budgets, fair or not.")
    if tapped := [each for each in facts.in_play(hunt) if each.number in member.tapped]:
        yield say(
            "Your amounts for {places} came from your taps, so they are estimates. "
            "/values lets you change them.",
            places=a_few(say, tapped),
        )
    if not hunt.is_settled:
        yield say(
            "Not happy? Nothing is fixed until you all agree. You can change your /values, or "
            "/ruleout any place (the group sees who did)."
        )
