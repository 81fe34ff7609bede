"""/why: a few sentences in one member's own numbers. Of the others it shows only rents."""

from collections.abc import Iterator

from bot.actions import action
from bot.hunt import facts, shares
from bot.messages import Button, Message
from bot.text import literal
from bot.wording.common import a_few, lines, named, paragraphs, sentences
from bot.wording.language import Language
from bot.wording.results import buttons, comparisons, payments
from bot.wording.results.result import BUDGET_PLAYED_A_PART, names_of, set_aside
from storage.records import Hunt, Member, Result


def why(say: Language, hunt: Hunt, result: Result, member: Member) -> Message:
    """Why this room at this rent, and how the other places would have been."""
    sums = Button(label=say("Show the arithmetic"), action=action("why", hunt.id, "sums"))
    return Message(
        title=say("Why this is fair to you"),
        text=paragraphs(
            sentences(
                *_on_the_seat(say, hunt, result, member), *_on_the_rent(say, hunt, result, member)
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


def about_hunt(say: Language, hunt: Hunt) -> str:
    """Tells someone who is in several hunts which one a private message is about."""
    return (
        say("This is about your hunt in {group}.", group=literal(hunt.title)) if hunt.title else ""
    )


def _on_the_seat(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    yield say(
        "You get {room} in {place}, for {rate}.",
        room=literal(result.seats[member.number].room),
        place=named(facts.apartments(hunt)[result.apartment]),
        rate=say.rate(hunt, shares.payment(result, member)),
    )


def _on_the_rent(say: Language, hunt: Hunt, result: Result, member: Member) -> Iterator[str]:
    parts = shares.parts(hunt, result, member, with_compromise=True)
    is_as_alone = bool(result.for_the_room) and not parts.compromise
    if payments.parts_of(say, hunt, result, member, with_compromise=False):
        listed = payments.parts_of(say, hunt, result, member, with_compromise=is_as_alone)
        yield say("That is {parts}.", parts=listed)
    elif is_as_alone:
        yield say(
            "That is {room} for the room, with nothing added or taken off.",
            room=say.money(hunt, parts.room),
        )
    if parts.compromise:
        yield _on_the_compromise(say, hunt, result, parts)
    if result.budget_played_a_part:
        yield say(BUDGET_PLAYED_A_PART)


def _on_the_compromise(say: Language, hunt: Hunt, result: Result, parts: shares.Parts) -> str:
    """A small difference with no trade behind it is no payment for a place passed over."""
    is_payment = result.causes and (result.trades or shares.has_notable_compromise(hunt, result))
    words = {
        "room": say.money(hunt, parts.room),
        "amount": say.money(hunt, abs(parts.compromise)),
        "places": names_of(say, hunt, result.causes),
    }
    if is_payment and parts.compromise < 0:
        return say(
            "It is {room} for the room, with {amount} off to make up for passing over {places}.",
            **words,
        )
    if is_payment:
        return say(
            "It is {room} for the room, and {amount} more for those who give up {places}.", **words
        )
    if parts.compromise < 0:
        return say(
            "It is {room} for the room, with {amount} off: against the rest of the list, others "
            "are keener on this place than you.",
            **words,
        )
    return say(
        "It is {room} for the room, and {amount} more: against the rest of the list, you are "
        "keener on this place than others.",
        **words,
    )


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
